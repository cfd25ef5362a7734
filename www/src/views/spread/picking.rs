//! What the visitor picks with: a list beside the network, and a bar on it that keeps the score in sight.

use ripplescope::request::spread::{Model, SeedsAnswer};
use ripplescope::text::number;
use yew::prelude::*;

use super::settings::{Mode, SpreadSettings, Tool, names};
use super::words;
use crate::components::{Chips, PersonSearch, Segments};
use crate::workspace::{Data, Settings};

pub fn list(data: &Data, settings: &Settings<SpreadSettings>) -> Html {
    let (toggle, own) = (settings.edit(SpreadSettings::toggle), settings.own.clone());
    let names = names(data, &own);
    // The search does what a click does, for those who cannot point.
    let label = match settings.tool() {
        Tool::Tell => "Add a seed",
        Tool::Block => "Block someone",
        Tool::Rival => "Add a rival's seed",
    };
    html! {
        <>
            <div class="row"><PersonSearch {label} on_choose={settings.edit(SpreadSettings::click)} /></div>
            <Chips label="Picked" {names} on_remove={toggle.reform(move |index: usize| own[index])} />
        </>
    }
}

/// `rival` is the algorithm's answer, once it has had its turn.
pub fn bar(
    settings: &Settings<SpreadSettings>,
    own: Option<&SeedsAnswer>,
    rival: Option<&SeedsAnswer>,
) -> Option<Html> {
    let score =
        own.map(|own| html!(<span>{ "Your reach: " }<b>{ number(own.reach.spread) }</b></span>));
    let left = settings.k.saturating_sub(settings.own.len());
    let parts = match (settings.mode, own.zip(rival)) {
        (Mode::Algorithm, _) => return None,
        (Mode::Visitor, _) => {
            let mut options = vec![
                (Tool::Tell, "Tells"),
                (Tool::Block, "Blocks"),
                (Tool::Rival, "Starts a rival"),
            ];
            options.retain(|option| option.0 != Tool::Rival || settings.model == Model::Ic);
            html!(<><Segments<Tool> label="A click" {options} value={settings.tool()} on_change={settings.put(|s| &mut s.tool)} />{ score }</>)
        }
        (Mode::Duel, Some((own, rival))) => {
            html!(<span>{ words::verdict(&own.reach, &rival.reach) }</span>)
        }
        (Mode::Duel, None) if left > 0 => {
            html!(<>{ score }<span class="note">{ format!("{left} more to pick") }</span></>)
        }
        (Mode::Duel, None) => html! {
            <>{ score }<button class="primary" onclick={settings.edit(|settings, _| settings.is_revealed = true)}>{ "The algorithm's turn" }</button></>
        },
    };
    Some(html!(<div class="controls score">{ parts }</div>))
}
