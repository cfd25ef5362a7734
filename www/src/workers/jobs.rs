//! A dataset's jobs, apart from any component: those that run, and the answers of those that ran.
//!
//! Equal jobs share one run and one answer. So a job that comes with files must say which they are.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use js_sys::Uint8Array;
use protocol::{Job, decode, encode};
use web_sys::{Blob, File};
use yew::prelude::*;

use super::{Event, Queue, Status, Ticket};

/// Beyond the latest of each kind, answers are remembered while they are this few and this small.
const MOST_OF_A_KIND: usize = 6;
const MOST_BYTES: f64 = 48e6;

/// A job of any type.
pub trait AnyJob: Any {
    fn name(&self) -> &'static str;
    fn outlives_view(&self) -> bool;
    fn equals(&self, other: &dyn AnyJob) -> bool;
    fn encode(&self) -> Uint8Array;
    fn decode_answer(&self, body: &Uint8Array) -> Result<Rc<dyn Any>, String>;
}

impl<J: Job> AnyJob for J {
    fn name(&self) -> &'static str {
        J::NAME
    }

    fn outlives_view(&self) -> bool {
        J::OUTLIVES_VIEW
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

/// A job that was sent to a worker. It is cancelled when the last `Rc` of it is dropped.
pub struct Run {
    job: Rc<dyn AnyJob>,
    queue: Queue,
    pub status: RefCell<Status>,
    /// The latest draft, and then the answer.
    pub answer: RefCell<Option<AnyAnswer>>,
    watchers: RefCell<Vec<Weak<UseForceUpdateHandle>>>,
    /// Whether it has outlived a view. It then also outlives whatever joins it.
    pub was_left: Cell<bool>,
    ticket: Ticket,
}

impl Run {
    /// Has a component drawn again at each piece of news, for as long as it holds what is returned.
    pub fn watch(&self, redraw: &UseForceUpdateHandle) -> Rc<UseForceUpdateHandle> {
        let watcher = Rc::new(redraw.clone());
        self.watchers.borrow_mut().push(Rc::downgrade(&watcher));
        watcher
    }

    fn is_working(&self) -> bool {
        matches!(*self.status.borrow(), Status::Working(_))
    }

    fn note(&self, event: Event<Rc<dyn Any>>) {
        let answered =
            |answer, attachment| Some(AnyAnswer { job: self.job.clone(), answer, attachment });
        let (mut status, mut latest) = (self.status.borrow_mut(), self.answer.borrow_mut());
        match event {
            Event::Progress(stage) => *status = Status::Working(Some(stage)),
            Event::Draft(answer) => *latest = answered(answer, None),
            Event::Failed(message) => (*latest, *status) = (None, Status::Failed(message)),
            Event::Done(answer, attachment) => {
                (*latest, *status) = (answered(answer, attachment), Status::Settled)
            }
        }
    }
}

#[derive(Clone, Default)]
pub struct Jobs(Rc<Lists>);

#[derive(Default)]
struct Lists {
    runs: RefCell<Vec<Weak<Run>>>,
    /// Those that go on although the view that asked for them has been left.
    unattended: RefCell<Vec<Rc<Run>>>,
    /// Each with its size, the one that was last wanted first.
    answers: RefCell<Vec<(AnyAnswer, f64)>>,
    on_unattended: RefCell<Callback<()>>,
}

impl Jobs {
    /// Whether asking for this would start nothing new.
    pub fn knows(&self, job: &dyn AnyJob) -> bool {
        self.answer_to(job).is_some() || self.run_of(job).is_some()
    }

    pub(super) fn answer_to(&self, job: &dyn AnyJob) -> Option<AnyAnswer> {
        let mut answers = self.0.answers.borrow_mut();
        let place = answers.iter().position(|known| known.0.job.equals(job))?;
        answers[..=place].rotate_right(1);
        Some(answers[0].0.clone())
    }

    fn run_of(&self, job: &dyn AnyJob) -> Option<Rc<Run>> {
        let mut runs = self.0.runs.borrow_mut();
        runs.retain(|run| run.upgrade().is_some_and(|run| run.is_working()));
        runs.iter().filter_map(Weak::upgrade).find(|run| run.job.equals(job))
    }

    /// Joins the job's run, or starts one. Any other unattended run of its kind is out of date.
    pub(super) fn join(&self, job: &Rc<dyn AnyJob>, queue: &Queue, files: &[File]) -> Rc<Run> {
        let known = self.run_of(&**job);
        self.release(|run| run.job.name() == job.name());
        known.unwrap_or_else(|| self.start(job, queue, files))
    }

    fn start(&self, job: &Rc<dyn AnyJob>, queue: &Queue, files: &[File]) -> Rc<Run> {
        let run = Rc::new_cyclic(|run: &Weak<Run>| {
            let (run, lists) = (run.clone(), Rc::downgrade(&self.0));
            let listener = move |event| {
                if let Some((run, lists)) = run.upgrade().zip(lists.upgrade()) {
                    Self(lists).hear(&run, event);
                }
            };
            Run {
                job: job.clone(),
                queue: queue.clone(),
                status: Status::Working(None).into(),
                answer: None.into(),
                watchers: RefCell::default(),
                was_left: false.into(),
                ticket: queue.send(job.name(), job.encode(), files, Rc::new(listener)),
            }
        });
        self.0.runs.borrow_mut().push(Rc::downgrade(&run));
        run
    }

    fn hear(&self, run: &Run, event: Event<Uint8Array>) {
        let bytes = match &event {
            Event::Done(body, blob) => {
                f64::from(body.length()) + blob.as_ref().map_or(0.0, Blob::size)
            }
            _ => 0.0,
        };
        run.note(event.decoded(|body| run.job.decode_answer(body)));
        if let Some(answer) = run.answer.borrow().clone().filter(|_| !run.is_working()) {
            self.remember(answer, bytes);
        }
        self.release(|run| !run.is_working());
        let watchers = run.watchers.borrow().clone();
        watchers.iter().filter_map(Weak::upgrade).for_each(|watcher| watcher.force_update());
    }

    fn remember(&self, answer: AnyAnswer, bytes: f64) {
        let (mut answers, mut kinds, mut total) = (self.0.answers.borrow_mut(), Vec::new(), 0.0);
        answers.insert(0, (answer, bytes));
        answers.retain(|(answer, bytes)| {
            let newer = kinds.iter().filter(|&&kind| kind == answer.job.name()).count();
            let stays = newer == 0 || (newer < MOST_OF_A_KIND && total + bytes <= MOST_BYTES);
            if stays {
                kinds.push(answer.job.name());
                total += if newer == 0 { 0.0 } else { *bytes };
            }
            stays
        });
    }

    /// Lets a run go on with nobody watching, if a worker has begun it.
    pub(super) fn leave(&self, run: Rc<Run>) {
        let is_listed = self.0.unattended.borrow().iter().any(|other| Rc::ptr_eq(other, &run));
        if !is_listed && run.job.outlives_view() && run.ticket.set_aside() {
            run.was_left.set(true);
            self.0.unattended.borrow_mut().push(run);
            self.0.on_unattended.borrow().emit(());
        }
    }

    /// Stops the unattended runs of one queue.
    pub fn stop_on(&self, queue: &Queue) {
        self.release(|run| run.queue == *queue);
    }

    /// Lets go of some unattended runs, which stops those that nobody has joined.
    pub(super) fn release(&self, is_released: impl Fn(&Run) -> bool) {
        let (released, kept): (Vec<_>, _) =
            self.0.unattended.take().into_iter().partition(|run| is_released(run));
        self.0.unattended.replace(kept);
        if !released.is_empty() {
            self.0.on_unattended.borrow().emit(());
        }
    }

    /// The unattended runs. `on_change` is told when there are others.
    pub(super) fn unattended(&self, on_change: Callback<()>) -> Vec<Rc<Run>> {
        self.0.on_unattended.replace(on_change);
        self.0.unattended.borrow().clone()
    }
}

impl PartialEq for Jobs {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
