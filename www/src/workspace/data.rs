//! The open dataset, with its workers.

use std::any::Any;
use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use ripplescope::request::network::Overview;
use ripplescope::{Person, Time};
use web_sys::Blob;
use yew::prelude::*;

use crate::link::Lane;

/// An open dataset. Two are equal when they are the same one.
#[derive(Clone)]
pub struct Data(Rc<OpenData>);

pub struct OpenData {
    pub overview: Overview,
    pub quick_lane: Lane,
    pub slow_lane: Lane,
    pub layout_lane: Lane,
    pub kept: Kept,
}

impl Data {
    pub fn new(overview: Overview, snapshot: Blob) -> Self {
        let [quick_lane, slow_lane, layout_lane] =
            [(); 3].map(|()| Lane::new(Some(snapshot.clone())));
        Self(Rc::new(OpenData {
            overview,
            quick_lane,
            slow_lane,
            layout_lane,
            kept: Kept::default(),
        }))
    }

    /// A link that was edited by hand may name someone who is not there.
    pub fn name(&self, person: Person) -> &str {
        self.overview.names.get(person.index()).map_or("Nobody", String::as_str)
    }

    /// A name for a sentence, in which a bare number would read as an amount.
    pub fn mention(&self, person: Person) -> String {
        let name = self.name(person);
        if name.bytes().all(|byte| byte.is_ascii_digit()) {
            format!("Person {name}")
        } else {
            name.into()
        }
    }

    /// A moment as the log would give it.
    pub fn time(&self, time: Time) -> String {
        self.overview.clock.format(time)
    }

    /// A delay in a unit that suits the log.
    pub fn delay(&self, delay: Time) -> String {
        let span = self.overview.size.period.map_or(0, |(first, last)| last - first);
        self.overview.clock.format_delay(delay, span)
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

/// One value of each type, which outlives the components that use it.
#[derive(Clone, Default)]
pub struct Kept(Rc<RefCell<Vec<Box<dyn Any>>>>);

impl Kept {
    pub fn get<T: Clone + 'static>(&self) -> Option<T> {
        self.0.borrow().iter().find_map(|value| value.downcast_ref()).cloned()
    }

    pub fn put<T: 'static>(&self, value: T) {
        let mut values = self.0.borrow_mut();
        values.retain(|old| !old.is::<T>());
        values.push(Box::new(value));
    }
}

#[hook]
pub fn use_data() -> Data {
    use_context().expect("views are drawn only while a dataset is open")
}
