//! The best tags beside their rivals.

use std::rc::Rc;

use ripplescope::request::tags::{Rival, Standing, TagsRequest};
use ripplescope::text::count;
use yew::prelude::*;

use crate::components::margin::{interval, with_margin};
use crate::components::{Cell, Column, Panel, Table};
use crate::workers::Answered;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Answered<TagsRequest>,
    pub trying: Option<Vec<String>>,
    pub on_try: Callback<Vec<String>>,
}

#[component]
pub fn Rivals(Props { answer, trying, on_try }: &Props) -> Html {
    let rivals: Vec<_> = std::iter::once(("Best", &answer.best))
        .chain(answer.runners_up.iter().map(|rival| ("Runner-up", rival)))
        .chain([("Most popular", &answer.popular)])
        .chain(answer.habitual.iter().map(|rival| ("Their usual", rival)))
        .collect();
    let interval = |rival: &Rival| interval(rival.spread, rival.standard_error);
    let most = rivals.iter().map(|(_, rival)| interval(rival).1).fold(1.0, f64::max);
    let row = |(place, &(kind, rival)): (usize, &(&str, &Rival))| {
        let behind = match rival.standing {
            _ if place == 0 => String::new(),
            Standing::Tied => "too close to tell".into(),
            Standing::Ahead => {
                format!("ahead by {}", with_margin(-rival.behind, rival.behind_error))
            }
            _ => with_margin(rival.behind, rival.behind_error),
        };
        let reach = with_margin(rival.spread, rival.standard_error);
        vec![
            Cell::text(rival.tags.join(", ")),
            Cell::text(kind),
            Cell::measured(rival.spread, reach).with_interval(interval(rival), most),
            Cell::measured(rival.behind, behind).give_or_take(rival.behind_error),
        ]
    };
    let rows: Rc<Vec<_>> = Rc::new(rivals.iter().enumerate().map(row).collect());
    let sets: Vec<_> = rivals.iter().map(|(_, rival)| rival.tags.clone()).collect();
    let chosen = sets.iter().position(|set| trying.as_ref().is_none_or(|trying| trying == set));
    let columns = vec![
        Column::text("Tags"),
        Column::text("Set"),
        Column::number("People reached"),
        Column::number("Behind the best"),
    ];
    let note = format!(
        "All were measured on the same {} fresh cascades, so their differences are surer than their sizes. ± is the error of simulating alone. Choose a row to see it on the network.",
        count(answer.runs)
    );
    html! {
        <Panel title="The best tags and their rivals" {note} class="tag-rivals">
            <Table label="Sets of tags" {columns} {rows} {chosen} on_choose={on_try.reform(move |row: usize| sets[row].clone())} />
        </Panel>
    }
}
