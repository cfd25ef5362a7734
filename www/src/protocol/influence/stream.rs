//! A log that passes through a sketch and is never held, with drafts on the way.

use std::cell::{Cell, RefCell};

use ripplescope::read::Options;
use ripplescope::request::influence::{SketchRequest, SketchStream};
use ripplescope::{Dataset, Duration, Error, Progress, Time};
use serde::{Deserialize, Serialize};

use super::estimate::MOST_SHOWN;
use super::{Estimates, Outcome};
use crate::streams::{Pass, Sink, Source};
use crate::{Desk, explain};

thread_local! {
    /// The last stream's every tie, so that an export does not read the log again.
    static FINISHED: RefCell<Option<(Streaming, Estimates)>> = const { RefCell::new(None) };
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Streaming {
    pub sketch: SketchRequest,
    pub source: Source,
    /// How the files are to be read.
    pub options: Options,
}

impl Streaming {
    pub(super) fn run(
        self,
        top: Option<usize>,
        desk: &Desk,
        draft: &mut dyn FnMut(&Outcome),
    ) -> Result<Outcome, String> {
        let mut estimates = match FINISHED.take().filter(|(known, _)| *known == self) {
            Some((_, estimates)) => estimates,
            None => {
                let is_unsorted = Cell::new(false);
                let pass = self.pass(desk.engine()?.dataset(), desk, &is_unsorted, draft);
                match pass.map_err(explain) {
                    Err(reason) if is_unsorted.get() => return Ok(Outcome::Unsorted(reason)),
                    estimates => estimates?,
                }
            }
        };
        FINISHED.set(Some((self, estimates.clone())));
        estimates.edges.truncate(top.unwrap_or(usize::MAX));
        Ok(estimates.into())
    }

    fn pass(
        &self,
        network: &Dataset,
        desk: &Desk,
        is_unsorted: &Cell<bool>,
        draft: &mut dyn FnMut(&Outcome),
    ) -> Result<Estimates, Error> {
        let start = |clock, true_tau: Option<Duration>| {
            let mut sketch = self.sketch.clone();
            sketch.tau = true_tau.or(sketch.tau);
            Ok(Sketching {
                stream: SketchStream::new(&sketch, clock, Some(network))?,
                network,
                is_unsorted,
            })
        };
        let SketchRequest { tau, seed, .. } = self.sketch;
        let pass = Pass { source: self.source, options: &self.options, network, desk, tau, seed };
        let (sink, meter) = pass.run(start, &mut |estimates: &Estimates, meter| {
            draft(&Estimates { meter: Some(meter), ..estimates.clone() }.into());
        })?;
        Ok(Estimates { meter: Some(meter), ..sink.stream.finish(network, desk.progress)?.into() })
    }
}

struct Sketching<'a> {
    stream: SketchStream<'a>,
    network: &'a Dataset,
    /// Whether the last row came too late for a sketch that needs time order.
    is_unsorted: &'a Cell<bool>,
}

impl Sink for Sketching<'_> {
    type Answer = Estimates;

    #[inline]
    fn push(&mut self, person: &str, item: &str, time: Time) -> Result<(), Error> {
        self.is_unsorted.set(self.stream.is_too_late(time));
        self.stream.push(person, item, time)
    }

    fn answer_so_far(&mut self) -> Result<Estimates, Error> {
        let mut answer = self.stream.estimate(self.network, &Progress::silent())?;
        answer.edges.truncate(MOST_SHOWN);
        Ok(answer.into())
    }

    fn memory(&self) -> u64 {
        self.stream.memory()
    }
}
