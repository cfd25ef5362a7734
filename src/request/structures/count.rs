//! How often each of the 20 patterns ended with its target acting.

use serde::{Deserialize, Serialize};

use crate::choice::choice;
use crate::request::{Request, Work};
use crate::structures::{Inactive, basic, patterns};
use crate::{Dataset, Duration, Result};

choice! {
    /// How instances are counted.
    pub enum StructuresMethod {
        Basic = "basic", "StructInf-Basic: lists every instance";
    }
}

/// Asks how persuasive each pattern of one to three active people is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StructuresRequest {
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// The method.
    pub method: StructuresMethod,
    /// How people who did not act are counted.
    pub inactive: Inactive,
}

/// The counts of all patterns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StructuresAnswer {
    /// The tau that was used.
    pub tau: Duration,
    /// C1 to C20, in order.
    pub patterns: Vec<PatternCount>,
}

/// One pattern's counts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PatternCount {
    /// `C1` to `C20`.
    pub id: String,
    /// Its edges, between the earlier actions `a`, `b` and `c` and the target `t`.
    pub edges: Vec<(char, char)>,
    /// Instances whose target acted.
    pub active: u64,
    /// Instances whose target did not.
    pub inactive: u64,
    /// The share of instances whose target acted, if there are any.
    pub probability: Option<f64>,
}

impl Request for StructuresRequest {
    type Answer = StructuresAnswer;

    fn answer(&self, work: Work<'_>) -> Result<StructuresAnswer> {
        work.dataset.require_graph_and_log()?;
        let Dataset { graph, log, clock, .. } = work.dataset;
        let tau = work.tau(self.tau)?;
        let tally = basic::count(graph, log, clock.ticks(tau), self.inactive, work.progress)?;
        let patterns = (tally.active.into_iter().zip(tally.inactive).enumerate())
            .map(|(pattern, (active, inactive))| PatternCount {
                id: format!("C{}", pattern + 1),
                edges: patterns::edges(pattern).collect(),
                active,
                inactive,
                probability: (active + inactive > 0)
                    .then(|| active as f64 / (active + inactive) as f64),
            })
            .collect();
        Ok(StructuresAnswer { tau, patterns })
    }
}
