//! Which shapes of friends get someone to act: StructInf's 20 patterns.
//!
//! [`basic`] and [`sampling`] list instances as a [`window`] slides over the log. [`exact`] gives
//! the counts of `basic` without listing anything.

pub(crate) mod basic;
pub(crate) mod exact;
pub(crate) mod examples;
pub(crate) mod intervals;
mod job;
pub(crate) mod pace;
pub(crate) mod patterns;
pub(crate) mod prediction;
pub(crate) mod sampling;
pub(crate) mod stream;
pub(crate) mod survey;
#[cfg(test)]
mod tests;
mod window;

pub use intervals::Estimate;
pub(crate) use job::{ACTIVE, INACTIVE, Job, Tally, total};
pub use job::{Inactive, Resampled};
