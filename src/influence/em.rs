//! Maximum likelihood for the independent cascade model, shrunk toward the network's mean rate.

use super::Counts;
use crate::{Progress, Result};

/// How many trials the prior is worth, unless told otherwise.
pub(crate) const DEFAULT_PRIOR: f64 = 10.0;
const START: f64 = 0.1;
const TOLERANCE: f64 = 1e-6;
const MAX_STEPS: u64 = 200;

/// A probability for each edge, with a prior worth `prior` trials at the mean rate.
///
/// Each step shares every propagation's credit among its possible causes. A sole cause always has
/// all of it, so a step costs only the edges plus the causes of contested actions.
pub(crate) fn fit(counts: &Counts, prior: f64, progress: &Progress) -> Result<Vec<f64>> {
    let mut sure_credit: Vec<_> = counts.propagated.iter().map(|&count| count as f64).collect();
    for edge in counts.contested.values() {
        sure_credit[edge.index()] -= 1.0;
    }
    let all_trials = counts.trials.iter().sum::<u64>().max(1) as f64;
    let mut probabilities = vec![START; sure_credit.len()];
    let mut credit = sure_credit.clone();

    for step in 0..MAX_STEPS {
        progress.report("Sharing credit", step, MAX_STEPS)?;
        credit.copy_from_slice(&sure_credit);
        for causes in counts.contested.iter() {
            // 1 - product(1 - p), in a form that keeps its digits when every p is tiny.
            let any = causes
                .iter()
                .fold(0.0, |any, edge| any + (1.0 - any) * probabilities[edge.index()]);
            for edge in causes {
                credit[edge.index()] += probabilities[edge.index()] / any;
            }
        }

        let mean = credit.iter().sum::<f64>() / all_trials;
        let mut largest_move = 0.0_f64;
        for ((probability, credit), &trials) in
            probabilities.iter_mut().zip(&credit).zip(&counts.trials)
        {
            let next = match trials {
                0 => mean,
                _ => ((credit + prior * mean) / (trials as f64 + prior)).min(1.0),
            };
            largest_move = largest_move.max((next - *probability).abs());
            *probability = next;
        }
        if largest_move < TOLERANCE {
            break;
        }
    }
    Ok(probabilities)
}
