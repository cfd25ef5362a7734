//! The network as a component: its canvases, search, zoom buttons, tooltip, card and legend.

use std::cell::Cell;
use std::rc::Rc;

use ripplescope::Person;
use ripplescope::request::network::ProfileRequest;
use yew::prelude::*;

use super::camera::{Camera, Place, Viewport};
use super::card::Card;
use super::cast::Cast;
use super::gestures::{Gesture, ZOOM_STEP};
use super::layout::Layout;
use super::legend::{keys, notes};
use super::look_panel;
use super::overlay::{Emphasis, Target};
use super::paint::{Frame, TIES_OPACITY};
use super::people::PeopleDialog;
use super::picture::picture;
use super::scene::{Scene, Spotlight};
use super::styling::{Look, use_styling};
use super::tooltip::tooltip;
use super::twin::Twin;
use super::use_stage::{Move, use_stage};
use crate::browser::{Size, use_size};
use crate::components::{PersonSearch, WorkStatus, legend, numbers_toggle};
use crate::export::{SavePicture, use_is_report};
use crate::learn::use_is_exhibit;
use crate::sharing::use_address;
use crate::theme::use_palette;
use crate::workers::{Status, use_answer};
use crate::workspace::{set, use_data, use_settings, use_shared};

const ACTIONS_ON_CARD: usize = 100;
const ZOOM_ON_PERSON: f64 = 2.5;
const CLOSEST_FOCUS: f64 = 8.0;
const CLOSEST_FRAMING: f64 = 30.0;
const SIZE_IN_REPORT: Size = Size { width: 760.0, height: 500.0, pixel_ratio: 1.0 };

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the picture shows, for those who cannot see it.
    pub label: AttrValue,
    /// Keep it in `use_memo`: a new `Rc` means a repaint.
    pub scene: Rc<Scene>,
    #[prop_or_default]
    pub lit: Spotlight,
    /// Those whom the headline names, who get a ring and a label.
    #[prop_or_default]
    pub named: Vec<Person>,
    /// The only people to draw.
    #[prop_or_default]
    pub only: Option<Rc<Vec<Person>>>,
    /// Play and its kin, which sit on the picture.
    #[prop_or_default]
    pub player: Option<Html>,
    /// Leaves out the search and the tools.
    #[prop_or_default]
    pub is_bare: bool,
    /// People to keep in close view. The figure then has a camera of its own, not that of the other views.
    #[prop_or_default]
    pub framed: Option<Vec<Person>>,
    /// Takes over clicks on people, which otherwise pick them.
    #[prop_or_default]
    pub on_person: Option<Callback<Person>>,
    /// Gets clicks on links, and `None` for a click on the background.
    #[prop_or_default]
    pub on_link: Callback<Option<(Person, Person)>>,
}

