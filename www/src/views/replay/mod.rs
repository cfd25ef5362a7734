//! How did this one spread?

mod controls;
mod curve;
mod player;
mod scene;
pub(super) mod settings;
mod studies;
mod tables;
mod tree;
pub(super) mod walkthrough;
mod welcome;
mod words;

use std::rc::Rc;

use ripplescope::request::replay::ReplayRequest;
use yew::prelude::*;

use crate::components::View;
use crate::learn::{Reading, use_reading};
use crate::network::{Network, Spotlight};
use crate::reproduce::CommandLine;
use crate::workers::{Answered, Optional, use_answer};
use crate::workspace::{set, use_data, use_settings, use_shared};
use player::Player;
use settings::ReplaySettings;
pub use welcome::Welcome;
pub use words::{beginning, few};

type Answer = Answered<ReplayRequest>;

#[component]
pub fn ReplayView() -> Html {
    let (data, shared) = (use_data(), use_shared());
    let settings = use_settings("replay", ReplaySettings::default);
    let lit = use_state_eq(Spotlight::default);

    let mut request = ReplayRequest::default();
    (request.item, request.tau, request.seed) = (settings.item.clone(), *shared.tau, *shared.seed);
    let asked = use_answer(Some(request));
    let answer = asked.answer;
    let adopted = answer.as_deref().map(|answer| {
        let so_far = answer.curve[settings::point_at(answer, settings.at)].adopted;
        f64::from(so_far) / answer.adopters.len() as f64
    });
    use_reading(Reading::Adopted, adopted);
    let scene = scene::use_scene(answer.clone(), settings.at);
    let only = use_memo((answer.clone(), settings.alone), |(answer, is_alone)| {
        let adopters = &answer.as_ref().filter(|_| *is_alone)?.adopters;
        let people = adopters.iter().flat_map(|it| [Some(it.person), it.source]).flatten();
        Some(Rc::new(people.collect::<Vec<_>>()))
    });
    let named = answer.as_deref().map(words::named).unwrap_or_default();
    let on_time = settings.put(|it| &mut it.at);
    let player =
        answer.clone().map(|answer| html!(<Player {answer} at={settings.at} on_time={&on_time} />));

    html! {
        <View question="How did this one spread?" methods="Adoption curves, exposure and thresholds" work={asked.work}
            commands={Vec::from_iter(answer.as_ref().map(command))}
            controls={controls::controls(&settings, answer.as_deref())}
            headline={answer.as_ref().map(|answer| words::headline(&data, answer))}
            detail={answer.as_ref().map(|answer| html!(words::detail(&data, answer)))}>
            <div class="split replay">
                <Network label="The network, with those who have adopted" {scene} {named} {player}
                    only={(*only).clone()} lit={(*lit).clone()} />
                if let Some(answer) = &answer {
                    <div class="side">
                        <curve::Curve answer={answer.clone()} at={settings.at} />
                        <tables::Adopters answer={answer.clone()} at={settings.at} {on_time} on_light={set(&lit)} />
                    </div>
                }
            </div>
            if let Some(answer) = answer {
                <div class="panels replay-closer">
                    <tree::Tree answer={answer.clone()} at={settings.at} />
                    <Optional>{ studies::studies(&settings, answer) }</Optional>
                </div>
            }
        </View>
    }
}

fn command(answer: &Answer) -> CommandLine {
    CommandLine::new("replay").flag("--item", &answer.item).optional("--tau", answer.job().tau)
}
