//! Where did a keyword travel, and who sent it?

#[doc(hidden)]
pub mod keywords;
mod query;

pub use query::{FlowsAnswer, FlowsMethod, FlowsRequest, KeywordSource, PersonFlow, TieFlow};
