//! One recommendation at several values of one setting, as in PITEX's Figures 9 to 11.

use serde::{Deserialize, Serialize};

use super::{TagsAnswer, TagsMethod, TagsRequest};
use crate::Result;
use crate::cascade::Model;
use crate::choice::choice;
use crate::engine::{Request, Work};

/// The paper's values.
const EPSILONS: [f64; 4] = [0.9, 0.7, 0.5, 0.3];
const MOST_TAGS: usize = 5;

choice! {
    /// The setting that a sweep varies.
    pub enum Swept {
        K = "k", "The number of tags, from 1 to 5";
        Epsilon = "epsilon", "The error of the search's estimates, from 0.9 down to 0.3";
    }
}

/// Asks for the same recommendation at each value of one setting.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TagsSweepRequest {
    /// All other settings. The tree has no epsilon, so a sweep of that takes a sampler in place of it or of `Auto`.
    pub tags: TagsRequest,
    /// What varies.
    pub setting: Swept,
}

impl Request for TagsSweepRequest {
    type Answer = Vec<TagsAnswer>;

    fn answer(&self, work: Work<'_>) -> Result<Self::Answer> {
        self.answer_with_drafts(work, &mut |_| {})
    }

    fn answer_with_drafts(
        &self,
        work: Work<'_>,
        draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer> {
        let mut base = self.tags.clone();
        let requests: Vec<_> = match self.setting {
            Swept::K => {
                let most = MOST_TAGS.min(work.topic_model(&base.topics)?.tags().len());
                (1..=most).map(|k| TagsRequest { k, ..base.clone() }).collect()
            }
            Swept::Epsilon => {
                if matches!(base.search.method, TagsMethod::Auto | TagsMethod::Tree) {
                    base.search.method =
                        if base.model == Model::Lt { TagsMethod::Mc } else { TagsMethod::Lazy };
                }
                let with = |epsilon| {
                    base.search.epsilon = Some(epsilon);
                    base.clone()
                };
                EPSILONS.map(with).into()
            }
        };
        let mut answers = Vec::new();
        for request in requests {
            answers.push(request.answer(work)?);
            draft(&answers);
        }
        Ok(answers)
    }
}
