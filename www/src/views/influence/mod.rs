//! Who sways whom?

mod evidence;
mod scene;

use ripplescope::Person;
use ripplescope::request::influence::{Estimator, InfluenceAnswer, InfluenceRequest};
use ripplescope::text::{count, counted, percent};
use yew::prelude::*;

use crate::components::{
    Cell, ChoiceField, Column, Method, Panel, ParsedField, Table, TauField, View,
};
use crate::link::use_answer;
use crate::network::{Network, Spotlight};
use crate::workspace::{Data, set, use_data, use_settings, use_shared};
use evidence::Evidence;

/// More arrows than this hide one another.
const MOST_EDGES: usize = 1500;

#[derive(Clone, Default, PartialEq)]
struct InfluenceSettings {
    estimator: Estimator,
    prior: Option<f64>,
    tie: Option<(Person, Person)>,
}

#[component]
pub fn InfluenceView() -> Html {
    let (data, shared) = (use_data(), use_shared());
    let settings = use_settings(InfluenceSettings::default);
    let lit = use_state_eq(|| None::<usize>);

    let mut request = InfluenceRequest::default();
    request.tau = *shared.tau;
    request.estimator = settings.estimator;
    request.prior = settings.prior;
    request.top = Some(MOST_EDGES);
    let asked = use_answer(Some(request));
    let answer = asked.answer;
    let scene =
        use_memo(answer.clone(), |answer| answer.as_deref().map(scene::scene).unwrap_or_default());
    let rows = use_memo(answer.clone(), |answer| {
        answer.as_deref().map(|answer| rows(&data, answer)).unwrap_or_default()
    });

    let edges = answer.as_deref().map_or(&[][..], |answer| &answer.edges);
    let chosen = edges.iter().position(|edge| Some((edge.source, edge.target)) == settings.tie);
    let lit_edge = lit.or(chosen).and_then(|row| edges.get(row));
    let choose_tie = settings.edit(|settings, tie| settings.tie = tie);
    let choose_row = {
        let answer = answer.clone();
        choose_tie.reform(move |row: usize| {
            answer.as_ref().map(|answer| (answer.edges[row].source, answer.edges[row].target))
        })
    };

    let controls = html! {
        <>
            <TauField used={answer.as_ref().map(|answer| answer.tau)} />
            <Method>
                <ChoiceField<Estimator> label="Estimator" value={settings.estimator}
                    on_change={settings.edit(|settings, value| settings.estimator = value)} />
                if settings.estimator == Estimator::Em {
                    <ParsedField<f64> label="Prior" placeholder="10" hint="How many trials the pull toward the mean is worth"
                        value={settings.prior} on_change={settings.edit(|settings, value| settings.prior = value)} />
                }
            </Method>
        </>
    };
    let columns = vec![
        Column::text("Who"),
        Column::text("Sways"),
        Column::number("Strength"),
        Column::number("Followed"),
    ];
    html! {
        <View question="Who sways whom?" methods="STRIP, EM" work={asked.work} {controls}
            headline={answer.as_deref().map(|answer| headline(&data, answer))} detail={answer.as_deref().map(detail)}>
            <div class="split">
                <Network label="The network, with its ties drawn by strength" {scene} on_link={choose_tie.clone()}
                    lit={lit_edge.map(|edge| Spotlight::tie(edge.source, edge.target)).unwrap_or_default()} />
                <div class="side">
                    if let Some((answer, row)) = answer.as_ref().zip(chosen) {
                        <Evidence edge={answer.edges[row].clone()} tau={answer.tau} on_close={choose_tie.reform(|()| None)} />
                    }
                    <Panel title="The strongest ties" note="Choose a row or an arrow to see the items behind it.">
                        <Table label="The strongest ties" {columns} {rows} on_light={set(&lit)} on_choose={choose_row} {chosen} />
                    </Panel>
                </div>
            </div>
        </View>
    }
}

fn headline(data: &Data, answer: &InfluenceAnswer) -> Html {
    let Some(edge) = answer.edges.first() else {
        return html!(format!(
            "Nobody followed a friend within {}. Try a longer tau.",
            answer.tau.in_words()
        ));
    };
    html! {
        <>
            <b>{ data.name(edge.source) }</b>{ " sways " }<b>{ data.name(edge.target) }</b>
            { " the most, with a strength of " }<b>{ percent(edge.probability) }</b>
            { format!(": followed {} out of {}.", counted(edge.propagated, "time", "times"), count(edge.trials)) }
        </>
    }
}

fn detail(answer: &InfluenceAnswer) -> Html {
    html!(format!(
        "Someone followed a friend within {} {}, along {}.",
        answer.tau.in_words(),
        counted(answer.propagated, "time", "times"),
        counted(answer.edges_with_propagation, "tie", "ties"),
    ))
}

fn rows(data: &Data, answer: &InfluenceAnswer) -> Vec<Vec<Cell>> {
    let strongest = answer.edges.first().map_or(1.0, |edge| edge.probability);
    let rows = answer.edges.iter().map(|edge| {
        vec![
            Cell::text(data.name(edge.source)),
            Cell::text(data.name(edge.target)),
            Cell::percent(edge.probability).with_bar(strongest),
            Cell::value(
                edge.propagated as f64,
                format!("{} of {}", count(edge.propagated), count(edge.trials)),
            ),
        ]
    });
    rows.collect()
}
