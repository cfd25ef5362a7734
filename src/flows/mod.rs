//! Where a keyword travelled, and who sent it: QUIS's flows.
//!
//! [`Search`] answers each kind of question by either method: [`exact`] or [`tree`].

mod best;
pub(crate) mod evaluation;
mod exact;
mod query;
mod search;
mod sums;
#[cfg(test)]
mod tests;
pub(crate) mod timeline;
pub(crate) mod tree;
mod wide;

pub(crate) use best::Best;
pub(crate) use query::{Query, Weighing};
pub(crate) use search::Search;
pub(crate) use sums::{SparseSums, Sums};
pub(crate) use wide::Wide;
