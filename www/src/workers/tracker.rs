//! Follows one component's job. It knows no job's type, so the page holds one copy of its code.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use protocol::{Job, decode, encode};
use web_sys::{Blob, File};
use yew::prelude::*;

use super::{Event, Queue, Status, Ticket, Work};
use crate::workspace::Data;

/// A job of any type.
pub trait AnyJob: Any {
    fn name(&self) -> &'static str;
    fn equals(&self, other: &dyn AnyJob) -> bool;
    fn encode(&self) -> Uint8Array;
    fn decode_answer(&self, body: &Uint8Array) -> Result<Rc<dyn Any>, String>;
}

impl<J: Job> AnyJob for J {
    fn name(&self) -> &'static str {
        J::NAME
    }

    fn equals(&self, other: &dyn AnyJob) -> bool {
        (other as &dyn Any).downcast_ref() == Some(self)
    }

    fn encode(&self) -> Uint8Array {
        encode(self)
    }

    fn decode_answer(&self, body: &Uint8Array) -> Result<Rc<dyn Any>, String> {
        Ok(Rc::new(decode::<J::Answer>(body)?))
    }
}

#[derive(Clone)]
pub struct AnyAnswer {
    pub job: Rc<dyn AnyJob>,
    pub answer: Rc<dyn Any>,
    /// Bytes that came with a final answer, for the page to hand on without reading them.
    pub attachment: Option<Blob>,
}

/// A dataset's latest answer of each kind, so that coming back to a view shows its answer at once.
#[derive(Clone, Default)]
pub struct Answers(Rc<RefCell<Vec<AnyAnswer>>>);

impl Answers {
    fn find(&self, job: &dyn AnyJob) -> Option<AnyAnswer> {
        self.0.borrow().iter().find(|known| known.job.equals(job)).cloned()
    }

    fn remember(&self, answer: AnyAnswer) {
        let mut all = self.0.borrow_mut();
        all.retain(|known| known.job.name() != answer.job.name());
        all.push(answer);
    }
}

#[derive(Default)]
struct State {
    job: Option<Rc<dyn AnyJob>>,
    status: Status,
    answer: Option<AnyAnswer>,
    ticket: Option<Ticket>,
}

/// What it takes to start a component's job.
struct Tracker {
    state: Rc<RefCell<State>>,
    queue: Queue,
    files: Vec<File>,
    /// None where the answer also depends on files.
    answers: Option<Answers>,
    redraw: UseForceUpdateHandle,
}

/// Starts a job that differs from the one before, and returns its latest answer and how it stands.
#[hook]
pub fn use_tracked(
    queue: &Queue,
    job: Option<Rc<dyn AnyJob>>,
    files: &[File],
) -> (Option<AnyAnswer>, Work) {
    let data = use_context::<Data>().filter(|_| files.is_empty());
    let tracker = Rc::new(Tracker {
        state: use_mut_ref(State::default),
        queue: queue.clone(),
        files: files.to_vec(),
        answers: data.map(|data| data.answers.clone()),
        redraw: use_force_update(),
    });
    let is_same = match (&tracker.state.borrow().job, &job) {
        (Some(old), Some(new)) => old.equals(&**new),
        (old, new) => old.is_none() && new.is_none(),
    };
    if !is_same {
        tracker.state.borrow_mut().job = job;
        tracker.start();
    }
    let action = |act: fn(&Tracker)| {
        let tracker = tracker.clone();
        Callback::from(move |()| {
            act(&tracker);
            tracker.redraw.force_update();
        })
    };
    let (cancel, retry) = (action(Tracker::cancel), action(Tracker::start));
    let state = tracker.state.borrow();
    (state.answer.clone(), Work { status: state.status.clone(), cancel, retry })
}

impl Tracker {
    fn cancel(&self) {
        let mut state = self.state.borrow_mut();
        (state.ticket, state.status) = (None, Status::Cancelled);
    }

    fn start(&self) {
        let mut state = self.state.borrow_mut();
        (state.ticket, state.status) = (None, Status::Settled);
        let known = || self.answers.as_ref()?.find(&**state.job.as_ref()?);
        let (Some(job), None) = (state.job.clone(), known()) else {
            state.answer = known();
            return;
        };
        let (listening, asked) = (Rc::downgrade(&self.state), job.clone());
        let (answers, redraw) = (self.answers.clone(), self.redraw.clone());
        let listener = move |event: Event<Uint8Array>| {
            let event = event.decoded(|body| asked.decode_answer(body));
            let done = listening.upgrade().and_then(|state| state.borrow_mut().note(&asked, event));
            if let (Some(answers), Some(done)) = (&answers, done) {
                answers.remember(done);
            }
            redraw.force_update();
        };
        state.status = Status::Working(None);
        state.ticket =
            Some(self.queue.send(job.name(), job.encode(), &self.files, Rc::new(listener)));
    }
}

impl State {
    /// Notes news of a job, and returns its answer if that is final.
    fn note(&mut self, job: &Rc<dyn AnyJob>, event: Event<Rc<dyn Any>>) -> Option<AnyAnswer> {
        let answered =
            |answer, attachment| Some(AnyAnswer { job: job.clone(), answer, attachment });
        match event {
            Event::Progress(stage) => self.status = Status::Working(Some(stage)),
            Event::Draft(answer) => self.answer = answered(answer, None),
            Event::Failed(message) => (self.answer, self.status) = (None, Status::Failed(message)),
            Event::Done(answer, attachment) => {
                (self.answer, self.status) = (answered(answer, attachment), Status::Settled);
                return self.answer.clone();
            }
        }
        None
    }
}
