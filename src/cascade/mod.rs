//! The simulators and path searches that the questions share.
//!
//! | File | Holds |
//! |---|---|
//! | `walk` | One cascade as a breadth-first search over live ties |
//! | `models/` | Each model, one run at a time, with who reached whom |
//! | `waves` | IC and LT, 64 runs at a time, and reverse-reachable sets (RR sets) |
//! | `timed` | One cascade in continuous time, as a log would record it |
//! | `paths` | The most probable path to each person |

pub(crate) mod models;
mod paths;
mod ties;
pub(crate) mod timed;
mod walk;
pub(crate) mod waves;

pub(crate) use paths::ProbablePaths;
pub(crate) use ties::{Direction, weighted_ties};
pub(crate) use walk::{Attempt, Walk};

use crate::choice::choice;
use crate::data::Graph;

choice! {
    /// How people pass things on.
    pub enum Model {
        Ic = "ic", "Independent cascade: each newly active person has one try at each follower";
        Lt = "lt", "Linear threshold: people act once enough of their friends have";
        Threshold = "threshold", "Fixed thresholds: people act once a set number or share of their friends have";
        Sir = "sir", "An epidemic: the infectious try each follower in every step, until they recover for good";
        Sis = "sis", "An epidemic in which those who recover can catch it again";
    }
}

impl Model {
    /// Whether people recover.
    pub fn is_epidemic(self) -> bool {
        matches!(self, Self::Sir | Self::Sis)
    }
}

/// All that decides how a cascade goes under IC or LT. Under LT, each person's incoming weights sum to at most 1.
#[derive(Clone, Copy)]
pub(crate) struct WeightedNetwork<'a> {
    pub graph: &'a Graph,
    /// By edge.
    pub weights: &'a [f64],
    pub model: Model,
}
