//! How strongly `em` pulls a tie with little data toward the mean.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::influence::em::DEFAULT_PRIOR;
use crate::{Error, Result};

const MOST_TRIALS: f64 = 1e12;

/// The strength of `em`'s prior. The default is 10 trials.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Prior {
    /// Worth so many trials.
    Trials(f64),
    /// Chosen by cross-validation over items.
    Auto,
}

impl Prior {
    /// Its trials, which for `Auto` come from `choose`.
    pub(crate) fn trials(self, choose: impl FnOnce() -> Result<f64>) -> Result<f64> {
        match self {
            Self::Trials(trials) => check_prior(trials),
            Self::Auto => choose(),
        }
    }
}

impl Default for Prior {
    fn default() -> Self {
        Self::Trials(DEFAULT_PRIOR)
    }
}

impl FromStr for Prior {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |_| Error::setting("The prior", "a number, or auto", format!("\"{text}\""));
        if text == "auto" { Ok(Self::Auto) } else { text.parse().map(Self::Trials).map_err(refuse) }
    }
}

pub(crate) fn check_prior(trials: f64) -> Result<f64> {
    if (0.0..=MOST_TRIALS).contains(&trials) {
        Ok(trials)
    } else {
        Err(Error::setting("The prior", "a number of trials, from 0 to 10^12", trials))
    }
}
