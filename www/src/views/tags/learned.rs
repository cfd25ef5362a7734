//! The topic model, which is learned once and then kept by the page.

use std::rc::Rc;

use js_sys::Array;
use ripplescope::request::tags::{Topic, TopicsRequest};
use web_sys::File;
use yew::prelude::*;

use super::settings::TagsSettings;
use crate::link::{Answered, Work, use_study};
use crate::workspace::{use_data, use_settings, use_shared};

#[derive(Clone, PartialEq)]
pub struct Learned {
    pub answer: Answered<TopicsRequest>,
    /// The model, for any worker that lacks it.
    file: Rc<Option<File>>,
}

/// The topics that this view's settings give. Nothing is learned unless they are `wanted`.
#[hook]
pub fn use_learned(wanted: bool) -> (Option<Learned>, Work) {
    let (data, shared) = (use_data(), use_shared());
    let settings = use_settings("tags", || TagsSettings::new(&data));
    let mut request = TopicsRequest::default();
    request.learning = settings.learning(&shared);
    let asked = use_study(wanted.then_some(request));
    let file = use_memo(asked.answer.clone(), |answer| {
        let bytes = protocol::encode(&answer.as_ref()?.model);
        File::new_with_u8_array_sequence(&Array::of1(&bytes), "topics").ok()
    });
    (asked.answer.map(|answer| Learned { answer, file }), asked.work)
}

impl Learned {
    /// What to send with a job that needs the model.
    pub fn files(&self) -> &[File] {
        self.file.as_ref().as_slice()
    }
}

/// A topic's first few tags.
pub fn topic_name(topic: &Topic, tags: usize) -> String {
    topic.tags.iter().take(tags).map(|(tag, _)| tag.as_str()).collect::<Vec<_>>().join(", ")
}
