//! How far given seeds go.

use serde::{Deserialize, Serialize};

use super::{Diffusion, Weights};
use crate::request::{Request, Work};
use crate::spread::simulate;
use crate::{Duration, Error, Notice, Person, Result};

pub(super) const DEFAULT_RUNS: u32 = 10_000;

/// Asks how many people some seeds reach, on average.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SpreadRequest {
    /// The people who are told first.
    pub seeds: Vec<Person>,
    /// How things spread.
    pub diffusion: Diffusion,
    /// How many cascades to simulate.
    pub runs: u32,
}

impl Default for SpreadRequest {
    fn default() -> Self {
        Self { seeds: Vec::new(), diffusion: Diffusion::default(), runs: DEFAULT_RUNS }
    }
}

/// The outcome of many simulated cascades.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SpreadAnswer {
    /// The mean number of people active at the end, seeds included.
    pub spread: f64,
    /// The standard error of that mean.
    pub standard_error: f64,
    /// The weights that were used.
    pub weights: Weights,
    /// The tau that was used, if weights were learned.
    pub tau: Option<Duration>,
    /// What was changed on the way.
    pub notices: Vec<Notice>,
}

impl Request for SpreadRequest {
    type Answer = SpreadAnswer;

    fn answer(&self, work: Work<'_>) -> Result<SpreadAnswer> {
        if self.runs == 0 {
            return Err(Error::setting("The number of runs", "1 or more", 0));
        }
        let Diffusion { model, seed, .. } = self.diffusion;
        let weighted = self.diffusion.weigh(work, model)?;
        let seeds = distinct_seeds(work, &self.seeds)?;
        let network = (&work.dataset.graph, &weighted.values[..], model);
        let size = |run: &[_]| run.len() as u32;
        let sizes =
            simulate::measure_runs(network, &seeds, self.runs as usize, seed, work.progress, size)?;
        let (spread, standard_error) = simulate::mean_and_error(&sizes);
        let (weights, tau, notices) = (weighted.kind, weighted.tau, weighted.notices);
        Ok(SpreadAnswer { spread, standard_error, weights, tau, notices })
    }
}

/// Sorted, so that the order in which seeds are named does not change a simulation.
pub(super) fn distinct_seeds(work: Work<'_>, seeds: &[Person]) -> Result<Vec<Person>> {
    work.dataset.require_people(seeds)?;
    let mut seeds = seeds.to_vec();
    seeds.sort_unstable();
    seeds.dedup();
    Ok(seeds)
}
