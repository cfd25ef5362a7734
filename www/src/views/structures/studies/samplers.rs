//! The three samplers against the exact counts: the paper's Figures 3 and 4, and its Table 1.

use std::rc::Rc;

use ripplescope::Duration;
use ripplescope::request::structures::{
    SampledProbability, SamplersAnswer, SamplersRequest, StructuresMethod,
};
use ripplescope::text::{counted, number, percent};
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::{Cell, Column, Panel, Table, WorkStatus};
use crate::workers::use_study;
use crate::workspace::use_shared;

const SAMPLERS: [(StructuresMethod, &str); 3] = [
    (StructuresMethod::S1, "S1: samples members"),
    (StructuresMethod::S2, "S2: samples arrows"),
    (StructuresMethod::S3, "S3: samples both"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tau: Duration,
    pub pattern: usize,
}

#[component]
pub fn Samplers(&Props { tau, pattern }: &Props) -> Html {
    let mut request = SamplersRequest::default();
    (request.tau, request.seed) = (Some(tau), *use_shared().seed);
    let asked = use_study(Some(request));
    let note = "The paper's three samplers at five rates each, against the exact counts. Lower and further \
                left is better; whiskers reach two standard errors.";
    html! {
        <Panel title="What does sampling cost in accuracy?" {note}>
            <WorkStatus work={asked.work} />
            if let Some(answer) = &asked.answer {
                <div class="panels">
                    <Chart label="Error against work" plot={plot(answer)} />
                    <Chart label="Each run's signed error against work" plot={runs_plot(answer, pattern)} />
                </div>
                <p class="note">
                    { format!(
                        "In the first chart each point is the mean of ten runs, over the {} in which people acted 30 times or more. \
                         Listing all of those who acted takes {} instances.",
                        counted(answer.patterns, "pattern", "patterns"),
                        number(answer.instances),
                    ) }
                    { " In the second chart each dot is one run: an unbiased sampler's dots lie evenly around zero." }
                </p>
                if !answer.probabilities.is_empty() {
                    <Table label="Exact and sampled probabilities" rows={Rc::new(answer.probabilities.iter().zip(0..).map(row).collect::<Vec<_>>())}
                        columns={vec![Column::text("Pattern"), Column::number("Exact"), Column::number("Sampled by S3"), Column::number("Relative error")]} />
                    <p class="finding">{ finding(answer) }</p>
                }
            }
        </Panel>
    }
}

fn plot(answer: &SamplersAnswer) -> Plot {
    let series = SAMPLERS.into_iter().enumerate().map(|(colour, (method, name))| {
        let trials = answer.trials.iter().filter(|trial| trial.method == method);
        let points = trials.filter(|trial| trial.listed > 0.0 && trial.error > 0.0).map(|trial| {
            let margin = 2.0 * trial.standard_error;
            // A logarithmic axis has no zero to reach.
            let low = (trial.error - margin).max(trial.error / 10.0);
            Point::new(trial.listed, trial.error).between(low, trial.error + margin)
        });
        Series::new(name, Some(colour), Shape::DottedLine, points)
    });
    Plot {
        x: Axis::new("Work: instances listed in one run", Format::Number).logarithmic(),
        y: Axis::new("Mean error of the counts", Format::Percent).logarithmic(),
        series: series.collect(),
        rules: Vec::new(),
    }
}

/// For the chosen pattern, or for the first that was judged where that one is too rare.
fn runs_plot(answer: &SamplersAnswer, pattern: usize) -> Plot {
    let mut judged = answer.trials.iter().flat_map(|trial| &trial.runs).map(|run| &run.pattern);
    let (chosen, first) = (format!("C{}", pattern + 1), judged.clone().next());
    let id = judged.find(|&id| *id == chosen).or(first).unwrap_or(&chosen);
    let series = SAMPLERS.into_iter().enumerate().map(|(colour, (method, name))| {
        let trials =
            answer.trials.iter().filter(|trial| trial.method == method && trial.listed > 0.0);
        let points = trials.flat_map(|trial| {
            trial
                .runs
                .iter()
                .filter(|run| run.pattern == *id)
                .map(|run| Point::new(trial.listed, run.error))
        });
        Series::new(name, Some(colour), Shape::Dots, points)
    });
    Plot {
        x: Axis::new("Work: instances listed in one run", Format::Number).logarithmic(),
        y: Axis::new(format!("One run's error in the count of {id}"), Format::Percent)
            .including(0.0),
        series: series.collect(),
        rules: Vec::new(),
    }
}

fn row((probability, position): (&SampledProbability, u8)) -> Vec<Cell> {
    let cell = |share: Option<f64>| share.map_or(Cell::text("none"), Cell::percent);
    vec![
        Cell::value(position.into(), probability.pattern.clone()),
        cell(probability.exact),
        cell(probability.sampled),
        cell(probability.error()),
    ]
}

fn finding(answer: &SamplersAnswer) -> Option<String> {
    let mut errors: Vec<_> =
        answer.probabilities.iter().filter_map(SampledProbability::error).collect();
    errors.sort_by(f64::total_cmp);
    let (usual, worst) = (errors.get(errors.len() / 2)?, errors.last()?);
    Some(format!(
        "S3's probabilities are typically off by {} of their size, and at worst by {}.",
        percent(*usual),
        percent(*worst)
    ))
}
