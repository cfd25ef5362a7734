//! A button that copies some text.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser::window;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub text: AttrValue,
}

#[component]
pub fn CopyButton(Props { label, text }: &Props) -> Html {
    let is_copied = use_state_eq(|| false);
    let (text, copied) = (text.clone(), is_copied.setter());
    let onclick = move |_| {
        let (written, copied) =
            (window().navigator().clipboard().write_text(&text), copied.clone());
        spawn_local(async move { copied.set(JsFuture::from(written).await.is_ok()) });
    };
    html! {
        // Browsers offer the clipboard only over HTTPS or from this computer.
        if window().is_secure_context() {
            <button {onclick}>{ if *is_copied { "Copied" } else { label } }</button>
        }
    }
}
