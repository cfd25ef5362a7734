//! Where a request's topic model comes from, and the learning that is kept between requests.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::TopicModel;
use crate::data::TieRule;
use crate::engine::Work;
use crate::influence::em::DEFAULT_PRIOR;
use crate::influence::requests::Prior;
use crate::spread::weights;
use crate::tags::MOST_TOPICS;
use crate::tags::learn::held_out::{self, Trial};
use crate::tags::learn::{Corpus, Fit, FitPlan, Trials, tag_items, tag_uses};
use crate::text::{count, counted};
use crate::{Dataset, Duration, Error, Parameter, Remedy, Result, sort};

const MOST_STEPS: usize = 60;
const TOLERANCE: f64 = 1e-4;
const FIRST_LOOK_TOPICS: usize = 8;
const FIRST_LOOK_STEPS: usize = 2;
/// Ties times topics. The model holds 4 bytes for each.
const MOST_CELLS: u64 = 50_000_000;

/// Where a topic model comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Topics {
    /// Learned from the dataset's network and tagged log. This is the default.
    Learned(Learning),
    /// Read from a file, or learned before.
    Given(TopicModel),
}

impl Default for Topics {
    fn default() -> Self {
        Self::Learned(Learning::default())
    }
}

/// How to learn a topic model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Learning {
    /// The number of topics. By default, as many as held-out items suggest.
    pub topics: Option<usize>,
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// How many trials the pull of each tie toward the mean rate is worth.
    pub prior: f64,
    /// Whether the prior is chosen from the data while `prior` has its default. It is by default.
    #[serde(default)]
    pub choose_prior: bool,
    /// Tags on fewer different items than this are too rare to estimate, and are left out.
    pub min_uses: u64,
    /// Only so many of the commonest tags are kept.
    pub max_tags: usize,
    /// The random seed.
    pub seed: u64,
    /// Takes a few steps with a usual number of topics and tests nothing, to have something to show soon.
    #[doc(hidden)]
    #[serde(default)]
    pub is_first_look: bool,
}

impl Learning {
    /// Leaves out the tags that fewer different items carry.
    pub const MIN_USES: Parameter<u64> = Parameter::new(
        "The fewest uses",
        5,
        "Leaves out the tags that fewer different items carry",
    );

    /// Keeps only so many of the commonest tags.
    pub const MAX_TAGS: Parameter<usize> = Parameter::new(
        "The number of tags to keep",
        250,
        "Keeps only so many of the commonest tags",
    )
    .at_least(1);
}

impl Default for Learning {
    fn default() -> Self {
        Self {
            topics: None,
            tau: None,
            prior: DEFAULT_PRIOR,
            choose_prior: true,
            min_uses: Self::MIN_USES.default(),
            max_tags: Self::MAX_TAGS.default(),
            seed: Parameter::SEED.default(),
            is_first_look: false,
        }
    }
}

/// The memo's key for a learned model.
#[derive(PartialEq)]
pub(super) struct Learned(pub Learning);

impl Learning {
    /// The prior, unless it is left to the data.
    pub(crate) fn given_prior(&self) -> Option<f64> {
        (!self.choose_prior || self.is_first_look || self.prior != DEFAULT_PRIOR)
            .then_some(self.prior)
    }

    fn check(&self, dataset: &Dataset) -> Result<()> {
        dataset.require_graph_and_log()?;
        Prior::TRIALS.check(self.prior)?;
        Self::MAX_TAGS.check(self.max_tags)?;
        let most = most_topics(dataset);
        match self.topics.filter(|topics| !(1..=most).contains(topics)) {
            Some(topics) => {
                Err(Error::setting("The number of topics", &format!("from 1 to {most}"), topics))
            }
            None => Ok(()),
        }
    }

