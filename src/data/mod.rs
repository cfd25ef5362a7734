//! People, ties and actions: compact, immutable, and the same whatever order the rows came in.

mod builder;
mod cascade;
mod clock;
mod duration;
mod graph;
mod ids;
mod lists;
mod log;
mod names;

pub(crate) use builder::Builder;
pub(crate) use cascade::{Cascade, Cause};
pub(crate) use clock::TimeUnit;
pub use clock::{Clock, Time};
pub use duration::Duration;
pub(crate) use graph::Graph;
pub use ids::Person;
pub(crate) use ids::{Edge, Item};
pub(crate) use lists::Lists;
pub(crate) use log::{Action, Log};
pub(crate) use names::Names;

use crate::{Error, Result};

/// A network and a log of actions, as [`read`](crate::read::read) returns them.
#[derive(Clone, Debug, PartialEq)]
pub struct Dataset {
    pub(crate) people: Names,
    pub(crate) graph: Graph,
    pub(crate) log: Log,
    pub(crate) clock: Clock,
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

    /// The person with this id. The error holds the nearest ids.
    pub fn person(&self, id: &str) -> Result<Person> {
        self.people.require("person", id).map(Person::new)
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
        let Self { people, graph, log, clock } = self;
        postcard::to_stdvec(&(people, graph, log, clock)).expect("plain data always serialises")
    }

    /// The dataset that [`Self::to_snapshot`] wrote.
    #[doc(hidden)]
    pub fn from_snapshot(bytes: &[u8]) -> Option<Self> {
        let (people, graph, log, clock) = postcard::from_bytes(bytes).ok()?;
        Some(Self { people, graph, log, clock })
    }
}
