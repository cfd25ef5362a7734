//! Checks of the estimates: against items that they never saw, and against chance.

mod cases;
pub(crate) mod prior;
pub(crate) mod shuffle;
pub(crate) mod sizes;

use rand::seq::SliceRandom;

pub(crate) use cases::Cases;

use crate::random;

/// The numbers below `count` in a random order, from which parts are cut.
pub(crate) fn random_order(count: usize, seed: u64, purpose: &str) -> Vec<usize> {
    let mut order: Vec<_> = (0..count).collect();
    order.shuffle(&mut random::stream(seed, purpose, 0));
    order
}
