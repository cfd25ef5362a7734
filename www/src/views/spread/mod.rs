//! Whom should we tell first, and how far will it go?

mod player;
mod scene;

use ripplescope::Person;
use ripplescope::request::spread::playback::PlaybackRequest;
use ripplescope::request::spread::{
    Diffusion, Model, SeedsMethod, SeedsRequest, SpreadAnswer, SpreadRequest, Weights,
};
use ripplescope::text::{count, counted, number};
use yew::prelude::*;

use crate::components::{
    Chips, ChoiceField, Method, Panel, ParsedField, PersonSearch, SeedField, Segments, Slider,
    TauField, View,
};
use crate::link::use_answer;
use crate::network::Network;
use crate::workspace::{Data, set, use_data, use_settings, use_shared};
use player::Player;

const MOST_SEEDS: usize = 50;

#[derive(Clone, PartialEq)]
struct SpreadSettings {
    k: usize,
    /// The user's own seeds, in place of chosen ones.
    own_seeds: Option<Vec<Person>>,
    model: Model,
    weights: Option<Weights>,
    method: SeedsMethod,
    take: u64,
}

impl Default for SpreadSettings {
    fn default() -> Self {
        Self {
            k: 5,
            own_seeds: None,
            model: Model::default(),
            weights: None,
            method: SeedsMethod::default(),
            take: 0,
        }
    }
}

#[component]
pub fn SpreadView() -> Html {
    let (data, shared) = (use_data(), use_shared());
    let settings = use_settings(SpreadSettings::default);
    // `None` shows the cascade's end.
    let step = use_state_eq(|| None::<usize>);

    let mut diffusion = Diffusion::default();
    (diffusion.model, diffusion.weights) = (settings.model, settings.weights);
    (diffusion.tau, diffusion.seed) = (*shared.tau, *shared.seed);
    let chosen = use_answer(settings.own_seeds.is_none().then(|| {
        let mut request = SeedsRequest::default();
        (request.k, request.method, request.diffusion) =
            (settings.k, settings.method, diffusion.clone());
        request
    }));
    let measured = use_answer(settings.own_seeds.clone().map(|seeds| {
        let mut request = SpreadRequest::default();
        (request.seeds, request.diffusion) = (seeds, diffusion.clone());
        request
    }));
    let outcome = match (&chosen.answer, &measured.answer) {
        (Some(chosen), _) => Some((&chosen.seeds, &chosen.job().diffusion, &chosen.reach)),
        (_, Some(measured)) => {
            Some((&measured.job().seeds, &measured.job().diffusion, &**measured))
        }
        _ => None,
    };
    let seeds = outcome.map(|outcome| outcome.0.clone()).unwrap_or_default();
    let playback = use_answer(outcome.map(|(seeds, diffusion, _)| PlaybackRequest {
        seeds: seeds.clone(),
        diffusion: diffusion.clone(),
        take: settings.take,
    }));
    let scene = use_memo((playback.answer.clone(), *step), |(playback, step)| {
        playback.as_deref().map(|playback| scene::scene(&data, playback, *step)).unwrap_or_default()
    });

    let toggle = {
        let shown = seeds.clone();
        settings.edit(move |settings, person: Person| {
            let seeds = settings.own_seeds.get_or_insert_with(|| shown.clone());
            if seeds.contains(&person) {
                seeds.retain(|&seed| seed != person)
            } else {
                seeds.push(person)
            }
        })
    };
    let is_own = settings.own_seeds.is_some();
    let controls = html! {
        <>
            <Segments<bool> label="Seeds" options={vec![(false, "Choose for me"), (true, "I will pick")]} value={is_own}
                on_change={settings.edit(|settings, is_own: bool| settings.own_seeds = is_own.then(Vec::new))} />
            if is_own {
                <PersonSearch label="Add a seed" on_choose={toggle.clone()} />
            } else {
                <Slider label="How many" min=1 max={MOST_SEEDS.min(data.overview.names.len())} value={settings.k}
                    on_change={settings.edit(|settings, value| settings.k = value)} />
            }
            <Method>
                <ChoiceField<Model> label="Model" value={settings.model} on_change={settings.edit(|settings, value| settings.model = value)} />
                <ChoiceField<SeedsMethod> label="Chosen by" value={settings.method}
                    on_change={settings.edit(|settings, value| settings.method = value)} />
                <ParsedField<Weights> label="Weights" placeholder="automatic" hint="learned, indegree, given, random, or a number"
                    value={settings.weights} on_change={settings.edit(|settings, value| settings.weights = value)} />
                <TauField used={outcome.and_then(|outcome| outcome.2.tau)} />
                <SeedField />
            </Method>
        </>
    };
    let names: Vec<_> = seeds.iter().map(|&seed| data.name(seed).to_owned()).collect();
    html! {
        <View question="Whom should we tell first, and how far will it go?" methods="LDAG, simulation" {controls}
            work={chosen.work.then(&measured.work).then(&playback.work)}
            headline={outcome.map(|(seeds, _, reach)| headline(&data, seeds, reach))} detail={outcome.map(|outcome| detail(outcome.2))}>
            <div class="split">
                <Network label="The network, with one cascade from the seeds" {scene} on_person={is_own.then(|| toggle.clone())} />
                <div class="side">
                    <Panel title="Tell first"><Chips label="Seeds" {names} on_remove={toggle.reform(move |index: usize| seeds[index])} /></Panel>
                    if let Some(playback) = playback.answer.filter(|playback| !playback.reached.is_empty()) {
                        <Player {playback} step={*step} on_step={set(&step)} on_again={settings.edit(|settings, ()| settings.take += 1)} />
                    }
                </div>
            </div>
        </View>
    }
}

fn headline(data: &Data, seeds: &[Person], reach: &SpreadAnswer) -> Html {
    let whom = match seeds {
        [] => return html!("Click people in the network to tell them first."),
        &[seed] => data.name(seed).to_owned(),
        _ => format!("these {}", counted(seeds.len() as u64, "person", "people")),
    };
    html! {
        <>
            { "Telling " }<b>{ whom }</b>{ " reaches about " }<b>{ number(reach.spread) }</b>
            { format!(" of {}, give or take {:.1}.", count(data.overview.size.people), 2.0 * reach.standard_error) }
        </>
    }
}

fn detail(reach: &SpreadAnswer) -> Html {
    let notices: Vec<_> = reach.notices.iter().map(|notice| notice.message.as_str()).collect();
    html!(format!(
        "That is the mean of many simulated cascades, with {} weights. {}",
        reach.weights,
        notices.join(" ")
    ))
}
