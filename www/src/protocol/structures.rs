//! The Structures view's jobs.

use ripplescope::request::structures::StructuresRequest;

crate::job::jobs!(StructuresRequest);
