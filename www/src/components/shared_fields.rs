//! Controls for the settings that all views share.

use ripplescope::{Duration, Parameter};
use yew::prelude::*;

use super::ParsedField;
use crate::workspace::{set, use_data, use_shared};

#[derive(PartialEq, Properties)]
pub struct TauProps {
    /// The tau of the latest answer, which is shown while the choice is left to the engine.
    pub used: Option<Duration>,
}

#[component]
pub fn TauField(TauProps { used }: &TauProps) -> Html {
    let (data, tau) = (use_data(), use_shared().tau);
    // A bare number would not say of what.
    let written =
        |used: Duration| if used.is_bare() { data.length(used) } else { used.to_string() };
    let placeholder = used
        .filter(|_| tau.is_none())
        .map_or("automatic".into(), |used| format!("{} (auto)", written(used)));
    html! {
        <ParsedField<Duration> label="Follows within (tau)" {placeholder} value={*tau} on_change={set(&tau)} />
    }
}

#[component]
pub fn SeedField() -> Html {
    let seed = use_shared().seed;
    // Six digits are easy to copy into the command's --seed.
    let redraw = set(&seed).reform(|_| getrandom::u64().unwrap_or_default() % 1_000_000);
    html! {
        <div class="field-with-button">
            <ParsedField<u64> label="Random seed" value={*seed} on_change={set(&seed).reform(|seed: Option<u64>| seed.unwrap_or(Parameter::SEED.default()))} />
            <button onclick={redraw}>{ "New random seed" }</button>
        </div>
    }
}
