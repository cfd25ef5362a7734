//! The worker: takes one order at a time, and replies with progress, drafts and an answer.

use std::cell::Cell;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering};

use gloo_events::EventListener;
use js_sys::{Array, Date, Uint8Array};

use crate::{Desk, Order, Program, Reply};
use ripplescope::{Dataset, Engine, Progress, Step};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, File, FileReaderSync, MessageEvent};

/// Starts the error that a panic throws.
pub const PANIC: &str = "Fault:";

const PROGRESS_EVERY_MS: u64 = 80;
const DRAFT_EVERY_MS: u64 = 200;

/// Whether this copy of the code runs in a worker, and not in the page.
pub fn is_here() -> bool {
    js_sys::global().is_instance_of::<DedicatedWorkerGlobalScope>()
}

pub fn start(program: &'static Program) {
    // Thrown, it reaches the page, which would otherwise see only a trap.
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&format!("{PANIC} {panic}"))));
    let mut engine = None;
    EventListener::new(&scope(), "message", move |event| {
        let outcome = serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data())
            .map_err(|error| error.to_string())
            .and_then(|order| carry_out(program, order, &mut engine));
        send(&outcome.unwrap_or_else(|message| Reply::Failed { message }));
    })
    .forget();
    send(&Reply::Ready);
}

fn carry_out(
    program: &Program,
    order: Order,
    engine: &mut Option<Engine>,
) -> Result<Reply, String> {
    if let Some(snapshot) = order.snapshot.dyn_ref() {
        *engine = Some(
            restore(snapshot).ok_or("The browser has lost the dataset. Open the files again.")?,
        );
    }
    let handler = program.handler(&order.job).expect("every job is listed");

    let progress_pace = Pace::new(PROGRESS_EVERY_MS, PROGRESS_EVERY_MS);
    let draft_pace = Pace::new(handler.first_draft_ms, DRAFT_EVERY_MS);
    let watcher = |Step { stage, done, total, .. }: Step<'_>| {
        if progress_pace.is_due() {
            send(&Reply::Progress {
                stage: stage.into(),
                share: (total > 0).then(|| done as f64 / total as f64),
            });
        }
        // The page stops a job by ending its worker, which needs no shared memory.
        ControlFlow::Continue(())
    };
    let files: Vec<File> = order.files.iter().map(JsCast::unchecked_into).collect();
    let progress = Progress::new(&watcher);
    let desk = Desk {
        engine: engine.as_ref(),
        files: &files,
        progress: &progress,
        attachment: Cell::new(None),
        read_stream: program.read_stream,
    };
    let body = (handler.run)(&order.body, &desk, &mut |encode| {
        if draft_pace.is_due() {
            send(&Reply::Draft { body: encode() });
        }
    })?;
    Ok(Reply::Done { body, attachment: desk.attachment.take().map_or(JsValue::NULL, Into::into) })
}

fn restore(snapshot: &Blob) -> Option<Engine> {
    let buffer = FileReaderSync::new().ok()?.read_as_array_buffer(snapshot).ok()?;
    Dataset::from_snapshot(&Uint8Array::new(&buffer).to_vec()).map(Engine::new)
}

fn send(reply: &Reply) {
    let transferred = match reply {
        Reply::Draft { body } | Reply::Done { body, .. } => Array::of1(&body.buffer()),
        _ => Array::new(),
    };
    let message = serde_wasm_bindgen::to_value(reply).expect("a reply is plain data");
    scope().post_message_with_transfer(&message, &transferred).expect("a reply can be cloned");
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Lets something happen at most once in each period, after a first wait.
struct Pace {
    period_ms: u64,
    next: AtomicU64,
}

impl Pace {
    fn new(wait_ms: u64, period_ms: u64) -> Self {
        Self { period_ms, next: AtomicU64::new(Date::now() as u64 + wait_ms) }
    }

    fn is_due(&self) -> bool {
        let now = Date::now() as u64;
        let is_due = now >= self.next.load(Ordering::Relaxed);
        if is_due {
            self.next.store(now + self.period_ms, Ordering::Relaxed);
        }
        is_due
    }
}
