//! Best-effort exploration (PITEX's Algorithm 5): branch and bound over sets of tags.
//!
//! Sets grow a tag at a time, the highest upper bound first, and those that cannot beat the best
//! are dropped. With T tags it takes O(T choose k) estimates at worst.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::Set;
use super::bound::Bound;
use super::opening::{only, promising, with};
use super::shortlist::Shortlist;
use crate::tags::estimate::{SpreadEstimator, Workload};
use crate::tags::{Chances, Mix, Slots, TopicTables, leading};
use crate::{Progress, Result, sort};

/// The probes that an estimate is charged for its bookkeeping, for each topic.
const OVERHEAD: u64 = 20;
/// Bounds seldom rule out enough to end a search whose sets would cost this many budgets.
const HOPE: f64 = 30.0;
/// Such a search gets one part in so many of its budget.
const HOPELESS_CUT: u64 = 10;
/// How far toward each topic the shares move, to measure the slope.
const SLOPE_STEP: f64 = 0.25;

/// What a search found, and what it took.
#[derive(Default)]
pub(crate) struct Outcome {
    pub finalists: Vec<Set>,
    /// Whether every set was estimated, or ruled out by a bound.
    pub is_complete: bool,
    /// The sets whose spread was estimated.
    pub estimated: u64,
    /// The partial sets whose bound was estimated.
    pub bounded: u64,
    /// The sets that bounds ruled out, which may be more than a `u64` holds.
    pub ruled_out: f64,
    pub workload: Workload,
    pub probes: u64,
}

pub(crate) struct BestEffort<'a> {
    model: &'a TopicTables,
    k: usize,
    estimator: &'a mut dyn SpreadEstimator,
    /// The probes after which it ends.
    budget: u64,
    progress: &'a Progress<'a>,
    chances: Chances<'a>,
    shortlist: Shortlist,
    /// The sets that were estimated before the exploration, which will meet them again.
    opened: BTreeSet<Set>,
    outcome: Outcome,
}

impl<'a> BestEffort<'a> {
    /// `k` is from 1 to the number of tags.
    pub fn new(
        model: &'a TopicTables,
        k: usize,
        estimator: &'a mut dyn SpreadEstimator,
        budget: u64,
        progress: &'a Progress<'a>,
    ) -> Self {
        let chances = Chances::new(model, Mix::of_tags(model, &[]));
        let (shortlist, opened) = (Shortlist::new(model.topics()), BTreeSet::new());
        let outcome = Outcome::default();
        Self { model, k, estimator, budget, progress, chances, shortlist, opened, outcome }
    }

    /// Searches under the linear threshold model, if there are `slots`.
    pub fn under(mut self, slots: Option<&'a Slots>) -> Self {
        self.chances.slots = slots;
        self
    }

    /// Opens with the `purest` set of each topic and with sets of the best topics, whatever the
    /// budget. Then it follows the slope of the spread, swaps tags while that helps, and explores the rest.
    pub fn run(mut self, purest: &[Set]) -> Result<Outcome> {
        let topics = self.model.topics();
        let alone = |topic| self.estimate(Mix::shares(&only(topic, topics)));
        let values: Vec<f64> = (0..topics).map(alone).collect::<Result<_>>()?;
        for set in promising(self.model, self.k, &values).iter().chain(purest) {
            self.open(set)?;
        }
        self.ascend()?;
        // A search that has no hope of ending finds little after its first steps.
        let usual_cost =
            self.chances.probes as f64 / (self.outcome.estimated + topics as u64) as f64;
        let cost = usual_cost * binomial(self.model.tags.len(), self.k);
        if self.budget != u64::MAX && cost > HOPE * self.budget as f64 {
            self.budget /= HOPELESS_CUT;
        }
        self.climb()?;
        let is_complete = self.explore()?;

        let mut order: Vec<_> = (0..topics).collect();
        sort::falling(&mut order, |&topic| values[topic]);
        let finalists = self.shortlist.finalists(order.iter().map(|&topic| purest[topic].clone()));
        Ok(Outcome { finalists, is_complete, probes: self.chances.probes, ..self.outcome })
    }

