//! One cascade to play, and the usual course of many to set it against.

use serde::{Deserialize, Serialize};

use super::{Diffusion, goal};
use crate::request::{Request, Work};
use crate::spread::simulate::{self, Reach, Simulator};
use crate::{Person, Result, random};

/// Enough for a smooth band.
const CURVE_RUNS: usize = 1000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlaybackRequest {
    pub seeds: Vec<Person>,
    pub diffusion: Diffusion,
    /// Which of the endless possible cascades to return.
    pub take: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Playback {
    /// Everyone whom this cascade reached, in order.
    pub reached: Vec<Reached>,
    /// The people reached by each step in many other cascades.
    pub usual: Vec<Usual>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reached {
    pub person: Person,
    /// Who tipped them over. Seeds name themselves.
    pub by: Person,
    pub step: u32,
}

/// The mean, and the range that holds nine cascades in ten.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Usual {
    pub mean: f64,
    pub low: u32,
    pub high: u32,
}

impl Request for PlaybackRequest {
    type Answer = Playback;

    fn answer(&self, work: Work<'_>) -> Result<Playback> {
        let Diffusion { model, seed, .. } = self.diffusion;
        let graph = &work.dataset.graph;
        let weights = self.diffusion.weigh(work, model)?.values;
        let seeds = goal::distinct(work, &self.seeds)?;
        let reached: Vec<_> = Simulator::new(graph, &weights, model)
            .run(&seeds, &mut random::stream(seed, "playback", self.take))
            .iter()
            .map(|&Reach { person, by, step }| Reached { person, by, step })
            .collect();

        let network = (graph, &weights[..], model);
        let curves = simulate::measure_runs(
            network,
            &seeds,
            CURVE_RUNS,
            seed,
            work.progress,
            totals_by_step,
        )?;
        let steps = curves.iter().map(Vec::len).max().unwrap_or(0);
        let usual = (0..steps)
            .map(|step| {
                let total =
                    |curve: &Vec<u32>| curve.get(step).or(curve.last()).copied().unwrap_or(0);
                let mut totals: Vec<_> = curves.iter().map(total).collect();
                totals.sort_unstable();
                let (mean, _) = simulate::mean_and_error(&totals);
                let tail = CURVE_RUNS / 20;
                Usual { mean, low: totals[tail], high: totals[CURVE_RUNS - 1 - tail] }
            })
            .collect();
        Ok(Playback { reached, usual })
    }
}

fn totals_by_step(run: &[Reach]) -> Vec<u32> {
    let running_total = |total: &mut u32, step: &[Reach]| {
        *total += step.len() as u32;
        Some(*total)
    };
    run.chunk_by(|a, b| a.step == b.step).scan(0, running_total).collect()
}
