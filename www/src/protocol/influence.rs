//! The Influence view's jobs.

use ripplescope::request::influence::InfluenceRequest;
use ripplescope::request::influence::evidence::EvidenceRequest;

crate::job::jobs!(InfluenceRequest, EvidenceRequest);
