//! The one way in which long work reports how far it is, and is stopped.

use std::ops::ControlFlow;

use crate::{Error, Result};

/// How far one stage of the work has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step<'a> {
    /// What is being done, such as "Counting patterns".
    pub stage: &'a str,
    /// The units of work done.
    pub done: u64,
    /// The units of work in all, or 0 where that is not known.
    pub total: u64,
}

type Watcher<'a> = dyn Fn(Step<'_>) -> ControlFlow<()> + Sync + 'a;

/// Hears from long work, and may stop it with [`Error::Stopped`].
#[derive(Clone, Copy, Default)]
pub struct Progress<'a>(Option<&'a Watcher<'a>>);

impl<'a> Progress<'a> {
    /// Ignores every report.
    pub fn silent() -> Self {
        Self(None)
    }

    /// Calls `watcher` often, from any thread. It stops the work by returning `Break`.
    pub fn new(watcher: &'a (impl Fn(Step<'_>) -> ControlFlow<()> + Sync)) -> Self {
        Self(Some(watcher))
    }

    pub(crate) fn report(&self, stage: &str, done: u64, total: u64) -> Result<()> {
        match self.0.map(|watcher| watcher(Step { stage, done, total })) {
            Some(ControlFlow::Break(())) => Err(Error::Stopped),
            _ => Ok(()),
        }
    }
}
