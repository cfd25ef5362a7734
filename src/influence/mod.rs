//! Who sways whom: learning an influence probability for every tie.
//!
//! The paper is STRIP: Kutzkov, Bifet, Bonchi and Gionis, "STRIP: Stream Learning of Influence
//! Probabilities" (2013). Beside its sketches stands expectation maximization (EM) for the
//! independent cascade model.
//!
//! | STRIP | Here |
//! |---|---|
//! | User, action | Person, item |
//! | A_u2v, A_u\|v | `propagated`, `either` |
//! | Influence probability p_uv | `jaccard` |
//! | Min-wise independent hashing | A bottom-k min-hash [`sketch`] |
//! | Landmark, sliding window | No `window`, a `window` |
//!
//! | File | Holds |
//! |---|---|
//! | `counts`, `items` | Propagations and trials for each tie, in the whole log or a window |
//! | `em`, `credit`, `ranking` | EM, its responsibilities, and people ranked by them |
//! | `infer` | Ties guessed from a log that comes with no network |
//! | `delays`, `lead` | The choice of tau, and whether the strongest tie stands apart |
//! | `race/` | The race test, which tells influence from coincidence |
//! | `sketch/` | STRIP's three sketches |
//! | `validation/` | Hold-out tests, the choice of prior, and the shuffle test |
//! | `export` | CSV and GEXF |
//! | `requests/` | The public questions |

mod counts;
mod credit;
pub(crate) mod delays;
pub(crate) mod em;

pub mod export;
pub(crate) mod infer;
pub(crate) mod items;
mod lead;
pub(crate) mod race;
pub(crate) mod ranking;
pub mod requests;
pub(crate) mod sketch;
#[cfg(test)]
mod tests;
pub(crate) mod turns;
mod validation;

pub(crate) use counts::{Counts, by_follower};
pub(crate) use credit::Credit;
pub use lead::Lead;
pub(crate) use lead::Rate;

use crate::choice::choice;

choice! {
    /// How a tie's propagations become a probability.
    pub enum Estimator {
        Em = "em", "The best-fitting cascade probabilities, pulled toward the mean where data is thin";
        Jaccard = "jaccard", "Items passed on, over the items that either person acted on";
        Bernoulli = "bernoulli", "Items passed on, over the items that could have been";
    }
}
