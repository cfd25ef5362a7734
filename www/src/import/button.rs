//! The ways in: a button, and dropping or pasting anywhere.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, File, HtmlInputElement};
use yew::prelude::*;

use super::opening::Opening;
use super::selection::{listed, pasted};
use super::state::Import;
use crate::browser::window;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub import: Import,
}

#[component]
pub fn OpenButton(Props { import }: &Props) -> Html {
    let is_dragging = use_state_eq(|| false);
    let set_dragging = is_dragging.setter();
    use_effect_with(import.open.clone(), move |open| {
        let open = open
            .filter_reform(|files: Vec<_>| (!files.is_empty()).then_some(Opening::Dropped(files)));
        let listen = |name, handle: Box<dyn Fn(&Event)>| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| handle(event))
        };
        let drags = ["dragover", "dragleave", "drop"].map(|name| {
            let (open, set_dragging) = (open.clone(), set_dragging.clone());
            listen(
                name,
                Box::new(move |event| {
                    let dragged = event.unchecked_ref::<DragEvent>().data_transfer();
                    if let Some(dragged) =
                        dragged.filter(|dragged| dragged.types().includes(&"Files".into(), 0))
                    {
                        event.prevent_default();
                        set_dragging.set(name == "dragover");
                        if name == "drop" {
                            open.emit(listed(dragged.files()));
                        }
                    }
                }),
            )
        });
        let paste = listen(
            "paste",
            Box::new(move |event| _ = open.emit(on_clipboard(event).unwrap_or_default())),
        );
        || drop((drags, paste))
    });

    html! {
        <>
            <FileButton class="primary" label="Open your files" on_choose={import.open.reform(Opening::Dropped)} />
            if *is_dragging {
                <div class="drop-target"><p>{ "Drop a network, a log, messages or a zip" }</p></div>
            }
        </>
    }
}

/// The table or the files that were pasted, unless they were pasted into a field.
fn on_clipboard(event: &Event) -> Option<Vec<File>> {
    let target = event.target_dyn_into::<Element>();
    if target.is_some_and(|target| target.matches("input:not([type=file]), textarea") == Ok(true)) {
        return None;
    }
    let clipboard = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    // A spreadsheet puts a picture of its cells there too, so text comes first.
    let text = clipboard.get_data("text/plain").ok()?;
    Some(if text.trim().contains(['\t', '\n']) { pasted(&text) } else { listed(clipboard.files()) })
}

#[derive(PartialEq, Properties)]
pub struct FileButtonProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    pub on_choose: Callback<Vec<File>>,
}

#[component]
pub fn FileButton(FileButtonProps { label, class, on_choose }: &FileButtonProps) -> Html {
    let on_choose = on_choose.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = listed(input.files());
        // So that choosing the same files again is a change.
        input.set_value("");
        if !files.is_empty() {
            on_choose.emit(files);
        }
    };
    html! {
        <label class={classes!("button", class.clone())}>
            { label }
            <input class="visually-hidden" type="file" multiple=true {onchange} />
        </label>
    }
}
