//! The strongest pairs, or the links to suggest, beside the routes between one of them.

use std::rc::Rc;

use ripplescope::Person;
use ripplescope::request::flows::{FlowsRequest, PairFlow, PairsRequest};
use ripplescope::text::percent;
use yew::prelude::*;

use super::routes::Routes;
use super::sankey::Sankey;
use crate::components::{Cell, Column, Panel, Table, WorkStatus};
use crate::network::Spotlight;
use crate::workers::use_study;
use crate::workspace::{Data, use_data};

const PAIRS: usize = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub flows: FlowsRequest,
    pub untied: bool,
    /// Whose routes to show, if not the strongest pair's.
    pub ends: Option<(Person, Person)>,
    pub on_ends: Callback<(Person, Person)>,
    pub on_light: Callback<Spotlight>,
}

#[component]
pub fn Pairs(Props { flows, untied, ends, on_ends, on_light }: &Props) -> Html {
    let data = use_data();
    let mut request = PairsRequest::default();
    (request.flows, request.untied, request.count) = (flows.clone(), *untied, PAIRS);
    let asked = use_study(Some(request));
    let answer = asked.answer.filter(|answer| answer.job().untied == *untied);
    let pairs = Rc::new(answer.as_ref().map(|answer| answer.pairs.clone()).unwrap_or_default());

    let ends = ends.or(pairs.first().map(|pair| (pair.from, pair.to)));
    let chosen = pairs.iter().position(|pair| Some((pair.from, pair.to)) == ends);
    let listed = pairs.clone();
    let on_choose = on_ends.reform(move |row: usize| (listed[row].from, listed[row].to));
    let listed = pairs.clone();
    let on_hover = on_light.reform(move |row: Option<usize>| {
        let pair = row.and_then(|row| listed.get(row));
        Spotlight {
            people: pair.map_or(Vec::new(), |pair| vec![pair.from, pair.to]),
            ties: Vec::new(),
        }
    });

    let (title, note) = words(&pairs, *untied);
    let table = html! {
        <Table label={title} columns={columns()} rows={rows(&data, &pairs)} on_light={&on_hover} on_choose={&on_choose} {chosen} />
    };
    html! {
        <div class="split">
            <Panel {title} note={answer.is_some().then_some(note)}>
                <WorkStatus work={asked.work} />
                if !pairs.is_empty() {
                    if *untied {
                        { table }
                    } else {
                        <Sankey pairs={pairs.clone()} on_light={on_hover} {on_choose} {chosen} {table} />
                    }
                    <p class="finding">{ finding(&data, &pairs[0], *untied) }</p>
                }
            </Panel>
            if let Some(ends) = ends {
                <Routes key={format!("{ends:?}")} flows={flows.clone()} {ends} {on_ends} {on_light} />
            }
        </div>
    }
}

fn words(pairs: &[PairFlow], untied: bool) -> (&'static str, String) {
    let note = match (untied, pairs.len()) {
        (true, 0) => "No flow has reached anyone who does not already follow its origin.".into(),
        (true, _) => {
            "People whose keywords reach someone who does not follow them. The last column is \
             their part of all that reaches that person (beta)."
                .into()
        }
        (false, 0) => "There is no flow to draw.".into(),
        (false, 1) => "All of the flow runs between these two.".into(),
        (false, count) => format!(
            "The {count} strongest pairs, with {} of the flow. Choose a band to see its routes.",
            // Shares that make up the whole may sum to a hair less.
            percent((pairs.iter().map(|pair| pair.share).sum::<f64>() + 1e-12).min(1.0)),
        ),
    };
    (if untied { "Suggested links" } else { "From origins to receivers" }, note)
}

fn finding(data: &Data, pair: &PairFlow, untied: bool) -> String {
    let (from, to, share) =
        (data.mention(pair.from), data.mention(pair.to), percent(pair.share_of_received));
    match untied {
        true => {
            format!("{to} has no tie from {from}, yet {share} of what reaches them starts there.")
        }
        false => {
            format!("No pair has more flow than {from} to {to}: {} of it all.", percent(pair.share))
        }
    }
}

fn columns() -> Vec<Column> {
    vec![
        Column::text("Origin"),
        Column::text("Receiver"),
        Column::number("Of all flow"),
        Column::number("Of theirs"),
    ]
}

fn rows(data: &Data, pairs: &[PairFlow]) -> Rc<Vec<Vec<Cell>>> {
    let row = |pair: &PairFlow| {
        vec![
            Cell::person(data, pair.from),
            Cell::person(data, pair.to),
            Cell::percent(pair.share),
            Cell::percent(pair.share_of_received),
        ]
    };
    Rc::new(pairs.iter().map(row).collect())
}
