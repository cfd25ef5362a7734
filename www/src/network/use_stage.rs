//! The bridge from Yew's renders to the canvases, which are drawn outside them.

use ripplescope::Person;
use yew::prelude::*;

use super::camera::Camera;
use super::gestures::{self, Gesture};
use super::overlay::Emphasis;
use super::paint::Frame;
use super::stage::Stage;

pub enum Move {
    Zoom(f64),
    /// Shows these people, no closer than this zoom.
    Around(Vec<Person>, f64),
    Reset,
}

/// Keeps a stage on the canvases in step with each render, and returns a way to move its camera.
#[hook]
pub fn use_stage(
    canvases: &[NodeRef; 3],
    frame: Option<Frame>,
    emphasis: Emphasis,
    report: Callback<Gesture>,
) -> Callback<Move> {
    let live = use_mut_ref(|| None::<(Stage, Vec<gloo_events::EventListener>)>);
    let (slot, canvases) = (live.clone(), canvases.clone());
    use_effect(move || {
        let Some(mut frame) = frame.filter(|frame| frame.viewport.size.width > 0.0) else { return };
        frame.viewport.camera = frame.camera.get();
        let mut slot = slot.borrow_mut();
        if slot.is_none()
            && let [Some(ties), Some(scene), Some(overlay)] = canvases.map(|canvas| canvas.cast())
            && let Some(stage) = Stage::new([ties, scene, Clone::clone(&overlay)], frame.clone())
        {
            *slot = Some((stage.clone(), gestures::listen(&overlay, &stage, &report)));
        }
        if let Some((stage, _)) = &*slot {
            stage.show(frame);
            stage.emphasise(emphasis);
        }
    });
    Callback::from(move |how| {
        let Some((stage, _)) = &*live.borrow() else { return };
        let frame = stage.frame();
        stage.move_camera(|viewport| match how {
            Move::Zoom(factor) => viewport.zoom(factor, viewport.middle()),
            Move::Around(people, closest) => {
                viewport.camera = frame.camera_around(&people, closest)
            }
            Move::Reset => viewport.camera = Camera::default(),
        });
    })
}
