//! The flows of some keywords, summed by origin, by receiver and by tie.

use serde::{Deserialize, Serialize};

use crate::choice::choice;
use crate::data::{Edge, Item, Log};
use crate::flows::Wide;
use crate::flows::exact::{self, Query};
use crate::request::{Request, Work};
use crate::{Dataset, Duration, Error, Person, Result, Time};

choice! {
    /// What counts as a keyword.
    pub enum KeywordSource {
        Items = "items", "The log's items";
        Tags = "tags", "The tags of its actions";
    }
}

choice! {
    /// How flows are summed.
    pub enum FlowsMethod {
        Exact = "exact", "Every path between first uses, with none left out";
    }
}

/// Asks for the flows of some keywords: paths along ties, between people who used one in turn.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FlowsRequest {
    /// The keywords. None means all.
    pub keywords: Vec<String>,
    /// What counts as a keyword.
    pub keywords_from: KeywordSource,
    /// Only flows that start at one of these people. None means anyone.
    pub from: Vec<Person>,
    /// Only flows that end at one of these people. None means anyone.
    pub to: Vec<Person>,
    /// Only actions up to this time. By default, the log's last.
    pub at: Option<Time>,
    /// The age at which a flow weighs half. By default flows do not fade.
    pub half_life: Option<Duration>,
    /// The longest delay along one tie. By default there is no limit.
    pub tau: Option<Duration>,
    /// The method.
    pub method: FlowsMethod,
    /// Keeps only so many rows of each ranking.
    pub top: Option<usize>,
}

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
    /// The weight of all flows, unless it is past the range of `f64`.
    pub total_flow: Option<f64>,
    /// Its common logarithm, unless there is no flow.
    pub log10_total_flow: Option<f64>,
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

impl Request for FlowsRequest {
    type Answer = FlowsAnswer;

    fn answer(&self, work: Work<'_>) -> Result<FlowsAnswer> {
        let graph = &work.dataset.graph;
        let (at, sums) = work.with_keyword_log(self.keywords_from, |log| {
            let query = self.query(work.dataset, log)?;
            Ok((query.at, exact::sum(graph, log, &query, work.progress)?))
        })?;
        let total: Wide = sums.sent.iter().copied().sum();
        let person_flow = |(person, flow): (usize, Wide)| PersonFlow {
            person: Person::new(person),
            flow: flow.to_f64(),
            share: flow.share_of(total),
        };
        let tie_flow = |(edge, flow): (usize, Wide)| {
            let (source, target) = graph.ends(Edge::new(edge));
            TieFlow { source, target, share: flow.share_of(total) }
        };
        Ok(FlowsAnswer {
            at,
            influencers: ranked(sums.sent, self.top).map(person_flow).collect(),
            influenced: ranked(sums.received, self.top).map(person_flow).collect(),
            ties: ranked(sums.crossing, self.top).map(tie_flow).collect(),
            total_flow: total.to_f64(),
            log10_total_flow: total.log10(),
        })
    }
}

impl FlowsRequest {
    fn query(&self, dataset: &Dataset, log: &Log) -> Result<Query> {
        let find = |keyword: &String| log.item_names().require("keyword", keyword).map(Item::new);
        let mut keywords = self.keywords.iter().map(find).collect::<Result<Vec<_>>>()?;
        keywords.sort_unstable();
        keywords.dedup();
        let membership = |chosen: &[Person]| -> Result<_> {
            dataset.require_people(chosen)?;
            let mut is_chosen = vec![chosen.is_empty(); dataset.people.len()];
            chosen.iter().for_each(|person| is_chosen[person.index()] = true);
            Ok(is_chosen)
        };
        Ok(Query {
            keywords: if keywords.is_empty() { log.items().collect() } else { keywords },
            origins: membership(&self.from)?,
            receivers: membership(&self.to)?,
            at: self.at.or(dataset.log.period().map(|(_, last)| last)).unwrap_or(0),
            half_life: self.half_life.map(|length| dataset.clock.fractional_ticks(length)),
            tau: self.tau.map_or(Time::MAX, |tau| dataset.clock.ticks(tau)),
        })
    }
}

fn ranked(flows: Vec<Wide>, top: Option<usize>) -> impl Iterator<Item = (usize, Wide)> {
    let mut ranking: Vec<_> =
        flows.into_iter().enumerate().filter(|(_, flow)| !flow.is_zero()).collect();
    ranking.sort_by(|a, b| b.1.compare(&a.1));
    ranking.into_iter().take(top.unwrap_or(usize::MAX))
}

impl Work<'_> {
    /// Calls `read` with the log whose items are the keywords.
    pub(super) fn with_keyword_log<T>(
        self,
        source: KeywordSource,
        read: impl FnOnce(&Log) -> Result<T>,
    ) -> Result<T> {
        self.dataset.require_graph_and_log()?;
        let Dataset { people, log, .. } = self.dataset;
        match source {
            KeywordSource::Items => read(log),
            KeywordSource::Tags if log.tag_names().len() == 0 => Err(Error::data(
                "The log has no tags",
                "Add a column named tags, or take keywords from items",
            )),
            KeywordSource::Tags => read(&*self.memo.get(source, || Ok(log.by_tag(people.len())))?),
        }
    }
}
