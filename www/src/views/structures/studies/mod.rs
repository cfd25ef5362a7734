//! Below the gallery: all the numbers, and the paper's three studies, one at a time.

mod numbers;
mod prediction;
mod samplers;
mod taus;

use ripplescope::request::structures::StructuresRequest;
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use crate::components::Segments;
use crate::workers::Answered;

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Study {
    #[default]
    Counts,
    Tau,
    Samplers,
    Prediction,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Answered<StructuresRequest>,
    pub pattern: usize,
    pub on_pattern: Callback<usize>,
    pub study: Study,
    pub on_study: Callback<Study>,
}

#[component]
pub fn Studies(Props { answer, pattern, on_pattern, study, on_study }: &Props) -> Html {
    let options = vec![
        (Study::Counts, "Counts"),
        (Study::Tau, "Waiting"),
        (Study::Samplers, "Sampling"),
        (Study::Prediction, "Predicting"),
    ];
    let tau = answer.tau;
    let shown = match study {
        Study::Counts => html!(<numbers::Numbers answer={answer.clone()} {pattern} {on_pattern} />),
        Study::Tau => html!(<taus::Taus {tau} inactive={answer.job().inactive} {pattern} />),
        Study::Samplers => html!(<samplers::Samplers {tau} {pattern} />),
        Study::Prediction => html!(<prediction::Prediction {tau} />),
    };
    html! {
        <div class="closer structure-studies">
            <Segments<Study> label="Look closer" {options} value={*study} on_change={on_study} />
            { shown }
        </div>
    }
}
