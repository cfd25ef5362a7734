//! How well models predict items that they never saw, and how many topics that suggests.

use super::start::TagMixture;
use super::{Corpus, Fit, FitPlan, Trials};
use crate::influence::em;
use crate::random::Purpose;
use crate::random::random_order;
use crate::stats::Scatter;

use crate::tags::leading;
use crate::{Progress, Result};

/// The numbers of topics that are tried, in turn.
const LADDER: [usize; 10] = [1, 2, 3, 4, 5, 6, 8, 10, 14, 20];
/// The climb ends after this many rungs that are no better than an earlier one.
const PATIENCE: usize = 2;
/// One item in so many is held out.
const PARTS: usize = 5;
/// A trial's likelihood has all but settled by then.
const STEPS: usize = 10;
const TOLERANCE: f64 = 1e-3;

/// A model's log-likelihood for each held-out item.
pub(crate) struct Trial {
    pub topics: usize,
    pub senders_differ: bool,
    /// Of its tags and its cascade.
    pub whole: Vec<f64>,
    /// Of its cascade, given its tags.
    pub cascade: Vec<f64>,
    /// What it learned of the tags, from which a fit to all items can go on.
    pub tags: TagMixture,
}

/// A model with no topics and then, in turn, those with `counts` or as many as are worth trying.
///
/// The number that is chosen is tried again with senders who differ, and that trial takes its place if
/// it is a standard error better. With too few items to hold any out there are no trials.
pub(crate) fn trials(
    corpus: &Corpus,
    count: Option<usize>,
    plan: FitPlan,
    prior: f64,
    progress: &Progress,
) -> Result<Vec<Trial>> {
    let mut training = random_order(corpus.items(), plan.seed, Purpose::TOPICS_SPLIT);
    let held_out = training.split_off(corpus.items() - corpus.items() / PARTS);
    training.sort_unstable();
    let counts = match count {
        _ if held_out.len() < 2 => Vec::new(),
        None => LADDER.into_iter().filter(|&topics| topics <= plan.topics).collect(),
        Some(1) => vec![1],
        Some(topics) => vec![1, topics],
    };
    let base = em::fit(&corpus.counts(&training), prior, progress)?;
    let evidence = Trials::new(corpus, &base);
    let trial = |topics, senders_differ, start| -> Result<Trial> {
        let plan = FitPlan { topics, senders_differ, steps: STEPS, tolerance: TOLERANCE, ..plan };
        let fit = Fit::new(&evidence, &training, start, plan, progress)?;
        let scores = held_out.iter().map(|&item| fit.log_likelihoods(item));
        let (whole, cascade) = scores.map(|(tags, cascade)| (tags + cascade, cascade)).unzip();
        Ok(Trial { topics, senders_differ, whole, cascade, tags: fit.tags })
    };
    let mut trials = Vec::new();
    for topics in counts {
        trials.push(trial(topics, false, None)?);
        if best(&trials) + PATIENCE < trials.len() {
            break;
        }
    }
    let chosen = count.unwrap_or_else(|| suggest(&trials));
    if let Some(alike) = trials.iter_mut().find(|trial| trial.topics == chosen && chosen > 1) {
        let differing = trial(chosen, true, Some(alike.tags.clone()))?;
        let (gain, error) = mean_gain(&differing.cascade, &alike.cascade);
        if gain > error {
            *alike = differing;
        }
    }
    Ok(trials)
}

/// The fewest topics that come within one standard error of the best.
pub(crate) fn suggest(trials: &[Trial]) -> usize {
    let is_close = |trial: &&Trial| {
        let (behind, error) = mean_gain(&trials[best(trials)].whole, &trial.whole);
        behind <= error
    };
    // Only the chosen number is ever tried with senders who differ.
    let chosen = trials.iter().find(|trial| trial.senders_differ);
    chosen.or_else(|| trials.iter().find(is_close)).map_or(1, |trial| trial.topics)
}

fn best(trials: &[Trial]) -> usize {
    leading(&trials.iter().map(|trial| trial.whole.iter().sum()).collect::<Vec<_>>())
}

/// The mean of `scores` less `baseline`, and its standard error.
pub(crate) fn mean_gain(scores: &[f64], baseline: &[f64]) -> (f64, f64) {
    let gains = Scatter::of(scores.iter().zip(baseline).map(|(score, base)| score - base));
    (gains.mean, gains.standard_error())
}
