//! The ways back to the user's own work, while an example is open.

use js_sys::{Array, Date};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Blob, File};
use yew::prelude::*;

use super::storage::{self, Kept};
use super::{Choices, use_address};
use crate::import::Opening;

#[derive(PartialEq, Properties)]
pub struct AsideProps {
    pub title: AttrValue,
}

/// For data that the page still holds.
#[component]
pub fn ReturnOffer(AsideProps { title }: &AsideProps) -> Html {
    let address = use_address();
    let back = move |_| address.go_to(address.own_choices().unwrap_or_default(), true);
    html! {
        <aside class="message restore" aria-label="Your data">
            <p>{ "Your own data is still open: " }<strong>{ title }</strong></p>
            <button class="primary" onclick={back}>{ "Go back to it" }</button>
        </aside>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub open: Callback<Opening>,
}

/// For works in the browser's storage.
#[component]
pub fn RestoreOffer(Props { open }: &Props) -> Html {
    let works = use_state(Vec::<(Kept, Blob)>::new);
    let found = works.setter();
    let erase = Callback::from(move |ids: Vec<String>| {
        let found = found.clone();
        spawn_local(async move {
            for id in ids {
                let _ = storage::erase(&id).await;
            }
            found.set(storage::all().await);
        });
    });
    let load = erase.clone();
    use_effect_with((), move |()| load.emit(Vec::new()));
    let Some((latest, earlier)) = works.split_first() else { return html!() };

    let buttons = |(work, project): &(Kept, Blob), class: Option<&'static str>| {
        let file = File::new_with_blob_sequence(&Array::of1(project), "The last work").ok()?;
        let (id, choices) = (work.id.clone(), Choices::parse(&work.settings));
        let opening = Opening::Restored { file, choices, id: id.clone() };
        Some(html! {
            <div class="row">
                <button {class} onclick={open.reform(move |_| opening.clone())}>{ "Restore" }</button>
                <button onclick={erase.reform(move |_| vec![id.clone()])}>{ "Erase" }</button>
            </div>
        })
    };
    let ids: Vec<_> = works.iter().map(|(work, _)| work.id.clone()).collect();
    html! {
        <aside class="message restore" aria-label="Last work">
            <p>{ "Your last work is kept in this browser: " }{ describe(&latest.0) }</p>
            { buttons(latest, Some("primary")) }
            if !earlier.is_empty() {
                <details>
                    <summary>{ ripplescope::text::counted(earlier.len() as u64, "earlier work", "earlier works") }</summary>
                    <ul>
                        for work in earlier {
                            <li><p>{ describe(&work.0) }</p>{ buttons(work, None) }</li>
                        }
                    </ul>
                    <div class="row">
                        <button onclick={erase.reform(move |_| ids.clone())}>{ "Erase all" }</button>
                        <small>{ format!("The latest {} are kept.", storage::MOST_WORKS) }</small>
                    </div>
                </details>
            }
        </aside>
    }
}

/// Several works may have one title, so each says when it was last changed.
fn describe(work: &Kept) -> Html {
    let when = Date::new(&work.changed.into()).to_locale_string("default", &JsValue::UNDEFINED);
    html!(<><strong>{ &work.title }</strong>if work.changed > 0.0 { { " " }<small>{ String::from(when) }</small> }</>)
}
