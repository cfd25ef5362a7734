//! What is in a dataset?

use serde::{Deserialize, Serialize};

use super::{Request, Work};
use crate::{Dataset, Result, Time};

/// Asks for the size of a dataset.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct InspectRequest {}

/// The size of a dataset.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct InspectAnswer {
    /// Everyone in the network or the log.
    pub people: u64,
    /// Directed ties, after merging.
    pub edges: u64,
    /// Actions, repeats included.
    pub actions: u64,
    /// Distinct items.
    pub items: u64,
    /// Distinct tags.
    pub tags: u64,
    /// The log's first and last time.
    pub period: Option<(Time, Time)>,
}

impl Request for InspectRequest {
    type Answer = InspectAnswer;

    fn answer(&self, work: Work<'_>) -> Result<InspectAnswer> {
        let Dataset { graph, log, .. } = work.dataset;
        Ok(InspectAnswer {
            people: graph.people_count() as u64,
            edges: graph.edge_count() as u64,
            actions: log.action_count() as u64,
            items: log.items().len() as u64,
            tags: log.tag_names().len() as u64,
            period: log.period(),
        })
    }
}
