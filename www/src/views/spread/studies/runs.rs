//! What greedy loses when it saves time by simulating less.

use std::rc::Rc;

use protocol::spread::Contest;
use ripplescope::request::spread::{Model, SeedsMethod, SeedsRequest};
use ripplescope::text::counted;
use yew::prelude::*;

use super::super::tables::spread_cell;
use super::super::words::{duration, rough_duration};
use super::{is_behind, last, point, use_contest, with_method};
use crate::charts::{Axis, Chart, Format, Plot, Series, Shape};
use crate::components::{Cell, Column, Panel, Table};

const RUNS: [u32; 8] = [1, 3, 10, 30, 100, 300, 1000, 10_000];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub base: SeedsRequest,
    pub seconds_per_run: Option<f64>,
}

#[component]
pub fn Runs(Props { base, seconds_per_run }: &Props) -> Html {
    let heuristic =
        if base.diffusion.model == Model::Lt { SeedsMethod::Ldag } else { SeedsMethod::Pmia };
    let references = [SeedsMethod::Certified, heuristic].map(|method| with_method(base, method));
    let greedy = RUNS.map(|runs| {
        let mut request = with_method(base, SeedsMethod::Greedy);
        request.greedy_runs = runs;
        request
    });
    let study = use_contest(Contest(references.into_iter().chain(greedy).collect()));

    let done = || {
        study
            .entries()
            .filter_map(|(request, entry)| Some((request, last(entry)?, entry.milliseconds)))
    };
    let (greedy, references): (Vec<_>, Vec<_>) =
        done().partition(|done| done.0.method == SeedsMethod::Greedy);
    let finding =
        references.first().filter(|_| greedy.len() == RUNS.len()).map(|(reference, mark, _)| {
            let behind = greedy.iter().rposition(|(_, end, _)| is_behind(end, mark));
            match RUNS.get(behind.map_or(0, |last| last + 1)) {
                Some(&runs) => format!(
                    "From {} on, greedy's seeds reach as far as those of {}, within the margin.",
                    counted(runs.into(), "run", "runs"),
                    reference.method
                ),
                None => format!(
                    "Even with the most runs, greedy's seeds reach fewer than those of {}.",
                    reference.method
                ),
            }
        });
    let ends = [RUNS[0], RUNS[RUNS.len() - 1]];
    let references = references.iter().zip(0..).map(|((request, end, _), colour)| {
        Series::new(
            request.method.to_string(),
            Some(colour),
            Shape::Dashed,
            ends.map(|runs| point(runs.into(), end)),
        )
    });
    let points = greedy.iter().map(|(request, end, _)| point(request.greedy_runs.into(), end));
    let plot = Plot {
        x: Axis::new("Runs for each estimate", Format::Whole).logarithmic(),
        y: Axis::new("People reached", Format::Number),
        series: references
            .chain([Series::new("greedy", Some(3), Shape::DottedLine, points)])
            .collect(),
        rules: Vec::new(),
    };
    let rows: Vec<_> = done()
        .map(|(request, end, milliseconds)| {
            let name = match request.method {
                SeedsMethod::Greedy => {
                    format!("greedy, {}", counted(request.greedy_runs.into(), "run", "runs"))
                }
                method => method.to_string(),
            };
            let time = Cell::value(milliseconds, duration(milliseconds / 1e3));
            vec![Cell::text(name), spread_cell(end.spread, end.standard_error), time]
        })
        .collect();
    let columns = vec![
        Column::text("Chosen by"),
        Column::number("Reaches"),
        Column::number("Time to choose"),
    ];
    let wait = seconds_per_run
        .map(|seconds| rough_duration(seconds * f64::from(RUNS.iter().sum::<u32>())));
    let note = format!(
        "Greedy simulates what each person would add. With few runs it is quick, but luck chooses its {} seeds.",
        base.k
    );
    html! {
        <Panel title="Greedy and its number of runs" {note}>
            { study.control("Try 1 to 10,000 runs", wait) }
            if !rows.is_empty() {
                <Chart label="Greedy's spread against its number of runs" {plot} />
                <Table label="Greedy by runs" {columns} rows={Rc::new(rows)} />
            }
            if let Some(finding) = finding {
                <p class="finding">{ finding }</p>
            }
        </Panel>
    }
}
