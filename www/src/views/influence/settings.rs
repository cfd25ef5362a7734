//! What the user has chosen, and the job that follows from it.

use protocol::influence::{Estimate, Source, Streaming};
use ripplescope::request::influence::{Estimator, InfluenceRequest, Sketch, SketchRequest};
use ripplescope::{Duration, Time};
use serde::{Deserialize, Serialize};
use web_sys::File;

use crate::workspace::Shared;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    pub estimator: Estimator,
    pub prior: Option<f64>,
    pub choose_prior: bool,
    /// `None` counts exactly, except in a stream, which then takes the default sketch.
    pub sketch: Option<Sketch>,
    pub size: Option<u32>,
    pub megabytes: Option<f64>,
    pub window: Option<Duration>,
    /// Where the window ends, unless at the end of the log.
    pub until: Option<Time>,
    /// A log that streams past, in place of the open one.
    #[serde(skip)]
    pub stream: Option<Source>,
    #[serde(skip)]
    pub files: Vec<File>,
}

impl Choices {
    /// The sketch in use, if any.
    pub fn sketch(&self) -> Option<Sketch> {
        self.sketch.or(self.stream.map(|_| Sketch::default()))
    }

    pub fn job(&self, shared: &Shared) -> Estimate {
        let (tau, seed) = (*shared.tau, *shared.seed);
        let until = self.until.filter(|_| self.window.is_some() && self.stream.is_none());
        let Some(kind) = self.sketch() else {
            let mut exact = InfluenceRequest::default();
            (exact.tau, exact.seed, exact.window, exact.until) = (tau, seed, self.window, until);
            (exact.estimator, exact.choose_prior) = (self.estimator, self.choose_prior);
            exact.prior =
                self.prior.filter(|_| !self.choose_prior && self.estimator == Estimator::Em);
            return Estimate::Exact(exact);
        };
        let mut sketch = SketchRequest::default();
        (sketch.tau, sketch.seed, sketch.window, sketch.until) = (tau, seed, self.window, until);
        (sketch.sketch, sketch.size) = (kind, self.size);
        sketch.memory = self.megabytes.map(|megabytes| (megabytes * 1e6) as u64);
        match self.stream {
            Some(source) => Estimate::Streamed(Streaming { sketch, source }),
            None => Estimate::Sketched(sketch),
        }
    }
}
