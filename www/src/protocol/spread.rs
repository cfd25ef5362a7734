//! The Spread view's jobs.

use ripplescope::request::spread::playback::PlaybackRequest;
use ripplescope::request::spread::{SeedsRequest, SpreadRequest};

crate::job::jobs!(SeedsRequest, SpreadRequest, PlaybackRequest);
