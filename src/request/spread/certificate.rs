//! How close some seeds are to the best possible.

use serde::{Deserialize, Serialize};

use crate::spread::certified::{Certifier, Plan, Search};
use crate::text::count;
use crate::{Error, Notice, Person, Progress, Result};

const MOST_EFFORT: f64 = 1000.0;

/// How much sampling goes into certified seeds and into certificates.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sampling {
    /// The probability with which a certificate holds.
    pub confidence: f64,
    /// Multiplies the number of samples, and so the time.
    pub effort: f64,
    /// The bytes that stored samples, or local DAGs, may take.
    pub memory: u64,
}

impl Default for Sampling {
    fn default() -> Self {
        Self { confidence: 0.999, effort: 1.0, memory: 1_000_000_000 }
    }
}

impl Sampling {
    pub(super) fn plan(self, seed: u64) -> Result<Plan> {
        if !(self.confidence > 0.0 && self.confidence < 1.0) {
            let expected = "above 0 and below 1, such as 0.999";
            return Err(Error::setting("The confidence", expected, self.confidence));
        }
        if !(self.effort > 0.0 && self.effort <= MOST_EFFORT) {
            return Err(Error::setting("The effort", "above 0 and at most 1000", self.effort));
        }
        if self.memory == 0 {
            return Err(Error::setting("The memory budget", "above zero", 0));
        }
        let most_bytes = self.memory;
        Ok(Plan { effort: self.effort, most_bytes, risk: 1.0 - self.confidence, seed })
    }
}

/// A guarantee from two independent collections of reverse-reachable sets.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Certificate {
    /// The seeds' spread is at least this share of the best possible, from 0 to 1.
    pub ratio: f64,
    /// The seeds' spread is at least this.
    pub spread_at_least: f64,
    /// No seeds of the same number, under the same constraints, have a spread above this.
    pub optimum_at_most: f64,
    /// The probability with which all three hold.
    pub confidence: f64,
    /// The sets that bound the optimum. Half as many others bound the spread.
    pub samples: u64,
}

impl Certificate {
    pub(super) fn new(
        certifier: &Certifier,
        search: &Search,
        seeds: &[Person],
        sampling: Sampling,
        progress: &Progress,
    ) -> Result<Self> {
        let spread_at_least = certifier.spread_at_least(seeds, search, progress)?;
        let optimum_at_most = search.optimum_at_most.max(spread_at_least);
        Ok(Self {
            ratio: spread_at_least / optimum_at_most,
            spread_at_least,
            optimum_at_most,
            confidence: sampling.confidence,
            samples: search.sets as u64,
        })
    }
}

/// Says so if a limit ended the sampling.
pub(super) fn limit_notice(search: &Search) -> Option<Notice> {
    search.cut_short.then(|| {
        let sets = search.sets as u64;
        let message = format!(
            "Sampling reached its limit of work or memory at {} sets. More effort or memory may \
             improve the answer.",
            count(sets)
        );
        Notice::new("sampling_limited", sets, message)
    })
}
