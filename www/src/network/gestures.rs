//! Dragging, pinching, the wheel and the keyboard.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::camera::{Camera, Place, distance};
use super::overlay::Target;
use super::stage::Stage;

/// A press that moves less than this is a click.
const SLOP: f64 = 4.0;
const KEY_PAN: f64 = 60.0;
pub const ZOOM_STEP: f64 = 1.5;

pub enum Gesture {
    Hover(Option<(Target, Place)>),
    /// On something, or on the background.
    Click(Option<Target>),
}

#[derive(Default)]
struct Pressed {
    pointers: Vec<(i32, Place)>,
    travelled: f64,
}

/// Moves the camera as the user asks, and reports the rest, until the listeners are dropped.
pub fn listen(
    canvas: &HtmlCanvasElement,
    stage: &Stage,
    report: &Callback<Gesture>,
) -> Vec<EventListener> {
    let pressed = Rc::new(RefCell::new(Pressed::default()));
    let names = [
        "pointerdown",
        "pointermove",
        "pointerup",
        "pointercancel",
        "pointerleave",
        "wheel",
        "keydown",
    ];
    let listener = |name: &'static str| {
        let (element, stage, report, pressed) =
            (canvas.clone(), stage.clone(), report.clone(), pressed.clone());
        EventListener::new_with_options(
            canvas,
            name,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let gesture = match name {
                    "wheel" => wheel(event.unchecked_ref(), &stage),
                    "keydown" => key(event.unchecked_ref(), &stage),
                    _ => {
                        pressed.borrow_mut().pointer(name, event.unchecked_ref(), &element, &stage)
                    }
                };
                if let Some(gesture) = gesture {
                    report.emit(gesture);
                }
            },
        )
    };
    names.map(listener).into()
}

fn place_of(event: &MouseEvent) -> Place {
    [event.offset_x().into(), event.offset_y().into()]
}

fn hover(stage: &Stage, place: Option<Place>) -> Option<Gesture> {
    Some(Gesture::Hover(stage.hover(place).zip(place)))
}

impl Pressed {
    fn pointer(
        &mut self,
        name: &str,
        event: &PointerEvent,
        canvas: &HtmlCanvasElement,
        stage: &Stage,
    ) -> Option<Gesture> {
        let (id, place) = (event.pointer_id(), place_of(event));
        match (name, self.pointers.iter().position(|pointer| pointer.0 == id)) {
            ("pointerdown", None) if event.button() == 0 => {
                let _ = canvas.set_pointer_capture(id);
                self.travelled = if self.pointers.is_empty() { 0.0 } else { f64::INFINITY };
                self.pointers.push((id, place));
                None
            }
            ("pointermove", None) => hover(stage, Some(place)),
            ("pointermove", Some(index)) => {
                self.drag(index, place, stage);
                hover(stage, None)
            }
            ("pointerup" | "pointercancel", Some(index)) => {
                self.pointers.remove(index);
                (name == "pointerup" && self.travelled < SLOP)
                    .then(|| Gesture::Click(stage.hover(Some(place))))
            }
            ("pointerleave", _) => hover(stage, None),
            _ => None,
        }
    }

    fn drag(&mut self, index: usize, to: Place, stage: &Stage) {
        let from = std::mem::replace(&mut self.pointers[index].1, to);
        self.travelled += distance(from, to);
        let share = 1.0 / self.pointers.len() as f64;
        stage.move_camera(|viewport| {
            viewport.pan([0, 1].map(|axis| (to[axis] - from[axis]) * share));
            if let &[(_, a), (_, b)] = &self.pointers[..] {
                let other = if index == 0 { b } else { a };
                let factor = distance(to, other).max(1.0) / distance(from, other).max(1.0);
                viewport.zoom(factor, [0, 1].map(|axis| (a[axis] + b[axis]) / 2.0));
            }
        });
    }
}

fn wheel(event: &WheelEvent, stage: &Stage) -> Option<Gesture> {
    let pixels = event.delta_y()
        * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    // With the whole network in view, scrolling down is meant for the page.
    if pixels > 0.0 && stage.frame().viewport.camera.zoom <= 1.0 && !event.ctrl_key() {
        return None;
    }
    event.prevent_default();
    // A pinch on a touchpad comes as small turns of the wheel with Ctrl.
    let speed = if event.ctrl_key() { 0.01 } else { 0.002 };
    stage.move_camera(|viewport| {
        viewport.zoom((-pixels * speed).clamp(-0.5, 0.5).exp(), place_of(event))
    });
    hover(stage, None)
}

fn key(event: &KeyboardEvent, stage: &Stage) -> Option<Gesture> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let pan =
        |x: f64, y: f64| stage.move_camera(|viewport| viewport.pan([x * KEY_PAN, y * KEY_PAN]));
    let zoom = |factor| stage.move_camera(|viewport| viewport.zoom(factor, viewport.middle()));
    match event.key().as_str() {
        "ArrowLeft" => pan(1.0, 0.0),
        "ArrowRight" => pan(-1.0, 0.0),
        "ArrowUp" => pan(0.0, 1.0),
        "ArrowDown" => pan(0.0, -1.0),
        "+" | "=" => zoom(ZOOM_STEP),
        "-" => zoom(1.0 / ZOOM_STEP),
        "0" => stage.move_camera(|viewport| viewport.camera = Camera::default()),
        "Escape" => return Some(Gesture::Click(None)),
        _ => return None,
    }
    event.prevent_default();
    hover(stage, None)
}
