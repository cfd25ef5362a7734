//! The Tags view's jobs.
//!
//! A worker that is stopped forgets what it learned. So the page keeps the topic model as a file and
//! sends it with each job, which costs nothing: a worker reads it only if it lacks the model.

use std::io::Read;

use js_sys::Date;
use ripplescope::request::tags::page::{
    ConvergenceRequest, OpenModel, Prepare, Restore, take_ties,
};
use ripplescope::request::tags::{
    Learning, TagReachRequest, TagsAnswer, TagsMethod, TagsRequest, TagsSweepRequest, TopicModel,
    Topics, TopicsAnswer, TopicsRequest,
};
use ripplescope::{Choice, Request};
use serde::{Deserialize, Serialize};

use crate::job::jobs;
use crate::{Desk, Job, files};
use ripplescope::request::spread::ReachRange;

jobs!(; Learn, TagsSweepRequest, TagsRequest, TagReachRequest, ConvergenceRequest, TagsRange, Compare, Export);

fn restore(desk: &Desk, learning: &Learning) -> Result<TopicModel, String> {
    let model = || {
        let mut bytes = Vec::new();
        files::open(desk.files.first()?).read_to_end(&mut bytes).ok()?;
        postcard::from_bytes(&bytes).ok()
    };
    desk.ask(&Restore { learning, model: &model })
}

fn restore_topics(desk: &Desk, topics: &Topics) -> Result<(), String> {
    match topics {
        Topics::Learned(learning) => restore(desk, learning).map(|_| ()),
        _ => Ok(()),
    }
}

/// Makes a job of a request, which first restores the model of the `Topics` at the given path.
macro_rules! job {
    ($request:ident, $($field:tt).+) => {
        impl Job for $request {
            const NAME: &'static str = stringify!($request);
            type Answer = <Self as Request>::Answer;

            fn run(&self, desk: &Desk, draft: &mut dyn FnMut(&Self::Answer)) -> Result<Self::Answer, String> {
                restore_topics(desk, &self.$($field).+)?;
                desk.engine()?.ask_with_drafts(self, desk.progress, draft).map_err(crate::explain)
            }
        }
    };
}

job!(TagsSweepRequest, tags.topics);
job!(TagsRequest, topics);
job!(TagReachRequest, topics);
job!(ConvergenceRequest, 0.topics);

/// Gets the topics, and attaches the model, whose chances for each tie the page never has to read.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Learn {
    FromLog(Learning),
    /// From the file that comes with the job, which stays whole in the answer. The number differs for each choice.
    FromFile(u64),
}

impl Job for Learn {
    const NAME: &'static str = "LearnTopics";
    type Answer = TopicsAnswer;

    fn run(&self, desk: &Desk, _: &mut dyn FnMut(&TopicsAnswer)) -> Result<TopicsAnswer, String> {
        let Self::FromLog(learning) = self else {
            let (file, mut json) = (&desk.files[0], Vec::new());
            files::open(file)
                .read_to_end(&mut json)
                .map_err(|error| format!("{}: {error}.", file.name()))?;
            return desk.ask(&OpenModel { name: &file.name(), json: &json });
        };
        let mut request = TopicsRequest::default();
        request.learning = learning.clone();
        let mut answer = desk.ask(&request)?;
        desk.attach(&postcard::to_stdvec(&take_ties(&mut answer)).expect("a model is plain data"));
        Ok(answer)
    }
}

/// How far a person's true mean reach with some tags could be off.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TagsRange(pub TagsRequest, pub Vec<String>);

impl Job for TagsRange {
    const NAME: &'static str = "TagsRange";
    type Answer = Option<ReachRange>;

    fn run(&self, desk: &Desk, _: &mut dyn FnMut(&Self::Answer)) -> Result<Self::Answer, String> {
        restore_topics(desk, &self.0.topics)?;
        desk.ask(&self.0.reach_range(&self.1))
    }
}

/// Answers one request by every method in turn.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Compare(pub TagsRequest);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Timed {
    pub answer: TagsAnswer,
    pub query_ms: f64,
}

impl Job for Compare {
    const NAME: &'static str = "CompareTagMethods";
    /// Each method's answer, or why it has none.
    type Answer = Vec<(TagsMethod, Result<Timed, String>)>;

    fn run(
        &self,
        desk: &Desk,
        draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer, String> {
        restore_topics(desk, &self.0.topics)?;
        let (mut request, mut rows) = (self.0.clone(), Vec::new());
        for &method in TagsMethod::ALL.iter().filter(|&&method| method != TagsMethod::Auto) {
            request.search.method = method;
            let timed = desk.ask(&Prepare(&request)).and_then(|_| {
                let start = Date::now();
                Ok(Timed { answer: desk.ask(&request)?, query_ms: Date::now() - start })
            });
            rows.push((method, timed));
            draft(&rows);
        }
        Ok(rows)
    }
}

/// The model as the file that the command reads.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Export(pub Learning);

impl Job for Export {
    const NAME: &'static str = "ExportTopics";
    type Answer = Vec<u8>;

    fn run(&self, desk: &Desk, _: &mut dyn FnMut(&Vec<u8>)) -> Result<Vec<u8>, String> {
        let mut json = Vec::new();
        let written = restore(desk, &self.0)?.write(desk.engine()?.dataset(), &mut json);
        written.map(|()| json).map_err(|error| error.to_string())
    }
}
