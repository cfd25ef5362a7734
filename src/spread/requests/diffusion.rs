//! The settings that say how things spread, and the weights that they lead to.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Need;
use crate::cascade::Model;
use crate::engine::Work;
use crate::error::check_probability;
use crate::spread::weights;
use crate::tags::requests::TagSet;
use crate::text::counted;
use crate::{Dataset, Duration, Error, Notice, Parameter, Person, Result};

/// Where the strength of each tie comes from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Weights {
    /// Learned from the log by `em`. If nothing propagated, the default for a network alone is used.
    Learned,
    /// One over the number of people who can influence the target.
    Indegree,
    /// The graph file's own weights.
    Given,
    /// Random, and summing to 1 for each target.
    Random,
    /// The same for every tie.
    Uniform(f64),
    /// Those that [`Diffusion::tags`] give.
    Tags,
    /// None, as under fixed thresholds. Only an answer says this.
    Unused,
}

/// With fewer ties than this, weights that are all 1 are likely to be meant.
const TIES_BEYOND_AN_EXERCISE: usize = 30;

const NAMED: [(&str, Weights); 4] = [
    ("learned", Weights::Learned),
    ("indegree", Weights::Indegree),
    ("given", Weights::Given),
    ("random", Weights::Random),
];

impl FromStr for Weights {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let named = NAMED.iter().find(|(name, _)| *name == text).map(|&(_, weights)| weights);
        let uniform = text.parse().ok().filter(|weight| (0.0..=1.0).contains(weight));
        named.or(uniform.map(Self::Uniform)).ok_or_else(|| {
            let expected = "learned, indegree, given, random or a number from 0 to 1";
            Error::setting("Weights", expected, format!("\"{text}\""))
        })
    }
}

impl fmt::Display for Weights {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Uniform(weight) => weight.fmt(f),
            Self::Tags => "tags".fmt(f),
            Self::Unused => "none".fmt(f),
            _ => NAMED.iter().filter(|named| named.1 == *self).try_for_each(|named| named.0.fmt(f)),
        }
    }
}

/// How things spread: the settings that choosing seeds and simulating them share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diffusion {
    /// The model.
    pub model: Model,
    /// By default `Learned` with a log, else `Given` if they are probabilities, else `Indegree`.
    pub weights: Option<Weights>,
    /// Tags that give the weights, through a topic model. They take the place of `weights`.
    pub tags: Option<TagSet>,
    /// The tau for learned weights. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// How many trials the prior of learned weights is worth. By default it is chosen from the data.
    pub prior: Option<f64>,
    /// What people need under the model `Threshold`.
    pub need: Need,
    /// In an epidemic, the chance of recovering after each step.
    pub recovery: f64,
    /// The last step. By default a spread runs to its end, and SIS for [`Self::STEPS`].
    pub steps: Option<u32>,
    /// People who never act.
    pub blocked: Vec<Person>,
    /// The seeds of a rival cascade, under the model `Ic`.
    pub rivals: Vec<Person>,
    /// The random seed.
    pub seed: u64,
}

impl Default for Diffusion {
    fn default() -> Self {
        Self {
            model: Model::default(),
            weights: None,
            tags: None,
            tau: None,
            prior: None,
            need: Need::default(),
            recovery: Self::RECOVERY.default(),
            steps: None,
            blocked: Vec::new(),
            rivals: Vec::new(),

            seed: Parameter::SEED.default(),
        }
    }
}

/// A weight for each edge, and how it came about.
pub(super) struct Weighted {
    pub values: Arc<Vec<f64>>,
    pub kind: Weights,
    pub tau: Option<Duration>,
    pub notices: Vec<Notice>,
}

impl Diffusion {
    /// The chance of recovering after each step.
    pub const RECOVERY: Parameter<f64> = Parameter::new(
        "The chance of recovering",
        0.5,
        "In an epidemic, the chance of recovering after each step",
    )
    .at_least(0.0)
    .at_most(1.0);

