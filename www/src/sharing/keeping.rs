//! Keeps the user's own work in this browser, and says truly whether it is kept.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;
use yew::prelude::*;

use super::project::pack;
use super::storage::{self, Kept};
use super::{Address, use_address};
use crate::browser::window;
use crate::import::Source;
use crate::workers::Ticket;

/// The first answer and the layout go first.
const KEEP_AFTER_MS: u32 = 1000;
/// A larger dataset would take long and much memory to keep unasked.
const MOST_ROWS_KEPT: u64 = 1_500_000;

/// Where a dataset stands with the browser's storage.
#[derive(PartialEq)]
pub struct Custody {
    /// No two tabs have the same.
    pub id: String,
    /// The id of the kept work that it was opened from.
    pub restored_from: Option<String>,
    /// Whether it has no copy, neither in the browser nor as a saved project.
    pub is_at_risk: Cell<bool>,
}

impl Custody {
    /// Without an `id`, it is a new work.
    pub fn new(id: Option<String>, restored_from: Option<String>) -> Self {
        let id = id.unwrap_or_else(|| format!("{:016x}", getrandom::u64().unwrap_or_default()));
        Self { id, restored_from, is_at_risk: false.into() }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Awaited,
    /// With the number of works that are kept in all.
    Kept(usize),
    Erasing,
    Erased,
    TooLarge,
    Refused,
    /// Another tab has erased it, or restored it as its own.
    Gone,
}

struct Keeper {
    source: Rc<Source>,
    address: Address,
    state: Cell<State>,
    project: RefCell<Option<Blob>>,
    packing: Cell<Option<Ticket>>,
    redraw: UseForceUpdateHandle,
}

impl Keeper {
    fn enter(&self, state: State) {
        let is_at_risk = matches!(state, State::TooLarge | State::Refused | State::Gone);
        self.source.custody.is_at_risk.set(is_at_risk);
        self.state.set(state);
        self.redraw.force_update();
    }

    fn pack(self: &Rc<Self>) {
        let keeper = Rc::downgrade(self);
        let done = move |file: Result<Blob, String>| match (keeper.upgrade(), file) {
            (Some(keeper), Ok(project)) => {
                keeper.project.replace(Some(project));
                spawn_local(keeper.store());
            }
            (Some(keeper), Err(_)) => keeper.enter(State::Refused),
            (None, _) => {}
        };
        let choices = self.address.own_choices().unwrap_or_default();
        self.packing.set(Some(pack(&self.source, choices, done)));
    }

    /// Writes the settings, and also the data unless that is there.
    async fn store(self: Rc<Self>) {
        let (Source { title, custody, .. }, project) =
            (&*self.source, self.project.borrow().clone());
        let (Some(project), Some(choices)) = (project, self.address.own_choices()) else { return };
        let work = Kept::new(&custody.id, title, choices.fragment());
        let is_kept = matches!(self.state.get(), State::Kept(_));
        let is_updated = is_kept && storage::update(&work).await == Ok(true);
        if is_updated || matches!(self.state.get(), State::Erasing | State::Erased) {
            return;
        }
        match storage::keep(&work, &project, custody.restored_from.as_deref()).await {
            Ok(()) => self.look().await,
            Err(_) => self.enter(State::Refused),
        }
    }

    /// Sees whether the copy is there.
    async fn look(self: Rc<Self>) {
        let all = storage::all().await;
        let is_there = all.iter().any(|(work, _)| work.id == self.source.custody.id);
        match (is_there, self.state.get()) {
            (_, State::Erasing) => {}
            (false, State::Erased) => self.enter(State::Erased),
            (true, _) => self.enter(State::Kept(all.len())),
            (false, _) => self.enter(State::Gone),
        }
    }

    async fn erase(self: Rc<Self>, others_too: bool) {
        self.enter(State::Erasing);
        for (work, _) in storage::all().await {
            if others_too || work.id == self.source.custody.id {
                let _ = storage::erase(&work.id).await;
            }
        }
        // It counts as erased only once the store is seen to be without it.
        self.state.set(State::Erased);
        self.look().await;
    }

    /// Starts keeping, for as long as what is returned lives.
    fn start(self: &Rc<Self>) -> impl Sized + use<> {
        let size = &self.source.data.overview.size;
        let (fits, keeper) = (size.actions + size.edges <= MOST_ROWS_KEPT, self.clone());
        let timer = fits.then(|| Timeout::new(KEEP_AFTER_MS, move || keeper.pack()));
        if !fits {
            self.enter(State::TooLarge);
        }
        let keeper = self.clone();
        self.address.on_settled(Callback::from(move |()| spawn_local(keeper.clone().store())));
        let keeper = self.clone();
        let returning = EventListener::new(&window(), "focus", move |_| {
            if matches!(keeper.state.get(), State::Kept(_)) {
                spawn_local(keeper.clone().look());
            }
        });
        let (source, options) =
            (self.source.clone(), EventListenerOptions::enable_prevent_default());
        let leaving =
            EventListener::new_with_options(&window(), "beforeunload", options, move |event| {
                if source.custody.is_at_risk.get() {
                    event.prevent_default();
                }
            });
        (timer, returning, leaving)
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: Rc<Source>,
}

/// Is there for as long as the page holds the user's own data.
#[component]
pub fn KeepWork(Props { source }: &Props) -> Html {
    let (address, redraw) = (use_address(), use_force_update());
    let keeper = use_memo((), |()| Keeper {
        source: source.clone(),
        address,
        state: State::Awaited.into(),
        project: None.into(),
        packing: None.into(),
        redraw,
    });
    let started = keeper.clone();
    use_effect_with((), move |()| {
        let running = started.start();
        move || {
            started.address.on_settled(Callback::noop());
            drop((running, started.packing.take()));
        }
    });

    let erase = |words: String, others_too: bool| {
        let keeper = keeper.clone();
        html!(<button class="quiet" onclick={move |_| spawn_local(keeper.clone().erase(others_too))}>{ words }</button>)
    };
    let warning = |cause: &str| html!(<strong class="not-kept" role="status">{ format!("This work is not kept: {cause}. To keep it, save a project, under Share.") }</strong>);
    match keeper.state.get() {
        State::Awaited => html!(),
        State::Erasing => html!(<span>{ "Erasing the copy of this work…" }</span>),
        State::Erased => html!(<span role="status">{ "The copy of this work is erased." }</span>),
        State::Kept(all) => html! {
            <span>
                { "A copy of this work is kept in this browser. " }{ erase("Erase it".into(), false) }
                if all > 1 {
                    { " " }{ erase(format!("Erase all {all} kept works"), true) }
                }
            </span>
        },
        State::TooLarge => warning("the dataset is too large to keep in the browser"),
        State::Refused => warning("this browser's storage is full or switched off"),
        State::Gone => warning("another tab has erased it or taken it over"),
    }
}
