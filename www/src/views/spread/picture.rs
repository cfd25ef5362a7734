//! The network through the chosen lens, with that lens's panels.

use std::rc::Rc;

use ripplescope::request::spread::contest::StrengthsRequest;
use ripplescope::request::spread::local_dag::LocalDagRequest;
use ripplescope::request::spread::{CascadeRequest, Diffusion, Model, SeedsAnswer};
use yew::prelude::*;

use super::outcomes::outcomes;
use super::pinned::{Run, side_by_side, use_pinned};
use super::player::{Player, place};
use super::settings::{Lens, Mode, SpreadSettings, free_seeds};
use super::{course, dag, scene};
use crate::network::{Scene, Spotlight};
use crate::sharing::use_address;
use crate::workers::{Work, use_answer};
use crate::workspace::{Settings, use_data, use_shared};

pub struct Picture {
    pub scene: Rc<Scene>,
    /// Play and its kin, for one cascade.
    pub player: Option<Html>,
    pub panels: Html,
    /// What does not fit beside the network.
    pub below: Html,
    pub work: Work,
}

/// `shown` has the seeds to draw. `sides` are a duel's, if it is over.
#[hook]
pub fn use_picture(
    settings: &Settings<SpreadSettings>,
    diffusion: &Diffusion,
    shown: Option<&SeedsAnswer>,
    sides: Option<[&SeedsAnswer; 2]>,
    on_light: &Callback<Spotlight>,
) -> Picture {
    let (data, address, picked) = (use_data(), use_address(), use_shared().picked);
    let (lens, step, (pinned, pin)) = (settings.lens(), settings.step, use_pinned());
    let is_playing = settings.mode == Mode::Duel && !settings.is_revealed;
    let needs_course = lens == Lens::Cascade || settings.is_epidemic() || pinned.is_some();
    let cascade = use_answer(shown.filter(|_| needs_course).map(|shown| {
        let mut request = CascadeRequest::default();
        request.seeds = free_seeds(&shown.seeds, diffusion);
        (request.diffusion, request.take) = (diffusion.clone(), settings.take);
        request
    }));
    let local = use_answer((lens == Lens::Dag).then(|| LocalDagRequest {
        root: picked.unwrap_or_else(|| data.most_followed()),
        threshold: settings.threshold,
        diffusion: diffusion.clone(),
    }));
    let is_choosing = is_playing || (settings.mode == Mode::Visitor && settings.own.is_empty());
    let strengths =
        use_answer((is_choosing && lens != Lens::Dag).then(|| StrengthsRequest(diffusion.clone())));

    // The chances stay up until another lens has its answer.
    let played = cascade.answer.clone().filter(|_| lens == Lens::Cascade && !is_playing);
    let rivals = sides
        .map(|sides| sides[usize::from(!settings.shows_rival)].seeds.clone())
        .unwrap_or_default();
    let field = strengths.answer.clone().map(|strengths| (strengths, settings.own.clone()));
    let drawn =
        (played.clone().zip(Some(step)), local.answer.clone(), field, shown.cloned(), rivals);
    let scene = use_memo((drawn, diffusion.clone()), |(drawn, diffusion)| {
        let people = data.overview.names.len();
        let scene = match drawn {
            (_, Some(dag), ..) => return scene::local_dag(&data, dag.job().root, dag),
            (_, _, Some((strengths, own)), ..) => {
                let own: Vec<_> =
                    own.iter().copied().filter(|person| person.index() < people).collect();
                scene::playing_field(strengths, &own)
            }
            (Some((played, step)), ..) => {
                scene::cascade(&data, played, played.job().diffusion.model, *step)
            }
            (.., shown, rivals) => {
                shown.as_ref().map(|shown| scene::chances(shown, rivals)).unwrap_or_default()
            }
        };
        scene::with_obstacles(scene, diffusion, people)
    });
    let player = played.clone().map(|playback| html! {
        <Player {playback} {step} on_step={settings.put(|s| &mut s.step)}
            on_again={settings.edit(|settings, ()| (settings.take, settings.step) = (settings.take.wrapping_add(1), None))} />
    });

    let run = cascade.answer.as_ref().zip(shown).map(|(cascade, shown)| {
        let (people, diffusion) = (data.overview.size.people, &cascade.job().diffusion);
        Rc::new(Run::new(
            &address,
            people,
            shown.seeds.len(),
            diffusion,
            &shown.reach,
            &cascade.course,
        ))
    });
    let comparison = pinned
        .zip(run.clone())
        .map(|(pinned, run)| side_by_side(&pinned, &run, pin.reform(|()| None)));
    let over_time = cascade.answer.as_ref().filter(|_| lens != Lens::Dag).map(|cascade| {
        let step = played.as_ref().map(|played| place(played, step).0);
        html! {
            <>
                { course::course(&data, cascade, &cascade.job().diffusion, step, pin.reform(move |_| run.clone())) }
                { cascade.cluster.as_ref().map(|cluster| course::cluster(&data, cluster, on_light)) }
            </>
        }
    });
    let other = match (local.answer, shown, sides) {
        (Some(local), ..) => {
            let slider =
                dag::threshold_slider(settings.threshold, settings.put(|s| &mut s.threshold));
            dag::panel(&data, &local, slider, on_light)
        }
        _ if lens != Lens::Chances || settings.model == Model::Threshold => html!(),
        (_, Some(shown), Some([own, rival])) => {
            outcomes(&shown.reach, &[("You", &own.reach), ("The algorithm", &rival.reach)])
        }
        (_, Some(shown), None) => outcomes(&shown.reach, &[("Cascades", &shown.reach)]),
        _ => html!(),
    };
    let work = cascade.work.then(&local.work).then(&strengths.work);
    let (beside, beneath) =
        if settings.is_epidemic() { (html!(), other) } else { (other, html!()) };
    let (panels, below) =
        (html!(<>{ over_time }{ beside }</>), html!(<>{ comparison }{ beneath }</>));
    Picture { scene, player, panels, below, work }
}
