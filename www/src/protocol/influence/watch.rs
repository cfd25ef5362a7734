//! Times a stream, and drafts its estimates as it runs.

use js_sys::Date;
use ripplescope::request::influence::{SketchRequest, SketchStream};
use ripplescope::{Clock, Dataset, Error, Notice, Progress, Time};

use super::estimate::MOST_SHOWN;
use super::{Estimates, Meter, Outcome};

const ROWS_PER_LOOK: u64 = 4096;
const DRAFT_EVERY_MS: f64 = 250.0;
/// The stream runs this many times as long as an estimate took, before the next one is made.
const ESTIMATE_PAUSE: f64 = 16.0;

/// A stream, and the clock on the wall that paces its drafts.
pub struct Watch<'a> {
    pub stream: SketchStream<'a>,
    network: &'a Dataset,
    clock: Clock,
    latest: Time,
    started: f64,
    next_draft: f64,
    next_estimate: f64,
    estimates: Option<Estimates>,
}

impl<'a> Watch<'a> {
    pub fn new(sketch: &SketchRequest, clock: Clock, network: &'a Dataset) -> Result<Self, Error> {
        let (stream, now) = (SketchStream::new(sketch, clock, Some(network))?, Date::now());
        Ok(Self {
            stream,
            network,
            clock,
            latest: Time::MIN,
            started: now,
            next_draft: now + DRAFT_EVERY_MS,
            next_estimate: now,
            estimates: None,
        })
    }

    #[inline]
    pub fn push(
        &mut self,
        person: &str,
        item: &str,
        time: Time,
        draft: &mut dyn FnMut(&Outcome),
    ) -> Result<(), Error> {
        self.stream.push(person, item, time)?;
        self.latest = self.latest.max(time);
        if self.stream.actions().is_multiple_of(ROWS_PER_LOOK) { self.look(draft) } else { Ok(()) }
    }

    #[cold]
    fn look(&mut self, draft: &mut dyn FnMut(&Outcome)) -> Result<(), Error> {
        let now = Date::now();
        if now < self.next_draft {
            return Ok(());
        }
        if now >= self.next_estimate {
            let mut answer = self.stream.estimate(self.network, &Progress::silent())?;
            answer.edges.truncate(MOST_SHOWN);
            self.estimates = Some(answer.into());
            self.next_estimate = Date::now() + (Date::now() - now) * ESTIMATE_PAUSE;
        }
        if let Some(estimates) = self.estimates.clone() {
            draft(&Estimates { meter: Some(self.meter(Vec::new())), ..estimates }.into());
        }
        self.next_draft = Date::now() + DRAFT_EVERY_MS;
        Ok(())
    }

    pub fn finish(self, notices: Vec<Notice>, progress: &Progress) -> Result<Estimates, Error> {
        let meter = Some(self.meter(notices));
        Ok(Estimates { meter, ..self.stream.finish(self.network, progress)?.into() })
    }

    fn meter(&self, notices: Vec<Notice>) -> Meter {
        Meter {
            actions: self.stream.actions(),
            seconds: (Date::now() - self.started).max(1.0) / 1000.0,
            memory: self.stream.memory(),
            reached: self.clock.format(self.latest),
            notices,
        }
    }
}
