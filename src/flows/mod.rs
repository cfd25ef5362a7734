//! Where a keyword travelled, and who sent it: QUIS's flows.

pub(crate) mod exact;
#[cfg(test)]
mod tests;
mod wide;

pub(crate) use wide::Wide;
