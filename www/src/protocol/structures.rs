//! The Structures view's jobs.

use ripplescope::request::structures::page::{CostRequest, InstancesRequest};
use ripplescope::request::structures::{
    PredictionRequest, SamplersRequest, StructuresRequest, TauCurveRequest,
};

crate::job::jobs!(
    StructuresRequest,
    CostRequest,
    InstancesRequest,
    TauCurveRequest,
    SamplersRequest,
    PredictionRequest,
);
