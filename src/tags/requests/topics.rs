//! The topics of a log, and the evidence that there are any.

use serde::{Deserialize, Serialize};

use super::{Learning, TopicModel, Topics};
use crate::engine::{Request, Work};
use crate::spread::requests::nothing_learned;

use crate::stats::{ONE_SIDED_Z, Standing, Z};
use crate::tags::TopicTables;
use crate::tags::learn::held_out::{Trial, mean_gain};
use crate::tags::learn::tag_items;
use crate::text::counted;
use crate::{Duration, Notice, Result, sort};

const TOP_TAGS: usize = 6;
const DO_NOT_PREDICT: &str = "topics_do_not_predict";

/// Learns a topic model, and tests it on held-out items.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TopicsRequest {
    /// How to learn it.
    pub learning: Learning,
}

/// A learned topic model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TopicsAnswer {
    /// The model.
    pub model: TopicModel,
    /// Its topics, the commonest first.
    pub topics: Vec<Topic>,
    /// The tau that was used.
    pub tau: Duration,
    /// Each number of topics that was tried, starting with 1: a model with no topics to tell apart.
    /// Empty with fewer than 10 items.
    pub held_out: Vec<HeldOut>,
    /// What was left out, and what limits the model.
    pub notices: Vec<Notice>,
}

impl TopicsAnswer {
    /// Whether the model predicts held-out cascades clearly better than one with no topics.
    pub fn predicts_cascades(&self) -> bool {
        let own = self.held_out.iter().find(|row| row.topics == self.topics.len());
        own.is_some_and(|row| row.cascade_standing() == Standing::Ahead)
    }

    /// What anyone who takes tags from this model should know.
    pub fn caution(&self) -> Option<&Notice> {
        self.notices
            .iter()
            .find(|notice| ["nothing_learned", DO_NOT_PREDICT].contains(&&*notice.kind))
    }
}

/// One topic.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Topic {
    /// Its prior: the share of the items that it accounts for.
    pub share: f64,
    /// Its likeliest tags, each with p(tag | topic).
    pub tags: Vec<(String, f64)>,
    /// The mean of p(tie | topic) over the ties.
    pub mean_probability: f64,
}

/// How a model learned from four fifths of the items predicts the rest, in nats for each item.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HeldOut {
    /// Its number of topics.
    pub topics: usize,
    /// The log-likelihood of an item's tags and cascade. Higher is better.
    pub log_likelihood: f64,
    /// How much higher that is than with no topics.
    pub gain: f64,
    /// The standard error of the gain.
    pub gain_error: f64,
    /// The log-likelihood of an item's cascade, given its tags.
    pub cascade_log_likelihood: f64,
    /// How much higher that is than with no topics.
    pub cascade_gain: f64,
    /// The standard error of that gain.
    pub cascade_gain_error: f64,
}

impl Request for TopicsRequest {
    type Answer = TopicsAnswer;

    fn answer(&self, work: Work<'_>) -> Result<TopicsAnswer> {
        let model = work.topic_model(&Topics::Learned(self.learning.clone()))?;
        let trials = work.topic_trials(&self.learning)?;
        let mut notices = Vec::new();
        if tag_items(&work.dataset.log).iter().all(|&items| items < self.learning.min_uses) {
            let message = format!(
                "No tag is on {} different items, so each rests on very little.",
                self.learning.min_uses
            );
            notices.push(Notice::new("few_tagged_items", 1, message));
        }
        if let left_out @ 1.. = (work.dataset.log.tag_names().len() - model.tags().len()) as u64 {
            let kept = match notices.is_empty() {
                true => format!(
                    " that are on at least {}",
                    counted(self.learning.min_uses, "item", "different items")
                ),
                false => String::new(),
            };
            let message = format!(
                "{} left out: the model keeps the {} commonest{kept}.",
                counted(left_out, "rare tag is", "rare tags are"),
                model.tags().len(),
            );
            notices.push(Notice::new("rare_tags", left_out, message));
        }
        let tau = work.tau(self.learning.tau)?;
        let mut answer = TopicsAnswer {
            topics: (0..model.0.topics()).map(|topic| Topic::of(&model.0, topic)).collect(),
            tau,
            held_out: trials.iter().map(|trial| HeldOut::of(trial, &trials[0])).collect(),
            model,
            notices,
        };
        if !work.all_counts(tau)?.any_propagated() {
            answer.notices.push(nothing_learned(
                tau,
                "The weights come from the network instead, and are the same for all tags",
            ));
        } else if !answer.predicts_cascades() {
            let message = "Topics do not clearly predict who follows whom on held-out items, so the differences between tags may be chance.";
            answer.notices.push(Notice::new(DO_NOT_PREDICT, 1, message.into()));
        }
        Ok(answer)
    }
}

impl Topic {
    pub(super) fn of(model: &TopicTables, topic: usize) -> Self {
        let chance = |(tag, name): (usize, &String)| (name.clone(), model.of_tag(tag)[topic]);
        let mut tags: Vec<_> = model.tags.iter().enumerate().map(chance).collect();
        sort::falling(&mut tags, |&(_, chance)| chance);
        tags.truncate(TOP_TAGS);
        let chances = model.edge_chances.chunks(model.topics()).map(|edge| f64::from(edge[topic]));
        let edges = chances.len().max(1) as f64;
        Self { share: model.prior[topic], tags, mean_probability: chances.sum::<f64>() / edges }
    }
}

impl HeldOut {
    /// Whether it predicts cascades better than a model with no topics, by a one-sided test at the 5% level.
    pub fn cascade_standing(&self) -> Standing {
        Standing::of(self.cascade_gain, self.cascade_gain_error * ONE_SIDED_Z / Z)
    }

    fn of(trial: &Trial, no_topics: &Trial) -> Self {
        let mean = |scores: &[f64]| scores.iter().sum::<f64>() / scores.len() as f64;
        let (gain, gain_error) = mean_gain(&trial.whole, &no_topics.whole);
        let (cascade_gain, cascade_gain_error) = mean_gain(&trial.cascade, &no_topics.cascade);
        Self {
            topics: trial.topics,
            log_likelihood: mean(&trial.whole),
            gain,
            gain_error,
            cascade_log_likelihood: mean(&trial.cascade),
            cascade_gain,
            cascade_gain_error,
        }
    }
}
