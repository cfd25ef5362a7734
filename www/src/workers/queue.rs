//! A worker and its queue of jobs.
//!
//! A busy worker reads no messages, and static hosts offer no shared memory to signal it through.
//! So a job is stopped by ending its worker. The next job starts a new one from the dataset's
//! snapshot, which is also how the page recovers from a worker that died.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Object, Reflect, Uint8Array};
use protocol::{Job, Order, Reply, decode, encode};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, ErrorEvent, File, MessageEvent, Worker};

use super::fault::death;
use crate::browser::document;

/// An unwanted job that ends this soon is cheaper to wait for than a new worker is to start.
const GRACE_MS: u32 = 120;
/// A worker whose code fails to download says nothing at all.
const START_MS: u32 = 60_000;

const CANNOT_START: &str =
    "The part of Ripplescope that computes did not start. Check the connection, and try again.";

/// What a job is doing, and how much of that is done.
#[derive(Clone, PartialEq)]
pub struct Stage {
    pub name: String,
    pub share: Option<f64>,
}

/// News of a job. `Done` and `Failed` are its last.
pub enum Event<A> {
    Progress(Stage),
    Draft(A),
    Done(A, Option<Blob>),
    Failed(String),
}

impl Event<Uint8Array> {
    pub(super) fn decoded<A>(self, decode: impl Fn(&Uint8Array) -> Result<A, String>) -> Event<A> {
        match self {
            Self::Progress(stage) => Event::Progress(stage),
            Self::Draft(body) => decode(&body).map_or_else(Event::Failed, Event::Draft),
            Self::Done(body, blob) => {
                decode(&body).map_or_else(Event::Failed, |answer| Event::Done(answer, blob))
            }
            Self::Failed(message) => Event::Failed(message),
        }
    }
}

type Listener = Rc<dyn Fn(Event<Uint8Array>)>;

/// Runs jobs in turn. Its worker starts with the first job, and ends when the queue is dropped.
#[derive(Clone)]
pub struct Queue(Rc<RefCell<Backlog>>);

/// Dropping it cancels the job.
pub struct Ticket {
    backlog: Weak<RefCell<Backlog>>,
    listener: Listener,
}

#[derive(Default)]
struct Backlog {
    snapshot: Option<Blob>,
    /// Whether its workers run the program that reads files, and not the page's own.
    has_readers: bool,
    worker: Option<LiveWorker>,
    waiting: VecDeque<Task>,
    running: Option<Task>,
    /// Ends a worker that does not start, or does not finish an unwanted job.
    deadline: Option<Timeout>,
    /// Takes new jobs for as long as the running one is set aside.
    relief: Option<Queue>,
}

struct Task {
    order: Order,
    /// Lives as long as the job's ticket.
    listener: Weak<dyn Fn(Event<Uint8Array>)>,
    is_set_aside: bool,
}

struct LiveWorker {
    worker: Worker,
    is_ready: bool,
    has_snapshot: bool,
    _listeners: [EventListener; 2],
}

impl Queue {
    /// `snapshot` is the dataset that its jobs are about, if any.
    pub fn new(snapshot: Option<Blob>) -> Self {
        Self(Rc::new(RefCell::new(Backlog { snapshot, ..Backlog::default() })))
    }

    /// A queue for the jobs that open or stream the user's files.
    pub fn with_readers(snapshot: Option<Blob>) -> Self {
        let queue = Self::new(snapshot);
        queue.0.borrow_mut().has_readers = true;
        queue
    }

    pub fn submit<J: Job>(
        &self,
        job: &J,
        files: &[File],
        listener: impl Fn(Event<J::Answer>) + 'static,
    ) -> Ticket {
        let listener = move |event: Event<_>| listener(event.decoded(decode));
        self.send(J::NAME, encode(job), files, Rc::new(listener))
    }

    pub(super) fn send(
        &self,
        job: &str,
        body: Uint8Array,
        files: &[File],
        listener: Listener,
    ) -> Ticket {
        if let Some(relief) = self.relief() {
            return relief.send(job, body, files, listener);
        }
        let order =
            Order { job: job.into(), body, snapshot: JsValue::NULL, files: files.iter().collect() };
        self.0.borrow_mut().waiting.push_back(Task {
            order,
            listener: Rc::downgrade(&listener),
            is_set_aside: false,
        });
        self.advance();
        Ticket { backlog: Rc::downgrade(&self.0), listener }
    }

    /// The queue that stands in for this one, if its worker is taken up by a job that was set aside.
    fn relief(&self) -> Option<Self> {
        let mut backlog = self.0.borrow_mut();
        if !backlog.running.as_ref().is_some_and(|task| task.is_set_aside && task.is_wanted()) {
            backlog.relief.iter().for_each(Self::rest);
            return None;
        }
        let (snapshot, has_readers) = (backlog.snapshot.clone(), backlog.has_readers);
        let new = || Self(Rc::new(Backlog { snapshot, has_readers, ..Backlog::default() }.into()));
        Some(backlog.relief.get_or_insert_with(new).clone())
    }

    /// Ends an idle worker, which is the only way to give its memory back.
    pub fn rest(&self) {
        let mut backlog = self.0.borrow_mut();
        backlog.relief.iter().for_each(Self::rest);
        if backlog.running.is_none() && backlog.waiting.is_empty() {
            (backlog.worker, backlog.deadline) = (None, None);
        }
    }

