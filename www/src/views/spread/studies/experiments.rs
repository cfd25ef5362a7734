//! Experiments on the spread that is shown, one at a time.

use ripplescope::Person;
use ripplescope::request::spread::{SeedsRequest, SpreadRequest};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::super::settings::{SpreadSettings, free_seeds};
use super::blocking::Blocking;
use super::sweep::SweepStudy;
use super::teams::Teams;
use crate::components::Segments;
use crate::workspace::{Data, Settings};

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Study {
    Sweep,
    Blocking,
    Teams,
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub settings: Settings<SpreadSettings>,
    pub request: SeedsRequest,
    /// Those on the screen.
    pub seeds: Vec<Person>,
}

impl Props {
    /// The spread on the screen, with few enough runs to be measured many times over.
    pub(super) fn spread(&self, data: &Data) -> SpreadRequest {
        let (mut spread, diffusion) = (SpreadRequest::default(), &self.request.diffusion);
        spread.seeds = free_seeds(&self.seeds, diffusion);
        (spread.diffusion, spread.audience) = (diffusion.clone(), self.request.audience.clone());
        spread.runs = self.settings.quick_runs(2 * data.overview.size.edges).min(1000);
        spread
    }
}

#[component]
pub fn Experiments(props: &Props) -> Html {
    let (study, props) = (props.settings.study, props.clone());
    let options = vec![
        (Some(Study::Sweep), "Sweep a setting"),
        (Some(Study::Blocking), "Stop it"),
        (Some(Study::Teams), "Teams"),
    ];
    // Pressing the open one closes it.
    let on_change = props.settings.edit(|settings, study: Option<Study>| {
        settings.study = study.filter(|_| study != settings.study)
    });
    html! {
        <div class="closer experiments">
            <Segments<Option<Study>> label="Look closer" {options} value={study} {on_change} />
            { match study {
                Some(Study::Teams) => html!(<Teams ..props />),
                Some(_) if props.seeds.is_empty() => html!(<p class="note">{ "First choose with whom it starts." }</p>),
                Some(Study::Sweep) => html!(<SweepStudy ..props />),
                Some(Study::Blocking) => html!(<Blocking ..props />),
                None => html!(),
            } }
        </div>
    }
}
