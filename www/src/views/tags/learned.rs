//! The topic model, which is learned once and then kept by the page.

use std::rc::Rc;

use js_sys::Array;
use protocol::tags::Learn;
use ripplescope::request::tags::{Learning, Topic, Topics};
use web_sys::File;
use yew::prelude::*;

use crate::workers::{Answered, Work, use_job};
use crate::workspace::{Data, use_data};

/// Learning on more ties than this takes so long that a first look comes before it, and so much
/// memory that its worker ends afterwards.
const MANY_TIES: u64 = 200_000;
/// Learning from so few ties and actions takes hardly longer than a second worker takes to start.
const FEW_ROWS: u64 = 12_000;

pub fn is_small(data: &Data) -> bool {
    data.overview.size.edges + data.overview.size.actions <= FEW_ROWS
}

#[derive(Clone, PartialEq)]
pub struct Learned {
    pub answer: Answered<Learn>,
    /// The model, for any worker that lacks it.
    file: Rc<Option<File>>,
}

/// A file that was chosen, and a number that tells the choices apart.
pub type SavedModel = (File, u64);

/// Opens a saved model, or else learns one, unless the page still has these topics.
#[hook]
pub fn use_learned(
    learning: Option<Learning>,
    saved: Option<SavedModel>,
) -> (Option<Learned>, Work) {
    let data = use_data();
    let is_large = data.overview.size.edges > MANY_TIES;
    let wanted =
        saved.as_ref().map(|&(_, choice)| Learn::FromFile(choice)).or(learning.map(Learn::FromLog));
    let files = Vec::from_iter(saved.map(|(file, _)| file));
    let queue = if is_small(&data) { &data.quick_queue } else { &data.slow_queue };
    let whole = use_job(queue, wanted.clone(), &files);
    let current = whole.answer_to(wanted.as_ref());
    let first_look = match &wanted {
        Some(Learn::FromLog(learning)) if is_large && current.is_none() => {
            let mut learning = learning.clone();
            learning.is_first_look = true;
            Some(Learn::FromLog(learning))
        }
        _ => None,
    };
    let early = use_job(&data.quick_queue, first_look.clone(), &[]).answer_to(first_look.as_ref());
    use_effect_with(current.clone(), move |current| {
        if is_large && current.is_some() {
            data.slow_queue.rest();
        }
    });
    let answer = current.or(early).or(whole.answer);
    let file = use_memo(answer.clone(), |answer| {
        File::new_with_blob_sequence(&Array::of1(answer.as_ref()?.attachment()?), "topics").ok()
    });
    (answer.map(|answer| Learned { answer, file }), whole.work)
}

impl Learned {
    /// What to send with a job that needs the model.
    pub fn files(&self) -> &[File] {
        self.file.as_ref().as_slice()
    }

    /// How it was learned, unless it came from a file.
    pub fn learning(&self) -> Option<&Learning> {
        if let Learn::FromLog(learning) = self.answer.job() { Some(learning) } else { None }
    }

    pub fn is_first_look(&self) -> bool {
        self.learning().is_some_and(|learning| learning.is_first_look)
    }

    /// How a request names it.
    pub fn topics(&self) -> Topics {
        self.learning().map_or_else(
            || Topics::Given(self.answer.model.clone()),
            |learning| Topics::Learned(learning.clone()),
        )
    }
}

/// A topic's first few tags.
pub fn topic_name(topic: &Topic, tags: usize) -> String {
    topic.tags.iter().take(tags).map(|(tag, _)| tag.as_str()).collect::<Vec<_>>().join(", ")
}
