//! Learns a topic model as a mixture: an item's topic explains its tags and its cascade.

mod corpus;
mod em;
pub(crate) mod held_out;
mod lanes;
mod pooled;
mod start;

pub(crate) use corpus::{Corpus, tag_items, tag_uses};
pub(crate) use em::{Fit, FitPlan};
pub(crate) use pooled::Trials;
