//! Which tags carry one person furthest: a topic model, and searches over its sets of tags.

mod chances;
pub(crate) mod estimate;
pub(crate) mod file;
pub(crate) mod index;
pub(crate) mod joint;
pub(crate) mod learn;
mod model;
pub(crate) mod race;
pub(crate) mod search;
#[cfg(test)]
mod tests;

pub(crate) use chances::{Chances, Mix};
pub(crate) use model::{MOST_TOPICS, Model, leading};
