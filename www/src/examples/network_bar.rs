//! What changes a textbook network or a drawn one. It outlives each dataset, so a slider stays in hand.

use gloo_timers::callback::Timeout;
use ripplescope::Choice;
use ripplescope::generate::Topology;
use yew::prelude::*;

use super::drawing::{DRAWN, Drawing};
use super::editor::Editor;
use super::shapes::{Dial, NETWORK, Shaped, name};
use crate::components::{Dialog, Field, Slider, menu};

use crate::sharing::{Choices, use_address};
use crate::workspace::set;

/// A slider must rest this long before the network is made again.
const SETTLE_MS: u32 = 150;
const SIZES: [(usize, &str); 5] =
    [(30, "30"), (100, "100"), (200, "200"), (400, "400"), (1000, "1,000")];

#[component]
pub fn NetworkBar() -> Html {
    let address = use_address();
    match address.get::<String>("example").filter(|_| !address.is_private()).as_deref() {
        Some(NETWORK) => html!(<ShapeBar />),
        Some(DRAWN) => html!(<DrawingBar />),
        _ => html!(),
    }
}

/// Links name people by their place among all, which another network need not keep.
fn forget_people(choices: &mut Choices) {
    for field in ["own", "blocked", "rivals", "keep", "exclude", "audience", "step", "is_revealed"]
    {
        choices.set(&format!("spread.{field}"), None::<&str>);
    }
}

#[component]
fn ShapeBar() -> Html {
    let (address, moved, timer) =
        (use_address(), use_state_eq(|| None::<Shaped>), use_mut_ref(|| None));
    let open = Shaped::at(&address.choices());
    let shaped = (*moved).clone().unwrap_or(open.clone());
    let change = Callback::from(move |shaped: Shaped| {
        moved.set(Some(shaped.clone()));
        let (address, moved) = (address.clone(), moved.setter());
        let keeps_people = shaped.people == open.people
            && shaped.shape != Topology::Random
            && open.shape != Topology::Random;
        let go = move || {
            address.go(|choices| {
                shaped.write(choices);
                if !keeps_people {
                    forget_people(choices);
                }
            });
            moved.set(None);
        };
        timer.replace(Some(Timeout::new(SETTLE_MS, go)));
    });
    let Dial { label, least, most, step, unit, setting } = shaped.dial();
    let value = *setting(&mut shaped.clone());
    let on_slide = change.reform({
        let shaped = shaped.clone();
        move |position: usize| {
            let mut shaped = shaped.clone();
            *setting(&mut shaped) = position * step;
            shaped
        }
    });
    let Shaped { shape, people, degree, rewiring } = shaped;
    let on_shape = change.reform(move |shape| Shaped { shape, people, degree: 4, rewiring });
    let on_size = change.reform(move |people| Shaped { shape, people, degree, rewiring });
    html! {
        <div class="controls network-bar" role="group" aria-label="The network's shape">
            <Field label="Shape">{ menu("Shape", Topology::ALL.iter().map(|&shape| (shape, name(shape))), shape, on_shape) }</Field>
            <Field label="Size">{ menu("Size", SIZES, people, on_size) }</Field>
            <Slider {label} min={least / step} max={most / step} value={value / step} shown={format!("{value}{unit}")} on_change={on_slide} />
        </div>
    }
}

#[component]
fn DrawingBar() -> Html {
    const EDITING: &str = "editing";
    let address = use_address();
    let is_editing = use_state_eq(|| address.get(EDITING).unwrap_or(false));
    let drawing = Drawing::at(&address.choices());
    // Closing keeps the work, as Done does.
    let on_done = set(&is_editing).reform({
        let before = drawing.clone();
        move |drawing: Drawing| {
            address.go(|choices| {
                choices.set(EDITING, None::<bool>);
                drawing.write(choices);
                if !drawing.names().eq(before.names()) {
                    forget_people(choices);
                }
            });
            false
        }
    });
    let latest = use_mut_ref(|| None::<Drawing>);
    let on_close = on_done.reform({
        let (latest, drawing) = (latest.clone(), drawing.clone());
        move |()| latest.take().unwrap_or(drawing.clone())
    });
    let on_change = Callback::from(move |drawing| drop(latest.replace(Some(drawing))));
    html! {
        <div class="controls network-bar">
            <button onclick={set(&is_editing).reform(|_| true)}>{ "Edit the drawing" }</button>
            if *is_editing {
                <Dialog title="Draw your own network" on_close={&on_close}>
                    <Editor {drawing} {on_change} on_done={on_close} />
                </Dialog>
            }
        </div>
    }
}
