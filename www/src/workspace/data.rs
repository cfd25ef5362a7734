//! The open dataset, with its workers.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use protocol::streams::Source;
use ripplescope::read::Options;
use ripplescope::request::network::Overview;
use ripplescope::{Duration, Person, Time, text};
use web_sys::{Blob, File};
use yew::prelude::*;

use super::nouns::Nouns;
use crate::network::Camera;
use crate::workers::{Jobs, Queue};

/// An open dataset. Two are equal when they are the same one.
#[derive(Clone)]
pub struct Data(Rc<OpenData>);

pub struct OpenData {
    pub overview: Overview,
    pub quick_queue: Queue,
    pub slow_queue: Queue,
    pub layout_queue: Queue,
    /// The race test has its own, so that no study holds up the verdict.
    pub evidence_queue: Queue,
    /// For logs that stream past, which only the readers' program can read.
    pub stream_queue: Queue,
    pub jobs: Jobs,
    /// Where the network was last looked at, in any view.
    pub camera: Rc<Cell<Camera>>,
    /// A log that streams past the network, in place of the open one.
    pub stream: RefCell<Option<StreamedLog>>,
    nouns: RefCell<Option<Nouns>>,
    snapshot: Blob,
}

#[derive(Clone, PartialEq)]
pub struct StreamedLog {
    pub source: Source,
    pub files: Vec<File>,
    pub options: Options,
}

impl Data {
    pub fn new(overview: Overview, snapshot: Blob) -> Self {
        let [quick_queue, slow_queue, layout_queue, evidence_queue] =
            [(); 4].map(|()| Queue::new(Some(snapshot.clone())));
        Self(Rc::new(OpenData {
            overview,
            quick_queue,
            slow_queue,
            layout_queue,
            evidence_queue,
            stream_queue: Queue::with_readers(Some(snapshot.clone())),
            jobs: Jobs::default(),
            camera: Rc::default(),
            stream: RefCell::default(),
            nouns: RefCell::default(),
            snapshot,
        }))
    }

    /// A link that was edited by hand may name someone who is not there.
    pub fn name(&self, person: Person) -> &str {
        self.overview.names.get(person.index()).map_or("Nobody", String::as_str)
    }

    /// A person's name for a sentence.
    pub fn mention(&self, person: Person) -> String {
        let name = self.name(person);
        if is_number(name) { self.say(&mention(name)) } else { name.into() }
    }

    /// Sets the user's word for the nodes, as they typed it.
    pub fn call_nodes(&self, word: &str) {
        self.nouns.replace(Nouns::parse(word));
    }

    /// The page's own words, with the user's for people and friends. Names must not pass through it.
    pub fn say(&self, words: &str) -> String {
        self.nouns.borrow().as_ref().map_or_else(|| words.into(), |nouns| nouns.reword(words))
    }

    /// `3 people`.
    pub fn people(&self, count: u64) -> String {
        self.say(&text::counted(count, "person", "people"))
    }

    /// Of equals, the first.
    pub fn most_followed(&self) -> Person {
        let followers = &self.overview.followers;
        Person::new((0..followers.len()).rev().max_by_key(|&at| followers[at]).unwrap_or(0))
    }

    /// A worker for one job that should wait for no other.
    pub fn own_queue(&self) -> Queue {
        Queue::new(Some(self.snapshot.clone()))
    }

    /// Gives back the memory of its idle workers.
    pub fn rest(&self) {
        self.quick_queue.rest();
        self.slow_queue.rest();
        self.stream_queue.rest();
    }

    /// A moment as the log would give it.
    pub fn time(&self, time: Time) -> String {
        self.overview.calendar.moment(time)
    }

    /// A moment with its preposition: `in 1964`.
    pub fn when(&self, time: Time) -> String {
        self.overview.calendar.when(time)
    }

    /// A tau or a window, in the log's own unit unless it names one.
    pub fn length(&self, duration: Duration) -> String {
        self.overview.calendar.length(duration)
    }

    /// How long the log lasts.
    pub fn span(&self) -> Time {
        self.overview.size.period.map_or(0, |(first, last)| last - first)
    }

    /// A delay in a unit that suits the log.
    pub fn delay(&self, delay: Time) -> String {
        self.overview.calendar.delay(delay)
    }

    /// Differs between datasets that are open at the same time.
    pub fn key(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }
}

impl Deref for Data {
    type Target = OpenData;

    fn deref(&self) -> &OpenData {
        &self.0
    }
}

impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A name for a sentence, in which a bare number would read as an amount.
pub fn mention(name: &str) -> String {
    if is_number(name) { format!("Person {name}") } else { name.into() }
}

pub fn is_number(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_digit())
}

#[hook]
pub fn use_data() -> Data {
    use_context().expect("views are drawn only while a dataset is open")
}
