//! Who sways whom: a probability for every tie.

mod counts;
pub(crate) mod delays;
pub(crate) mod em;
#[cfg(test)]
mod tests;

pub(crate) use counts::Counts;
