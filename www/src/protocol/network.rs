//! The network's jobs.

use ripplescope::request::network::{LayoutRequest, ProfileRequest};

crate::job::jobs!(LayoutRequest, ProfileRequest);
