//! Ways to stop the spread, side by side.

use std::rc::Rc;

use protocol::spread::Blockings;
use ripplescope::Choice;
use ripplescope::request::spread::{BlockMethod, BlockRequest};
use ripplescope::text::percent;
use yew::prelude::*;

use super::super::settings::{Mode, Tool, names};
use super::super::tables::spread_bar;
use super::experiments::Props;
use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::margin::{about, interval};
use crate::components::{Cell, Column, Panel, Slider, Table, WorkStatus};
use crate::workers::{Status, use_answer, use_study};
use crate::workspace::use_data;

const PERCENTS: [usize; 9] = [0, 2, 5, 10, 15, 20, 30, 40, 50];
const MOST_BLOCKED: usize = 30;
const MOST_NAMED: usize = 5;
const EFFORT: f64 = 0.1;
/// The chart takes a search for each of its points.
const CHART_EFFORT: f64 = 0.01;

fn name(method: BlockMethod) -> &'static str {
    match method {
        BlockMethod::Degree => "The most followed",
        BlockMethod::Acquaintance => "Friends of random people",
        BlockMethod::Random => "Random people",
        _ => "The best found",
    }
}

#[component]
pub fn Blocking(props: &Props) -> Html {
    let (data, settings) = (use_data(), &props.settings);
    let (people, mut spread) = (data.overview.names.len(), props.spread(&data));
    spread.diffusion.blocked.clear();
    let by_each_method = |k: usize, effort: f64| {
        let spread = &spread;
        BlockMethod::ALL.iter().map(move |&method| {
            let mut request = BlockRequest::default();
            (request.k, request.method, request.spread, request.effort) =
                (k, method, spread.clone(), effort);
            request
        })
    };
    let compared = use_answer(Some(Blockings(by_each_method(settings.to_block, EFFORT).collect())));
    let mut counts: Vec<_> =
        PERCENTS.iter().map(|percent| (people * percent).div_ceil(100)).collect();
    counts.dedup();
    let charted = use_study(Some(Blockings(
        counts.into_iter().flat_map(|k| by_each_method(k, CHART_EFFORT)).collect(),
    )));

    let results: Vec<_> = compared
        .answer
        .iter()
        .flat_map(|answers| answers.job().0.iter().zip(answers.iter()))
        .collect();
    let most = results.iter().map(|result| result.1.reach.spread).fold(0.0, f64::max);
    let rows = results.iter().map(|(request, answer)| {
        vec![
            Cell::text(name(request.method)),
            spread_bar(answer.reach.spread, answer.reach.standard_error, most),
        ]
    });
    let best = results.iter().min_by(|a, b| a.1.reach.spread.total_cmp(&b.1.reach.spread));
    let best = best.map(|(_, answer)| {
        let whom = match answer.blocked.len() {
            1..=MOST_NAMED => names(&data, &answer.blocked).join(", "),
            count => format!("the best {} found", data.people(count as u64)),
        };

        format!("Blocking {whom} leaves a reach of about {}.", about(answer.reach.spread))
    });
    let (lists, seeds): (Vec<_>, _) =
        (results.iter().map(|result| result.1.blocked.clone()).collect(), spread.seeds.clone());
    // The seeds become the visitor's own, or the algorithm would choose others to get round the block.
    let on_choose = settings.edit(move |settings, row: usize| {
        settings.set_mode(Mode::Visitor);
        (settings.own, settings.tool) = (seeds.clone(), Tool::Block);
        settings.set_blocked(lists[row].clone());
    });

    let series = BlockMethod::ALL.iter().enumerate().map(|(colour, &method)| {
        let results =
            charted.answer.iter().flat_map(|answers| answers.job().0.iter().zip(answers.iter()));
        let points = results.filter(|result| result.0.method == method).map(|(_, answer)| {
            let (low, high) = interval(answer.reach.spread, answer.reach.standard_error);
            Point::new(answer.blocked.len() as f64 / people as f64, answer.reach.spread)
                .between(low, high)
        });
        Series::new(name(method), Some(colour), Shape::Line, points)
    });
    let plot = Plot {
        x: Axis::new("Share blocked", Format::Percent).including(0.0),
        y: Axis::new("People reached", Format::Number).including(0.0),
        series: series.collect(),
        rules: Vec::new(),
    };
    let halving = (charted.work.status == Status::Settled).then(|| halving(&plot.series));
    html! {
        <div class="panels">
            <Panel title="Whom to block" note="Blocked people never act. Choose a row to block its people in the network above.">
                <Slider label="How many to block" min=1 max={MOST_BLOCKED.min(people)} value={settings.to_block} on_change={settings.put(|s| &mut s.to_block)} />
                <WorkStatus work={compared.work.clone()} />
                if let Some(best) = best {
                    <Table label="Ways to block" columns={vec![Column::text("Blocking"), Column::number("Leaves a reach of")]}
                        rows={Rc::new(rows.collect::<Vec<_>>())} {on_choose} />
                    <p class="finding">{ best }</p>
                }
            </Panel>
            <Panel title="Reach against the share blocked" note="Only the search knows the seeds, and it has no guarantee. Each random rule is one draw.">
                <WorkStatus work={charted.work.clone()} />
                if charted.answer.is_some() {
                    <Chart label="Reach against the share blocked, for each way of blocking" {plot} />
                    { halving.map(|finding| html!(<p class="finding">{ finding }</p>)) }
                }
            </Panel>
        </div>
    }
}

/// The least share tried at which each way of blocking halves the reach.
fn halving(ways: &[Series]) -> String {
    let share = |way: &Series| {
        let halved = way.points.iter().find(|point| point.y <= way.points[0].y / 2.0)?;
        Some(format!("{} for {}", percent(halved.x), way.name.to_lowercase()))
    };
    let shares: Vec<_> = ways.iter().filter_map(share).collect();
    let others = if shares.len() < ways.len() { "; no other way did it" } else { "" };
    match shares.is_empty() {
        true => "No way of blocking halves the reach, at any share tried.".into(),
        false => {
            format!("The share blocked that halves the reach is {}{others}.", shares.join(", "))
        }
    }
}
