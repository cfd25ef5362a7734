//! The open dataset, and the choices that all views share.

use std::any::Any;
use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use ripplescope::request::network::Overview;
use ripplescope::{Duration, Person, Time};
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

    pub fn name(&self, person: Person) -> &str {
        &self.overview.names[person.index()]
    }

    /// A name for a sentence, in which a bare number would read as an amount.
    #[allow(dead_code)]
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

/// The choices that carry over from one view to the next.
#[derive(Clone, PartialEq)]
pub struct Shared {
    /// `None` lets the engine choose from the data.
    pub tau: UseStateHandle<Option<Duration>>,
    pub picked: UseStateHandle<Option<Person>>,
    /// The random seed.
    pub seed: UseStateHandle<u64>,
}

#[hook]
pub fn use_data() -> Data {
    use_context().expect("views are drawn only while a dataset is open")
}

#[hook]
pub fn use_shared() -> Shared {
    use_context().expect("views are drawn only while a dataset is open")
}

/// A view's settings, which last until another dataset is opened. Each view has its own type.
pub struct Settings<T>(UseStateHandle<T>, Kept);

#[hook]
pub fn use_settings<T: Clone + PartialEq + 'static>(initial: impl FnOnce() -> T) -> Settings<T> {
    let kept = use_data().kept.clone();
    let state = use_state_eq(|| {
        let value = kept.get().unwrap_or_else(initial);
        kept.put(value.clone());
        value
    });
    Settings(state, kept)
}

impl<T: Clone + 'static> Settings<T> {
    /// A callback that changes the settings, as they are when it is called.
    pub fn edit<V>(&self, change: impl Fn(&mut T, V) + 'static) -> Callback<V> {
        let (setter, kept) = (self.0.setter(), self.1.clone());
        Callback::from(move |value| {
            let Some(mut settings) = kept.get::<T>() else { return };
            change(&mut settings, value);
            kept.put(settings.clone());
            setter.set(settings);
        })
    }
}

impl<T> Deref for Settings<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// A callback that puts its argument into some state.
pub fn set<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}
