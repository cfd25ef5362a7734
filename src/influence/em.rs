//! Expectation maximization (EM) for the independent cascade model, with a Beta prior.
//!
//! The E step shares each propagation among the friends who could have caused it. The M step sets
//! each tie's probability to its credit over its trials, shrunk toward the network's mean. A step
//! takes O(c), for c pairs of an action and a possible cause.

use super::Counts;
use crate::data::{Edge, Lists};
use crate::stats::{chance_of_any, shrunk};
use crate::{Progress, Result};

/// How many trials the prior is worth, where the data cannot tell.
pub(crate) const DEFAULT_PRIOR: f64 = 10.0;
const START: f64 = 0.1;
const TOLERANCE: f64 = 1e-6;
const MAX_STEPS: u64 = 200;

/// A probability for each edge, with a prior worth `prior` trials at the mean rate.
///
/// A sole cause always has all the credit, so its edge depends on the others only through the mean.
/// A step therefore costs only the contested causes.
pub(crate) fn fit(counts: &Counts, prior: f64, progress: &Progress) -> Result<Vec<f64>> {
    Contest::new(counts).fit(prior, progress)
}

/// The edges that share credit, numbered so that a step reads memory in order.
pub(crate) struct Contest<'a> {
    counts: &'a Counts,
    /// By edge: the propagations that had no other possible cause.
    sure_credit: Vec<f64>,
    rivals: Vec<Edge>,
    /// The causes of each contested action, as positions in `rivals`.
    causes: Lists<u32>,
}

/// An edge that shares credit, during EM.
#[derive(Clone, Copy)]
struct Rival {
    probability: f64,
    /// The sum, over its contested actions, of one over their chance.
    surprise: f64,
}

impl<'a> Contest<'a> {
    pub fn new(counts: &'a Counts) -> Self {
        let mut places = vec![u32::MAX; counts.trials.len()];
        let (mut rivals, mut causes) = (Vec::new(), Lists::default());
        for edges in counts.contested.iter() {
            causes.push(edges.iter().map(|&edge| {
                let place = &mut places[edge.index()];
                if *place == u32::MAX {
                    *place = rivals.len() as u32;
                    rivals.push(edge);
                }
                *place
            }));
        }
        Self { counts, sure_credit: counts.uncontested(), rivals, causes }
    }

    pub fn fit(&self, prior: f64, progress: &Progress) -> Result<Vec<f64>> {
        let trials = &self.counts.trials;
        let all_trials = trials.iter().sum::<u64>().max(1) as f64;
        let all_sure: f64 = self.sure_credit.iter().sum();
        // Of the edges that share nothing, the one with the fewest trials moves most with the mean.
        let pull = match trials.iter().min() {
            None | Some(0) => 1.0,
            Some(&fewest) => prior / (fewest as f64 + prior),
        };
        let evidence = |edge: &Edge| (self.sure_credit[edge.index()], trials[edge.index()] as f64);
        let evidence: Vec<_> = self.rivals.iter().map(evidence).collect();

        let mut rivals = vec![Rival { probability: START, surprise: 0.0 }; evidence.len()];
        let mut mean = START;
        for step in 0..MAX_STEPS {
            progress.report("Sharing credit", step, MAX_STEPS)?;
            let next_mean = (all_sure + self.share_credit(&mut rivals)) / all_trials;
            let mut has_moved = pull * (next_mean - mean).abs() >= TOLERANCE;
            mean = next_mean;
            for (rival, &(sure, trials)) in rivals.iter_mut().zip(&evidence) {
                let credit = sure + rival.probability * rival.surprise;
                let probability = shrunk(credit, trials, prior, mean).min(1.0);
                has_moved |= (probability - rival.probability).abs() >= TOLERANCE;
                *rival = Rival { probability, surprise: 0.0 };
            }
            if !has_moved {
                break;
            }
        }

        let alone = |(&credit, &trials): (&f64, &u64)| match trials {
            0 => mean,
            _ => shrunk(credit, trials as f64, prior, mean).min(1.0),
        };
        let mut probabilities: Vec<_> = self.sure_credit.iter().zip(trials).map(alone).collect();
        for (edge, rival) in self.rivals.iter().zip(rivals) {
            probabilities[edge.index()] = rival.probability;
        }
        Ok(probabilities)
    }

    /// The E step. Returns the credit of all contested actions.
    fn share_credit(&self, rivals: &mut [Rival]) -> f64 {
        let mut credit = 0.0;
        for causes in self.causes.iter() {
            let chances = causes.iter().map(|&cause| rivals[cause as usize].probability);
            let surprise = 1.0 / chance_of_any(chances.clone());
            credit += surprise * chances.sum::<f64>();
            causes.iter().for_each(|&cause| rivals[cause as usize].surprise += surprise);
        }
        credit
    }
}

/// The most likely rate if all edges have the same one.
pub(crate) fn fit_one_rate(counts: &Counts) -> f64 {
    let all_trials = counts.trials.iter().sum::<u64>().max(1) as f64;
    let sure_credit: f64 = counts.uncontested().iter().sum();
    let mut actions_by_causes =
        vec![0_u64; counts.contested.iter().map(<[_]>::len).max().unwrap_or(0) + 1];
    counts.contested.iter().for_each(|causes| actions_by_causes[causes.len()] += 1);
    let mut rate = START;
    for _ in 0..MAX_STEPS {
        let sizes = actions_by_causes.iter().enumerate().filter(|(_, actions)| **actions > 0);
        let shared = sizes.map(|(causes, &actions)| {
            (actions * causes as u64) as f64 * rate
                / chance_of_any(std::iter::repeat_n(rate, causes))
        });
        let next = ((sure_credit + shared.sum::<f64>()) / all_trials).min(1.0);
        if (next - std::mem::replace(&mut rate, next)).abs() < TOLERANCE {
            break;
        }
    }
    rate
}
