//! The two ways in: a button, and dropping files anywhere.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::state::{Import, listed};
use crate::browser::window;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub import: Import,
}

#[component]
pub fn OpenButton(Props { import }: &Props) -> Html {
    let is_dragging = use_state_eq(|| false);
    let open = import.open.filter_reform(|files: Vec<_>| (!files.is_empty()).then_some(files));

    {
        let (open, is_dragging) = (open.clone(), is_dragging.setter());
        use_effect_with((), move |()| {
            let listeners = ["dragover", "dragleave", "drop"].map(|name| {
                let (open, is_dragging) = (open.clone(), is_dragging.clone());
                let options = EventListenerOptions::enable_prevent_default();
                EventListener::new_with_options(&window(), name, options, move |event| {
                    let Some(dragged) = event.unchecked_ref::<DragEvent>().data_transfer() else {
                        return;
                    };
                    if dragged.types().includes(&"Files".into(), 0) {
                        event.prevent_default();
                        is_dragging.set(name == "dragover");
                        if name == "drop" {
                            open.emit(listed(dragged.files()));
                        }
                    }
                })
            });
            || drop(listeners)
        });
    }

    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        open.emit(listed(input.files()));
        // So that choosing the same files again is a change.
        input.set_value("");
    };
    html! {
        <>
            <label class="button primary">
                { "Open your files" }
                <input class="visually-hidden" type="file" multiple=true {onchange} />
            </label>
            if *is_dragging {
                <div class="drop-target"><p>{ "Drop a network and an activity log" }</p></div>
            }
        </>
    }
}
