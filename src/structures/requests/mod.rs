//! Which shapes of friends get someone to act?

mod answer;
mod baseline;
mod count;
#[doc(hidden)]
pub mod page;
mod prediction;
mod samplers;
mod stream;
mod taus;

pub use answer::{PatternCount, Sampling, StructuresAnswer};
pub use baseline::{BaselineAnswer, BaselineRequest};
pub use count::{StructuresMethod, StructuresRequest};
pub use prediction::{FeatureGroup, PredictionAnswer, PredictionRequest};
pub use samplers::{RunError, SampledProbability, SamplerTrial, SamplersAnswer, SamplersRequest};
pub use taus::{TauCurveAnswer, TauCurveRequest};

use crate::engine::Work;
pub use crate::stats::Estimate;
use crate::structures::Job;
pub use crate::structures::sampling::Rates;
pub use crate::structures::{Inactive, Resampled};
use crate::{Duration, Result};

/// The tau to use, and the job of counting the whole log with it.
fn job(work: Work<'_>, tau: Option<Duration>, inactive: Inactive) -> Result<(Duration, Job<'_>)> {
    work.dataset.require_graph_and_log()?;
    let tau = work.tau(tau)?;
    Ok((tau, Job::new(work.dataset, work.dataset.clock.ticks(tau), inactive)))
}