    /// Spread depends on tags only through their topics' shares, and is nearly linear in those near
    /// the leader's. So one estimate for each topic ranks every set, as in the Frank-Wolfe method.
    fn ascend(&mut self) -> Result<()> {
        let mut start = Set::new();
        while start != *self.shortlist.leader() && !self.is_spent() {
            start = self.shortlist.leader().clone();
            let shares = self.model.posterior(&start);
            let toward = |topic: usize| {
                let mut moved: Vec<_> =
                    shares.iter().map(|share| share * (1.0 - SLOPE_STEP)).collect();
                moved[topic] += SLOPE_STEP;
                self.estimate(Mix::shares(&moved))
            };
            let values: Vec<f64> = (0..shares.len()).map(toward).collect::<Result<_>>()?;
            promising(self.model, self.k, &values).iter().try_for_each(|set| self.open(set))?;
        }
        Ok(())
    }

    fn climb(&mut self) -> Result<()> {
        let mut start = Set::new();
        while start != *self.shortlist.leader() {
            start = self.shortlist.leader().clone();
            for tag in (0..self.model.tags.len()).filter(|tag| !start.contains(tag)) {
                for place in 0..self.k {
                    if self.is_spent() {
                        return Ok(());
                    }
                    self.open(&with(&[&start[..place], &start[place + 1..]].concat(), tag))?;
                }
            }
        }
        Ok(())
    }

    /// Returns whether it came to the end.
    fn explore(&mut self) -> Result<bool> {
        if self.is_spent() {
            return Ok(self.opened.len() as f64 == binomial(self.model.tags.len(), self.k));
        }
        let (bound, tags) = (Bound::new(self.model), self.model.tags.len());
        let after = |set: &Set| set.last().map_or(0, |last| last + 1);
        // Spreads are not negative, so their bits sort as they do.
        let mut queue = BinaryHeap::from([(f64::INFINITY.to_bits(), Reverse(Set::new()))]);
        while let Some((bits, Reverse(set))) = queue.pop() {
            let missing = self.k - set.len();
            if f64::from_bits(bits) <= self.shortlist.bar() {
                let opened = self.opened.range(set.clone()..).take_while(|o| o.starts_with(&set));
                self.outcome.ruled_out +=
                    binomial(tags - after(&set), missing) - opened.count() as f64;
                continue;
            }
            for tag in after(&set)..=tags - missing {
                let grown = with(&set, tag);
                if missing == 1 && self.opened.contains(&grown) {
                    continue;
                } else if self.is_spent() {
                    return Ok(false);
                } else if missing == 1 {
                    self.consider(&grown)?;
                } else {
                    let caps = bound.caps(&self.model.posterior(&grown), tag + 1, missing - 1);
                    self.outcome.bounded += 1;
                    queue.push((self.estimate(Mix::caps(&caps))?.to_bits(), Reverse(grown)));
                }
            }
        }
        Ok(true)
    }

    fn open(&mut self, set: &Set) -> Result<()> {
        if self.opened.insert(set.clone()) { self.consider(set) } else { Ok(()) }
    }

    fn consider(&mut self, set: &Set) -> Result<()> {
        let shares = self.model.posterior(set);
        let spread = self.estimate(Mix::shares(&shares))?;
        self.outcome.estimated += 1;
        self.shortlist.offer(set, leading(&shares), spread);
        Ok(())
    }

    fn estimate(&mut self, mix: Mix) -> Result<f64> {
        let total = if self.budget == u64::MAX { 0 } else { self.budget };
        self.progress.report("Searching tags", self.chances.probes.min(self.budget), total)?;
        self.chances.change(mix);
        self.chances.probes += OVERHEAD * self.model.topics() as u64;
        Ok(self.estimator.estimate(&mut self.chances, &mut self.outcome.workload))
    }

    fn is_spent(&self) -> bool {
        self.chances.probes >= self.budget
    }
}

/// The number of ways to choose `k` out of `n`.
pub(crate) fn binomial(n: usize, k: usize) -> f64 {
    (0..k).fold(1.0, |ways, taken| {
        (ways * n.saturating_sub(taken) as f64 / (taken + 1) as f64).round()
    })
}
