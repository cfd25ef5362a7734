//! Jobs as hooks: a component says what it wants to know, and is drawn again as news arrives.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use protocol::Job;
use web_sys::{Blob, File};
use yew::prelude::*;

use super::jobs::AnyAnswer;
use super::tracker::use_tracked;
use super::{Queue, Stage};
use crate::workspace::use_data;

#[derive(Clone, Default, PartialEq)]
pub enum Status {
    /// Nothing is asked, or the answer is in.
    #[default]
    Settled,
    Working(Option<Stage>),
    Cancelled,
    Failed(String),
}

/// How a job stands, and the means to stop it or start it again.
#[derive(Clone, PartialEq)]
pub struct Work {
    pub status: Status,
    pub cancel: Callback<()>,
    pub retry: Callback<()>,
}

impl Work {
    /// This work until it has settled, and then the next.
    pub fn then(&self, next: &Self) -> Self {
        if self.status == Status::Settled { next.clone() } else { self.clone() }
    }
}

/// An answer with the job that it answers. Two are equal when they are the same one.
pub struct Answered<J>(AnyAnswer, PhantomData<J>);

impl<J: Job> Answered<J> {
    pub fn job(&self) -> &J {
        (&*self.0.job as &dyn Any).downcast_ref().expect("a hook's jobs have one type")
    }

    pub fn attachment(&self) -> Option<&Blob> {
        self.0.attachment.as_ref()
    }
}

impl<J: Job> std::ops::Deref for Answered<J> {
    type Target = J::Answer;

    fn deref(&self) -> &J::Answer {
        self.0.answer.downcast_ref().expect("a job decodes its own answer")
    }
}

impl<J> Clone for Answered<J> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<J> PartialEq for Answered<J> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0.answer, &other.0.answer)
    }
}

pub struct Asked<J: Job> {
    /// The latest answer or draft. While a newer job runs, it is still the older one's.
    pub answer: Option<Answered<J>>,
    pub work: Work,
}

impl<J: Job> Asked<J> {
    /// The answer, only if it is to this very job.
    pub fn answer_to(&self, job: Option<&J>) -> Option<Answered<J>> {
        self.answer.clone().filter(|answer| Some(answer.job()) == job)
    }
}

/// Asks the open dataset. A different job replaces the one before, and `None` asks nothing.
#[hook]
pub fn use_answer<J: Job>(job: Option<J>) -> Asked<J> {
    let data = use_data();
    use_job(&data.quick_queue, job, &[])
}

/// Like [`use_answer`], on a second worker, so that slow work does not hold up quick questions.
#[hook]
pub fn use_study<J: Job>(job: Option<J>) -> Asked<J> {
    let data = use_data();
    use_job(&data.slow_queue, job, &[])
}

/// Runs a job on any queue. The job alone decides the answer, so it must say which files it has.
///
/// A job on the queue of studies or of streams goes on when the user goes to another view, and is
/// rejoined by whichever component next asks for it.
#[hook]
pub fn use_job<J: Job>(queue: &Queue, job: Option<J>, files: &[File]) -> Asked<J> {
    let (answer, work) = use_tracked(queue, job.map(|job| Rc::new(job) as _), files);
    Asked { answer: answer.map(|answer| Answered(answer, PhantomData)), work }
}
