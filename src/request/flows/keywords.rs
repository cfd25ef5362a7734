//! Keywords to offer while someone types.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::KeywordSource;
use crate::Result;
use crate::request::{Request, Work};

/// Asks for the most used keywords that hold some text, in any letter case.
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
        let wanted = self.containing.trim().to_lowercase();
        work.with_keyword_log(self.source, |log| {
            let mut matches: Vec<_> = (log.items().zip(log.item_names().iter()))
                .filter_map(|(item, name)| {
                    let lower = name.to_lowercase();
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
