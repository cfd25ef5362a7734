//! Keeps the user's own work in this browser, and offers it back.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::project::pack;
use super::storage::LastWork;
use super::use_address;
use crate::import::{Opening, Source};

/// The first answer and the layout go first.
const KEEP_AFTER_MS: u32 = 1000;
/// A larger dataset would take long and much memory to keep unasked.
const MOST_ROWS_KEPT: u64 = 1_500_000;

#[derive(PartialEq, Properties)]
pub struct KeepProps {
    pub source: Rc<Source>,
}

/// Is there while the user's own data is open.
#[component]
pub fn KeepWork(KeepProps { source }: &KeepProps) -> Html {
    let address = use_address();
    let is_kept = use_state_eq(|| false);
    let (kept, size) = (is_kept.setter(), &source.data.overview.size);
    let fits = size.actions + size.edges <= MOST_ROWS_KEPT;
    use_effect_with(source.clone(), move |source| {
        let (source, title) = (source.clone(), source.title.clone());
        let packing = Rc::new(Cell::new(None));
        let (ticket, listened) = (packing.clone(), address.clone());
        let keep = move || {
            let (source_title, current) = (source.title.clone(), address.clone());
            ticket.set(Some(pack(&source, address.choices(), move |file| {
                let Ok(project) = file else { return };
                let (title, address, kept) = (source_title.clone(), current.clone(), kept.clone());
                spawn_local(async move {
                    kept.set(
                        LastWork { title, project, choices: address.choices() }
                            .keep()
                            .await
                            .is_ok(),
                    );
                });
            })));
        };
        let timer = fits.then(|| Timeout::new(KEEP_AFTER_MS, keep));
        if fits {
            listened.on_settled(Callback::from(move |choices| {
                let update = LastWork::keep_choices(title.clone(), choices);
                spawn_local(async move { drop(update.await) });
            }));
        }
        move || {
            listened.on_settled(Callback::noop());
            drop((timer, packing));
        }
    });

    let forget = is_kept.setter();
    let erase = move |_| {
        let forget = forget.clone();
        spawn_local(async move { forget.set(LastWork::erase().await.is_err()) });
    };
    html! {
        if *is_kept {
            { " A copy of this work is kept in this browser. " }
            <button class="quiet" onclick={erase}>{ "Erase it" }</button>
        } else if !fits {
            { " This dataset is too large to keep in the browser: save a project, under Share, to keep it." }
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct OfferProps {
    pub open: Callback<Opening>,
}

/// Is there while an example is open.
#[component]
pub fn RestoreOffer(OfferProps { open }: &OfferProps) -> Html {
    let last = use_state(|| None::<LastWork>);
    let found = last.setter();
    use_effect_with((), move |()| spawn_local(async move { found.set(LastWork::load().await) }));
    let Some(work) = (*last).clone() else { return html!() };

    let title = work.title.clone();
    let Ok(file) = File::new_with_blob_sequence(&Array::of1(&work.project), "The last work") else {
        return html!();
    };
    let restore = open.reform(move |_| Opening::Restored(file.clone(), work.choices.clone()));
    let erase = move |_| {
        let last = last.setter();
        spawn_local(
            async move { LastWork::erase().await.into_iter().for_each(|()| last.set(None)) },
        );
    };
    html! {
        <aside class="message restore" aria-label="Last work">
            <p>{ "Your last work is kept in this browser: " }<strong>{ title }</strong></p>
            <div class="row">
                <button class="primary" onclick={restore}>{ "Restore" }</button>
                <button onclick={erase}>{ "Erase" }</button>
            </div>
        </aside>
    }
}
