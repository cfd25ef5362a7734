//! How each file was understood, and what they came to.

use std::rc::Rc;

use ripplescope::read::{Preview, Shape};
use yew::prelude::*;

use super::button::FileButton;
use super::card::Card;
use super::opening::Opening;
use super::state::{Attempt, Import};
use super::summary::Summary;
use super::templates::Templates;
use crate::sharing::{Choices, use_address};
use crate::workers::Status;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub import: Import,
}

#[component]
pub fn Review(Props { import }: &Props) -> Html {
    let address = use_address();
    let source = import.source.clone().filter(|_| import.failed.is_none());
    let shown = import.failed.clone().or(source.as_ref().map(|source| source.attempt.clone()));
    let attempt: Rc<Attempt> = shown.unwrap_or_default();
    let has_files = !attempt.selection.files.is_empty();
    let choose = import.open.reform(Opening::Chosen);
    let add = {
        let attempt = attempt.clone();
        choose.reform(move |files| attempt.selection.with_files(files))
    };

    let has_pseudonyms = attempt.selection.choices.settings.pseudonyms;
    let toggle_pseudonyms = {
        let attempt = attempt.clone();
        choose.reform(move |_| {
            attempt.selection.with_settings(|all| all.pseudonyms = !has_pseudonyms)
        })
    };

    let has_messages =
        attempt.previews.iter().any(|preview| preview.shape == Some(Shape::Messages));
    let words_are_tags = attempt.selection.choices.settings.words_are_tags;
    let toggle_words = {
        let attempt = attempt.clone();
        choose.reform(move |_| {
            attempt.selection.with_settings(|all| all.words_are_tags = !words_are_tags)
        })
    };

    let card = |(preview, number): (&Preview, usize)| {
        // A chat's file is often named after someone.
        let name = if has_pseudonyms { format!("File {number}") } else { preview.name.clone() };
        let mut shown = preview.clone();
        shown.name = name;
        let (edited, removed, part, input) =
            (attempt.clone(), attempt.clone(), preview.clone(), preview.input);
        let is_whole_file =
            attempt.previews.iter().filter(|other| other.input == input).count() == 1;
        // The first fault is in the alert above.
        let is_told = |error: &String| import.work.status == Status::Failed(error.clone());
        html! {
            <Card key={format!("{input}/{}", preview.name)} preview={shown}
                options={attempt.selection.options(preview)}
                error={preview.error.clone().filter(|error| !is_told(error))}
                on_change={choose.reform(move |options| edited.selection.with_options(&part, options))}
                on_remove={(is_whole_file && attempt.selection.files.len() > 1)
                    .then(|| choose.reform(move |()| removed.selection.without_file(input)))} />
        }
    };
    html! {
        <div class="review">
            if has_files {
                <div class="cards">{ for attempt.previews.iter().zip(1..).map(card) }</div>
                <label class="pseudonyms">
                    <input type="checkbox" checked={has_pseudonyms} onchange={toggle_pseudonyms} />
                    { "Replace names by pseudonyms" }
                    <small>{ "in all that is shown or saved" }</small>
                </label>
                if has_messages {
                    <label class="pseudonyms">
                        <input type="checkbox" checked={words_are_tags} onchange={toggle_words} />
                        { "Take words as tags" }
                        <small>{ "so that Tags can work without hashtags" }</small>
                    </label>
                }
            }
            if let Some(source) = source.filter(|source| has_files || !source.notices.is_empty()) {
                <Summary {source} on_change={&choose} />
            }
            <Templates is_open={!has_files} on_paste={if has_files { add.clone() } else { import.open.reform(Opening::Dropped) }} />
            <div class="row">
                <button class="primary" onclick={import.review.reform(|_| false)}>
                    { if import.failed.is_some() { "Keep the open dataset" } else { "Done" } }
                </button>
                if has_files {
                    <FileButton label="Add files" on_choose={add} />
                }
                if address.is_private() {
                    <button onclick={move |_| address.go_to(Choices::default(), false)}>{ "Back to the example" }</button>
                }
            </div>
        </div>
    }
}
