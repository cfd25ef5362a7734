//! People ranked by their share of the flow.

use std::rc::Rc;

use ripplescope::request::flows::PersonFlow;
use yew::prelude::*;

use crate::components::{Cell, Column, Panel, Segments, Table};
use crate::evidence::Voice;
use crate::network::Spotlight;

use crate::workspace::{set, use_data, use_shared};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub people: Option<Vec<PersonFlow>>,
    pub voice: Voice,
    pub of_receivers: bool,
    pub on_side: Callback<bool>,
    pub on_light: Callback<Spotlight>,
}

#[component]
pub fn Ranking(Props { people, voice, of_receivers, on_side, on_light }: &Props) -> Html {
    let (label, note) = if *of_receivers {
        (
            voice.pick("Most influenced", "Where flows end"),
            "The share of the flow that ends with each person.",
        )
    } else {
        (
            voice.pick("Top influencers", "Where flows start"),
            "The share of the flow that starts with each person.",
        )
    };
    html! {
        <Panel title={label} {note} class="flows-ranking">
            <Segments<bool> label="Rank" options={vec![(false, "Senders"), (true, "Receivers")]}
                value={*of_receivers} on_change={on_side} />
            if let Some(people) = people.clone() {
                <People {label} {people} {on_light} />
            }
        </Panel>
    }
}

#[derive(PartialEq, Properties)]
pub struct PeopleProps {
    pub label: AttrValue,
    /// The largest share first.
    pub people: Vec<PersonFlow>,
    pub on_light: Callback<Spotlight>,
}

/// A table of people and their shares, in which a click picks someone.
#[component]
pub fn People(PeopleProps { label, people, on_light }: &PeopleProps) -> Html {
    let (data, picked) = (use_data(), use_shared().picked);
    let Some(top) = people.first() else { return html!(<p class="note">{ "Nobody." }</p>) };
    let row = |flow: &PersonFlow| {
        vec![Cell::person(&data, flow.person), Cell::percent(flow.share).with_bar(top.share)]
    };
    let rows = Rc::new(people.iter().map(row).collect::<Vec<_>>());
    let chosen = people.iter().position(|flow| Some(flow.person) == *picked);
    let people: Vec<_> = people.iter().map(|flow| flow.person).collect();
    let person_in = move |row: usize| people.get(row).copied();
    let on_choose = set(&picked).reform(person_in.clone());
    let on_light = on_light.reform(move |row: Option<usize>| {
        row.and_then(&person_in).map(Spotlight::person).unwrap_or_default()
    });
    html! {
        <Table {label} columns={vec![Column::text("Person"), Column::number("Share")]} {rows} {on_light} {on_choose} {chosen} />
    }
}
