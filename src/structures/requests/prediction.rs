//! Whether knowing the patterns helps to predict who acts.

use serde::{Deserialize, Serialize};

use super::Estimate;
use crate::engine::{Request, Work};
use crate::structures::{patterns, prediction};
use crate::{Duration, Parameter, Result};

/// Asks how well logistic regression predicts actions on held-out items, as features are added.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PredictionRequest {
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// The random seed, which picks the held-out items and the cases.
    pub seed: u64,
}

impl Default for PredictionRequest {
    fn default() -> Self {
        Self { tau: None, seed: Parameter::SEED.default() }
    }
}

/// How well each model predicts. Half of the cases are positive, in training and in testing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PredictionAnswer {
    /// The tau that was used.
    pub tau: Duration,
    /// `basic`, `C1`, `weak`, `moderate` and `strong`. Each model also has the groups before it.
    pub groups: Vec<FeatureGroup>,
    /// The AUC that the last three groups add together.
    pub gain: Estimate,
    /// Whether the gain's interval lies above zero.
    pub structure_helps: bool,
    /// The items that the models and the groups come from.
    pub training_items: u64,
    /// The cases taken from those.
    pub training_cases: u64,
    /// The items held out.
    pub test_items: u64,
    /// The cases taken from those.
    pub test_cases: u64,
    /// The attributes of people that are among the `basic` features.
    pub attributes: Vec<String>,
}

/// A group of features, and the model that it completes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FeatureGroup {
    /// Its name.
    pub name: String,
    /// The patterns whose counts it adds.
    pub patterns: Vec<String>,
    /// F1 on the held-out cases, when an action is predicted at a chance above a half.
    pub f1: f64,
    /// The area under the ROC curve on the held-out cases.
    pub auc: Estimate,
}

impl Request for PredictionRequest {
    type Answer = PredictionAnswer;

    fn answer(&self, work: Work<'_>) -> Result<PredictionAnswer> {
        work.dataset.require_graph_and_log()?;
        let tau = work.tau(self.tau)?;
        let ticks = work.dataset.clock.ticks(tau);
        let study = prediction::study(work.dataset, ticks, self.seed, work.progress)?;
        let groups = study.scores.iter().enumerate().map(|(group, &(f1, auc))| {
            let members = (0..patterns::COUNT).filter(|&pattern| study.group_of[pattern] == group);
            let name = prediction::GROUPS[group].into();
            FeatureGroup { name, patterns: members.map(patterns::id).collect(), f1, auc }
        });
        Ok(PredictionAnswer {
            tau,
            groups: groups.collect(),
            gain: study.gain,
            structure_helps: study.gain.low > 0.0,
            training_items: study.items[0] as u64,
            training_cases: study.cases[0] as u64,
            test_items: study.items[1] as u64,
            test_cases: study.cases[1] as u64,
            attributes: study.attributes.clone(),
        })
    }
}
