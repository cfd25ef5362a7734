//! Chooses the strength of `em`'s prior by five-fold cross-validation over items.
//!
//! A strength is fitted to four folds and scored by log loss on the fifth. The loss has one valley,
//! so the search walks down to it from the middle, in at most six fits of EM for each fold.

use super::Cases;
use crate::data::{Action, Graph};
use crate::influence::Counts;
use crate::influence::em::{Contest, DEFAULT_PRIOR};
use crate::random::Purpose;
use crate::random::random_order;
use crate::{Progress, Result, Time};

const STRENGTHS: [f64; 9] = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 300.0, 1000.0];
/// The position of the strength that is tried first.
const FIRST: usize = 4;
const FOLDS: usize = 5;
/// A larger log is judged on a sample of the followers, each of whom keeps all their evidence.
const ENOUGH_ACTIONS: usize = 100_000;
/// Once this many positive cases are scored, further folds would not change the choice much.
const ENOUGH_POSITIVES: u64 = 2000;

/// The strength under which some of `items` best predict the others.
///
/// It is the default where the items are too few to tell.
pub(crate) fn choose(
    graph: &Graph,
    items: &[&[Action]],
    tau: Time,
    seed: u64,
    progress: &Progress,
) -> Result<f64> {
    let actions: usize = items.iter().map(|actions| actions.len()).sum();
    let sample = (actions >= 2 * ENOUGH_ACTIONS).then(|| graph.thinned(actions / ENOUGH_ACTIONS));
    let folds = folds(sample.as_ref().unwrap_or(graph), items, tau, seed, progress)?;
    if folds.iter().all(|(_, cases)| cases.positives() == 0) {
        return Ok(DEFAULT_PRIOR);
    }
    let contests: Vec<_> =
        folds.iter().map(|(counts, cases)| (Contest::new(counts), cases)).collect();
    let loss = |place: usize| -> Result<f64> {
        progress.report("Choosing the prior", place.abs_diff(FIRST) as u64, FIRST as u64 + 1)?;
        let of_fold = |(contest, cases): &(Contest, &Cases)| {
            Ok(cases.total_loss(&contest.fit(STRENGTHS[place], &Progress::silent())?))
        };
        contests.iter().map(of_fold).sum()
    };
    let (mut best, mut least) = (FIRST, loss(FIRST)?);
    for place in FIRST + 1..STRENGTHS.len() {
        match loss(place)? {
            loss if loss < least => (best, least) = (place, loss),
            _ => break,
        }
    }
    for place in (0..if best == FIRST { FIRST } else { 0 }).rev() {
        match loss(place)? {
            loss if loss <= least => (best, least) = (place, loss),
            _ => break,
        }
    }
    Ok(STRENGTHS[best])
}

/// What each fold that is needed teaches, and what it is tested on.
fn folds(
    graph: &Graph,
    items: &[&[Action]],
    tau: Time,
    seed: u64,
    progress: &Progress,
) -> Result<Vec<(Counts, Cases)>> {
    let order = random_order(items.len(), seed, Purpose::PRIOR_FOLDS);
    let (mut folds, mut positives) = (Vec::new(), 0);
    for fold in 0..FOLDS {
        let part = |is_held: bool| -> Vec<_> {
            let places = (0..order.len()).filter(|place| (place % FOLDS == fold) == is_held);
            places.map(|place| items[order[place]]).collect()
        };
        let counts = Counts::new(graph, &part(false), tau, progress)?;
        if !counts.any_propagated() {
            continue;
        }
        let cases = Cases::new(graph, &part(true), tau, progress)?;
        positives += cases.positives();
        folds.push((counts, cases));
        if positives >= ENOUGH_POSITIVES {
            break;
        }
    }
    Ok(folds)
}
