//! The items and times behind one tie.

use ripplescope::Duration;
use ripplescope::request::influence::EdgeInfluence;
use ripplescope::request::influence::evidence::EvidenceRequest;
use ripplescope::text::{count, counted};
use yew::prelude::*;

use crate::components::{Cell, Column, Panel, Table, WorkStatus};
use crate::link::use_answer;
use crate::workspace::use_data;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub edge: EdgeInfluence,
    pub tau: Duration,
    pub on_close: Callback<()>,
}

#[component]
pub fn Evidence(Props { edge, tau, on_close }: &Props) -> Html {
    let data = use_data();
    let asked =
        use_answer(Some(EvidenceRequest { source: edge.source, target: edge.target, tau: *tau }));
    let rows = use_memo(asked.answer, |answer| {
        let rows = answer.as_deref().into_iter().flatten().map(|found| {
            let delay = found.target_time - found.source_time;
            vec![
                Cell::text(&found.item),
                Cell::value(found.source_time as f64, data.time(found.source_time)),
                Cell::value(delay as f64, data.delay(delay)),
            ]
        });
        rows.collect::<Vec<_>>()
    });

    let (source, target) = (data.name(edge.source), data.name(edge.target));
    let note = format!(
        "{source} was first on {}. {target} followed within {} on {}:",
        counted(edge.trials, "item", "items"),
        tau.in_words(),
        count(edge.propagated),
    );
    let columns =
        vec![Column::text("Item"), Column::number("First at"), Column::number("Followed after")];
    html! {
        <Panel class="evidence boxed" title={format!("{source} → {target}")} {note} {on_close}>
            <WorkStatus work={asked.work} />
            <Table label="Items behind this tie" {columns} {rows} />
        </Panel>
    }
}
