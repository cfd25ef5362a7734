//! Ways to estimate one person's spread under one set of edge chances.

mod lazy;
mod online;
mod tree;
mod walk;

pub(crate) use online::{Sampler, Sampling, Size};
pub(crate) use tree::Tree;
pub(crate) use walk::{Walk, draw};

use super::Chances;
use super::search::binomial;

pub(crate) trait Estimator {
    /// The expected number of people reached, the sender included.
    fn estimate(&mut self, chances: &mut Chances, tally: &mut Tally) -> f64;
}

/// The work that estimates took.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    /// Cascades, reverse-reachable sets or RR-graphs that were walked.
    pub samples: u64,
    /// RR-graphs that an edge cut ruled out with no walk.
    pub skipped: u64,
}

/// What a search promises: estimates within a factor 1 ± epsilon, but for a chance of `delta`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Accuracy {
    pub epsilon: f64,
    pub delta: f64,
}

impl Accuracy {
    /// The paper's Λ, for all sets of up to `k` out of so many `tags` at once (Equations 7 and 12).
    pub fn lambda(self, tags: usize, k: usize) -> f64 {
        let sets: f64 = (1..=k).map(|size| binomial(tags, size)).sum();
        (2.0 + self.epsilon) / (self.epsilon * self.epsilon) * libm::log(2.0 * sets / self.delta)
    }
}
