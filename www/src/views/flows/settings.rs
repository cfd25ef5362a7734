//! Every choice that the view holds.

use ripplescope::request::flows::FlowWeights;
use ripplescope::request::flows::{
    FlowsAnswer, FlowsMethod, FlowsRequest, KeywordSource, PersonFlow, TreeLimits,
};
use ripplescope::request::tags::TopicChoice;
use ripplescope::{Duration, Person, Time};
use serde::{Deserialize, Serialize};

use super::studies::Study;
use super::studies::curves::Measure;
use crate::workspace::Data;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FlowsSettings {
    pub keywords: Vec<String>,
    pub source: KeywordSource,
    pub topic: Option<TopicChoice>,
    pub from: Vec<Person>,
    pub to: Vec<Person>,
    /// `None` is the end of the timeline.
    pub at: Option<Time>,
    /// `None` takes those that suit the log.
    pub weights: Option<FlowWeights>,
    pub hops: Option<u32>,
    pub delay: Option<Duration>,
    pub method: FlowsMethod,
    pub tree: TreeLimits,
    /// Whether the ranking is of receivers.
    pub receivers: bool,
    pub study: Study,
    /// Whose routes are shown. `None` is the strongest pair.
    pub pair: Option<(Person, Person)>,
    pub measure: Measure,
    pub every_tie: bool,
    /// The attribute that says who is relevant in the evaluation.
    pub truth: Option<String>,
}

impl FlowsSettings {
    pub fn request(&self, data: &Data, weights: FlowWeights) -> FlowsRequest {
        let mut flows = FlowsRequest::default();
        (flows.keywords, flows.keywords_from) = (self.keywords.clone(), self.source);
        (flows.from, flows.to, flows.at) =
            (known(data, &self.from), known(data, &self.to), self.at);
        (flows.half_life, flows.discount) = (weights.half_life, weights.discount);
        flows.topic = self.topic.clone();
        (flows.max_hops, flows.tau) = (self.hops, self.delay);
        (flows.method, flows.tree) = (self.method, self.tree);
        flows
    }

    /// The ranking that is to be shown.
    pub fn side(&self, answer: &FlowsAnswer) -> Vec<PersonFlow> {
        if self.receivers { answer.influenced.clone() } else { answer.influencers.clone() }
    }

    /// Other keywords have another timeline and other pairs.
    pub fn set_keywords(&mut self, keywords: Vec<String>) {
        (self.keywords, self.at, self.pair) = (keywords, None, None);
    }
}

/// Those of `people` who are in the dataset.
pub fn known(data: &Data, people: &[Person]) -> Vec<Person> {
    people.iter().copied().filter(|person| person.index() < data.overview.names.len()).collect()
}
