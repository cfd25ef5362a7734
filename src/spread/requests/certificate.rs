//! How close some seeds are to the best possible.

use serde::{Deserialize, Serialize};

use crate::spread::certified::{Certifier, Plan, Selection};
use crate::text::count;
use crate::{Notice, Parameter, Person, Progress, Result};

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

impl Sampling {
    /// The probability with which the certificate holds.
    pub const CONFIDENCE: Parameter<f64> =
        Parameter::new("The confidence", 0.999, "The probability with which the certificate holds")
            .above(0.0)
            .below(1.0)
            .with_example();

    /// Multiplies the samples behind certified seeds and certificates.
    pub const EFFORT: Parameter<f64> = Parameter::new(
        "The effort",
        1.0,
        "Multiplies the samples behind certified seeds and certificates",
    )
    .above(0.0)
    .at_most(1000.0);

    /// The memory that stored samples, or local DAGs, may take.
    pub const MEMORY: Parameter<u64> = Parameter::new(
        "The memory budget",
        1_000_000_000,
        "The memory that stored samples, or local DAGs, may take",
    )
    .above(0);
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            confidence: Self::CONFIDENCE.default(),
            effort: Self::EFFORT.default(),
            memory: Self::MEMORY.default(),
        }
    }
}

impl Sampling {
    pub(super) fn plan(self, seed: u64) -> Result<Plan> {
        let risk = 1.0 - Self::CONFIDENCE.check(self.confidence)?;
        let (effort, most_bytes) =
            (Self::EFFORT.check(self.effort)?, Self::MEMORY.check(self.memory)?);
        Ok(Plan { effort, most_bytes, risk, seed })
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
    /// The sets that bound the optimum. At most half as many others bound the spread.
    pub samples: u64,
}

impl Certificate {
    pub(super) fn new(
        certifier: &Certifier,
        search: &Selection,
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
pub(super) fn limit_notice(search: &Selection) -> Option<Notice> {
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
