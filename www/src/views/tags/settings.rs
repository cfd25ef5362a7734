//! The view's choices, and the requests that they make.

use ripplescope::Person;
use ripplescope::request::tags::{Effort, Learning, Swept, TagsMethod, TagsRequest, Topics};
use serde::{Deserialize, Serialize};

use crate::workspace::Shared;
use ripplescope::request::spread::Model;

/// With more ties than this, the normal effort would keep a visitor waiting.
const FEW_TIES: u64 = 3000;
/// What an index may take, in bytes. A browser gives a worker little room.
const MEMORY: u64 = 400_000_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TagsSettings {
    pub k: usize,
    /// The tags that are switched on, in place of the best ones.
    pub trying: Option<Vec<String>>,
    pub study: Study,
    pub swept: Swept,
    pub topics: Option<usize>,
    pub max_tags: Option<usize>,
    pub min_uses: Option<u64>,
    pub model: Model,
    pub method: TagsMethod,
    pub effort: Effort,
    pub epsilon: Option<f64>,
    pub delta: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Study {
    Topics,
    Methods,
    Sweep,
}

impl TagsSettings {
    pub fn new(ties: u64) -> Self {
        Self {
            k: TagsRequest::K.default(),
            trying: None,
            study: Study::Topics,
            swept: Swept::default(),
            model: Model::Ic,
            topics: None,
            max_tags: None,
            min_uses: None,
            method: TagsMethod::default(),
            effort: if ties > FEW_TIES { Effort::Quick } else { Effort::Normal },
            epsilon: None,
            delta: None,
        }
    }

    pub fn learning(&self, shared: &Shared) -> Learning {
        let mut learning = Learning::default();
        (learning.topics, learning.tau, learning.seed) = (self.topics, *shared.tau, *shared.seed);
        learning.max_tags = self.max_tags.unwrap_or(learning.max_tags);
        learning.min_uses = self.min_uses.unwrap_or(learning.min_uses);
        learning
    }

    /// `tags` is how many the model has.
    pub fn request(&self, person: Person, topics: Topics, tags: usize, seed: u64) -> TagsRequest {
        let mut request = TagsRequest::default();
        (request.person, request.k, request.seed) = (person, self.k.min(tags), seed);
        (request.topics, request.model) = (topics, self.model);
        let search = &mut request.search;
        (search.method, search.effort, search.memory) = (self.method, self.effort, MEMORY);
        (search.epsilon, search.delta) = (self.epsilon, self.delta.unwrap_or(search.delta));
        request
    }
}
