//! The counts of a log that is too large to hold.

use std::cell::OnceCell;
use std::sync::atomic::AtomicU64;

use foldhash::fast::FixedState;
use hashbrown::HashMap;

use super::answer::Setting;
use super::{Rates, StructuresAnswer, StructuresMethod, StructuresRequest};
use crate::data::Directory;
use crate::read::{self, Input};
use crate::structures::Job;
use crate::structures::pace::Pace;
use crate::structures::sampling::PAPER_P;
use crate::structures::stream::{Counted, Stream};
use crate::text::count;
use crate::{Clock, Dataset, Duration, Error, Progress, Result, Time};

impl StructuresRequest {
    /// Answers in one pass over logs in time order, with the ties of `network`.
    ///
    /// It keeps only the last three taus of actions, and each item's adopters. One pass cannot choose
    /// settings from the data, so it needs a `tau`, takes 0.6 for a missing `px` and `px` for a missing
    /// `py`, and serves neither `exact` nor `error`.
    pub fn stream(
        &self,
        network: &Dataset,
        logs: Vec<Input<'_>>,
        progress: &Progress,
    ) -> Result<StructuresAnswer> {
        let mut notices = self.check()?;
        let (tau, rates) = self.for_one_pass()?;
        network.require_graph()?;
        let (mut people, mut latest) = (Directory::new(network), Time::MIN);
        let mut items = HashMap::<String, u32, FixedState>::default();

        let graph = OnceCell::new();
        let (job, done) = (OnceCell::new(), AtomicU64::new(0));
        let start = |clock: Clock| {
            let graph = graph.get_or_init(|| network.graph.retimed(network.clock, clock));
            let job = job.get_or_init(|| Job {
                graph,
                ..Job::new(network, clock.ticks(tau), self.inactive)
            });
            Ok(Stream::new(job, rates, self.seed, Pace::new("Streaming", progress, &done, 0)))
        };
        let (stream, of_reading) = read::stream(logs, progress, start, |stream, action| {
            let person = people.find(action.person);
            if action.time < std::mem::replace(&mut latest, action.time) {
                return Err(Error::data(
                    format!(
                        "Action {} of the stream is earlier than the one before it",
                        count(people.actions)
                    ),
                    "Sort the log by time, or count without streaming",
                ));
            }
            let Some(person) = person else { return Ok(()) };
            let next = items.len() as u32;
            stream.push(person, *items.entry_ref(action.item).or_insert(next), action.time)
        })?;
        notices.extend(of_reading);
        notices.extend(people.conclude()?);

        let (counts, resampled) = stream.finish()?;
        let setting = Setting { resampled, tau, method: self.method };
        let answer = match counts {
            Counted::Exactly(groups) => setting.counted(&groups),
            Counted::Sampled(sample) => setting.sampled(*sample),
        };
        Ok(StructuresAnswer { notices, ..answer? })
    }

    fn for_one_pass(&self) -> Result<(Duration, Option<Rates>)> {
        let tau = self.tau.ok_or_else(|| {
            Error::setting("A stream's tau", "given, such as 30d", "left to the data")
        })?;
        if let Some(error) = self.error {
            return Err(Error::setting(
                "A stream's error",
                "left out, as reaching one takes several passes",
                error,
            ));
        }
        let px = self.px.or(Some(PAPER_P));
        let q = self.q.or((self.method == StructuresMethod::S2).then_some(PAPER_P));
        match self.method {
            StructuresMethod::Exact => {
                Err(Error::setting("A stream's method", "basic, s1, s2 or s3", self.method))
            }
            StructuresMethod::Basic => Ok((tau, None)),
            _ => Ok((tau, Self { px, py: self.py.or(px), q, ..self.clone() }.given_rates())),
        }
    }
}