    /// Sends the next job that is still wanted, once there is a worker free for it.
    fn advance(&self) {
        let mut guard = self.0.borrow_mut();
        let backlog = &mut *guard;
        backlog.waiting.retain(Task::is_wanted);
        if backlog.running.is_some() || backlog.waiting.is_empty() {
            return;
        }
        match &mut backlog.worker {
            None => {
                backlog.worker = self.start_worker(backlog.has_readers);
                let wait = if backlog.worker.is_some() { START_MS } else { 0 };
                backlog.deadline = Some(self.after(wait, |queue| queue.lose_worker(CANNOT_START)));
            }
            Some(live) if live.is_ready => {
                let Some(mut task) = backlog.waiting.pop_front() else { return };
                if !std::mem::replace(&mut live.has_snapshot, true) {
                    task.order.snapshot =
                        backlog.snapshot.clone().map_or(JsValue::NULL, Into::into);
                }
                let message =
                    serde_wasm_bindgen::to_value(&task.order).expect("an order is plain data");
                live.worker.post_message(&message).expect("an order can be cloned");
                backlog.running = Some(task);
            }
            Some(_) => {}
        }
    }

    fn start_worker(&self, has_readers: bool) -> Option<LiveWorker> {
        let (worker, code) = (Worker::new("./worker.js").ok()?, Object::new());
        let tag = document().query_selector("script[data-app]").ok()??;
        let (script, module) = match has_readers {
            true => {
                (tag.get_attribute("data-reader")?, tag.get_attribute("data-reader-wasm")?.into())
            }
            false => (tag.get_attribute("data-app")?, wasm_bindgen::module()),
        };
        Reflect::set(&code, &"script".into(), &script.into()).ok()?;
        Reflect::set(&code, &"module".into(), &module).ok()?;
        worker.post_message(&code).ok()?;
        let listen = |name, handle: fn(&Self, &web_sys::Event)| {
            let backlog = Rc::downgrade(&self.0);
            EventListener::new(&worker, name, move |event| {
                if let Some(backlog) = backlog.upgrade() {
                    handle(&Self(backlog), event);
                }
            })
        };
        let listeners = [
            listen("message", |queue, event| {
                let message = event.unchecked_ref::<MessageEvent>().data();
                queue.receive(
                    serde_wasm_bindgen::from_value(message).expect("a reply is plain data"),
                );
            }),
            listen("error", |queue, event| {
                let error = event.dyn_ref().map(ErrorEvent::message).unwrap_or_default();
                let job = queue.0.borrow().running.as_ref().map(|task| task.order.job.clone());
                queue.lose_worker(&job.map_or(CANNOT_START.into(), |job| death(&job, &error)));
            }),
        ];
        Some(LiveWorker { worker, is_ready: false, has_snapshot: false, _listeners: listeners })
    }

    fn receive(&self, reply: Reply) {
        let event = match reply {
            Reply::Ready => {
                let mut backlog = self.0.borrow_mut();
                backlog.deadline = None;
                backlog.worker.iter_mut().for_each(|live| live.is_ready = true);
                drop(backlog);
                return self.advance();
            }
            Reply::Progress { stage, share } => Event::Progress(Stage { name: stage, share }),
            Reply::Draft { body } => Event::Draft(body),
            Reply::Done { body, attachment } => Event::Done(body, attachment.dyn_into().ok()),
            Reply::Failed { message } => Event::Failed(message),
        };
        let listener = {
            let mut backlog = self.0.borrow_mut();
            let listener = backlog.running.as_ref().and_then(|task| task.listener.upgrade());
            if matches!(event, Event::Done(..) | Event::Failed(_)) {
                (backlog.running, backlog.deadline) = (None, None);
            }
            listener
        };
        self.advance();
        if let Some(listener) = listener {
            listener(event);
        }
    }

    /// Ends the worker. Its job fails with `message`; if it never started, so do all that wait.
    fn lose_worker(&self, message: &str) {
        let failed: Vec<_> = {
            let mut backlog = self.0.borrow_mut();
            backlog.deadline = None;
            let had_started = backlog.worker.take().is_some_and(|live| live.is_ready);
            if had_started {
                backlog.running.take().into_iter().collect()
            } else {
                backlog.waiting.drain(..).collect()
            }
        };
        for listener in failed.iter().filter_map(|task| task.listener.upgrade()) {
            listener(Event::Failed(message.into()));
        }
        self.advance();
    }

    fn after(&self, delay_ms: u32, act: impl FnOnce(&Self) + 'static) -> Timeout {
        let backlog = Rc::downgrade(&self.0);
        Timeout::new(delay_ms, move || {
            if let Some(backlog) = backlog.upgrade() {
                act(&Self(backlog));
            }
        })
    }
}

impl PartialEq for Queue {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Task {
    fn is_wanted(&self) -> bool {
        self.listener.strong_count() > 0
    }
}

impl Ticket {
    /// If the job is running, has later ones go to another worker. Says whether it is.
    pub(super) fn set_aside(&self) -> bool {
        let Some(backlog) = self.backlog.upgrade() else { return false };
        let (mut backlog, ours) = (backlog.borrow_mut(), Rc::downgrade(&self.listener));
        let task = backlog.running.as_mut().filter(|task| task.listener.ptr_eq(&ours));
        task.map(|task| task.is_set_aside = true).is_some()
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let Some(queue) = self.backlog.upgrade().map(Queue) else { return };
        let mut backlog = queue.0.borrow_mut();
        let ours = Rc::downgrade(&self.listener);
        if backlog.running.as_ref().is_some_and(|task| task.listener.ptr_eq(&ours)) {
            backlog.deadline = Some(queue.after(GRACE_MS, |queue| queue.lose_worker("Stopped.")));
        }
    }
}

impl Drop for LiveWorker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
