//! The best sets so far.

use super::Set;
use crate::sort;

/// How many of the best sets are kept, whatever their topics.
const BEST: usize = 12;
/// How many topics have their best set kept as well.
const CHAMPIONS: usize = 20;

/// The best sets tend to be near copies of one another. Where a rough estimate favours the wrong
/// topic, the right one must still reach the final, so each topic's best is kept too.
pub(super) struct Shortlist {
    /// The best first.
    best: Vec<(f64, Set)>,
    /// By leading topic.
    champions: Vec<Option<(f64, Set)>>,
}

impl Shortlist {
    pub fn new(topics: usize) -> Self {
        Self { best: Vec::new(), champions: vec![None; topics] }
    }

    /// Each set is offered once.
    pub fn offer(&mut self, set: &Set, topic: usize, spread: f64) {
        if spread > self.bar() {
            let place = self.best.partition_point(|(known, _)| *known >= spread);
            self.best.insert(place, (spread, set.clone()));
            self.best.truncate(BEST);
        }
        if self.champions[topic].as_ref().is_none_or(|(known, _)| spread > *known) {
            self.champions[topic] = Some((spread, set.clone()));
        }
    }

    /// What a set must beat to be among the best.
    pub fn bar(&self) -> f64 {
        self.best.get(BEST - 1).map_or(f64::NEG_INFINITY, |(spread, _)| *spread)
    }

    pub fn leader(&self) -> &Set {
        &self.best[0].1
    }

    /// The best sets, then the topics' own, then the `purest` of the most promising topics.
    pub fn finalists(self, purest: impl Iterator<Item = Set>) -> Vec<Set> {
        let mut champions: Vec<_> = self.champions.into_iter().flatten().collect();
        sort::falling(&mut champions, |&(value, _)| value);
        champions.truncate(CHAMPIONS);
        let listed = self.best.into_iter().chain(champions).map(|(_, set)| set);
        let mut finalists = Vec::new();
        for set in listed.chain(purest.take(CHAMPIONS)) {
            if !finalists.contains(&set) {
                finalists.push(set);
            }
        }
        finalists
    }
}
