//! Whom should we tell first, and how far will it go?

mod commands;
mod controls;
mod course;
mod dag;
mod model;
mod outcomes;
mod people_field;
mod picking;
mod picture;
mod pinned;
mod player;
mod scene;
pub(super) mod settings;
mod studies;
mod tables;
mod words;

use ripplescope::request::spread::CostRequest;
use ripplescope::request::spread::contest::JudgeRequest;
use ripplescope::request::spread::{ReachRangeRequest, SeedsRequest};
use yew::prelude::*;

use crate::components::{Panel, View};
use crate::evidence::use_voice;
use crate::learn::{Reading, use_reading};
use crate::network::{Network, Spotlight};
use crate::workers::{Asked, Optional, Status, use_answer, use_job, use_study};
use crate::workspace::{set, use_data, use_settings, use_shared};
use picture::use_picture;
pub use settings::hand_over;
use settings::{Lens, Mode, SpreadSettings, is_slow};
use studies::{Experiments, Studies};
pub use words::Footing;

/// A method that would take longer waits for the visitor's word.
const UNASKED_SECONDS: f64 = 3.0;

#[component]
pub fn SpreadView() -> Html {
    let (data, shared) = (use_data(), use_shared());
    let settings = use_settings("spread", || SpreadSettings::new(data.overview.names.len()));
    let lit = use_state_eq(Spotlight::default);
    let (request, mode) = (settings.request(&shared, data.overview.size.edges), settings.mode);

    let (chosen, warning) =
        use_chosen((mode == Mode::Algorithm || settings.is_revealed).then(|| request.clone()));
    let judged = use_answer((mode != Mode::Algorithm && !settings.own.is_empty()).then(|| {
        let mut request = request.clone();
        // A certificate would give the game away.
        request.certify = mode == Mode::Visitor && !settings.is_stepwise();
        JudgeRequest { seeds: settings.own.clone(), settings: request }
    }));
    let (rival, own) = (chosen.answer.as_deref(), judged.answer.as_deref());
    let sides = own.zip(rival).map(<[_; 2]>::from);
    let shown = if settings.shows_rival { rival } else { own.or(rival) };
    // The words go by the settings behind the answer that is shown, which may be older ones.
    let asked = judged
        .answer
        .as_ref()
        .map(|answer| &answer.job().settings)
        .or(chosen.answer.as_ref().map(|answer| answer.job()));
    use_reading(Reading::Reach, shown.map(|shown| shown.reach.spread));
    let picture = use_picture(&settings, &request.diffusion, shown, sides, &set(&lit));

    let wanted = shown
        .filter(|shown| {
            words::is_learned(&shown.reach)
                && judged.work.then(&chosen.work).status == Status::Settled
        })
        .map(|shown| {
            let mut wanted = ReachRangeRequest::default();
            (wanted.seeds, wanted.diffusion, wanted.audience) =
                (shown.seeds.clone(), request.diffusion.clone(), request.audience.clone());
            wanted
        });
    let ranged = use_study(wanted.clone());
    let range = ranged.answer_to(wanted.as_ref()).and_then(|known| *known);
    let footing = Footing { voice: use_voice(), range };

    let to_pick = data.people(settings.k as u64);
    let headline = match (sides, shown, mode) {
        (Some([own, rival]), ..) => Some(words::verdict(&own.reach, &rival.reach)),
        (_, Some(shown), _) => {
            Some(words::headline(&data, shown, asked.unwrap_or(&request), footing))
        }
        (.., Mode::Visitor) => {
            Some(html!(data.say("Click people in the network to tell them first.")))
        }
        (.., Mode::Duel) => Some(html!(format!(
            "Pick the {to_pick} who would spread it furthest. Then the algorithm has its turn."
        ))),
        (.., Mode::Algorithm) => None,
    };
    let controls = controls::controls(&data, &settings, shown.and_then(|shown| shown.reach.tau));
    let is_picking =
        mode != Mode::Algorithm && settings.lens() != Lens::Dag && !settings.is_revealed;
    let label = match settings.lens() {
        Lens::Chances => "The network, with each person's chance of being reached",
        Lens::Cascade => "The network, with one cascade from the seeds",
        Lens::Dag => "The network, with one person's local DAG",
    };
    let named = shown
        .filter(|_| settings.lens() != Lens::Dag)
        .map(|it| it.seeds.clone())
        .unwrap_or_default();
    let bar = picking::bar(&settings, own, rival);
    let player =
        (bar.is_some() || picture.player.is_some()).then(|| html!(<>{ bar }{ picture.player }</>));
    let title = match mode {
        Mode::Algorithm => "Tell first",
        _ if settings.shows_rival => "The algorithm's seeds",
        _ => "Your seeds",
    };
    html! {
        <View question="Whom should we tell first, and how far will it go?" methods="Reverse-reachable sampling, LDAG" {controls}
            work={judged.work.then(&chosen.work).then(&picture.work)} {headline} detail={shown.map(|shown| words::detail(shown, asked.unwrap_or(&request), footing))}
            refining={ranged.work} rests_on_log={shown.is_some_and(|shown| shown.reach.tau.is_some())} commands={commands::commands(&data, &request, &settings)}>
            { model::model_settings(&data, &settings) }
            { warning }
            if let Some(set) = &settings.tags {
                <div class="message" role="status">
                    <p>{ format!("The weights are those of a post with {}.", super::tags::describe(&set.tags)) }</p>
                    <button onclick={settings.edit(|settings, _| settings.tags = None)}>{ "Use the usual weights" }</button>
                </div>
            }
            <div class="split spread">
                <Network {label} scene={picture.scene} {named} {player} lit={(*lit).clone()}
                    on_person={is_picking.then(|| settings.edit(SpreadSettings::click))} />
                <div class="side">
                    { controls::lenses(&settings) }
                    if let Some(sides) = sides {
                        <Panel title="You against the algorithm" note="Choose a side to see its seeds.">
                            { tables::duel(sides, settings.shows_rival, &set(&lit), &settings.put(|s| &mut s.shows_rival)) }
                            <div class="row">
                                <button onclick={settings.edit(|settings, _| settings.set_mode(Mode::Duel))}>{ "Play again" }</button>
                            </div>
                        </Panel>
                    }
                    if settings.lens() != Lens::Dag {
                        <Panel {title} class="seeds">
                            if is_picking {
                                { picking::list(&data, &settings) }
                            }
                            if let Some(shown) = shown {
                                { tables::seeds(&data, shown, &set(&lit), &set(&shared.picked).reform(Some)) }
                            }
                        </Panel>
                    }
                    { picture.panels }
                </div>
            </div>
            { picture.below }
            <Optional>
                <Experiments settings={settings.clone()} request={request.clone()} seeds={shown.map(|shown| shown.seeds.clone()).unwrap_or_default()} />
                if mode == Mode::Algorithm && settings.study.is_none() {
                    <Studies {request} is_ready={chosen.work.status == Status::Settled} compare={settings.compare}
                        on_compare={settings.edit(|settings, _| settings.compare = true)} />
                }
            </Optional>
        </View>
    }
}

