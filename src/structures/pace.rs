//! Progress that keeps coming inside one huge item, and inside one huge target.

use std::sync::atomic::{AtomicU64, Ordering};

use crate::{Progress, Result};

/// Some milliseconds of work.
const STEPS_PER_REPORT: u64 = 1 << 20;

/// One thread's share of a stage. It reports actions, at intervals measured in steps of work.
pub(crate) struct Pace<'a> {
    stage: &'a str,
    progress: &'a Progress<'a>,
    done: &'a AtomicU64,
    total: u64,
    actions: u64,
    steps: u64,
}

impl<'a> Pace<'a> {
    pub fn new(stage: &'a str, progress: &'a Progress, done: &'a AtomicU64, total: u64) -> Self {
        Self { stage, progress, done, total, actions: 0, steps: 0 }
    }

    #[inline]
    pub fn finish_action(&mut self) {
        self.actions += 1;
    }

    /// Notes some work, and reports if enough has gathered.
    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.steps += steps as u64;
        if self.steps < STEPS_PER_REPORT { Ok(()) } else { self.report() }
    }

    #[cold]
    pub fn report(&mut self) -> Result<()> {
        let actions = std::mem::take(&mut self.actions);
        self.steps = 0;
        let done = self.done.fetch_add(actions, Ordering::Relaxed) + actions;
        self.progress.report(self.stage, done, self.total)
    }
}
