//! Cascades run forwards, one random world at a time.

use rand::RngExt;

use super::Model;
use crate::data::{Graph, Person};
use crate::parallel::map_blocks;
use crate::random::{self, Random};
use crate::{Progress, Result};

const RUNS_PER_BLOCK: usize = 128;

/// Someone who became active in a run.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    pub person: Person,
    /// Who tipped them over. Seeds name themselves.
    pub by: Person,
    /// 0 for seeds.
    pub step: u32,
}

/// Working memory for running cascades.
pub(crate) struct Simulator<'a> {
    graph: &'a Graph,
    weights: &'a [f64],
    model: Model,
    active: Vec<bool>,
    /// Under LT, the weight that each person still needs, drawn when a friend first acts.
    needed: Vec<Option<f64>>,
    touched: Vec<Person>,
    reached: Vec<Reach>,
}

impl<'a> Simulator<'a> {
    pub fn new(graph: &'a Graph, weights: &'a [f64], model: Model) -> Self {
        let people = graph.people_count();
        let (active, needed) = (vec![false; people], vec![None; people]);
        Self { graph, weights, model, active, needed, touched: Vec::new(), reached: Vec::new() }
    }

    /// Runs one cascade from distinct seeds, and returns everyone reached, in order.
    pub fn run(&mut self, seeds: &[Person], rng: &mut Random) -> &[Reach] {
        self.reached.drain(..).for_each(|reach| self.active[reach.person.index()] = false);
        self.touched.drain(..).for_each(|person| self.needed[person.index()] = None);
        for &person in seeds {
            self.activate(Reach { person, by: person, step: 0 });
        }
        let mut next = 0;
        while let Some(&Reach { person: by, step, .. }) = self.reached.get(next) {
            next += 1;
            let weights = &self.weights[self.graph.outgoing(by)];
            for (&person, &weight) in self.graph.followers(by).iter().zip(weights) {
                if !self.active[person.index()] && self.persuades(person, weight, rng) {
                    self.activate(Reach { person, by, step: step + 1 });
                }
            }
        }
        &self.reached
    }

    fn persuades(&mut self, person: Person, weight: f64, rng: &mut Random) -> bool {
        match self.model {
            Model::Ic => rng.random::<f64>() < weight,
            Model::Lt => {
                let needed = self.needed[person.index()].get_or_insert_with(|| {
                    self.touched.push(person);
                    rng.random()
                });
                *needed -= weight;
                *needed < 0.0
            }
        }
    }

    fn activate(&mut self, reach: Reach) {
        self.active[reach.person.index()] = true;
        self.reached.push(reach);
    }
}

/// Runs `runs` cascades from distinct seeds, and returns what `measure` makes of each.
pub(crate) fn measure_runs<T: Send>(
    (graph, weights, model): (&Graph, &[f64], Model),
    seeds: &[Person],
    runs: usize,
    seed: u64,
    progress: &Progress,
    measure: impl Fn(&[Reach]) -> T + Sync,
) -> Result<Vec<T>> {
    let scratch = || Simulator::new(graph, weights, model);
    let blocks =
        map_blocks("Simulating", progress, runs, RUNS_PER_BLOCK, scratch, |simulator, runs| {
            let mut rng = random::stream(seed, "simulate", runs.start as u64);
            Ok(runs.map(|_| measure(simulator.run(seeds, &mut rng))).collect::<Vec<_>>())
        })?;
    Ok(blocks.into_iter().flatten().collect())
}

/// The mean of some cascades' sizes, and its standard error.
pub(crate) fn mean_and_error(sizes: &[u32]) -> (f64, f64) {
    let runs = sizes.len() as f64;
    let mean = sizes.iter().map(|&size| f64::from(size)).sum::<f64>() / runs;
    let squares: f64 = sizes.iter().map(|&size| f64::from(size) - mean).map(|gap| gap * gap).sum();
    (mean, (squares / (runs - 1.0).max(1.0) / runs).sqrt())
}
