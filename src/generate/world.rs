//! A generated network, and the files that describe it.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};

use serde_json::json;

use super::cascades::{LONGEST_DELAY, Row, Rows};
use super::confounded::{self, Confounded, Record, USUAL_LONGEST_DELAY};
use super::fitted::{self, Starts};
use super::network::Network;
use super::topics::Topics;
use super::{Recipe, names};
use crate::data::{Builder, TimeUnit};
use crate::influence::delays;
use crate::text::csv_field;
use crate::{Clock, Dataset, Duration, Person, Progress, Result, Time};

const ROWS_PER_REPORT: u64 = 4096;

/// A network with true probabilities, whose log is made as it is written.
pub struct World {
    pub(super) recipe: Recipe,
    pub(super) network: Network,
    /// How items start, where that was learned from a real log.
    pub(super) starts: Option<Starts>,
    pub(super) topics: Option<Topics>,
    pub(super) longest_delay: Time,
    /// The ties and the log of a confounded world, which are made at once.
    record: Option<Record>,
    tau: Duration,
    clock: Clock,
    people: Vec<String>,
}

impl World {
    /// Generates the network.
    pub fn new(recipe: &Recipe) -> Result<Self> {
        recipe.check()?;
        let (network, record, longest_delay) =
            match recipe.confound.map(|kind| confounded::make(recipe, kind)) {
                Some(Confounded { followers, record }) => {
                    (Network::given(followers), Some(record), USUAL_LONGEST_DELAY)
                }
                None => (Network::new(recipe), None, LONGEST_DELAY),
            };
        Ok(Self {
            recipe: recipe.clone(),
            topics: Topics::new(recipe, &network),
            network,
            starts: None,
            longest_delay,
            record,
            tau: Duration::from_seconds(longest_delay as f64),
            clock: Clock::default(),
            people: (0..recipe.people as u64).map(names::person).collect(),
        })
    }

    /// Keeps a real network, and learns from its log how items start and spread.
    ///
    /// Of the recipe, only `items`, `actions` and `seed` count. Without a `tau`, one is chosen.
    pub fn fitted(
        dataset: &Dataset,
        tau: Option<Duration>,
        recipe: &Recipe,
        progress: &Progress,
    ) -> Result<Self> {
        dataset.require_graph_and_log()?;
        let tau = tau.map_or_else(|| delays::suggest_tau(dataset, progress), Ok)?;
        let (clock, &Recipe { items, actions, seed, .. }) = (dataset.clock, recipe);
        let (followers, starts) = fitted::fit(dataset, clock.ticks(tau), progress)?;
        let span = dataset.log.span();
        Ok(Self {
            recipe: Recipe { items, actions, seed, connected_bonus: 0.0, ..Recipe::default() },
            network: Network::given(followers),
            starts: Some(starts),
            record: None,
            topics: None,
            longest_delay: clock.ticks(tau).min(span).max(1),
            tau,
            clock,
            people: dataset.people.iter().map(String::from).collect(),
        })
    }

    /// The true tau: the longest that anyone takes to follow a friend.
    ///
    /// In a confounded world, 3% take longer.
    pub fn tau(&self) -> Duration {
        self.tau
    }

    /// How many of a confounded world's actions a friend caused.
    pub fn caused_actions(&self) -> Option<u64> {
        self.record.as_ref().map(|record| record.caused)
    }

    /// Writes the ties as `source,target`, and returns how many there are.
    ///
    /// Where a confounder makes ties during the log, these are the ones on record, with their `time`.
    pub fn write_graph(&self, out: impl Write) -> io::Result<u64> {
        let Some(ties) = self.record.as_ref().and_then(|record| record.timed_ties.as_ref()) else {
            return self.write_ties(out, false);
        };
        let mut out = BufWriter::new(out);
        writeln!(out, "source,target,time")?;
        for (&(source, target), time) in ties {
            let [source, target] =
                [source, target].map(|person| csv_field(&self.people[person.index()]));
            writeln!(out, "{source},{target},{time}")?;
        }
        out.flush().map(|()| ties.len() as u64)
    }

    /// Writes everyone in a textbook network as `id,x,y` or `id,number`, and returns how many there are.
    ///
    /// The ties alone leave out anyone who has none, and do not say how to draw a ring or a lattice.
    pub fn write_people(&self, out: impl Write) -> io::Result<u64> {
        let place = |person| self.recipe.topology?.place(person, self.people.len());
        let mut out = BufWriter::new(out);
        writeln!(out, "id,{}", if place(0).is_some() { "x,y" } else { "number" })?;
        for (person, id) in self.people.iter().enumerate() {
            match place(person) {
                Some((x, y)) => writeln!(out, "{},{x:.6},{y:.6}", csv_field(id))?,
                None => writeln!(out, "{},{}", csv_field(id), person + 1)?,
            }
        }
        out.flush().map(|()| self.people.len() as u64)
    }

    /// Writes the ties with their true probabilities as `source,target,weight`, and returns how many.
    pub fn write_truth(&self, out: impl Write) -> io::Result<u64> {
        self.write_ties(out, true)
    }

    /// Writes the actions as `user,item,time[,tags]` in time order, and returns how many there are.
    pub fn write_log(&self, out: impl Write, progress: &Progress) -> io::Result<u64> {
        let mut out = BufWriter::new(out);
        writeln!(out, "user,item,time{}", if self.topics.is_some() { ",tags" } else { "" })?;
        // Made-up items among real people say that they are made up.
        let mark = if self.starts.is_some() { "generated-" } else { "" };
        let ids: Vec<_> = self.people.iter().map(|id| csv_field(id)).collect();
        let mut written = 0;
        for action in self.actions(progress) {
            let (person, item, time) = action.map_err(io::Error::other)?;
            let (id, name) = (&ids[person.index()], names::item(item));
            write!(out, "{id},{mark}{name},{}", self.clock.exact(time))?;
            match &self.topics {
                Some(topics) => writeln!(out, ",{}", topics.tags(item, person.index()))?,
                None => writeln!(out)?,
            }
            written += 1;
        }
        out.flush().map(|()| written)
    }

