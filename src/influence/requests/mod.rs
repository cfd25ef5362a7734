//! Who sways whom, and how sure can one be?
//!
//! | Request | Answer |
//! |---|---|
//! | [`InfluenceRequest`] | A probability and an interval for each tie, and people ranked |
//! | [`SketchRequest`], [`SketchStream`] | The same from one pass over a log, in bounded memory |
//! | [`ValidationRequest`] | How well each estimator predicts items that it never saw |
//! | [`EvidenceRequest`] | Whether the log shows influence, and not only coincidence |
//! | [`ShuffleRequest`] | Whether friends act closer together than chance |
//! | [`DelaysRequest`] | How soon people follow their friends |

mod accuracy;
mod delays;
mod estimate;
mod evidence;
#[doc(hidden)]
pub mod propagations;
pub use super::export;
mod prior;

mod scope;
mod shuffle;
mod sketch;
#[doc(hidden)]
pub mod timeline;
mod validation;

pub use super::sketch::accuracy::{Accuracy, Comparison};
pub use accuracy::{AccuracyAnswer, AccuracyRequest};
pub use delays::{DelayBar, DelaysAnswer, DelaysRequest};
pub use estimate::{EdgeInfluence, InfluenceAnswer, InfluenceRequest};
pub use prior::Prior;

pub use super::ranking::PersonInfluence;
pub use super::sketch::{
    Sketch, SketchAnswer, SketchPromise, SketchRequest, SketchStream, SketchedEdge,
};
pub use super::validation::{CalibrationBin, CascadeSize, Score};
pub use super::{Estimator, Lead};
pub use evidence::{Evidence, EvidenceRequest, RaceEffect, Verdict};
pub use shuffle::{ShuffleAnswer, ShuffleRequest};
pub use validation::{TimeSplit, ValidationAnswer, ValidationRequest};