    /// The log's tags that are common enough, sorted.
    fn kept_tags(&self, dataset: &Dataset) -> Result<Vec<usize>> {
        let uses = tag_uses(&dataset.log, |_| true);
        let Some(&most) = uses.iter().max() else {
            let cure = "Add a column named tags, with each action's tags separated by ;. For messages, take their words as tags";
            return Err(Error::data("The log has no tags", cure));
        };
        let enough = |counts: &[u64]| {
            Vec::from_iter((0..counts.len()).filter(|&tag| counts[tag] >= self.min_uses))
        };
        let mut kept = enough(&tag_items(&dataset.log));
        if kept.is_empty() {
            // A log of few items still gets a model, with a notice that it rests on little.
            kept = enough(&uses);
        }
        if kept.is_empty() {
            let cause = format!(
                "Every tag is too rare to estimate: the commonest has {}, and {} are asked for",
                counted(most, "use", "uses"),
                count(self.min_uses)
            );
            return Err(
                Error::data(cause, "Lower the fewest uses of a tag").with_remedy(Remedy::MinUses)
            );
        }
        sort::by_key(&mut kept, |&tag| std::cmp::Reverse(uses[tag]));
        kept.truncate(self.max_tags);
        kept.sort_unstable();
        Ok(kept)
    }

    fn plan(&self, topics: usize) -> FitPlan {
        let steps = if self.is_first_look { FIRST_LOOK_STEPS } else { MOST_STEPS };
        FitPlan { topics, senders_differ: false, steps, tolerance: TOLERANCE, seed: self.seed }
    }
}

fn most_topics(dataset: &Dataset) -> usize {
    (MOST_CELLS / dataset.graph.edge_count().max(1) as u64).clamp(1, MOST_TOPICS as u64) as usize
}

impl<'a> Work<'a> {
    pub(super) fn topic_model(self, topics: &Topics) -> Result<TopicModel> {
        let model = match topics {
            Topics::Given(model) => model.clone(),
            Topics::Learned(learning) => {
                let learned = self.memo.get(Learned(learning.clone()), || self.learn(learning))?;
                Arc::unwrap_or_clone(learned)
            }
        };
        model.check_fits(self.dataset).map(|()| model)
    }

    /// The tau with which a model is learned, unless it is given.
    pub(crate) fn topics_tau(self, topics: &Topics) -> Result<Option<Duration>> {
        match topics {
            Topics::Given(_) => Ok(None),
            Topics::Learned(learning) => self.tau(learning.tau).map(Some),
        }
    }

    /// How models with several numbers of topics do on held-out items.
    pub(super) fn topic_trials(self, learning: &Learning) -> Result<Arc<Vec<Trial>>> {
        if learning.is_first_look {
            return Ok(Arc::default());
        }
        self.memo.get(learning.clone(), || {
            let plan = learning.plan(most_topics(self.dataset));
            let corpus = self.corpus(learning, TieRule::BeforeExposure)?;
            let prior =
                self.prior(self.tau(learning.tau)?, learning.given_prior(), learning.seed)?;
            held_out::trials(&corpus, learning.topics, plan, prior, self.progress)
        })
    }

    fn learn(self, learning: &Learning) -> Result<TopicModel> {
        let trials = self.topic_trials(learning)?;
        let topics = learning.topics.unwrap_or_else(|| match learning.is_first_look {
            true => FIRST_LOOK_TOPICS.min(most_topics(self.dataset)),
            false => held_out::suggest(&trials),
        });
        let senders_differ = trials.iter().any(|trial| trial.senders_differ);
        let plan = FitPlan { senders_differ, ..learning.plan(topics) };
        let (corpus, tau) =
            (self.corpus(learning, TieRule::WhenFollowed)?, self.tau(learning.tau)?);
        let base = self.learned_probabilities(tau, learning.given_prior(), learning.seed)?;
        let items: Vec<_> = (0..corpus.items()).collect();
        let start =
            trials.iter().find(|trial| trial.topics == topics).map(|trial| trial.tags.clone());
        let mut model =
            Fit::new(&Trials::new(&corpus, &base), &items, start, plan, self.progress)?.model();
        if !self.all_counts(tau)?.any_propagated() {
            let of_network =
                weights::given(corpus.graph).unwrap_or_else(|_| weights::indegree(corpus.graph));
            model.edge_chances = of_network
                .iter()
                .flat_map(|&weight| std::iter::repeat_n(weight as f32, topics))
                .collect();
        }
        Ok(TopicModel(model.into()))
    }

    fn corpus(self, learning: &Learning, rule: TieRule) -> Result<Corpus<'a>> {
        learning.check(self.dataset)?;
        let Dataset { graph, log, clock, .. } = self.dataset;
        let kept = learning.kept_tags(self.dataset)?;
        Corpus::new(graph, log, &kept, clock.ticks(self.tau(learning.tau)?), rule, self.progress)
    }
}
