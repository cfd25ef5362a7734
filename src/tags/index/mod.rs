//! The RR-graph index: samples that are drawn once and serve every person and set of tags.

mod cuts;
mod delayed;
mod graphs;
mod lookup;
mod routes;
mod stored;

pub(crate) use delayed::{Counts, Recovered};
pub(crate) use lookup::Lookup;
pub(crate) use stored::{Cost, Index, Source};
