//! Choosing an example or a lesson.

use yew::prelude::*;

use super::catalogue::{DATASET, STORIES};
use super::planting::Planting;
use super::shelf::use_shelf;
use crate::components::Dialog;
use crate::learn::class_menu;
use crate::sharing::{Choices, use_address};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_close: Callback<()>,
}

#[component]
pub fn ExamplesDialog(Props { on_close }: &Props) -> Html {
    let address = use_address();
    let (is_planting, shelf) = (use_state_eq(|| false), use_shelf());
    let lessons = class_menu(&address, on_close);
    let open = on_close.reform(move |choices: Choices| address.go_to(choices, false));
    if *is_planting {
        return html!(<Dialog key="planting" title="Plant a truth" {on_close}><Planting on_open={open} /></Dialog>);
    }

    let card = |title: &str, about: &str, onclick: Callback<MouseEvent>| html!(<li><button {onclick}><strong>{ title }</strong><small>{ about }</small></button></li>);
    let opening = |choices: Choices| open.reform(move |_| choices.clone());
    let stories = STORIES.iter().map(|story| {
        card(
            story.title,
            story.about,
            opening(Choices::parse(&format!("example={}&{}", story.id, story.start))),
        )
    });
    let shelved = shelf.iter().map(|dataset| {
        let mut choices = Choices::default();
        choices.set(DATASET, Some(&dataset.name));
        card(
            &dataset.title,
            format!("{} {}", dataset.about, dataset.credit).trim(),
            opening(choices),
        )
    });
    let plant = Callback::from(move |_| is_planting.set(true));
    html! {
        <Dialog key="list" title="Examples and lessons" {on_close}>
            if !shelf.is_empty() {
                <h3>{ "Datasets" }</h3>
                <p class="note">{ "Put here by whoever hosts this page." }</p>
                <ul class="menu">{ for shelved }</ul>
            }
            <h3>{ "Examples" }</h3>
            <p class="note">{ "All are generated: the people and what they did are made up." }</p>
            <ul class="menu">
                { for stories }
                { card("Plant a truth", "Decide how much influence there is, and see how well each method finds it.", plant) }
            </ul>
            <h3>{ "Networks to spread things on" }</h3>
            <ul class="menu">
                { card("Textbook networks", "A ring, a lattice, a random network, a small world or a scale-free one, each with a slider.", opening(Choices::parse("example=network&view=spread"))) }
                { card("Draw your own", "Add people and tie them together. The network fits in a link.", opening(Choices::parse("example=drawn&view=spread&spread.k=2&editing=true"))) }
            </ul>
            { lessons }
        </Dialog>
    }
}
