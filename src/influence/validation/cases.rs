//! What held-out items put to the test: who was exposed, and whether they followed.

use crate::data::{Action, Cascade, Edge, Graph, Lists, TieRule};
use crate::stats::{chance_of_any, interval};
use crate::{Progress, Result, Time};

/// A chance of 0 or 1 that proves wrong would make the loss infinite.
const LEAST_CHANCE: f64 = 1e-6;

/// One case for each person exposed to an item before acting on it, if they ever did.
///
/// Only a tie older than the exposure counts, so that no reply is predicted by the tie that it made.
pub(crate) struct Cases {
    /// The edges along which each was exposed.
    exposures: Lists<Edge>,
    /// Whether the item propagated to them.
    pub is_positive: Vec<bool>,
    /// How many cases each item has.
    per_item: Vec<usize>,
}

impl Cases {
    pub fn new(graph: &Graph, items: &[&[Action]], tau: Time, progress: &Progress) -> Result<Self> {
        Self::after(Time::MIN, graph, items, tau, progress)
    }

    /// The cases that come of the actions later than `start`.
    pub fn after(
        start: Time,
        graph: &Graph,
        items: &[&[Action]],
        tau: Time,
        progress: &Progress,
    ) -> Result<Self> {
        let mut cases =
            Self { exposures: Lists::default(), is_positive: Vec::new(), per_item: Vec::new() };
        let mut cascade = Cascade::new(graph).under(TieRule::BeforeExposure);
        let mut trials = Vec::new();
        let is_late = |(_, actions): &(usize, &&[Action])| {
            actions.last().is_some_and(|last| last.time > start)
        };
        for (done, actions) in items.iter().enumerate().filter(is_late) {
            progress.report("Finding exposures", done as u64, items.len() as u64)?;
            cascade.load(actions, 0);
            trials.clear();
            for action in actions.iter().filter(|action| action.time > start) {
                let followers = graph.followers(action.person);
                for (&follower, edge) in followers.iter().zip(graph.outgoing(action.person)) {
                    let delay = cascade.time_of(follower).map(|time| time - action.time);
                    if cascade.is_trial(Edge::new(edge), action.time) {
                        let propagated = delay.is_some_and(|delay| delay <= tau);
                        trials.push((follower, Edge::new(edge), propagated));
                    }
                }
            }
            trials.sort_unstable();
            let before = cases.is_positive.len();
            for case in trials.chunk_by(|a, b| a.0 == b.0) {
                cases.exposures.push(case.iter().map(|trial| trial.1));
                cases.is_positive.push(case.iter().any(|trial| trial.2));
            }
            cases.per_item.push(cases.is_positive.len() - before);
        }
        Ok(cases)
    }

    pub fn positives(&self) -> u64 {
        self.is_positive.iter().map(|&is_positive| u64::from(is_positive)).sum()
    }

    /// Each case's chance of being positive.
    pub fn scores(&self, probabilities: &[f64]) -> Vec<f64> {
        let score = |edges: &[Edge]| chance_of_any(edges.iter().map(|e| probabilities[e.index()]));
        self.exposures.iter().map(score).collect()
    }

    /// The sum of all [`Self::losses`] under these probabilities, with one logarithm for many cases.
    pub fn total_loss(&self, probabilities: &[f64]) -> f64 {
        /// So many of the least chance multiply to no less than an `f64` holds.
        const CASES_IN_A_PRODUCT: usize = 40;
        let mut likelihoods =
            self.exposures.iter().zip(&self.is_positive).map(|(edges, &is_positive)| {
                let none: f64 =
                    edges.iter().map(|edge| 1.0 - probabilities[edge.index()]).product();
                if is_positive { 1.0 - none } else { none }.max(LEAST_CHANCE)
            });
        (0..self.is_positive.len().div_ceil(CASES_IN_A_PRODUCT))
            .map(|_| -libm::log(likelihoods.by_ref().take(CASES_IN_A_PRODUCT).product()))
            .sum()
    }

    /// For each item, the sum of its cases' log losses.
    pub fn losses(&self, scores: &[f64]) -> Vec<f64> {
        let mut losses = scores.iter().zip(&self.is_positive).map(|(&score, &is_positive)| {
            -libm::log(if is_positive { score } else { 1.0 - score }.max(LEAST_CHANCE))
        });
        self.per_item.iter().map(|&count| losses.by_ref().take(count).sum()).collect()
    }

    /// The mean over cases of something summed by item, unless there are no cases.
    pub fn mean(&self, sums: &[f64]) -> Option<f64> {
        let count = self.is_positive.len();
        (count > 0).then(|| sums.iter().sum::<f64>() / count as f64)
    }

    /// Half the width of [`Self::mean`]'s 95% interval. Items are independent; their cases are not.
    pub fn margin(&self, sums: &[f64]) -> Option<f64> {
        let mean = self.mean(sums)?;
        let items = self.per_item.iter().filter(|&&count| count > 0).count() as f64;
        let residuals = sums.iter().zip(&self.per_item).map(|(sum, &n)| sum - mean * n as f64);
        let variance = residuals.map(|r| r * r).sum::<f64>() * items / (items - 1.0);
        (items > 1.0).then(|| interval::Z * variance.sqrt() / self.is_positive.len() as f64)
    }
}
