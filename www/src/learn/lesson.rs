//! What a lesson is made of.

use super::lessons::LESSONS;
use super::readings::Readings;
use crate::sharing::{Address, Choices};

pub struct Lesson {
    /// Its name in a link. A view's lesson has the view's.
    pub id: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    /// With a show of hands and a word on each answer.
    pub minutes: u32,
    /// What all its screens have in common, as in a link.
    pub screen: &'static str,
    /// Whether it runs on the user's own data, if some is open.
    pub takes_own_data: bool,
    /// Released links name steps by their number, so new ones go last.
    pub steps: &'static [Step],
    pub recap: &'static [&'static str],
    pub to_try: &'static [&'static str],
}

pub struct Step {
    pub setting: &'static str,
    pub question: &'static str,
    pub ask: Ask,
    pub because: &'static str,
    /// What the evidence is to be compared with. A task has none, and gets the room.
    pub before: Option<Exhibit>,
    pub after: Exhibit,
}

pub enum Ask {
    /// The options, and the place of the right one. The evidence is hidden until the student guesses.
    Guess(&'static [&'static str], usize),
    Task(Task),
}

pub struct Task {
    pub is_done: fn(&Attempt) -> bool,
    pub hint: &'static str,
    /// One way to do it, as in a link.
    pub solution: &'static str,
}

/// What a student has made of the live view.
pub struct Attempt {
    pub choices: Choices,
    pub readings: Readings,
    pub has_own_data: bool,
}

impl Attempt {
    /// How many people a list in the link holds.
    pub fn count(&self, key: &str) -> usize {
        let list = self.choices.get::<serde_json::Value>(key);
        list.and_then(|list| Some(list.as_array()?.len())).unwrap_or(0)
    }
}

/// A part of a live view.
#[derive(Clone, Copy, PartialEq)]
pub struct Exhibit {
    pub caption: &'static str,
    /// What it adds to the lesson's screen, as in a link.
    pub screen: &'static str,
    /// A CSS selector for the parts of the view that are shown.
    pub shows: &'static str,
}

impl Lesson {
    /// The lesson that a link names, and its step from 0. One past the last step is the recap.
    pub fn at(choices: &Choices) -> Option<(&'static Self, usize)> {
        let lesson = Self::named(&choices.get::<String>("lesson")?)?;
        let step = choices.get::<usize>("step").unwrap_or(1).saturating_sub(1);
        Some((lesson, step.min(lesson.steps.len())))
    }

    pub fn named(id: &str) -> Option<&'static Self> {
        LESSONS.iter().copied().find(|lesson| lesson.id == id)
    }

    /// The lesson's screen, with these keys over it.
    pub fn screen_with(&self, keys: &str) -> Choices {
        Choices::parse(&format!("{}&{keys}", self.screen))
    }

    /// A step as it starts. The recap shows the last step's whole view.
    pub fn choices(&self, step: usize) -> Choices {
        let mut choices = self.screen_with(self.steps[step.min(self.steps.len() - 1)].after.screen);
        choices.set("lesson", Some(self.id));
        choices.set("step", Some(step + 1));
        choices
    }

    pub fn open(&self, address: &Address, step: usize) {
        address.go_to(self.choices(step), self.takes_own_data && address.is_private());
    }
}
