//! Finding keywords: by name, and while someone types.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::KeywordSource;
use crate::data::{Item, Log};
use crate::request::{Request, Work};
use crate::{Dataset, Error, Result, Time};

/// Asks for the most used keywords that hold some text, in any letter case, with or without a `#`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeywordsRequest {
    pub source: KeywordSource,
    pub containing: String,
    pub top: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Keyword {
    pub name: String,
    /// How many people used it.
    pub people: u64,
}

impl Request for KeywordsRequest {
    /// An exact match first, then the most used.
    type Answer = Vec<Keyword>;

    fn answer(&self, work: Work<'_>) -> Result<Self::Answer> {
        let wanted = loosely(&self.containing);
        work.with_keyword_log(self.source, |log| {
            let mut matches: Vec<_> = (log.items().zip(log.item_names().iter()))
                .filter_map(|(item, name)| {
                    let lower = loosely(name);
                    let people = log.first_actions(item).len() as u64;
                    lower.contains(&wanted).then_some((lower != wanted, Reverse(people), name))
                })
                .collect();
            matches.sort_unstable();
            let keyword =
                |(_, Reverse(people), name): (_, _, &str)| Keyword { name: name.into(), people };
            Ok(matches.into_iter().take(self.top).map(keyword).collect())
        })
    }
}

/// The named keywords in order and without repeats, or all of them for no names.
pub(super) fn find_all(log: &Log, names: &[String]) -> Result<Vec<Item>> {
    if names.is_empty() {
        return Ok(log.items().collect());
    }
    let mut keywords = names.iter().map(|name| find(log, name)).collect::<Result<Vec<_>>>()?;
    keywords.sort_unstable();
    keywords.dedup();
    Ok(keywords)
}

/// The keyword of this name, or else the only one that differs just in letter case or a `#`.
fn find(log: &Log, name: &str) -> Result<Item> {
    let names = log.item_names();
    let only_alike = || {
        let wanted = loosely(name);
        let mut alike = names.iter().enumerate().filter(|(_, known)| loosely(known) == wanted);
        alike.next().filter(|_| alike.next().is_none()).map(|(index, _)| index)
    };
    let found = names.find(name).or_else(only_alike);
    found.map_or_else(|| names.require("keyword", name), Ok).map(Item::new)
}

fn loosely(name: &str) -> String {
    let name = name.trim();
    name.strip_prefix('#').unwrap_or(name).to_lowercase()
}

impl Work<'_> {
    /// Calls `read` with the log whose items are the keywords.
    pub(super) fn with_keyword_log<T>(
        self,
        source: KeywordSource,
        read: impl FnOnce(&Log) -> Result<T>,
    ) -> Result<T> {
        self.dataset.require_graph_and_log()?;
        let Dataset { people, log, .. } = self.dataset;
        match source {
            KeywordSource::Items => read(log),
            KeywordSource::Tags if log.tag_names().len() == 0 => Err(Error::data(
                "The log has no tags",
                "Add a column named tags, or take keywords from items",
            )),
            KeywordSource::Tags => read(&*self.memo.get(source, || Ok(log.by_tag(people.len())))?),
        }
    }

    /// The log's first and last time. Finding them takes longer than a small query.
    pub(super) fn log_period(self) -> Result<(Time, Time)> {
        #[derive(PartialEq)]
        struct Period;

        self.memo.get(Period, || self.dataset.log.period().ok_or(Error::NoLog)).map(|found| *found)
    }
}
