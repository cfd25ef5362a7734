//! One cascade to play, and the usual course of many to set it against.

use serde::{Deserialize, Serialize};

use super::{Diffusion, Model, goal};
use crate::data::Graph;
use crate::request::{Request, Work};
use crate::spread::simulate::{self, Reach, Simulator};
use crate::{Person, Progress, Result, random};

/// Enough for a smooth band. A network in which they could try too many ties gets fewer.
const MOST_RUNS: usize = 1000;
const FEWEST_RUNS: usize = 40;
const MOST_TRIES: usize = 100_000_000;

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

        let usual = work.memo.get(UsualCourse(seeds.clone(), self.diffusion.clone()), || {
            usual_course((graph, &weights, model), &seeds, seed, work.progress)
        })?;
        Ok(Playback { reached, usual: usual.to_vec() })
    }
}

#[derive(PartialEq)]
struct UsualCourse(Vec<Person>, Diffusion);

fn usual_course(
    network: (&Graph, &[f64], Model),
    seeds: &[Person],
    seed: u64,
    progress: &Progress,
) -> Result<Vec<Usual>> {
    let runs = (MOST_TRIES / network.0.edge_count().max(1)).clamp(FEWEST_RUNS, MOST_RUNS);
    let curves = simulate::measure_runs(network, seeds, runs, seed, progress, totals_by_step)?;
    let at_step = |step: usize| {
        let total = |curve: &Vec<u32>| curve.get(step).or(curve.last()).copied().unwrap_or(0);
        let mut totals: Vec<_> = curves.iter().map(total).collect();
        totals.sort_unstable();
        let (mean, _) = simulate::mean_and_error(&totals);
        Usual { mean, low: totals[runs / 20], high: totals[runs - 1 - runs / 20] }
    };
    Ok((0..curves.iter().map(Vec::len).max().unwrap_or(0)).map(at_step).collect())
}

fn totals_by_step(run: &[Reach]) -> Vec<u32> {
    let running_total = |total: &mut u32, step: &[Reach]| {
        *total += step.len() as u32;
        Some(*total)
    };
    run.chunk_by(|a, b| a.step == b.step).scan(0, running_total).collect()
}
