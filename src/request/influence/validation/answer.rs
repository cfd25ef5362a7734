//! What validation finds.

use serde::{Deserialize, Serialize};

use crate::{Duration, text};

/// With fewer positive cases than this, the marks are mostly luck.
const FEW_POSITIVES: u64 = 20;

/// How well the estimators predict held-out items.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ValidationAnswer {
    /// The tau that was used.
    pub tau: Duration,
    /// The prior that `em` used.
    pub prior: f64,
    /// How many items the estimators learned from.
    pub training_items: u64,
    /// How many they were tested on. It is 0 where the log has a single item.
    pub held_out_items: u64,
    /// How often someone was exposed to a held-out item before acting on it, if they ever did.
    pub cases: u64,
    /// In how many of those cases the item propagated to them.
    pub positives: u64,
    /// `em`, `jaccard`, `bernoulli`, and `uniform`, which is one rate for all ties.
    pub estimators: Vec<Score>,
    /// Up to 300 held-out items as `em` predicts them, the largest first.
    pub cascades: Vec<CascadeSize>,
    /// Whether the ties were inferred from the log, held-out items and all.
    pub ties_are_inferred: bool,
}

impl ValidationAnswer {
    /// Why the marks say little or nothing, if that is so.
    pub fn caution(&self) -> Option<String> {
        if self.held_out_items == 0 {
            return Some("The log has a single item, so none can be held out to test on.".into());
        }
        if self.ties_are_inferred {
            return Some("The marks are too good: the ties were inferred from this log, held-out items and all.".into());
        }
        (self.positives < FEW_POSITIVES).then(|| {
            let times = text::counted(self.positives, "time", "times");
            format!("Too little data to judge: the held-out items reached someone only {times}.")
        })
    }
}

/// One estimator's marks. Those that the cases cannot give are `None`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Score {
    /// The estimator.
    pub name: String,
    /// The chance that a positive case scores above a negative one. 0.5 is guessing.
    pub auc: Option<f64>,
    /// The mean of -ln(the chance given to what happened). Lower is better.
    pub log_loss: Option<f64>,
    /// How much lower its log loss is than `uniform`'s.
    pub gain: Option<f64>,
    /// Half the width of the gain's 95% interval.
    pub gain_margin: Option<f64>,
    /// The gap between predicted and observed in `calibration`, averaged over the cases.
    pub calibration_error: Option<f64>,
    /// The cases grouped by their predicted chance, lowest first.
    pub calibration: Vec<CalibrationBin>,
}

/// Cases with a similar predicted chance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CalibrationBin {
    /// How many there are.
    pub cases: u64,
    /// Their mean predicted chance.
    pub predicted: f64,
    /// The share of them that were positive.
    pub observed: f64,
    /// The lower end of that share's 95% interval.
    pub low: f64,
    /// The upper end of that share's 95% interval.
    pub high: f64,
}

/// One held-out item's adopters, in fact and as simulated from its starters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CascadeSize {
    /// The item.
    pub item: String,
    /// Those who took it up with no friend doing so in the tau before. The other sizes include them.
    pub starters: u64,
    /// How many took it up.
    pub real: u64,
    /// The mean of the simulations.
    pub predicted: f64,
    /// 2.5% of the simulations were smaller, at most.
    pub low: u64,
    /// 2.5% of the simulations were larger, at most.
    pub high: u64,
}
