//! Jobs as hooks: a component says what it wants to know, and is drawn again as news arrives.

use std::cell::RefCell;
use std::rc::Rc;

use protocol::Job;
use web_sys::File;
use yew::prelude::*;

use super::{Event, Lane, Stage, Ticket};
use crate::workspace::{Data, use_data};

#[derive(Clone, PartialEq)]
pub enum Status {
    /// Nothing is asked, or the answer is in.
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
pub struct Answered<J: Job>(Rc<(J, J::Answer)>);

impl<J: Job> Answered<J> {
    pub fn job(&self) -> &J {
        &self.0.0
    }
}

impl<J: Job> std::ops::Deref for Answered<J> {
    type Target = J::Answer;

    fn deref(&self) -> &J::Answer {
        &self.0.1
    }
}

impl<J: Job> Clone for Answered<J> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<J: Job> PartialEq for Answered<J> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

pub struct Asked<J: Job> {
    /// The latest answer or draft. While a newer job runs, it is still the older one's.
    pub answer: Option<Answered<J>>,
    pub work: Work,
}

/// Asks the open dataset. A different job replaces the one before, and `None` asks nothing.
#[hook]
pub fn use_answer<J: Job>(job: Option<J>) -> Asked<J> {
    let data = use_data();
    use_job(&data.quick_lane, job, &[])
}

/// Like [`use_answer`], on a second worker, so that slow work does not hold up quick questions.
#[hook]
pub fn use_study<J: Job>(job: Option<J>) -> Asked<J> {
    let data = use_data();
    use_job(&data.slow_lane, job, &[])
}

struct Tracker<J: Job> {
    job: Option<J>,
    status: Status,
    answer: Option<Answered<J>>,
    ticket: Option<Ticket>,
}

/// Runs a job on any lane, with any files.
#[hook]
pub fn use_job<J: Job>(lane: &Lane, job: Option<J>, files: &[File]) -> Asked<J> {
    let kept = use_context::<Data>().map(|data| data.kept.clone()).unwrap_or_default();
    let redraw = use_force_update();
    let tracker = use_mut_ref(|| Tracker::<J> {
        job: None,
        status: Status::Settled,
        answer: None,
        ticket: None,
    });

    let start = {
        let (tracker, lane, files, redraw) =
            (Rc::downgrade(&tracker), lane.clone(), files.to_vec(), redraw.clone());
        move |job: Option<J>| {
            let Some(strong) = tracker.upgrade() else { return };
            let mut state = strong.borrow_mut();
            // Coming back to a view shows its last answer at once.
            let known = kept
                .get::<Answered<J>>()
                .filter(|known| Some(known.job()) == job.as_ref() && files.is_empty());
            (state.job, state.ticket, state.status) = (job.clone(), None, Status::Settled);
            match job {
                Some(job) if known.is_none() => {
                    let (tracker, kept, redraw, asked) =
                        (tracker.clone(), kept.clone(), redraw.clone(), job.clone());
                    state.status = Status::Working(None);
                    state.ticket = Some(lane.submit(&job, &files, move |event| {
                        if let Some(answer) =
                            tracker.upgrade().and_then(|tracker| record(&tracker, &asked, event))
                        {
                            kept.put(answer);
                        }
                        redraw.force_update();
                    }));
                }
                _ => state.answer = known,
            }
        }
    };
    if tracker.borrow().job != job {
        start(job.clone());
    }

    let retry = {
        let redraw = redraw.clone();
        Callback::from(move |()| {
            start(job.clone());
            redraw.force_update();
        })
    };
    let cancel = {
        let tracker = tracker.clone();
        Callback::from(move |()| {
            let mut state = tracker.borrow_mut();
            (state.ticket, state.status) = (None, Status::Cancelled);
            drop(state);
            redraw.force_update();
        })
    };
    let state = tracker.borrow();
    Asked {
        answer: state.answer.clone(),
        work: Work { status: state.status.clone(), cancel, retry },
    }
}

/// Notes news of a job, and returns its answer if that is final.
fn record<J: Job>(
    tracker: &RefCell<Tracker<J>>,
    job: &J,
    event: Event<J::Answer>,
) -> Option<Answered<J>> {
    let mut state = tracker.borrow_mut();
    let answered = |answer| Some(Answered(Rc::new((job.clone(), answer))));
    match event {
        Event::Progress(stage) => state.status = Status::Working(Some(stage)),
        Event::Draft(answer) => state.answer = answered(answer),
        Event::Failed(message) => (state.answer, state.status) = (None, Status::Failed(message)),
        Event::Done(answer, _) => {
            (state.answer, state.status) = (answered(answer), Status::Settled);
            return state.answer.clone();
        }
    }
    None
}
