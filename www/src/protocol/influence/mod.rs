//! The Influence view's jobs.

mod estimate;
mod export;
mod stream;

use crate::Handler;
use ripplescope::request::influence::propagations::PropagationsRequest;
use ripplescope::request::influence::timeline::TimelineRequest;
use ripplescope::request::influence::{
    AccuracyRequest, DelaysRequest, EvidenceRequest, ShuffleRequest, ValidationRequest,
};

pub use estimate::{Basis, Estimates, InfluenceJob, Outcome};
pub use export::{Export, FileFormat};
pub use stream::Streaming;

crate::job::jobs!(
    AccuracyRequest,
    DelaysRequest,
    EvidenceRequest,
    PropagationsRequest,
    ShuffleRequest,
    TimelineRequest,
    ValidationRequest;
    InfluenceJob,
    Export,
);

/// Those that may be about a stream.
pub(crate) const STREAMING_JOBS: &[Handler] =
    &[Handler::of::<InfluenceJob>(), Handler::of::<Export>()];
