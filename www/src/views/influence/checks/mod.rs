//! The closer looks under the network, one at a time.

mod accuracy;
mod delays;
mod shuffle;
mod trust;

use ripplescope::Duration;
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use crate::charts::{Point, Series, Shape};
use crate::components::Segments;
use crate::workspace::use_settings;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Opened {
    check: Option<Check>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Check {
    Trust,
    Delays,
    Sketches,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub window: Option<Duration>,
    /// A button that starts a generated stream.
    pub generated: Html,
}

#[component]
pub fn Checks(Props { window, generated }: &Props) -> Html {
    let opened = use_settings("influence", Opened::default);
    let options = vec![
        (Some(Check::Trust), "Can I trust this?"),
        (Some(Check::Delays), "Delays"),
        (Some(Check::Sketches), "Sketches"),
    ];
    html! {
        <div class="closer checks">
            <Segments<Option<Check>> label="Look closer" {options} value={opened.check} on_change={opened.edit(|opened, check| opened.check = check)} />
            { match opened.check {
                Some(Check::Trust) => html!(<trust::Trust />),
                Some(Check::Delays) => html!(<delays::Delays />),
                Some(Check::Sketches) => html!(<accuracy::SketchAccuracy window={*window}>{ generated.clone() }</accuracy::SketchAccuracy>),
                None => html!(),
            } }
        </div>
    }
}

/// The line on which both axes agree.
fn diagonal(from: f64, to: f64) -> Series {
    Series::new("", None, Shape::Dashed, [from, to].map(|at| Point::new(at, at)))
}

/// A mark to three decimals, or a dash where there is none.
fn mark(value: Option<f64>) -> String {
    value.map_or("–".into(), |value| format!("{value:.3}"))
}
