//! The methods that shortlist sets of tags, and the choice between them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::TopicModel;
use crate::cascade::Model;
use crate::choice::choice;
use crate::engine::Work;
use crate::random::Purpose;
use crate::tags::Slots;
use crate::tags::estimate::{
    Guarantee, OnlineSampler, SamplingMethod, Size, SpreadEstimator, Tree,
};
use crate::tags::index::{Cost, GraphCounts, Index, Recovered, Source};
use crate::text::{bytes, number};
use crate::{Error, Parameter, Person, Remedy, Result, random};

/// Up to this many people, close estimates cost next to nothing.
const SMALL: usize = 100;
/// Up to this many ties, the normal effort aims at a complete search.
const FEW_TIES: usize = 3000;
const EPSILON_IF_SMALL: f64 = 0.2;
/// A smaller chance would overflow the number of samples.
const LEAST_DELTA: f64 = 1e-100;
/// An index serves every k up to this, so that changing k does not draw it again.
const INDEXED_K: usize = 5;
/// More RR-graphs than this would take hours to draw.
const MOST_GRAPHS: f64 = 2e9;

choice! {
    /// How the spread of a set of tags is estimated during the search.
    pub enum TagsMethod {
        Auto = "auto", "The pruned index where it is small enough, else the tree";
        Mc = "mc", "Monte Carlo: whole cascades, one after another";
        Rr = "rr", "Reverse-reachable sets of random targets";
        Lazy = "lazy", "Cascades that look at a tie only when it fires";
        Tree = "tree", "The most probable path to each person: quick, and too low";
        Index = "index", "RR-graphs, drawn once for all people and tags";
        IndexPruned = "index-pruned", "The index, with edge cuts that skip most of its graphs";
        IndexDelayed = "index-delayed", "Keeps only counts, and draws a person's RR-graphs when asked";
    }
}

choice! {
    /// How much work an answer may take.
    pub enum Effort {
        Normal = "normal", "Enough for a complete search on small networks";
        Quick = "quick", "Tries each topic's own tags, and few others";
        Complete = "complete", "Searches until every set is estimated or ruled out, however long it takes";
    }
}

/// What each stage may spend, in looks at a tie.
pub(super) struct Budget {
    /// On drawing an index that the default method chooses.
    index: f64,
    pub search: u64,
    pub race: u64,
    pub measure: u64,
}

impl Effort {
    pub(super) fn budget(self, ties: usize) -> Budget {
        let (index, search, race, measure) = match self {
            Self::Quick => (3e6, 300_000, 6_000_000, 5_000_000),
            Self::Normal if ties <= FEW_TIES => (2e8, 100_000_000, 40_000_000, 40_000_000),
            Self::Normal => (1e7, 20_000_000, 40_000_000, 40_000_000),
            Self::Complete => (2e10, u64::MAX, 1_000_000_000, 300_000_000),
        };
        Budget { index, search, race, measure }
    }
}

/// How sets of tags are searched.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SearchSettings {
    /// The method that shortlists.
    pub method: TagsMethod,
    /// How much work it may take.
    pub effort: Effort,
    /// The relative error of the search's estimates: see [`Self::EPSILON`].
    pub epsilon: Option<f64>,
    /// The chance that some estimate errs by more: see [`Self::DELTA`].
    pub delta: f64,
    /// The bytes that a stored index may take.
    pub memory: u64,
}

impl SearchSettings {
    /// The relative error of the search's estimates.
    pub const EPSILON: Parameter<f64> =
        Parameter::new("Epsilon", 0.7, "The relative error of the search's estimates")
            .at_least(0.01)
            .below(1.0)
            .otherwise("or less in a small network");

    /// The chance of a larger error. Above 1 it is read as in PITEX, as one in so many.
    pub const DELTA: Parameter<f64> = Parameter::new(
        "Delta",
        0.001,
        "The chance of a larger error. Above 1 it is read as in PITEX, as one in so many",
    )
    .above(0.0)
    .below(1.0);

    /// The memory that a stored index may take.
    pub const MEMORY: Parameter<u64> = Parameter::new(
        "The memory budget",
        1_000_000_000,
        "The memory that a stored index may take",
    );
}

impl Default for SearchSettings {
    fn default() -> Self {
        let (method, effort) = Default::default();
        Self {
            method,
            effort,
            epsilon: None,
            delta: Self::DELTA.default(),
            memory: Self::MEMORY.default(),
        }
    }
}

impl SearchSettings {
    fn accuracy(&self, people: usize) -> Result<Guarantee> {
        let usual = if people <= SMALL { EPSILON_IF_SMALL } else { Self::EPSILON.default() };
        let epsilon = Self::EPSILON.check(self.epsilon.unwrap_or(usual))?;
        let delta = Self::DELTA
            .check(if self.delta > 1.0 { 1.0 / self.delta } else { self.delta })?
            .max(LEAST_DELTA);
        Ok(Guarantee { epsilon, delta })
    }
}

/// A method that is ready for any person.
pub(super) struct Prepared<'a> {
    work: Work<'a>,
    pub method: TagsMethod,
    /// Under the linear threshold model.
    pub slots: Option<Arc<Slots>>,
    pub accuracy: Guarantee,
    size: Size,
    ceiling: Arc<Vec<f32>>,
    graphs: usize,
    seed: u64,
    store: Store,
}

enum Store {
    Nothing,
    Index(Arc<Index>),
    GraphCounts(Arc<GraphCounts>),
}

