//! The estimators, tested on items that they never saw.

mod answer;

use serde::{Deserialize, Serialize};

pub use answer::{CalibrationBin, CascadeSize, Score, ValidationAnswer};

use super::{Estimator, Prior};
use crate::influence::validation::{Cases, prior, random_order, sizes};
use crate::influence::{Counts, agreement, em, interval, items};
use crate::request::{Request, Work};
use crate::{Choice, Dataset, Duration, Error, Result, sort};

/// Where one calibration bin ends and the next begins. Most chances are small.
const BIN_BOUNDS: [f64; 9] = [0.003, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7];
const MOST_CASCADES: usize = 300;

/// Asks how well each estimator, trained on some items, predicts who takes up the others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ValidationRequest {
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// The share of the items to hold out: 0.2 by default.
    pub holdout: f64,
    /// The strength of `em`'s prior. By default it is chosen from the training items.
    pub prior: Prior,
    /// The random seed.
    pub seed: u64,
}

impl Default for ValidationRequest {
    fn default() -> Self {
        Self { tau: None, holdout: 0.2, prior: Prior::Auto, seed: 1 }
    }
}

impl Request for ValidationRequest {
    type Answer = ValidationAnswer;

    fn answer(&self, work: Work<'_>) -> Result<ValidationAnswer> {
        work.dataset.require_graph_and_log()?;
        if !(self.holdout > 0.0 && self.holdout < 1.0) {
            return Err(Error::setting("The holdout", "above 0 and below 1", self.holdout));
        }
        let (Dataset { graph, log, clock, .. }, progress) = (work.dataset, work.progress);
        let tau = work.tau(self.tau)?;
        let ticks = clock.ticks(tau);

        let items = items::all(log);
        let order = random_order(items.len(), self.seed, "holdout");
        let held = (self.holdout * items.len() as f64).round() as usize;
        let shuffled: Vec<_> = order.iter().map(|&item| items[item]).collect();
        let (held_out, training) = shuffled.split_at(held.max(1).min(items.len() - 1));

        let choose = || prior::choose(graph, training, ticks, self.seed, progress);
        let prior = self.prior.trials(choose)?;
        let counts = Counts::new(graph, training, ticks, progress)?;
        let fitted = em::fit(&counts, prior, progress)?;
        let uniform = vec![em::fit_one_rate(&counts); graph.edge_count()];

        let cases = Cases::new(graph, held_out, ticks, progress)?;
        let baseline = cases.losses(&cases.scores(&uniform));
        let estimators = vec![
            score(Estimator::Em.name(), &fitted, &cases, &baseline),
            score(Estimator::Jaccard.name(), &counts.jaccard(), &cases, &baseline),
            score(Estimator::Bernoulli.name(), &counts.bernoulli(), &cases, &baseline),
            score("uniform", &uniform, &cases, &baseline),
        ];

        let simulated = &held_out[..held_out.len().min(MOST_CASCADES)];
        let forecasts = sizes::forecast(graph, simulated, ticks, &fitted, self.seed, progress)?;
        let mut cascades: Vec<_> = (order.iter().zip(forecasts))
            .map(|(&item, sizes::Forecast { starters, sizes })| CascadeSize {
                item: log.item_names().get(item).into(),
                starters,
                real: items[item].len() as u64,
                predicted: sizes.iter().sum::<u64>() as f64 / sizes.len() as f64,
                low: sizes[sizes.len() / 40],
                high: sizes[sizes.len() - 1 - sizes.len() / 40],
            })
            .collect();
        sort::by(&mut cascades, |a, b| b.real.cmp(&a.real).then_with(|| a.item.cmp(&b.item)));

        Ok(ValidationAnswer {
            ties_are_inferred: work.dataset.ties_are_inferred(),
            tau,
            prior,
            training_items: training.len() as u64,
            held_out_items: held_out.len() as u64,
            cases: cases.is_positive.len() as u64,
            positives: cases.is_positive.iter().map(|&is_positive| u64::from(is_positive)).sum(),
            estimators,
            cascades,
        })
    }
}

/// `baseline` is each item's loss under one rate for all ties.
fn score(name: &str, probabilities: &[f64], cases: &Cases, baseline: &[f64]) -> Score {
    let scores = cases.scores(probabilities);
    let losses = cases.losses(&scores);
    let gains: Vec<_> = baseline.iter().zip(&losses).map(|(base, loss)| base - loss).collect();
    let calibration = calibrate(&scores, &cases.is_positive);
    let gaps =
        calibration.iter().map(|bin| bin.cases as f64 * (bin.predicted - bin.observed).abs());
    Score {
        name: name.into(),
        auc: agreement::auc(&scores, &cases.is_positive),
        log_loss: cases.mean(&losses),
        gain: cases.mean(&gains),
        gain_margin: cases.margin(&gains),
        calibration_error: cases.mean(&gaps.collect::<Vec<_>>()),
        calibration,
    }
}

fn calibrate(scores: &[f64], is_positive: &[bool]) -> Vec<CalibrationBin> {
    let mut bins = [(0_u64, 0.0, 0_u64); BIN_BOUNDS.len() + 1];
    for (&score, &is_positive) in scores.iter().zip(is_positive) {
        let bin = &mut bins[BIN_BOUNDS.partition_point(|&bound| bound <= score)];
        *bin = (bin.0 + 1, bin.1 + score, bin.2 + u64::from(is_positive));
    }
    let bin = |(cases, expected, positives): (u64, f64, u64)| {
        let observed = positives as f64 / cases as f64;
        let (low, high) = interval::of_share(observed, cases as f64);
        CalibrationBin { cases, predicted: expected / cases as f64, observed, low, high }
    };
    bins.into_iter().filter(|&(cases, ..)| cases > 0).map(bin).collect()
}
