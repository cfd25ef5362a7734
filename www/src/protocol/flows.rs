//! The Flows view's jobs.

use ripplescope::request::flows::FlowsRequest;
use ripplescope::request::flows::keywords::KeywordsRequest;

crate::job::jobs!(FlowsRequest, KeywordsRequest);
