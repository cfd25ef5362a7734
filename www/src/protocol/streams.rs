//! A log that passes a job and is never held, and the clock on the wall that paces the job's drafts.

use js_sys::Date;
use ripplescope::generate::{Recipe, World};
use ripplescope::read::{self, Input, Options, Streamed};
use ripplescope::{Clock, Dataset, Duration, Error, Notice, Progress, Time};
use serde::{Deserialize, Serialize};
use web_sys::File;

use crate::{Desk, files};

const ROWS_PER_LOOK: u64 = 4096;
const DRAFT_EVERY_MS: f64 = 250.0;
/// The stream runs this many times as long as an answer took, before the next one is made.
const ANSWER_PAUSE: f64 = 16.0;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Source {
    /// The files that come with the job. `choice` differs each time that files are chosen.
    Files { choice: u64, sort: bool },
    /// So many actions, made up by a model of the open log.
    Generated { actions: u64 },
}

/// How a stream is coming along.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Meter {
    pub actions: u64,
    pub seconds: f64,
    pub memory: u64,
    /// The latest time so far, as the stream's own clock writes it.
    pub reached: String,
    pub notices: Vec<Notice>,
}

/// What a stream passes through.
pub(crate) trait Sink {
    type Answer;

    fn push(&mut self, person: &str, item: &str, time: Time) -> Result<(), Error>;

    fn answer_so_far(&mut self) -> Result<Self::Answer, Error>;

    fn memory(&self) -> u64;
}

type Rows<'a> = dyn FnMut(Clock, Streamed<'_>) -> Result<(), Error> + 'a;

/// Jobs reach the readers only through this, so that a program without it leaves them out.
pub(crate) type ReadStream = fn(Vec<Input<'_>>, &Progress, &mut Rows) -> Result<Vec<Notice>, Error>;

pub(crate) fn read_stream(
    logs: Vec<Input<'_>>,
    progress: &Progress,
    each: &mut Rows,
) -> Result<Vec<Notice>, Error> {
    read::stream(logs, progress, Ok, |clock, row| each(*clock, row)).map(|(_, notices)| notices)
}

/// One pass over a log.
pub(crate) struct Pass<'a> {
    pub source: Source,
    pub options: &'a Options,
    pub network: &'a Dataset,
    pub desk: &'a Desk<'a>,
    /// What a generated log is made with.
    pub tau: Option<Duration>,
    pub seed: u64,
}

impl Pass<'_> {
    /// `start` gets the log's clock, and a generated log's true tau.
    pub fn run<S: Sink>(
        &self,
        start: impl Fn(Clock, Option<Duration>) -> Result<S, Error>,
        draft: &mut dyn FnMut(&S::Answer, Meter),
    ) -> Result<(S, Meter), Error> {
        let (mut watch, progress) = (None, self.desk.progress);
        let mut push = |clock, tau, (person, item, time): (&str, &str, Time)| {
            let watch = match &mut watch {
                Some(watch) => watch,
                None => watch.insert(Watch::new(start(clock, tau)?, clock)),
            };
            watch.push(person, item, time, draft)
        };
        let notices = match self.source {
            Source::Files { sort: false, .. } => {
                self.read(&mut |clock, row| push(clock, None, (row.person, row.item, row.time)))?
            }
            Source::Files { sort: true, .. } => {
                let mut held = Held::default();
                let notices = self.read(&mut |clock, row| {
                    held.push(clock, &row);
                    Ok(())
                })?;
                let clock = held.clock;
                held.sorted().try_for_each(|row| push(clock, None, row))?;
                notices
            }
            Source::Generated { actions } => {
                let mut recipe = Recipe::default();
                (recipe.actions, recipe.seed) = (Some(actions), self.seed);
                let world = World::fitted(self.network, self.tau, &recipe, progress)?;
                for action in world.actions(progress) {
                    let (person, item, time) = action?;
                    push(
                        self.network.clock(),
                        Some(world.tau()),
                        (self.network.id(person), &item.to_string(), time),
                    )?;
                }
                Vec::new()
            }
        };
        let watch = watch.ok_or(Error::NoLog)?;
        let meter = Meter { notices, ..watch.meter() };
        Ok((watch.sink, meter))
    }

    fn read(&self, each: &mut Rows) -> Result<Vec<Notice>, Error> {
        let log = |file: &File| {
            let input = Input::log(file.name(), files::open(file)).with_size(file.size() as u64);
            input.with_options(self.options.clone())
        };
        let read = self.desk.read_stream.expect("streams are sent to the readers' program");
        read(self.desk.files.iter().map(log).collect(), self.desk.progress, each)
    }
}

struct Watch<S: Sink> {
    sink: S,
    clock: Clock,
    rows: u64,
    latest: Time,
    started: f64,
    next_draft: f64,
    next_answer: f64,
    answer: Option<S::Answer>,
}

impl<S: Sink> Watch<S> {
    fn new(sink: S, clock: Clock) -> Self {
        let now = Date::now();
        Self {
            sink,
            clock,
            rows: 0,
            latest: Time::MIN,
            started: now,
            next_draft: now + DRAFT_EVERY_MS,
            next_answer: now,
            answer: None,
        }
    }

    #[inline]
    fn push(
        &mut self,
        person: &str,
        item: &str,
        time: Time,
        draft: &mut dyn FnMut(&S::Answer, Meter),
    ) -> Result<(), Error> {
        self.sink.push(person, item, time)?;
        (self.rows, self.latest) = (self.rows + 1, self.latest.max(time));
        if self.rows.is_multiple_of(ROWS_PER_LOOK) { self.look(draft) } else { Ok(()) }
    }

    #[cold]
    fn look(&mut self, draft: &mut dyn FnMut(&S::Answer, Meter)) -> Result<(), Error> {
        let now = Date::now();
        if now < self.next_draft {
            return Ok(());
        }
        if now >= self.next_answer {
            self.answer = Some(self.sink.answer_so_far()?);
            self.next_answer = Date::now() + (Date::now() - now) * ANSWER_PAUSE;
        }
        self.answer.iter().for_each(|answer| draft(answer, self.meter()));
        self.next_draft = Date::now() + DRAFT_EVERY_MS;
        Ok(())
    }

    fn meter(&self) -> Meter {
        Meter {
            actions: self.rows,
            seconds: (Date::now() - self.started).max(1.0) / 1000.0,
            memory: self.sink.memory(),
            reached: self.clock.format(self.latest),
            notices: Vec::new(),
        }
    }
}

/// Rows kept until they can be sorted.
#[derive(Default)]
struct Held {
    clock: Clock,
    text: String,
    /// Each row's time, and where in the text its person starts, its item starts, and it ends.
    rows: Vec<(Time, [usize; 3])>,
}

impl Held {
    fn push(&mut self, clock: Clock, row: &Streamed) {
        let start = self.text.len();
        self.clock = clock;
        self.text.extend([row.person, row.item]);
        self.rows.push((row.time, [start, start + row.person.len(), self.text.len()]));
    }

    fn sorted(&mut self) -> impl Iterator<Item = (&str, &str, Time)> {
        self.rows.sort_unstable();
        let text = &self.text;
        self.rows
            .iter()
            .map(|&(time, [person, item, end])| (&text[person..item], &text[item..end], time))
    }
}
