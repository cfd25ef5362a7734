//! Where did this keyword travel, and who sent it?

mod card;
mod commands;
mod controls;
mod keywords;
mod live;
mod player;
mod scene;
pub(super) mod settings;
mod studies;
mod tables;
mod words;

use ripplescope::request::flows::{FlowsRequest, KeywordSource, PresetRequest};
use ripplescope::request::replay::browsing::CurvesRequest;
use yew::prelude::*;

use super::influence::use_stream;
use super::replay::few;
use crate::components::View;
use crate::evidence::use_voice;
use crate::network::{Network, Spotlight};
use crate::workers::{Optional, Status, use_answer};
use crate::workspace::{set, use_data, use_settings, use_shared};
use card::Card;
use keywords::Trending;
use player::Player;
use settings::FlowsSettings;
use tables::Ranking;

const MOST_ROWS: usize = 400;
/// In a longer log only the ranking and the network keep up with a playing timeline.
const MOST_ACTIONS_ALL_LIVE: u64 = 100_000;

#[component]
pub fn FlowsView() -> Html {
    let (data, stream) = (use_data(), use_stream());
    match stream.log.clone() {
        Some(log) => {
            let guesses = if log.files.is_empty() { html!() } else { stream.guesses(&log.options) };
            html!(<live::Live {log} close={stream.close_button()} sort={stream.sort_button()} {guesses} />)
        }
        None if data.overview.size.actions == 0 => stream.lacking_log("Flows"),
        None => {
            html!(<OfOpenLog streaming={html!(<div class="row">{ stream.button() }{ stream.generated_button() }</div>)} />)
        }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// The buttons that start a stream.
    streaming: Html,
}

#[component]
fn OfOpenLog(Props { streaming }: &Props) -> Html {
    let (data, picked) = (use_data(), use_shared().picked);
    let settings = use_settings("flows", FlowsSettings::default);
    let lit = use_state_eq(Spotlight::default);
    let voice = use_voice();
    let is_playing = use_state_eq(|| false);

    let suggested = use_answer(Some(PresetRequest::default()));
    let weights = settings.weights.or(suggested.answer.as_deref().copied());
    let request = weights.map(|weights| {
        let mut flows = settings.request(&data, weights);
        flows.top = Some(MOST_ROWS);
        flows
    });
    let asked = use_answer(request);
    let (answer, work) = (asked.answer, suggested.work.then(&asked.work));
    let is_of_one_item = settings.keywords.len() == 1 && settings.source == KeywordSource::Items;
    let is_of_anyone = settings.from.is_empty() && settings.to.is_empty();
    let wanted = (is_of_one_item && is_of_anyone).then(|| CurvesRequest(settings.keywords.clone()));
    let story = use_answer(wanted.clone());
    let (items, work) = (story.answer_to(wanted.as_ref()), work.then(&story.work));
    let item = items.as_ref().and_then(|items| items.first());
    let starters = item.map(|item| few(&item.starters)).unwrap_or_default();
    let scene = use_memo((answer.clone(), starters.clone()), |(answer, starters)| {
        answer.as_ref().map(|answer| scene::scene(answer, starters)).unwrap_or_default()
    });
    let named: Vec<_> =
        starters.into_iter().chain(answer.as_deref().and_then(words::named)).collect();
    let (headline, detail) = (answer.as_ref())
        .map(|answer| {
            let (leader, detail) = (
                words::headline(&data, answer.job(), answer, voice),
                words::detail(&data, answer.job(), answer),
            );
            match item {
                Some(item) => (words::origin(&data, item), html!(<>{ leader }{ " " }{ detail }</>)),
                None => (leader, detail),
            }
        })
        .unzip();
    let player = html! {
        <Player keywords={settings.keywords.clone()} source={settings.source} at={settings.at} on_time={settings.put(|s| &mut s.at)}
            is_ready={work.status == Status::Settled} on_play={set(&is_playing)} />
    };

    // The other panels follow the ranking, so that they never compete with it for the machine.
    let followed = use_mut_ref(|| None::<FlowsRequest>);
    if !*is_playing || data.overview.size.actions <= MOST_ACTIONS_ALL_LIVE {
        followed.replace(answer.as_ref().map(|answer| answer.job().clone()));
    }
    let followed = followed.borrow().clone();

    html! {
        <View question="Where did this keyword travel, and who sent it?" methods="QUIS" work={work.clone()}
            commands={answer.as_ref().map(|answer| commands::commands(&data, answer.job(), &settings)).unwrap_or_default()}
            controls={controls::controls(&data, &settings, weights, streaming.clone())}
            {headline} {detail}>
            <Trending flows={followed.clone()} on_choose={settings.edit(|settings, keyword| settings.set_keywords(vec![keyword]))} />
            for notice in answer.iter().flat_map(|answer| &answer.notices) {
                <div class="message" role="status"><p>{ &notice.message }</p></div>
            }
            <div class="split">
                <div class="flows-stage">
                    <Network label="The network, with the routes that the keywords took" {scene} {named} {player} lit={(*lit).clone()} />
                </div>
                <div class="side">
                    <Ranking people={answer.map(|answer| settings.side(&answer))} {voice} of_receivers={settings.receivers} on_side={settings.put(|s| &mut s.receivers)} on_light={set(&lit)} />
                </div>
            </div>
            if let Some(flows) = followed {
                if let Some(person) = *picked {
                    <Card key={person.index()} {person} flows={flows.clone()} on_light={set(&lit)} />
                }
                <Optional>{ studies::studies(&data, &settings, flows, set(&lit)) }</Optional>
            }
        </View>
    }
}
