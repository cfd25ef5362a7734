//! What every view works with: the open dataset, and the user's choices.

mod data;
mod nouns;
mod provider;
mod settings;

pub use data::{Data, StreamedLog, is_number, mention, use_data};
pub use nouns::NODES;
pub use provider::Workspace;
pub use settings::{Settings, Shared, use_settings, use_shared};
use yew::prelude::*;

/// A callback that puts its argument into some state.
pub fn set<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}
