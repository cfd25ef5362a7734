//! How long the slow methods would take, from a short trial.

use rand::seq::SliceRandom;
use serde::{Deserialize, Serialize};

use super::{Diffusion, SeedsMethod, SeedsRequest};
use crate::request::{Request, Work};
use crate::spread::measure::Meter;
use crate::spread::waves::Sampler;
use crate::spread::{Goal, baselines};
use crate::{Person, Result, random};

/// What one core of a desktop processor does.
const STEPS_PER_SECOND: f64 = 1.5e8;
/// Starting a cascade costs about this many steps.
const STEPS_PER_START: f64 = 2.0;
const TRIAL_RUNS: u32 = 16;
/// The trial of lone people ends after so many of them, or so many steps.
const TRIAL_PEOPLE: usize = 4096;
const TRIAL_STEPS: u64 = 4_000_000;
/// Lazy greedy estimates about this many gains again for each seed, where cascades overlap little.
const ESTIMATES_PER_SEED: f64 = 12.0;

/// Asks roughly how many seconds of one core a method would take. `None` for the quick ones.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CostRequest(pub SeedsRequest);

impl Request for CostRequest {
    type Answer = Option<f64>;

    fn answer(&self, work: Work<'_>) -> Result<Option<f64>> {
        let Self(request) = self;
        if !matches!(request.method, SeedsMethod::Greedy | SeedsMethod::Spin) {
            return Ok(None);
        }
        let Diffusion { model, seed, .. } = request.diffusion;
        let (graph, goal) = (&work.dataset.graph, request.goal(work)?);
        let weights = request.diffusion.weigh(work, model)?.values;
        let sampler = Sampler::forward(graph, &weights, model);
        let meter = Meter::new(&sampler, &goal, seed);
        let steps_from = |seeds: &[Person]| -> Result<f64> {
            let steps = meter.measure(seeds, (TRIAL_RUNS, 0.0), false, work.progress)?.steps;
            Ok(steps as f64 / f64::from(TRIAL_RUNS) + STEPS_PER_START * seeds.len() as f64)
        };

        let people = graph.people_count() as f64;
        let steps_per_run = if request.method == SeedsMethod::Spin {
            steps_from(&graph.people().collect::<Vec<_>>())?
        } else {
            // The seeds grow from none to k, so half of them stand for the average.
            let half = Goal::any(goal.k.div_ceil(2));
            let seeded = steps_from(&baselines::weighted_degree(graph, &weights, &half))?;
            let alone = steps_alone(&sampler, seed);
            // Where one person goes as far as many, the first seed makes nearly every gain stale.
            let overlap = (2.0 * alone / seeded).min(1.0);
            let estimates = (goal.k - 1) as f64 * ESTIMATES_PER_SEED + people * overlap * overlap;
            people * alone + if goal.k > 1 { estimates * seeded } else { 0.0 }
        };
        Ok(Some(steps_per_run * f64::from(request.greedy_runs) / STEPS_PER_SECOND))
    }
}

/// The mean work of a cascade from one person.
fn steps_alone(sampler: &Sampler, seed: u64) -> f64 {
    let mut rng = random::stream(seed, "cost", 0);
    let mut people: Vec<_> = (0..sampler.people()).map(Person::new).collect();
    people.shuffle(&mut rng);
    let (mut waves, mut tried, mut steps) = (sampler.waves(&[]), 0, 0);
    for batch in people.chunks(sampler.lanes()).cycle() {
        waves.reset(&mut rng);
        waves.tell(batch.iter().copied(), &mut rng);
        (tried, steps) = (tried + batch.len(), steps + waves.steps());
        if tried >= TRIAL_PEOPLE || steps >= TRIAL_STEPS {
            break;
        }
    }
    steps as f64 / tried as f64 + STEPS_PER_START
}
