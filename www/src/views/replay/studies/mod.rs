//! Closer looks at one item, each with a chart and a one-sentence reading.

mod comparison;
mod exposure;
mod timing;

use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::Answer;
use super::settings::ReplaySettings;
use crate::charts::{Chart, Plot};
use crate::components::{Panel, Segments};
use crate::workspace::{Settings, use_data};
use comparison::Comparison;

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Study {
    #[default]
    Thresholds,
    Hazard,
    Friends,
    Categories,
    Bass,
    Compare,
}

struct Finding {
    title: &'static str,
    /// What the term means.
    about: String,
    /// What this item shows.
    reading: String,
    plot: Option<Plot>,
}

impl Finding {
    fn view(self) -> Html {
        html! {
            <Panel title={self.title} note={self.about}>
                if let Some(plot) = self.plot {
                    <Chart label={self.title} {plot} />
                }
                <p class="finding">{ self.reading }</p>
            </Panel>
        }
    }
}

pub fn studies(settings: &Settings<ReplaySettings>, answer: Answer) -> Html {
    let options = vec![
        (Study::Thresholds, "Thresholds"),
        (Study::Hazard, "Hazard"),
        (Study::Friends, "Exposure"),
        (Study::Categories, "Categories"),
        (Study::Bass, "Bass fit"),
        (Study::Compare, "Compare"),
    ];
    html! {
        <div class="closer">
            <Segments<Study> label="Look closer" {options} value={settings.study} on_change={settings.put(|it| &mut it.study)} />
            if settings.study == Study::Compare {
                <Comparison item={answer.item.clone()} others={settings.others.clone()}
                    on_change={settings.put(|it| &mut it.others).reform(Some)} />
            } else {
                <OfOneItem {answer} study={settings.study} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    answer: Answer,
    study: Study,
}

/// A component of its own, so that playing does not draw it again.
#[component]
fn OfOneItem(Props { answer, study }: &Props) -> Html {
    let find = match study {
        Study::Hazard => timing::hazard,
        Study::Friends => exposure::by_friends,
        Study::Categories => timing::categories,
        Study::Bass => timing::bass,
        Study::Thresholds | Study::Compare => exposure::thresholds,
    };
    find(&use_data(), answer).view()
}
