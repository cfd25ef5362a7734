//! Which shapes of friends get someone to act: StructInf's 20 patterns.

pub(crate) mod basic;
pub(crate) mod patterns;
mod targets;
#[cfg(test)]
mod tests;

pub use targets::Inactive;
