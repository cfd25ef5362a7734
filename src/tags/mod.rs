//! Which tags carry one person furthest: personalized influential tags.
//!
//! The paper is PITEX: Li, Fan, Zhang and Tan, "Discovering Your Selling Points: Personalized
//! Social Influential Tags Exploration" (2017). Equations, lemmas and algorithms in this folder
//! have its numbers.
//!
//! | PITEX | Here |
//! |---|---|
//! | User u, tag set W | `sender`, `Set` |
//! | p(z), p(w \| z), p(e \| z) | [`TopicTables`] |
//! | p(e \| W), Equation 1 | [`Mix`], [`Chances`] |
//! | Influence spread E[I(u \| W)] | `spread` |
//! | RR-Graph | `index/graphs` |
//!
//! | File | Holds |
//! |---|---|
//! | `model`, `chances`, `file` | The topic model, the chances that tags give, and its JSON |
//! | `learn/` | EM for the topic model, which PITEX takes as given |
//! | `estimate/` | Monte Carlo, RR sets, lazy propagation and the tree baseline |
//! | `index/` | The RR-graph index, its pruning and its delayed form |
//! | `search/` | Best-effort exploration of sets of tags |
//! | `race`, `joint` | The final ranking, on common random numbers |
//! | `threshold` | Weights under the linear threshold model |
//! | `requests/` | The public questions |

mod chances;
pub(crate) mod estimate;
pub(crate) mod file;
pub(crate) mod index;
pub(crate) mod joint;
pub(crate) mod learn;
mod model;
pub(crate) mod race;
pub mod requests;
pub(crate) mod search;
#[cfg(test)]
mod tests;
mod threshold;

pub(crate) use chances::{Chances, Mix};
pub(crate) use model::{MOST_TOPICS, TopicTables, leading};
pub(crate) use threshold::Slots;
