//! The paper's methods side by side, for the chosen person.

use std::rc::Rc;

use protocol::tags::{Compare, Timed};
use ripplescope::request::tags::page::{Convergence, ConvergenceRequest};
use ripplescope::request::tags::{Effort, TagReachRequest, TagsMethod, TagsRequest};
use yew::prelude::*;

use super::super::learned::Learned;
use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::margin::with_margin;
use crate::components::{Cell, Column, Panel, Table, WorkStatus};
use crate::workers::{Status, use_job};
use crate::workspace::use_data;
use ripplescope::request::spread::Model;
use ripplescope::text::{count, percent};

const COLUMNS: [Column; 9] = [
    Column::text("Method"),
    Column::text("Best tags"),
    Column::number("People reached"),
    Column::number("Time (ms)"),
    Column::number("Sets estimated"),
    Column::number("Sets ruled out"),
    Column::number("Samples"),
    Column::number("Samples skipped"),
    Column::number("Index (MB)"),
];
const NOTE: &str = "Each method shortlists at the same epsilon and on the same budget, so a slower one gets through fewer sets. \
    Sets are ruled out by the upper bound, and samples skipped by edge cuts. The time includes the final ranking, and not the drawing of an index.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub learned: Learned,
    pub request: TagsRequest,
    /// The tags whose estimates are followed.
    pub tried: Option<TagReachRequest>,
}

#[component]
pub fn Methods(Props { learned, request, tried }: &Props) -> Html {
    let queue = use_data().slow_queue.clone();
    let converging = tried.clone().filter(|tried| tried.model == Model::Ic).map(|mut tried| {
        tried.effort = Effort::Normal;
        ConvergenceRequest(tried)
    });
    let convergence = use_job(&queue, converging, learned.files());
    let (mut request, request_is_ic) = (request.clone(), request.model == Model::Ic);
    request.search.method = TagsMethod::Auto;
    let compared = use_job(&queue, Some(Compare(request)), learned.files());
    let results = compared.answer.as_deref().map_or(&[][..], Vec::as_slice);
    let rows: Vec<_> =
        results.iter().filter_map(|(_, timed)| timed.as_ref().ok()).map(row).collect();
    html! {
        <>
            <Panel title="The methods side by side" note={NOTE}>
                <WorkStatus work={compared.work.clone()} doing="Comparing" />
                <Table label="Methods" columns={COLUMNS.to_vec()} rows={Rc::new(rows)} />
                for (method, timed) in results {
                    if let Err(reason) = timed {
                        <p class="note">{ format!("{method} did not run. {reason}") }</p>
                    }
                }
                if compared.work.status == Status::Settled {
                    <p class="finding">{ finding(results) }</p>
                }
            </Panel>
            if request_is_ic {
            <Panel title="How the samplers settle" note="Each line is one sampler's estimate for the tags that are switched on, as its samples grow.">
                <WorkStatus work={convergence.work} doing="Sampling" />
                if let Some(convergence) = &convergence.answer {
                    <Chart label="Estimated reach by number of samples, for each sampler" plot={plot(convergence)} />
                    <p class="finding">{ settling(convergence) }</p>
                }
            </Panel>
            }
        </>
    }
}

fn finding(results: &[(TagsMethod, Result<Timed, String>)]) -> Option<String> {
    let answers = || results.iter().filter_map(|(_, timed)| timed.as_ref().ok());
    let quickest = answers().min_by(|a, b| a.query_ms.total_cmp(&b.query_ms))?;
    let best = answers().map(|timed| timed.answer.best.spread).fold(1.0, f64::max);
    Some(format!(
        "The quickest here was {}, and its tags reach {} as far as the best that any method found.",
        quickest.answer.search.method,
        percent(quickest.answer.best.spread / best)
    ))
}

fn settling(Convergence { reference, curves }: &Convergence) -> Option<String> {
    let ends = || curves.iter().filter_map(|(_, curve)| curve.last());
    let worst = ends().map(|(_, spread)| (spread / reference - 1.0).abs()).fold(0.0, f64::max);
    Some(format!(
        "After {} samples, all are within {} of the long run.",
        count(ends().next()?.0),
        percent(worst)
    ))
}

fn row(Timed { answer, query_ms }: &Timed) -> Vec<Cell> {
    let (best, search) = (&answer.best, &answer.search);
    vec![
        Cell::text(search.method.to_string()),
        Cell::text(best.tags.join(", ")),
        Cell::measured(best.spread, with_margin(best.spread, best.standard_error))
            .give_or_take(best.standard_error),
        Cell::number(*query_ms),
        Cell::count(search.estimated),
        Cell::number(search.ruled_out),
        Cell::count(search.samples),
        Cell::percent(search.skipped as f64 / (search.skipped + search.samples).max(1) as f64),
        Cell::number(search.index_bytes as f64 / 1e6),
    ]
}

fn plot(Convergence { reference, curves }: &Convergence) -> Plot {
    let line = |(colour, (method, curve)): (usize, &(TagsMethod, Vec<_>))| {
        let points =
            curve.iter().map(|&(samples, spread): &(u64, f64)| Point::new(samples as f64, spread));
        Series::new(method.to_string(), Some(colour), Shape::DottedLine, points)
    };
    let mut series: Vec<_> = curves.iter().enumerate().map(line).collect();
    let level: Vec<_> =
        series[0].points.iter().map(|point| Point::new(point.x, *reference)).collect();
    series.push(Series::new("A separate long run", None, Shape::Dashed, level));
    Plot {
        x: Axis::new("Samples", Format::Whole).logarithmic(),
        y: Axis::new("People reached", Format::Number).including(0.0),
        series,
        rules: Vec::new(),
    }
}
