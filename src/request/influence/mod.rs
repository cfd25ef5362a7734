//! Who sways whom, and how sure can one be?
//!
//! | Request | Answer |
//! |---|---|
//! | [`InfluenceRequest`] | A probability and an interval for each tie, and people ranked |
//! | [`SketchRequest`], [`SketchStream`] | The same from one pass over a log, in bounded memory |
//! | [`ValidationRequest`] | How well each estimator predicts items that it never saw |
//! | [`ShuffleRequest`] | Whether shared tastes explain the data as well as influence does |
//! | [`DelaysRequest`] | How soon people follow their friends |

mod accuracy;
mod delays;
mod estimate;
#[doc(hidden)]
pub mod evidence;
#[doc(hidden)]
pub mod export;
mod prior;
mod ranking;
mod scope;
mod shuffle;
mod sketch;
#[doc(hidden)]
pub mod timeline;
mod validation;

#[doc(hidden)]
pub use accuracy::{Accuracy, AccuracyAnswer, AccuracyRequest, Comparison};
pub use delays::{DelayBar, DelaysAnswer, DelaysRequest};
pub use estimate::{EdgeInfluence, Estimator, InfluenceAnswer, InfluenceRequest};
pub use prior::Prior;
pub(crate) use prior::check_prior;
pub use ranking::PersonInfluence;
pub use shuffle::{ShuffleAnswer, ShuffleRequest, Verdict};
pub use sketch::{Sketch, SketchAnswer, SketchRequest, SketchStream, SketchedEdge};
pub use validation::{CalibrationBin, CascadeSize, Score, ValidationAnswer, ValidationRequest};