#[component]
pub fn Network(props: &Props) -> Html {
    let (data, palette, picked) = (use_data(), use_palette(), use_shared().picked);
    let layout = use_context::<Layout>().expect("the workspace provides the layout");
    let canvases = [use_node_ref(), use_node_ref(), use_node_ref()];
    let size = use_size(&canvases[2]);
    let (address, look) = (use_address(), use_settings("network", Look::default));
    let (styling, styling_work) = use_styling(&look);
    let cast = use_memo(
        (Rc::as_ptr(&props.scene), styling.clone(), props.only.clone()),
        |(_, styling, only)| {
            let only = only.as_deref().map(Vec::as_slice);
            Cast::new(props.scene.clone(), styling.clone(), only, &layout.by_followers)
        },
    );
    let (shows_look, shows_people) = (use_state_eq(|| false), use_state_eq(|| false));
    let profile =
        use_answer(picked.map(|person| ProfileRequest { person, latest: ACTIONS_ON_CARD })).answer;
    let profile = profile.filter(|profile| Some(profile.person) == *picked);
    let hovered = use_state_eq(|| None::<(Target, Place)>);
    let (is_focused, shows_numbers) = (use_state_eq(|| false), use_state_eq(|| false));
    let (own_camera, is_exhibit) = (use_memo((), |()| Cell::default()), use_is_exhibit());
    let is_bare = props.is_bare || is_exhibit;

    // The listeners outlive a render, so they call whatever the latest one left here.
    let on_gesture = use_mut_ref(Callback::noop);
    on_gesture.replace({
        let on_person = props.on_person.clone().unwrap_or(set(&picked).reform(Some));
        let (on_link, picked, hovered) = (props.on_link.clone(), picked.setter(), hovered.setter());
        Callback::from(move |gesture| match gesture {
            Gesture::Hover(target) => hovered.set(target),
            Gesture::Click(Some(Target::Person(person))) => on_person.emit(person),
            Gesture::Click(Some(Target::Tie(source, target))) => {
                on_link.emit(Some((source, target)))
            }
            Gesture::Click(None) => {
                picked.set(None);
                on_link.emit(None);
            }
        })
    });

    let neighbourhood =
        profile.as_deref().filter(|_| *is_focused).map(Spotlight::from).unwrap_or_default();
    let emphasis = Emphasis {
        lit: props.lit.among(data.overview.names.len()),
        picked: *picked,
        named: props
            .named
            .iter()
            .copied()
            .filter(|it| it.index() < data.overview.names.len())
            .collect(),
        neighbourhood,
    };
    let is_faded = emphasis.fades_the_rest();
    let frame = layout.positions.clone().map(|positions| Frame {
        data: data.clone(),
        viewport: Viewport::of(&positions, size, !is_bare),
        positions,
        cast: cast.clone(),
        palette: palette.clone(),
        camera: if props.framed.is_some() || is_exhibit { own_camera } else { data.camera.clone() },
    });
    // Each new layout or choice of people moves the camera there, and the user is then free to leave.
    use_memo((props.framed.clone(), layout.positions.clone()), |(framed, _)| {
        if let (Some(frame), Some(people)) = (&frame, framed) {
            frame.camera.set(frame.camera_around(people, CLOSEST_FRAMING));
        }
    });
    let work = layout.work.then(&styling_work);
    let (is_report, is_arranging) = (use_is_report(), matches!(work.status, Status::Working(_)));
    let drawn =
        (Rc::as_ptr(&cast), emphasis.clone(), is_report && !is_arranging && frame.is_some());
    let in_report = use_memo(drawn, |(_, emphasis, is_wanted)| {
        let mut frame = frame.clone().filter(|_| *is_wanted)?;
        let camera = props.framed.as_ref().map_or_else(Camera::default, |_| frame.camera.get());
        frame.viewport =
            Viewport { camera, ..Viewport::of(&frame.positions, SIZE_IN_REPORT, false) };
        // While the cast is held, no other can take its address, by which this is remembered.
        Some((picture(&frame, emphasis, true).inline(), frame.cast))
    });
    let still = frame.clone().map(|frame| {
        let emphasis = emphasis.clone();
        Callback::from(move |()| {
            let viewport = Viewport { camera: frame.camera.get(), ..frame.viewport };
            picture(&Frame { viewport, ..frame.clone() }, &emphasis, false)
        })
    });
    let (keys, notes) = frame.as_ref().map(|frame| (keys(frame), notes(frame))).unwrap_or_default();
    let report = Callback::from(move |gesture| on_gesture.borrow().clone().emit(gesture));
    let move_camera = use_stage(&canvases, frame, emphasis, report);

    // When people are hidden or shown again, the camera goes to those who are left.
    let (fit, was_shown) = (move_camera.clone(), use_mut_ref(|| None));
    let left = cast.clone();
    use_effect_with(cast.shown.clone(), move |shown| {
        match (was_shown.replace(shown.clone()), shown) {
            (_, Some(_)) => fit.emit(Move::Around(left.ranking.clone(), CLOSEST_FOCUS)),
            (Some(_), None) => fit.emit(Move::Reset),
            (None, None) => {}
        }
    });

    let zoom = |factor: f64| move_camera.reform(move |_| Move::Zoom(factor));
    let find = {
        let (picked, move_camera) = (picked.setter(), move_camera.clone());
        Callback::from(move |person| {
            picked.set(Some(person));
            move_camera.emit(Move::Around(vec![person], ZOOM_ON_PERSON));
        })
    };
    let card = profile.as_deref().map(|profile| {
        let (was_focused, setter, around) =
            (*is_focused, is_focused.setter(), Spotlight::from(profile));
        let on_focus = move_camera.reform(move |_| {
            setter.set(!was_focused);
            if was_focused {
                Move::Reset
            } else {
                Move::Around(around.everyone().collect(), CLOSEST_FOCUS)
            }
        });
        let note = cast.mark(profile.person).map(|mark| mark.note.as_str());
        let on_close = set(&picked).reform(|_| None);
        Card { data: &data, profile, note, is_focused: was_focused, on_focus, on_close }.view()
    });

    // Each child below is always one node. Yew pairs children from the end, so one that came and
    // went would hand the canvases' elements to their neighbours.
    let ([ties, scene, overlay], was_look_shown) = (canvases, *shows_look);
    if is_report {
        return html!(<figure class="still" aria-busy={is_arranging.to_string()}>{ (*in_report).clone().map(|(picture, _)| picture) }</figure>);
    }
    html! {
        <figure class="network" aria-busy={is_arranging.to_string()}>
            <div class={classes!("stage", is_faded.then_some("faded"), hovered.is_some().then_some("pointing"))}>
                <canvas ref={ties} aria-hidden="true" style={format!("--opacity:{TIES_OPACITY}")} />
                <canvas ref={scene} aria-hidden="true" />
                <canvas ref={overlay} class="overlay" tabindex="0" role="img"
                    aria-label={format!("{}. Arrow keys pan, plus and minus zoom.", props.label)} />
                if !is_bare {
                    <PersonSearch label="Find a person" on_choose={find} />
                }
                <div class="zoom" hidden={is_bare}>
                    <button aria-label="Zoom in" onclick={zoom(ZOOM_STEP)}>{ "+" }</button>
                    <button aria-label="Zoom out" onclick={zoom(1.0 / ZOOM_STEP)}>{ "−" }</button>
                    <button aria-label="Fit the whole network" onclick={move_camera.reform(|_| Move::Reset)}>{ "Fit" }</button>
                </div>
                <WorkStatus {work} doing="Arranging the network" />
                if let Some((target, place)) = *hovered {
                    { tooltip(&data, &cast, target, place, size) }
                }
            </div>
            if let Some(player) = &props.player {
                <div class="on-picture">{ player.clone() }</div>
            }
            { card.unwrap_or_default() }
            <figcaption>
                <div>
                    { legend(&keys) }
                    <p class="note">{ notes }</p>
                </div>
                if let Some(still) = still.filter(|_| !is_bare) {
                    <div class="exports">
                        <button class="quiet tool" aria-expanded={was_look_shown.to_string()}
                            onclick={set(&shows_look).reform(move |_| !was_look_shown)}>{ "Colour, size and filter" }</button>
                        <button class="quiet tool" onclick={set(&shows_people).reform(|_| true)}>{ data.say("People and groups") }</button>
                        { numbers_toggle(&shows_numbers) }
                        <SavePicture name="Network" draw={still} />
                    </div>
                }
            </figcaption>
            if was_look_shown {
                { look_panel::panel(&data, &address, &look, &styling) }
            }
            if *shows_people {
                <PeopleDialog colour={look.colour.clone()} on_close={set(&shows_people).reform(|()| false)} />
            }
            if *shows_numbers {
                <Twin cast={cast.clone()} />
            }
        </figure>
    }
}