    /// The last step.
    pub const STEPS: Parameter<u32> =
        Parameter::new("The number of steps", 50, "The last step").at_most(1_000_000);

    /// The weights, made valid for `model`. Nothing leads to someone who is blocked.
    pub(super) fn weigh(&self, work: Work<'_>, model: Model) -> Result<Weighted> {
        work.dataset.require_graph()?;
        work.dataset.require_people(&self.blocked)?;
        let mut weighted = match model {
            Model::Threshold => {
                let mut notices = Vec::new();
                let values = self.need.parts(work.dataset, &mut notices)?.into();
                Weighted { values, kind: Weights::Unused, tau: None, notices }
            }
            _ => self.weigh_ties(work, model)?,
        };
        for (_, edge) in self.blocked.iter().flat_map(|&person| work.dataset.graph.incoming(person))
        {
            Arc::make_mut(&mut weighted.values)[edge.index()] = 0.0;
        }
        Ok(weighted)
    }

    fn weigh_ties(&self, work: Work<'_>, model: Model) -> Result<Weighted> {
        let Dataset { graph, log, .. } = work.dataset;
        let chosen = if self.tags.is_some() { Some(Weights::Tags) } else { self.weights };
        let of_network =
            || if weights::given(graph).is_ok() { Weights::Given } else { Weights::Indegree };
        let mut kind =
            chosen.unwrap_or_else(|| if log.is_empty() { of_network() } else { Weights::Learned });
        let (mut tau, mut notices) = (None, Vec::new());
        if kind == Weights::Learned {
            work.dataset.require_graph_and_log()?;
            let tau = *tau.insert(work.tau(self.tau)?);
            if !work.all_counts(tau)?.any_propagated() {
                kind = of_network();
                notices.push(nothing_learned(
                    tau,
                    &format!("The weights come from the network instead ({kind})"),
                ));
            }
        }
        let mut values = match kind {
            Weights::Learned => {
                work.learned_probabilities(work.tau(self.tau)?, self.prior, self.seed)?
            }
            Weights::Tags => {
                let set = self.tags.clone().unwrap_or_default();
                let values = work.tag_weights(&set)?;
                tau = work.topics_tau(&set.topics)?;
                values.into()
            }
            Weights::Unused => {
                return Err(Error::setting("Weights", "of some kind under this model", kind));
            }
            Weights::Indegree => weights::indegree(graph).into(),
            Weights::Given => weights::given(graph)?.into(),
            Weights::Random => weights::random(graph, self.seed).into(),
            Weights::Uniform(weight) => {
                check_probability("A weight", weight)?;
                vec![weight; graph.edge_count()].into()
            }
        };

        let is_unasked = chosen.is_none() && kind == Weights::Given;
        if is_unasked
            && values.len() >= TIES_BEYOND_AN_EXERCISE
            && values.iter().all(|&it| it == 1.0)
        {
            let message = "Every weight in the file is 1, so each tie is taken to be certain. If the ones only mark \
                           the ties, choose other weights, such as indegree.";
            notices.push(Notice::new("certain_weights", values.len() as u64, message.into()));
        }
        if model == Model::Lt {
            let scaled = weights::cap_incoming(graph, Arc::<Vec<_>>::make_mut(&mut values));
            if scaled > 0 {
                let people = counted(scaled, "person", "people");
                let message =
                    format!("The weights into {people} summed above 1, and were scaled down.");
                notices.push(Notice::new("weights_scaled", scaled, message));
            }
        }
        Ok(Weighted { values, kind, tau, notices })
    }
}

/// Says that the log taught nothing, and what is done `instead`.
pub(crate) fn nothing_learned(tau: Duration, instead: &str) -> Notice {
    let message = format!(
        "Nobody acted within {} of a friend, so nothing could be learned. {instead}.",
        tau.in_words()
    );
    Notice::new("nothing_learned", 1, message)
}
