//! The figures of the live view by which a lesson checks a task.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reading {
    /// The share of an item's adopters who have adopted so far.
    Adopted,
    /// The strength of the strongest tie.
    StrongestTie,
    /// 1 if the race test finds influence, and else 0.
    Influence,
    /// How many the seeds reach, on average.
    Reach,
}

/// A context that each exhibit provides.
#[derive(Clone, Default)]
pub struct Readings(Rc<RefCell<BTreeMap<Reading, f64>>>);

impl Readings {
    /// Whether the view shows this figure, and it lies in the range.
    pub fn has(&self, reading: Reading, range: impl std::ops::RangeBounds<f64>) -> bool {
        self.0.borrow().get(&reading).is_some_and(|value| range.contains(value))
    }
}

impl PartialEq for Readings {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// Tells a lesson, if there is one, of a figure on the screen.
#[hook]
pub fn use_reading(reading: Reading, value: Option<f64>) {
    if let Some(Readings(all)) = use_context::<Option<Readings>>().flatten() {
        match value {
            Some(value) => all.borrow_mut().insert(reading, value),
            None => all.borrow_mut().remove(&reading),
        };
    }
}

/// Whether this is being drawn as a lesson's evidence.
#[hook]
pub fn use_is_exhibit() -> bool {
    use_context::<Option<Readings>>().flatten().is_some()
}