impl<'a> Prepared<'a> {
    /// Chooses the method and draws its index, unless an earlier request has.
    pub fn new(
        work: Work<'a>,
        model: &TopicModel,
        contagion: Model,
        settings: &SearchSettings,
        k: usize,
        seed: u64,
    ) -> Result<Self> {
        let (people, tags) = (work.dataset.people.len(), model.tags().len());
        let accuracy = settings.accuracy(people)?;
        let graphs = (accuracy.lambda(tags, k.max(INDEXED_K)) * people as f64).ceil();
        let mut prepared = Self {
            work,
            method: settings.method,
            slots: work.slots(model, contagion)?,
            accuracy,
            size: Size::Enough { lambda: accuracy.lambda(tags, k), epsilon: accuracy.epsilon },
            ceiling: work.memo.get(model.clone(), || Ok(model.0.ceiling()))?,
            graphs: graphs.min(MOST_GRAPHS) as usize,
            seed,
            store: Store::Nothing,
        };
        let key = (model.clone(), prepared.graphs, seed);
        let cost = || work.memo.get(key.clone(), || Ok(prepared.source().cost()));
        let method = match settings.method {
            TagsMethod::Auto if contagion == Model::Lt => {
                if people <= SMALL {
                    TagsMethod::Mc
                } else {
                    TagsMethod::Tree
                }
            }
            TagsMethod::Auto => choose(*cost()?, settings, work.dataset.graph.edge_count()),
            named
                if contagion == Model::Lt
                    && ![TagsMethod::Mc, TagsMethod::Tree].contains(&named) =>
            {
                return Err(Error::setting(
                    "Under the linear threshold model, the method",
                    "mc or tree",
                    named,
                ));
            }
            named => named,
        };
        let is_indexed = matches!(
            method,
            TagsMethod::Index | TagsMethod::IndexPruned | TagsMethod::IndexDelayed
        );
        if is_indexed && graphs > MOST_GRAPHS {
            let cause = format!("The index would hold {} RR-graphs", number(graphs));
            return Err(Error::data(cause, "Raise epsilon, or use another method"));
        }
        let store = match method {
            TagsMethod::Index | TagsMethod::IndexPruned => {
                check_memory(cost()?.bytes, settings)?;
                Store::Index(work.memo.get(key, || Index::new(prepared.source(), work.progress))?)
            }
            TagsMethod::IndexDelayed => Store::GraphCounts(
                work.memo.get(key, || GraphCounts::new(prepared.source(), work.progress))?,
            ),
            _ => Store::Nothing,
        };
        (prepared.method, prepared.store) = (method, store);
        Ok(prepared)
    }

    /// The size of what is kept between people.
    pub fn bytes(&self) -> u64 {
        match &self.store {
            Store::Nothing => 0,
            Store::Index(index) => index.bytes(),
            Store::GraphCounts(counts) => counts.bytes(),
        }
    }

    /// Calls `task` with the method's estimator of one person's spread.
    pub fn with_estimator<T>(
        &self,
        sender: Person,
        task: impl FnOnce(&mut dyn SpreadEstimator) -> Result<T>,
    ) -> Result<T> {
        let graph = &self.work.dataset.graph;
        let sampling = self
            .method
            .sampling()
            .map(|own| if self.slots.is_some() { SamplingMethod::Thresholds } else { own });
        match (&self.store, sampling) {
            (Store::Index(index), _) if self.method == TagsMethod::Index => {
                task(&mut index.lookup(sender))
            }
            (Store::Index(index), _) => task(&mut index.lookup(sender).pruned(&self.ceiling)),
            (Store::GraphCounts(counts), _) => {
                let count = counts.of(sender) as usize;
                let recovered = Recovered::new(self.source(), sender, count, self.work.progress)?;
                task(&mut recovered.lookup().pruned(&self.ceiling))
            }
            (Store::Nothing, Some(sampling)) => {
                let rng = random::stream(self.seed, Purpose::TAG_SEARCH, 0);
                task(&mut OnlineSampler::new(graph, sender, sampling, self.size, rng))
            }
            (Store::Nothing, None) => task(&mut Tree::new(graph, sender)),
        }
    }

    fn source(&self) -> Source<'_> {
        let graph = &self.work.dataset.graph;
        Source { graph, ceiling: &self.ceiling, size: self.graphs, seed: self.seed }
    }
}

impl Work<'_> {
    /// What the linear threshold model needs, or nothing for independent cascades.
    pub(super) fn slots(self, topics: &TopicModel, model: Model) -> Result<Option<Arc<Slots>>> {
        match model {
            Model::Ic => Ok(None),
            Model::Lt => self
                .memo
                .get(topics.clone(), || Ok(Slots::new(&self.dataset.graph, &topics.0)))
                .map(Some),
            other => Err(Error::setting("The model for tags", "ic or lt", other)),
        }
    }
}

impl TagsMethod {
    pub(super) fn sampling(self) -> Option<SamplingMethod> {
        match self {
            Self::Mc => Some(SamplingMethod::MonteCarlo),
            Self::Rr => Some(SamplingMethod::Reverse),
            Self::Lazy => Some(SamplingMethod::Lazy),
            _ => None,
        }
    }
}

fn choose(cost: Cost, settings: &SearchSettings, ties: usize) -> TagsMethod {
    let fits =
        cost.probes <= settings.effort.budget(ties).index && cost.bytes <= settings.memory as f64;
    if fits { TagsMethod::IndexPruned } else { TagsMethod::Tree }
}

fn check_memory(needed: f64, settings: &SearchSettings) -> Result<()> {
    if needed <= settings.memory as f64 {
        return Ok(());
    }
    let (needed, allowed) = (bytes(needed as u64), bytes(settings.memory));
    let cause = format!("The index would take about {needed}, and the budget is {allowed}");
    Err(Error::data(cause, "Use the method lazy, or allow more memory").with_remedy(Remedy::Memory))
}
