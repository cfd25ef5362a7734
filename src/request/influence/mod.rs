//! Who sways whom?

mod estimate;
#[doc(hidden)]
pub mod evidence;

pub use estimate::{EdgeInfluence, Estimator, InfluenceAnswer, InfluenceRequest};
