//! People, ties and actions: compact, immutable, and the same whatever order the rows came in.

mod attributes;
mod builder;
mod calendar;
mod cascade;
mod clock;
mod date;
mod decimal;
mod directory;
mod duration;
mod graph;
mod ids;
mod interner;
mod lists;
mod log;
mod mismatch;
mod names;
mod responses;
mod rows;
mod stored;
mod tags;
mod unit;

pub use attributes::Attribute;
pub(crate) use builder::{Builder, Mark};
pub use calendar::Calendar;
pub(crate) use cascade::{Cascade, Cause, SharedTie};
pub(crate) use clock::MAX_TIME;
pub use clock::{Clock, Time};
pub use date::DateOrder;
pub(crate) use date::WrittenDate;
pub(crate) use decimal::Decimal;
pub(crate) use directory::Directory;
pub use duration::Duration;
pub(crate) use graph::{Graph, TieRule};
pub use ids::Person;
pub(crate) use ids::{Edge, Item};
pub(crate) use lists::Lists;
pub(crate) use log::{Action, Log};
pub(crate) use mismatch::no_one_in_common;
pub(crate) use names::Names;
use responses::Responses;
pub use rows::{DatasetBuilder, LoggedAction, Tie};
pub(crate) use stored::Stored;
pub use unit::TimeUnit;

use std::collections::BTreeMap;

use crate::{Error, Result};

/// A network and a log of actions, from [`read`](crate::read::read) or a [`DatasetBuilder`].
#[derive(Clone, Debug, PartialEq)]
pub struct Dataset {
    pub(crate) people: Names,
    /// What to call people, in their order and empty where the id serves. May have no entries.
    pub(crate) labels: Names,
    pub(crate) graph: Graph,
    pub(crate) log: Log,
    pub(crate) clock: Clock,
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) responses: Responses,
}

impl Dataset {
    /// Everyone in the network or the log, in the order of their ids.
    pub fn people(&self) -> impl ExactSizeIterator<Item = Person> + use<> {
        (0..self.people.len()).map(Person::new)
    }

    /// A person's id, as the files have it.
    ///
    /// # Panics
    /// If the person comes from another dataset, and this one has fewer people.
    pub fn id(&self, person: Person) -> &str {
        self.people.get(person.index())
    }

    /// What to call a person: their label from a table of names or a network file, else their id.
    ///
    /// # Panics
    /// As [`Self::id`] does.
    pub fn name(&self, person: Person) -> &str {
        let label = (self.labels.len() > 0).then(|| self.labels.get(person.index()));
        label.filter(|label| !label.is_empty()).unwrap_or_else(|| self.id(person))
    }

    /// Whether no file gave a network, and the ties are guesses from the order of the actions.
    pub fn ties_are_inferred(&self) -> bool {
        self.graph.is_inferred()
    }

    /// The person with this id, or else the only one with this name. The error holds the nearest ids.
    pub fn person(&self, id: &str) -> Result<Person> {
        self.people.require("person", id).map(Person::new).or_else(|error| {
            let mut named = self.people().filter(|&person| self.name(person) == id);
            named.next().filter(|_| named.next().is_none()).ok_or(error)
        })
    }

    /// Each label that only one person has and that is nobody's id, with that person's id.
    pub(crate) fn aliases(&self) -> impl Iterator<Item = (&str, &str)> {
        let mut owners = BTreeMap::<&str, Vec<&str>>::new();
        for (label, id) in self.labels.iter().zip(self.people.iter()) {
            if !label.is_empty() && self.people.find(label).is_none() {
                owners.entry(label).or_default().push(id);
            }
        }
        owners.into_iter().filter(|(_, ids)| ids.len() == 1).map(|(label, ids)| (label, ids[0]))
    }

    /// What the times mean.
    pub fn clock(&self) -> Clock {
        self.clock
    }

    /// Fails unless there are ties. A network with people and no ties counts as one.
    pub(crate) fn require_graph(&self) -> Result<()> {
        if self.graph.is_given() { Ok(()) } else { Err(Error::NoGraph) }
    }

    /// Fails unless there are both ties and actions.
    pub(crate) fn require_graph_and_log(&self) -> Result<()> {
        self.require_graph()?;
        if self.log.is_empty() { Err(Error::NoLog) } else { Ok(()) }
    }

    /// Fails if a request names someone from another, larger dataset.
    pub(crate) fn require_people(&self, people: &[Person]) -> Result<()> {
        match people.iter().find(|person| person.index() >= self.people.len()) {
            Some(stranger) => Err(Error::data(
                format!("Person number {} is not in this dataset", stranger.index()),
                "Look people up in the dataset that you ask",
            )),
            None => Ok(()),
        }
    }

    /// The dataset as bytes, for handing to a worker of the same build. Not a format to store.
    #[doc(hidden)]
    pub fn to_snapshot(&self) -> Vec<u8> {
        let Self { people, labels, graph, log, clock, attributes, responses } = self;
        postcard::to_stdvec(&(people, labels, graph, log, clock, attributes, responses))
            .expect("plain data always serialises")
    }

    /// The dataset that [`Self::to_snapshot`] wrote.
    #[doc(hidden)]
    pub fn from_snapshot(bytes: &[u8]) -> Option<Self> {
        let (people, labels, graph, log, clock, attributes, responses) =
            postcard::from_bytes(bytes).ok()?;
        Some(Self { people, labels, graph, log, clock, attributes, responses })
    }
}
