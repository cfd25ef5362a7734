//! The flags that shape a sketch or a window, and the pass of a log through a sketch.

use std::io::{self, IsTerminal};
use std::time::Instant;

use ripplescope::request::influence::{
    Sketch, SketchAnswer, SketchPromise, SketchRequest, SketchStream,
};
use ripplescope::{Clock, Dataset, Duration, Result, Time, read, text};

use crate::failure::Failure;
use crate::flags;
use crate::output::{note, notify, with_progress};
use crate::session::Session;

#[derive(clap::Args)]
pub struct Sketching {
    #[arg(long, value_name = "K")]
    #[arg(help = flags::help(SketchRequest::SIZE))]
    sketch_size: Option<u32>,
    #[arg(long, value_name = "SHARE", conflicts_with = "sketch_size")]
    #[arg(help = SketchPromise::ERROR.about())]
    error: Option<f64>,
    #[arg(long, value_name = "P", requires = "error", help = flags::help(SketchPromise::CONFIDENCE))]
    confidence: Option<f64>,
    #[arg(long, value_name = "P", requires = "error", help = flags::help(SketchPromise::LEAST_PROBABILITY))]
    least_probability: Option<f64>,
    /// A budget for the sketch, such as 500MB or 2GiB: its size is lowered to fit
    #[arg(long, value_name = "SIZE", value_parser = flags::bytes)]
    memory: Option<u64>,
    #[arg(long, value_name = "N")]
    #[arg(help = flags::help(SketchRequest::BINS))]
    bins: Option<u32>,
    /// Counts only the actions within this long of the end
    #[arg(long, value_name = "DURATION")]
    pub window: Option<Duration>,
    /// The end: later actions do not count [default: the log's last time]
    #[arg(long, value_name = "TIME", allow_negative_numbers = true)]
    until: Option<String>,
}

impl Sketching {
    pub fn sizes_a_sketch(&self) -> bool {
        self.sketch_size.is_some()
            || self.memory.is_some()
            || self.bins.is_some()
            || self.error.is_some()
    }

    /// The size that is given, or that the wanted error takes.
    pub fn size(&self, sketch: Sketch, network: &Dataset) -> Result<Option<u32>> {
        let Some(error) = self.error else { return Ok(self.sketch_size) };
        let mut promise = SketchPromise::default();
        promise.error = error;
        promise.confidence = self.confidence.unwrap_or(promise.confidence);
        promise.least_probability = self.least_probability.unwrap_or(promise.least_probability);
        promise.size(sketch, network.ties().len()).map(Some)
    }

    /// Says so if a budget left the sketch too small for the wanted error.
    pub fn check_promise(
        &self,
        sketch: Sketch,
        network: &Dataset,
        answer: &SketchAnswer,
    ) -> Result<()> {
        if let Some(needed) = self
            .size(sketch, network)?
            .filter(|&needed| self.error.is_some() && answer.size < needed)
        {
            note(format_args!(
                "notice: --error needs a size of {needed}, and --memory allowed only {}, so that error is not promised.",
                answer.size
            ));
        }
        Ok(())
    }

    pub fn until(&self, clock: Clock) -> Result<Option<Time>> {
        self.until.as_deref().map(|time| clock.parse(time)).transpose()
    }

    pub fn request(
        &self,
        sketch: Sketch,
        session: &Session,
        network: &Dataset,
        clock: Clock,
    ) -> Result<SketchRequest> {
        let mut request = SketchRequest::default();
        request.tau = session.tau;
        request.sketch = sketch;
        request.size = self.size(sketch, network)?;
        request.memory = self.memory;
        request.bins = self.bins;
        request.window = self.window;
        request.until = self.until(clock)?;
        request.seed = session.seed;
        Ok(request)
    }

    /// Passes the logs through a sketch, and asks it about the network's ties.
    pub fn stream(
        &self,
        sketch: Sketch,
        session: &Session,
        network: &Dataset,
    ) -> Result<SketchAnswer, Failure> {
        let (logs, started) = (session.inputs.logs()?, Instant::now());
        let start = |clock| {
            SketchStream::new(&self.request(sketch, session, network, clock)?, clock, Some(network))
        };
        let (stream, notices) = with_progress(|progress| {
            read::stream(logs, progress, start, |stream, row| {
                stream.push(row.person, row.item, row.time)
            })
        })?;
        notify(&notices);
        if io::stderr().is_terminal() {
            note(format_args!(
                "Sketched {} at {} a second",
                text::counted(stream.actions(), "action", "actions"),
                text::count((stream.actions() as f64 / started.elapsed().as_secs_f64()) as u64)
            ));
        }
        Ok(with_progress(|progress| stream.finish(network, progress))?)
    }
}
