//! Which shapes of friends get someone to act?

mod count;

pub use count::{PatternCount, StructuresAnswer, StructuresMethod, StructuresRequest};

pub use crate::structures::Inactive;