/// The algorithm's seeds. A slow method first says what it will cost, in the message returned.
#[hook]
fn use_chosen(request: Option<SeedsRequest>) -> (Asked<SeedsRequest>, Html) {
    let data = use_data();
    let approved = use_state_eq(|| None::<SeedsRequest>);
    let slow = request.clone().filter(|request| is_slow(request.method));
    let cost = use_answer(slow.clone().map(CostRequest));
    let seconds = cost
        .answer
        .filter(|cost| Some(&cost.job().0) == slow.as_ref())
        .map(|cost| cost.unwrap_or(0.0));
    let may_start = slow.is_none()
        || *approved == slow
        || slow.as_ref().is_some_and(|request| data.jobs.knows(request))
        || seconds.is_some_and(|seconds| seconds < UNASKED_SECONDS);

    let queue = if slow.is_some() { &data.slow_queue } else { &data.quick_queue };
    let mut chosen = use_job(queue, request.filter(|_| may_start), &[]);
    chosen.work = cost.work.then(&chosen.work);
    let warning = slow.zip(seconds).filter(|_| !may_start).map(|(request, seconds)| {
        let (method, wait) = (request.method, words::rough_duration(seconds));
        html! {
            <div class="message" role="status">
                <p>{ format!("Here {method} will take {wait}. Fewer runs, under Method, shorten it, and you can cancel at any time.") }</p>
                <button class="primary" onclick={set(&approved).reform(move |_| Some(request.clone()))}>{ "Start" }</button>
            </div>
        }
    });
    (chosen, warning.unwrap_or_default())
}