    /// The dataset that its files would be read as, with the true weights if `with_truth`.
    ///
    /// A textbook network has its table of people, and no log.
    #[doc(hidden)]
    pub fn dataset(&self, with_truth: bool, progress: &Progress) -> Result<Dataset> {
        let mut builder = Builder::default();
        match self
            .record
            .as_ref()
            .and_then(|record| record.timed_ties.as_ref())
            .filter(|_| !with_truth)
        {
            Some(ties) => ties.iter().for_each(|(&(source, target), &time)| {
                let [source, target] = [source, target].map(|person| &self.people[person.index()]);
                builder.add_tie(source, target, None, Some(time));
            }),
            None => self.ties().for_each(|(source, target, chances)| {
                builder.add_tie(source, target, with_truth.then(|| mean(&chances)), None);
            }),
        }
        if let Some(topology) = self.recipe.topology.filter(|_| !with_truth) {
            for (person, id) in self.people.iter().enumerate() {
                builder.add_person(id);
                match topology.place(person, self.people.len()) {
                    Some((x, y)) => {
                        builder.add_attribute(id, "x", &format!("{x:.6}"));
                        builder.add_attribute(id, "y", &format!("{y:.6}"));
                    }
                    None => builder.add_attribute(id, "number", &(person + 1).to_string()),
                }
            }
            return Ok(builder.finish(Clock::default()).0);
        }
        for action in self.actions(progress) {
            let (person, item, time) = action?;
            let tags =
                self.topics.as_ref().map(|topics| topics.tags(item, person.index()).to_string());
            builder.add_action(
                &self.people[person.index()],
                &names::item(item),
                time,
                &tags.unwrap_or_default(),
            );
        }
        Ok(builder.finish(Clock { unit: TimeUnit::Seconds, decimals: 0 }).0)
    }

    /// The log in time order, with numbers for items. A fitted world's people are its dataset's.
    #[doc(hidden)]
    pub fn actions(
        &self,
        progress: &Progress,
    ) -> impl Iterator<Item = Result<(Person, u64, Time)>> {
        let (mut rows, recorded) =
            (Rows::new(self), self.record.as_ref().map(|record| &record.rows));
        (1_u64..).map_while(move |count| {
            let Row { time, item, person } =
                recorded.map_or_else(|| rows.next(), |all| all.get(count as usize - 1).copied())?;
            let (done, total) = recorded.map_or(rows.progress(), |all| (count, all.len() as u64));
            let is_due = count % ROWS_PER_REPORT == 0;
            let report = if is_due { progress.report("Generating", done, total) } else { Ok(()) };
            Some(report.map(|()| (Person::new(person as usize), item, time)))
        })
    }

    /// Writes the true topic model as JSON, and returns its number of topics.
    ///
    /// A world without topics is written as one topic with no tags.
    pub fn write_topics(&self, out: impl Write) -> io::Result<u64> {
        let count = self.topics.as_ref().map_or(1, Topics::count);
        let mut tags = BTreeMap::new();
        if let Some(Topics { words, draws, .. }) = &self.topics {
            for (topic, draws) in draws.iter().enumerate() {
                for &(word, chance) in draws {
                    tags.entry(&words[word]).or_insert_with(|| vec![0.0; count])[topic] = chance;
                }
            }
        }
        let mut out = BufWriter::new(out);
        let (prior, tags) = (json!(vec![1.0 / count as f64; count]), json!(tags));
        write!(out, r#"{{"version":1,"prior":{prior},"tags":{tags},"edges":["#)?;
        for (index, (source, target, chances)) in self.ties().enumerate() {
            let edge = json!({"source": source, "target": target, "probabilities": chances});
            write!(out, "{}\n{edge}", if index == 0 { "" } else { "," })?;
        }
        writeln!(out, "]}}")?;
        out.flush().map(|()| count as u64)
    }

    fn write_ties(&self, out: impl Write, with_weights: bool) -> io::Result<u64> {
        let mut out = BufWriter::new(out);
        writeln!(out, "source,target{}", if with_weights { ",weight" } else { "" })?;
        for (source, target, chances) in self.ties() {
            write!(out, "{},{}", csv_field(source), csv_field(target))?;
            if with_weights { writeln!(out, ",{}", mean(&chances))? } else { writeln!(out)? }
        }
        out.flush().map(|()| self.network.followers.values().len() as u64)
    }

    /// Each tie's source and target, and its chance on each topic.
    fn ties(&self) -> impl Iterator<Item = (&str, &str, Vec<f64>)> {
        self.network.followers.iter().enumerate().flat_map(move |(source, followers)| {
            followers.iter().map(move |&(target, chance)| {
                let chances = self.topics.as_ref().map_or(vec![chance], |topics| {
                    (0..topics.count())
                        .map(|topic| tidy(topics.chance(source, chance, topic)))
                        .collect()
                });
                (&*self.people[source], &*self.people[target as usize], chances)
            })
        })
    }
}

fn mean(chances: &[f64]) -> f64 {
    tidy(chances.iter().sum::<f64>() / chances.len() as f64)
}

/// A chance without the digits that only arithmetic left on it.
fn tidy(chance: f64) -> f64 {
    (chance * 1e12).round() / 1e12
}
