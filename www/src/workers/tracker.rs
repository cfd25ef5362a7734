//! Follows one component's job. It knows no job's type, so the page holds one copy of its code.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::File;
use yew::prelude::*;

use super::jobs::{AnyAnswer, AnyJob, Jobs, Run};
use super::{Queue, Status, Work};
use crate::export::use_is_report;
use crate::sharing::{Address, use_address};
use crate::workspace::Data;

#[derive(Clone, PartialEq)]
struct StartsNothing(bool);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

/// Holds a view's studies. In a report, they show the answers that the page has, and start no job.
#[component]
pub fn Optional(Props { children }: &Props) -> Html {
    let context = StartsNothing(use_is_report());
    html!(<ContextProvider<StartsNothing> {context}>{ children.clone() }</ContextProvider<StartsNothing>>)
}

#[derive(Default)]
struct State {
    job: Option<Rc<dyn AnyJob>>,
    status: Status,
    answer: Option<AnyAnswer>,
    run: Option<(Rc<Run>, Rc<UseForceUpdateHandle>)>,
    /// Whether the run is to go on when the user leaves the view.
    is_long: bool,
}

/// What it takes to start a component's job.
struct Tracker {
    state: Rc<RefCell<State>>,
    jobs: Jobs,
    queue: Queue,
    files: Vec<File>,
    is_long: bool,
    may_start: bool,
    redraw: UseForceUpdateHandle,
}

/// Is dropped with its component.
struct Presence {
    state: Rc<RefCell<State>>,
    jobs: Jobs,
    address: Address,
}

impl Drop for Presence {
    /// Closing a study stops its job, but going to another view does not.
    fn drop(&mut self) {
        let State { run, is_long, .. } = self.state.take();
        let is_leaving = is_long && self.address.is_left();
        if let Some((run, _)) = run.filter(|(run, _)| is_leaving || run.was_left.get()) {
            self.jobs.leave(run);
        }
    }
}

/// Starts a job that differs from the one before, and returns its latest answer and how it stands.
#[hook]
pub fn use_tracked(
    queue: &Queue,
    job: Option<Rc<dyn AnyJob>>,
    files: &[File],
) -> (Option<AnyAnswer>, Work) {
    let (data, address) = (use_context::<Data>(), use_address());
    let presence = use_memo((), |()| Presence {
        state: Rc::default(),
        jobs: data.as_ref().map(|data| data.jobs.clone()).unwrap_or_default(),
        address,
    });
    let tracker = Rc::new(Tracker {
        state: presence.state.clone(),
        jobs: presence.jobs.clone(),
        queue: queue.clone(),
        files: files.to_vec(),
        is_long: data.is_some_and(|data| [&data.slow_queue, &data.stream_queue].contains(&queue)),
        may_start: use_context::<StartsNothing>() != Some(StartsNothing(true)),
        redraw: use_force_update(),
    });
    // An answer that came since the last render stays up while the next job runs.
    tracker.state.borrow_mut().catch_up();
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
        (state.run, state.status) = (None, Status::Cancelled);
    }

    fn start(&self) {
        let mut state = self.state.borrow_mut();
        (state.run, state.status, state.is_long) = (None, Status::Settled, self.is_long);
        let known = state.job.as_deref().and_then(|job| self.jobs.answer_to(job));
        match state.job.clone().filter(|_| known.is_none() && self.may_start) {
            Some(job) => {
                let run = self.jobs.join(&job, &self.queue, &self.files);
                state.run = Some((run.clone(), run.watch(&self.redraw)));
                state.catch_up();
            }
            None => state.answer = known,
        }
    }
}

impl State {
    fn catch_up(&mut self) {
        let Some((run, _)) = &self.run else { return };
        self.status = run.status.borrow().clone();
        let older = self.answer.take().filter(|_| !matches!(self.status, Status::Failed(_)));
        self.answer = run.answer.borrow().clone().or(older);
    }
}
