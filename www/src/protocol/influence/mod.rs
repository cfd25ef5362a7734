//! The Influence view's jobs.

mod estimate;
mod export;
mod stream;
mod watch;

use ripplescope::request::influence::evidence::EvidenceRequest;
use ripplescope::request::influence::timeline::TimelineRequest;
use ripplescope::request::influence::{
    AccuracyRequest, DelaysRequest, ShuffleRequest, ValidationRequest,
};

pub use estimate::{Basis, Estimate, Estimates, Meter, Outcome};
pub use export::{Export, FileFormat};
pub use stream::{Source, Streaming};

crate::job::jobs!(
    AccuracyRequest,
    DelaysRequest,
    EvidenceRequest,
    ShuffleRequest,
    TimelineRequest,
    ValidationRequest;
    Estimate,
    Export,
);
