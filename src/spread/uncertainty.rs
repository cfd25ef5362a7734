//! How far a spread may be off because its weights were learned: a posterior simulation.
//!
//! Each tie is drawn from the Beta distribution that its trials leave, and the spread is measured
//! again. With m ties it takes O(m) and 500 cascades for each of 20 draws, or fewer in a large network.

use super::measure::Schedule;
use crate::Result;
use crate::random::{self, Purpose, draw};
use crate::stats::Scatter;

/// The draws, and the cascades for each.
const DRAWS: (u64, u32) = (20, 500);
/// Among so many ties the errors of single weights mostly cancel, and each draw is slow.
const MANY_TIES: usize = 200_000;
const DRAWS_AMONG_MANY: (u64, u32) = (8, 128);
const RUNS: u32 = 10_000;
const PRECISION: f64 = 0.005;

/// Some seeds, and learned weights that have not been made valid for the model yet.
pub(crate) struct Reach<'a> {
    pub weights: &'a [f64],
    /// The seeds' spread under other weights, with this random seed.
    pub measure: &'a dyn Fn(Vec<f64>, Schedule, u64) -> Result<f64>,
    pub seed: u64,
}

impl Reach<'_> {
    /// The spread if only `share` of all following is caused.
    pub fn scaled(&self, share: f64) -> Result<f64> {
        self.spread(
            self.weights.iter().map(|weight| weight * share).collect(),
            RUNS,
            PRECISION,
            self.seed,
        )
    }

    /// The standard deviation of the spread. `evidence` is each edge's trials, with those of the prior.
    pub fn deviation(&self, evidence: impl Fn(usize) -> f64) -> Result<f64> {
        let (draws, runs) = if self.weights.len() < MANY_TIES { DRAWS } else { DRAWS_AMONG_MANY };
        let of_draw = |number| {
            let mut rng = random::stream(self.seed, Purpose::PLAUSIBLE_WEIGHTS, number);
            let plausible = |(edge, &weight): (usize, &f64)| match evidence(edge) {
                0.0 => weight,
                _ if weight == 0.0 => weight,
                trials => draw::beta(&mut rng, weight * trials, (1.0 - weight) * trials),
            };
            let weights = self.weights.iter().enumerate().map(plausible).collect();
            self.spread(weights, runs, 0.0, random::mix(self.seed ^ random::mix(number)))
        };
        Ok(Scatter::of((0..draws).map(of_draw).collect::<Result<Vec<_>>>()?).variance().sqrt())
    }

    fn spread(&self, weights: Vec<f64>, runs: u32, precision: f64, seed: u64) -> Result<f64> {
        (self.measure)(weights, Schedule { runs, precision, with_details: false }, seed)
    }
}
