//! Who sways whom: a probability for every tie, and the evidence that it means something.

pub(crate) mod agreement;
mod counts;
mod credit;
pub(crate) mod delays;
pub(crate) mod em;
pub(crate) mod interval;
pub(crate) mod items;
pub(crate) mod sketch;
#[cfg(test)]
mod tests;
pub(crate) mod validation;

pub(crate) use counts::Counts;
pub(crate) use credit::Credit;
