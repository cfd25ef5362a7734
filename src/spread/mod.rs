//! Whom to tell first, and how far it will go.

pub(crate) mod baselines;
pub(crate) mod certified;
mod goal;
pub(crate) mod greedy;
pub(crate) mod ldag;
pub(crate) mod measure;
pub(crate) mod pmia;
pub(crate) mod simulate;
pub(crate) mod spin;
#[cfg(test)]
mod tests;
pub(crate) mod waves;
pub(crate) mod weights;

pub(crate) use goal::Goal;

use crate::choice::choice;

/// The least influence that LDAG and PMIA take into account, as in their papers.
pub(crate) const DEFAULT_THRESHOLD: f64 = 1.0 / 320.0;

choice! {
    /// How people pass things on.
    pub enum Model {
        Ic = "ic", "Independent cascade: each newly active person has one try at each follower";
        Lt = "lt", "Linear threshold: people act once enough of their friends have";
    }
}
