//! Keeps the browser's address and history in step with the user's choices.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::str::FromStr;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{Choices, EMBED, PLAN};
use crate::browser::window;
use crate::examples::DATASET;
use crate::learn::Lesson;

/// Browsers refuse an address that changes as often as a slider does.
const SETTLE_MS: u32 = 150;

/// Marks the entries of the browser's history that are about the user's own data.
const OWN_ENTRY: &str = "own data";

/// Two are equal until the user goes somewhere else.
#[derive(Clone)]
pub struct Address(Rc<Inner>, u32);

struct Inner {
    choices: RefCell<Choices>,
    /// Whether the user's own data is open, of which nothing may show in the address.
    is_private: Cell<bool>,
    /// The choices about the user's own data, while an example is open in its place.
    set_aside: RefCell<Option<Choices>>,
    /// Whether this is the browser's address, and not that of a second view.
    is_root: bool,
    moves: Cell<u32>,
    pending: Cell<Option<Timeout>>,
    on_settled: RefCell<Callback<()>>,
    redraw: UseForceUpdateHandle,
}

impl Address {
    pub fn choices(&self) -> Choices {
        self.0.choices.borrow().clone()
    }

    pub fn get<T: FromStr>(&self, key: &str) -> Option<T> {
        self.0.choices.borrow().get(key)
    }

    pub fn is_private(&self) -> bool {
        self.0.is_private.get()
    }

    /// Changes with each move. What holds choices as state must then start afresh.
    pub fn key(&self) -> u32 {
        self.1
    }

    /// Whether the user has gone somewhere else since this was handed out.
    pub fn is_left(&self) -> bool {
        self.0.moves.get() != self.1
    }

    /// The latest choices about the user's own data, if any has been open.
    pub fn own_choices(&self) -> Option<Choices> {
        if self.is_private() { Some(self.choices()) } else { self.0.set_aside.borrow().clone() }
    }

    /// The link that reproduces the screen, as far as a link may.
    pub fn link(&self) -> String {
        self.show(false);
        window().location().href().unwrap_or_default()
    }

    /// Notes a choice that the page already shows.
    pub fn note(&self, change: impl FnOnce(&mut Choices)) {
        change(&mut self.0.choices.borrow_mut());
        let inner = Rc::downgrade(&self.0);
        let settle =
            move || inner.upgrade().into_iter().for_each(|inner| Self(inner, 0).show(false));
        self.0.pending.set(Some(Timeout::new(SETTLE_MS, settle)));
    }

    /// Goes on to other choices about the same data, from which Back returns.
    pub fn go(&self, change: impl FnOnce(&mut Choices)) {
        let mut choices = self.choices();
        change(&mut choices);
        self.go_to(choices, self.is_private());
    }

    /// Goes on to a fresh set of choices: about the user's own data if `is_private`, else an example's.
    pub fn go_to(&self, mut choices: Choices, is_private: bool) {
        choices.set(EMBED, self.get::<String>(EMBED));
        self.show(false);
        self.adopt(choices, is_private);
        self.show(true);
    }

    /// Has `listener` told whenever the choices about the user's own data have come to rest.
    pub fn on_settled(&self, listener: Callback<()>) {
        self.0.on_settled.replace(listener);
    }

    fn adopt(&self, choices: Choices, is_private: bool) {
        self.0.pending.take();
        self.0.set_aside.replace(self.own_choices());
        self.0.choices.replace(choices);
        self.0.is_private.set(is_private);
        self.0.moves.update(|moves| moves + 1);
        self.0.redraw.force_update();
    }

    fn show(&self, is_new_entry: bool) {
        let Some(history) = window().history().ok().filter(|_| self.0.is_root) else { return };
        let (fragment, mark) = match self.is_private() {
            true => (self.choices().impersonal().fragment(), OWN_ENTRY.into()),
            false => (self.choices().fragment(), JsValue::NULL),
        };
        let shown = window().location().hash().unwrap_or_default();
        let is_shown = shown.trim_start_matches('#') == &fragment[1..];
        if is_new_entry && !is_shown {
            let _ = history.push_state_with_url(&mark, "", Some(&fragment));
        } else if !is_shown || is_own_entry() != self.is_private() {
            let _ = history.replace_state_with_url(&mark, "", Some(&fragment));
        }
        // A new entry's choices may be about other data than the listener's.
        if !is_new_entry {
            self.settle();
        }
    }

    fn settle(&self) {
        if self.is_private() {
            self.0.on_settled.borrow().clone().emit(());
        }
    }

    /// Follows Back, Forward or a typed address. Only one that names an example leaves the user's
    /// data, and an entry that was about that data returns to it.
    fn follow(&self) {
        self.settle();
        let asked = in_address_bar();
        let names_example = asked.0.keys().any(|key| ["example", DATASET, PLAN].contains(&&**key));
        match self.own_choices().filter(|_| !names_example && (self.is_private() || is_own_entry()))
        {
            Some(own) => self.adopt(own.with_impersonal_of(&asked), true),
            None => self.adopt(asked, false),
        }
    }
}

impl PartialEq for Address {
    fn eq(&self, other: &Self) -> bool {
        self.1 == other.1
    }
}

/// A link to a lesson opens its step as that starts, whatever else an older link says.
fn in_address_bar() -> Choices {
    let asked = Choices::parse(&window().location().hash().unwrap_or_default());
    let Some((lesson, step)) = Lesson::at(&asked) else { return asked };
    let mut choices = lesson.choices(step);
    choices.set(EMBED, asked.get::<String>(EMBED));
    choices
}

fn is_own_entry() -> bool {
    window().history().and_then(|history| history.state()).is_ok_and(|state| state == OWN_ENTRY)
}

#[hook]
fn use_new_address(choices: impl FnOnce() -> Choices, is_private: bool, is_root: bool) -> Address {
    let redraw = use_force_update();
    let inner = use_memo((), |()| Inner {
        choices: choices().into(),
        is_private: is_private.into(),
        set_aside: None.into(),
        is_root,
        moves: 0.into(),
        pending: None.into(),
        on_settled: Callback::noop().into(),
        redraw,
    });
    Address(inner.clone(), inner.moves.get())
}

/// An address for a second view, which starts from these choices and leaves the browser's alone.
#[hook]
pub fn use_detached_address(choices: &Choices, is_private: bool) -> Address {
    use_new_address(|| choices.clone(), is_private, false)
}

#[hook]
pub fn use_root_address() -> Address {
    let address = use_new_address(in_address_bar, false, true);
    let following = address.clone();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "popstate", move |_| following.follow());
        || drop(listener)
    });
    address
}

#[hook]
pub fn use_address() -> Address {
    use_context().expect("the app provides the address")
}
