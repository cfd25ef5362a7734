//! Further looks at the same flows, one at a time.

pub mod curves;
mod evaluation;
mod pairs;
mod pruning;
mod routes;
mod sankey;

use ripplescope::request::flows::FlowsRequest;
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::settings::{FlowsSettings, known};
use crate::components::Segments;
use crate::network::Spotlight;
use crate::workspace::{Data, Settings};
use curves::Curves;
use evaluation::Evaluation;
use pairs::Pairs;
use pruning::Pruning;

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Study {
    #[default]
    Diagram,
    Links,
    Curves,
    Evaluation,
    Pruning,
}

pub fn studies(
    data: &Data,
    settings: &Settings<FlowsSettings>,
    flows: FlowsRequest,
    on_light: Callback<Spotlight>,
) -> Html {
    let FlowsSettings { study, pair, measure, every_tie, .. } = **settings;
    let options = vec![
        (Study::Diagram, "Diagram"),
        (Study::Links, "Suggested links"),
        (Study::Curves, "Over time"),
        (Study::Evaluation, "Evaluation"),
        (Study::Pruning, "Pruning"),
    ];
    let shown = match study {
        Study::Diagram | Study::Links => html! {
            <Pairs {flows} untied={study == Study::Links} {on_light} on_ends={settings.put(|s| &mut s.pair).reform(Some)}
                ends={pair.filter(|&(from, to)| known(data, &[from, to]).len() == 2)} />
        },
        Study::Curves => {
            html!(<Curves {flows} {measure} on_measure={settings.put(|s| &mut s.measure)} />)
        }
        Study::Evaluation => {
            html!(<Evaluation {flows} {every_tie} truth={settings.truth.clone()} on_truth={settings.put(|s| &mut s.truth)} on_every_tie={settings.put(|s| &mut s.every_tie)} />)
        }
        Study::Pruning => html!(<Pruning {flows} />),
    };
    html! {
        <div class="closer flows-studies">
            <Segments<Study> label="Look closer" {options} value={study}
                on_change={settings.edit(|settings, study| (settings.study, settings.pair) = (study, None))} />
            { shown }
        </div>
    }
}
