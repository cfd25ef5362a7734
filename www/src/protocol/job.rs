//! Work that the page asks of a worker.

use std::cell::Cell;

use js_sys::Uint8Array;

use ripplescope::{Engine, Progress, Request};
use serde::Serialize;
use serde::de::DeserializeOwned;
use web_sys::{Blob, File};

use crate::explain;

/// What a job has at hand in the worker.
pub struct Desk<'a> {
    /// The open dataset's engine. A worker that is reading files has none.
    pub engine: Option<&'a Engine>,
    /// The files that came with the job.
    pub files: &'a [File],
    pub progress: &'a Progress<'a>,
    /// Bytes to return beside the answer, which the page can hold without looking into them.
    pub attachment: Cell<Option<Blob>>,
    /// Only the program with the readers has it.
    pub(crate) read_stream: Option<crate::streams::ReadStream>,
}

impl<'a> Desk<'a> {
    pub fn engine(&self) -> Result<&'a Engine, String> {
        self.engine.ok_or_else(|| "No dataset is open.".into())
    }

    pub fn ask<R: Request>(&self, request: &R) -> Result<R::Answer, String> {
        self.engine()?.ask_with_progress(request, self.progress).map_err(explain)
    }

    pub fn attach(&self, bytes: &[u8]) {
        let parts = js_sys::Array::of1(&Uint8Array::from(bytes));
        self.attachment.set(Blob::new_with_u8_array_sequence(&parts).ok());
    }
}

pub trait Job: Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    const NAME: &'static str;
    /// No draft is sent before this, so that a quick answer does not flicker.
    const FIRST_DRAFT_MS: u64 = 200;
    /// Whether it goes on, as a study or a stream, when its view is left.
    const OUTLIVES_VIEW: bool = true;
    type Answer: PartialEq + Serialize + DeserializeOwned + 'static;

    /// Does the work. An error is a sentence for the user.
    fn run(
        &self,
        desk: &Desk,
        draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer, String>;
}

/// Takes a draft that is encoded only if it is going to be sent.
type DraftSink<'a> = dyn FnMut(&dyn Fn() -> Uint8Array) + 'a;

/// A job with its types erased.
pub struct Handler {
    pub name: &'static str,
    pub first_draft_ms: u64,
    pub run: fn(&Uint8Array, &Desk, &mut DraftSink) -> Result<Uint8Array, String>,
}

impl Handler {
    pub const fn of<J: Job>() -> Self {
        Self {
            name: J::NAME,
            first_draft_ms: J::FIRST_DRAFT_MS,
            run: |body, desk, draft| {
                let answer =
                    decode::<J>(body)?.run(desk, &mut |answer| draft(&|| encode(answer)))?;
                Ok(encode(&answer))
            },
        }
    }
}

/// Bytes are far quicker to hand to another thread than a tree of JavaScript objects.
pub fn encode(value: &impl Serialize) -> Uint8Array {
    Uint8Array::from(&postcard::to_stdvec(value).expect("jobs and answers are plain data")[..])
}

pub fn decode<T: DeserializeOwned>(bytes: &Uint8Array) -> Result<T, String> {
    postcard::from_bytes(&bytes.to_vec()).map_err(|error| {
        format!("The page and its worker misunderstood each other ({error}). Reload the page.")
    })
}

/// Makes jobs of the engine's requests, and lists them in `JOBS` with any other jobs.
/// A request may be followed by its own values for the constants of `Job`, in braces.
macro_rules! jobs {
    ($($request:ident $({ $($constant:item)* })?),* $(,)? $(; $($other:ident),+ $(,)?)?) => {
        $(impl $crate::Job for $request {
            const NAME: &'static str = concat!(module_path!(), "::", stringify!($request));
            $($($constant)*)?
            type Answer = <$request as ripplescope::Request>::Answer;

            fn run(&self, desk: &$crate::Desk, draft: &mut dyn FnMut(&Self::Answer)) -> Result<Self::Answer, String> {
                desk.engine()?.ask_with_drafts(self, desk.progress, draft).map_err($crate::explain)
            }
        })*

        pub(crate) const JOBS: &[$crate::Handler] =
            &[$($crate::Handler::of::<$request>(),)* $($($crate::Handler::of::<$other>(),)+)?];
    };
}
pub(crate) use jobs;
