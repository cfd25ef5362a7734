//! Which flows count, what each weighs, and the method that sums them.

use serde::{Deserialize, Serialize};

use super::keywords;
use crate::choice::choice;
use crate::data::Log;

use crate::engine::Work;
use crate::flows::tree::Limits;
use crate::flows::{FlowSearch, Query, Weighing, Wide};
use crate::tags::requests::TopicChoice;
use crate::{Clock, Dataset, Duration, Error, Parameter, Person, Result, Time};

/// The exact method's memory grows with a hop limit.
const HIGHEST_HOP_LIMIT: u32 = 100;
/// Over more half-lives than this, an `f64` holds too few digits of a flow's age.
const MOST_HALF_LIVES: f64 = 1e12;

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
        Tree = "tree", "QUIS's streaming tree: repeated uses count, and light paths are pruned";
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
    /// Weighs each keyword by its chance of belonging to these latent topics. By default all weigh 1.
    pub topic: Option<TopicChoice>,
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
    /// Multiplies a flow's weight once for each hop: above 0, up to 1. By default hops cost nothing.
    pub discount: Option<f64>,
    /// Only flows of at most so many hops. By default there is no limit.
    pub max_hops: Option<u32>,
    /// The method.
    pub method: FlowsMethod,
    /// What [`FlowsMethod::Tree`] may let go.
    pub tree: TreeLimits,
    /// Keeps only so many rows of each ranking.
    pub top: Option<usize>,
    /// Leaves out [`FlowsAnswer::ties`](super::FlowsAnswer::ties), the costliest of the rankings.
    #[serde(default)]
    pub without_ties: bool,
}

/// The bounds on each keyword's flow-path tree.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TreeLimits {
    /// QUIS's N: with more paths than this the tree is pruned. 0 is no bound.
    pub max_paths: usize,
    /// The part of `max_paths` that a pruning leaves.
    pub alpha: f64,
    /// A flow that weighs less than this on arrival is not recorded.
    pub threshold: f64,
}

impl TreeLimits {
    /// A keyword with more paths than this is pruned; 0 is no bound.
    pub const MAX_PATHS: Parameter<usize> = Parameter::new(
        "The number of paths",
        1000,
        "A keyword with more paths than this is pruned; 0 is no bound",
    );

    /// The part of those paths that a pruning leaves.
    pub const ALPHA: Parameter<f64> =
        Parameter::new("Alpha", 0.5, "The part of those paths that a pruning leaves")
            .above(0.0)
            .at_most(1.0);

    /// A flow that weighs less than this on arrival is dropped.
    pub const THRESHOLD: Parameter<f64> = Parameter::new(
        "The threshold",
        0.0,
        "A flow that weighs less than this on arrival is dropped",
    )
    .at_least(0.0)
    .at_most(1.0);
}

impl Default for TreeLimits {
    fn default() -> Self {
        Self {
            max_paths: Self::MAX_PATHS.default(),
            alpha: Self::ALPHA.default(),
            threshold: Self::THRESHOLD.default(),
        }
    }
}

impl TreeLimits {
    pub(super) fn checked(self) -> Result<Limits> {
        Self::ALPHA.check(self.alpha)?;
        Self::THRESHOLD.check(self.threshold)?;
        let most_paths = if self.max_paths == 0 { usize::MAX } else { self.max_paths };
        let kept_paths = ((most_paths as f64 * self.alpha).round() as usize).clamp(1, most_paths);
        Ok(Limits { most_paths, kept_paths, threshold: Wide::new(self.threshold) })
    }
}

impl FlowsRequest {
    /// Multiplies a flow's weight once for each hop.
    pub const DISCOUNT: Parameter<f64> =
        Parameter::new("The discount", 1.0, "Multiplies a flow's weight once for each hop")
            .above(0.0)
            .at_most(1.0);
}

impl FlowsRequest {
    /// Calls `ask` with the search that this request describes.
    pub(super) fn search<T>(
        &self,
        work: Work,
        ask: impl FnOnce(FlowSearch) -> Result<T>,
    ) -> Result<T> {
        let limits = self.tree.checked()?;
        work.with_keyword_log(self.keywords_from, |log| {
            let query = self.query_of(work, log)?;
            ask(FlowSearch {
                graph: &work.dataset.graph,
                log,
                query: &query,
                limits: (self.method == FlowsMethod::Tree).then_some(limits),
                repeats: true,
                progress: work.progress,
            })
        })
    }

    fn query_of(&self, work: Work, log: &Log) -> Result<Query> {
        let (first, last) = work.log_period()?;
        let at = self.at.unwrap_or(last);
        let mut query = self.query(work.dataset, work.dataset.clock, at, at.clamp(first, last))?;
        self.check_half_life(&query.weighing, last - first)?;
        query.keywords = keywords::find_all(log, &self.keywords)?;
        if let Some(topic) = &self.topic {
            let of_tags = self.keywords_from == KeywordSource::Tags;
            query.factors = Some(work.topic_shares(topic, of_tags)?);
        }
        Ok(query)
    }

    /// The query, with no keywords yet.
    pub(super) fn query(
        &self,
        dataset: &Dataset,
        clock: Clock,
        at: Time,
        reference: Time,
    ) -> Result<Query> {
        let discount = Self::DISCOUNT.check(self.discount.unwrap_or(Self::DISCOUNT.default()))?;
        if let Some(hops) = self.max_hops.filter(|hops| !(1..=HIGHEST_HOP_LIMIT).contains(hops)) {
            return Err(Error::setting(
                "The hop limit",
                &format!("from 1 to {HIGHEST_HOP_LIMIT}, or left out"),
                hops,
            ));
        }
        let membership = |chosen: &[Person]| -> Result<_> {
            dataset.require_people(chosen)?;
            let mut is_chosen = vec![chosen.is_empty(); dataset.people.len()];
            chosen.iter().for_each(|person| is_chosen[person.index()] = true);
            Ok(is_chosen)
        };
        Ok(Query {
            keywords: Vec::new(),
            factors: None,
            origins: membership(&self.from)?,
            receivers: membership(&self.to)?,
            at,
            weighing: Weighing {
                reference,
                half_life: self.half_life.map(|length| clock.fractional_ticks(length)),
                discount: Wide::new(discount),
                max_hops: self.max_hops,
                tau: self.tau.map_or(Time::MAX, |tau| clock.ticks(tau)),
            },
        })
    }

    pub(super) fn check_half_life(&self, weighing: &Weighing, span: Time) -> Result<()> {
        match self.half_life.zip(weighing.half_life) {
            Some((given, ticks)) if span.max(1) as f64 > ticks * MOST_HALF_LIVES => Err(
                Error::setting("The half-life", "at least a trillionth of the log's span", given),
            ),
            _ => Ok(()),
        }
    }
}
