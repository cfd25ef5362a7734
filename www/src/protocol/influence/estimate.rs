//! The view's main job: exact or sketched, of the open log or of one that streams past.

use ripplescope::Duration;
use ripplescope::request::influence::{
    Estimator, InfluenceAnswer, InfluenceRequest, Lead, PersonInfluence, SketchAnswer,
    SketchRequest, SketchedEdge,
};
use serde::{Deserialize, Serialize};

use super::Streaming;
use crate::explain;
use crate::streams::Meter;
use crate::{Desk, Job};

/// More arrows than this hide one another.
pub(super) const MOST_SHOWN: usize = 1500;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum InfluenceJob {
    Exact(InfluenceRequest),
    Sketched(SketchRequest),
    Streamed(Streaming),
}

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Estimated(Box<Estimates>),
    /// The sketch needs time order, and the stream lacks it. Holds the reason.
    Unsorted(String),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Estimates {
    pub tau: Duration,
    pub estimator: Estimator,
    /// The strongest ties.
    pub edges: Vec<SketchedEdge>,
    pub edge_count: u64,
    pub lead: Lead,
    pub basis: Basis,
    /// How a stream is coming along.
    pub meter: Option<Meter>,
}

/// What only one way of estimating can tell.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Basis {
    Exact {
        propagated: u64,
        responses: u64,
        mean_rate: f64,
        prior: Option<f64>,
        influencers: Vec<PersonInfluence>,
        influenced: Vec<PersonInfluence>,
    },
    Sketch {
        size: u32,
        memory: u64,
        overflowed: u64,
        unknown: u64,
    },
}

impl Outcome {
    pub fn estimates(&self) -> Option<&Estimates> {
        match self {
            Self::Estimated(estimates) => Some(estimates),
            Self::Unsorted(_) => None,
        }
    }
}

impl Job for InfluenceJob {
    const NAME: &'static str = "InfluenceJob";
    type Answer = Outcome;

    fn run(&self, desk: &Desk, draft: &mut dyn FnMut(&Outcome)) -> Result<Outcome, String> {
        self.keeping(Some(MOST_SHOWN), desk, draft)
    }
}

impl InfluenceJob {
    /// The estimates, with only the `top` ties.
    pub(super) fn keeping(
        &self,
        top: Option<usize>,
        desk: &Desk,
        draft: &mut dyn FnMut(&Outcome),
    ) -> Result<Outcome, String> {
        let estimates = match self.clone() {
            Self::Exact(mut request) => {
                request.top = top;
                Estimates::exact(desk.ask(&request)?, request.estimator)
            }
            Self::Sketched(mut request) => {
                request.top = top;
                let mut draft =
                    |answer: &SketchAnswer| draft(&Estimates::from(answer.clone()).into());
                let answer = desk.engine()?.ask_with_drafts(&request, desk.progress, &mut draft);
                answer.map_err(explain)?.into()
            }
            Self::Streamed(streaming) => return streaming.run(top, desk, draft),
        };
        Ok(estimates.into())
    }
}

impl Estimates {
    fn exact(answer: InfluenceAnswer, estimator: Estimator) -> Self {
        let InfluenceAnswer {
            tau,
            prior,
            propagated,
            responses,
            mean_rate,
            lead,
            influencers,
            influenced,
            ..
        } = answer;
        Self {
            tau,
            estimator,
            edges: answer.edges.iter().map(SketchedEdge::from).collect(),
            edge_count: answer.edges_with_propagation,
            lead,
            basis: Basis::Exact {
                propagated,
                responses,
                mean_rate,
                prior,
                influencers,
                influenced,
            },
            meter: None,
        }
    }
}

impl From<SketchAnswer> for Estimates {
    fn from(answer: SketchAnswer) -> Self {
        let SketchAnswer {
            tau, size, memory, overflowed, edges, edge_count, unknown, lead, ..
        } = answer;
        let basis = Basis::Sketch { size, memory, overflowed, unknown };
        Self { tau, estimator: Estimator::Jaccard, edges, edge_count, lead, basis, meter: None }
    }
}

impl From<Estimates> for Outcome {
    fn from(estimates: Estimates) -> Self {
        Self::Estimated(Box::new(estimates))
    }
}
