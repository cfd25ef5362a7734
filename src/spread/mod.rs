//! Whom to tell first, and how far it will go.

pub(crate) mod ldag;
pub(crate) mod simulate;
#[cfg(test)]
mod tests;
pub(crate) mod weights;

use crate::choice::choice;

choice! {
    /// How people pass things on.
    pub enum Model {
        Ic = "ic", "Independent cascade: each newly active person has one try at each follower";
        Lt = "lt", "Linear threshold: people act once enough of their friends have";
    }
}
