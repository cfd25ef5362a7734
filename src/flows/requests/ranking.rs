//! The flows of a query, summed by origin, by receiver, by tie and by keyword.

use serde::{Deserialize, Serialize};

use super::FlowsRequest;
use crate::data::{Edge, Graph};
use crate::engine::{Request, Work};
use crate::flows::{Best, Query, SparseSums, Sums};
use crate::text::counted;
use crate::{Notice, Person, Result, Time};

/// The flows of a query. Each ranking has the largest first, and leaves out what has no flow.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FlowsAnswer {
    /// The time at which flows were weighed.
    pub at: Time,
    /// The people at whom flows start.
    pub influencers: Vec<PersonFlow>,
    /// The people at whom flows end.
    pub influenced: Vec<PersonFlow>,
    /// The ties that flows cross.
    pub ties: Vec<TieFlow>,
    /// The keywords that flow.
    pub keywords: Vec<KeywordFlow>,
    /// The weight of all flows, unless it is past the range of `f64`.
    pub total_flow: Option<f64>,
    /// Its common logarithm, unless there is no flow.
    pub log10_total_flow: Option<f64>,
    /// What pruning has left out, if anything.
    pub notices: Vec<Notice>,
}

/// The flows that start or end at one person.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PersonFlow {
    /// The person.
    pub person: Person,
    /// Their weight, unless it is past the range of `f64`.
    pub flow: Option<f64>,
    /// Their part of the total.
    pub share: f64,
}

/// The flows that cross one tie.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TieFlow {
    /// Who passed the keywords on.
    pub source: Person,
    /// Who took them up.
    pub target: Person,
    /// Their part of the total.
    pub share: f64,
}

/// The flows of one keyword.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct KeywordFlow {
    /// The keyword.
    pub keyword: String,
    /// Their weight, unless it is past the range of `f64`.
    pub flow: Option<f64>,
    /// Their part of the total.
    pub share: f64,
}

impl Request for FlowsRequest {
    type Answer = FlowsAnswer;

    fn answer(&self, work: Work<'_>) -> Result<FlowsAnswer> {
        self.search(work, |search| {
            let name = |at: usize| search.log.item_names().get(search.query.keywords[at].index());
            let sums = if self.without_ties { search.sums() } else { search.sums_with_ties() }?;
            Ok(FlowsAnswer::new(search.graph, search.query, &sums, self.top, name))
        })
    }
}

impl FlowsAnswer {
    /// `name` gives the keyword at a position in `sums`.
    pub(super) fn new<'a>(
        graph: &Graph,
        query: &Query,
        sums: &Sums,
        top: Option<usize>,
        name: impl Fn(usize) -> &'a str,
    ) -> Self {
        let (total, top) = (sums.total(), top.unwrap_or(usize::MAX));
        let fade = query.weighing.fade_to(query.at);
        let people = |tally: &SparseSums| {
            let rows = tally.ranking(top).into_iter().map(|(person, flow)| PersonFlow {
                person: Person::new(person),
                flow: (flow * fade).to_f64(),
                share: flow.share_of(total),
            });
            rows.collect()
        };
        let ties = sums.crossing.iter().flat_map(|ties| ties.ranking(top)).map(|(edge, flow)| {
            let (source, target) = graph.ends(Edge::new(edge));
            TieFlow { source, target, share: flow.share_of(total) }
        });
        let keywords = Best::of(top, sums.keywords.iter().copied().enumerate());
        let keywords = keywords.into_iter().map(|(at, flow)| KeywordFlow {
            keyword: name(at).into(),
            flow: (flow * fade).to_f64(),
            share: flow.share_of(total),
        });
        Self {
            at: query.at,
            influencers: people(&sums.sent),
            influenced: people(&sums.received),
            ties: ties.collect(),
            keywords: keywords.collect(),
            total_flow: (total * fade).to_f64(),
            log10_total_flow: (total * fade).log10(),
            notices: pruning_notices(sums),
        }
    }
}

pub(super) fn pruning_notices(sums: &Sums) -> Vec<Notice> {
    let message = format!(
        "The tree let go of {} to stay within its bound, so flows may be too low and shares are \
         approximate. The exact method leaves none out.",
        counted(sums.pruned, "path or earlier user", "paths or earlier users")
    );
    Vec::from_iter((sums.pruned > 0).then(|| Notice::new("pruned_paths", sums.pruned, message)))
}
