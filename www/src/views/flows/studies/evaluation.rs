//! Whether the ranking foretells who will pass things on, beside simpler rankings.

use std::rc::Rc;

use ripplescope::Choice;
use ripplescope::request::flows::{EvaluationAnswer, EvaluationRequest, FlowsRequest, RankerScore};
use ripplescope::text::percent;
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::margin::interval;
use crate::components::{Cell, Column, Field, Panel, Segments, Table, WorkStatus};
use crate::import::menu;
use crate::workers::use_study;
use crate::workspace::{Data, use_data};
use ripplescope::request::tags::Standing;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub flows: FlowsRequest,
    pub every_tie: bool,
    pub on_every_tie: Callback<bool>,
    pub truth: Option<String>,
    pub on_truth: Callback<Option<String>>,
}

#[component]
pub fn Evaluation(Props { flows, every_tie, on_every_tie, truth, on_truth }: &Props) -> Html {
    let data = use_data();
    let mut request = EvaluationRequest::default();
    (request.flows, request.every_tie) = (flows.clone(), *every_tie);
    // Nobody uses a keyword for the first time twice, so a few keywords leave nothing to foretell.
    (request.flows.keywords, request.flows.at) = (Vec::new(), None);
    request.truth.clone_from(truth);
    let asked = use_study(Some(request));
    let columns = data.overview.attributes.iter().filter(|column| column.is_numeric());
    let truths: Vec<_> =
        columns.map(|column| (Some(column.name().to_owned()), column.name().to_owned())).collect();
    let truths = (!truths.is_empty())
        .then(|| [(None, "Later propagations".into())].into_iter().chain(truths));
    let columns =
        vec![Column::text("Ranking"), Column::number("Area"), Column::number("Right in top 10")];
    html! {
        <Panel title="Does the ranking foretell who will spread things?" class="flows-wide"
            note={asked.answer.as_ref().map(|answer| setting(&data, answer, answer.job().truth.as_deref()))}>
            if let Some(truths) = truths {
                <Field label="Who counts, by">{ menu("Who counts, by", truths, truth.clone(), on_truth.clone()) }</Field>
            }
            <Segments<bool> label="Baselines see" value={*every_tie} on_change={on_every_tie}
                options={vec![(false, "Ties that share a keyword"), (true, "Every tie")]} />
            <WorkStatus work={asked.work} />
            if let Some(answer) = asked.answer.as_deref() {
                <div class="split">
                    <Chart label="Precision against recall" plot={plot(answer)} />
                    <div>
                        <Table label="Evaluation" {columns} rows={rows(answer)} />
                        <p class="note">{ "The area under each curve, give or take two standard errors. Higher is better." }</p>
                    </div>
                </div>
                <p class="finding">{ finding(answer) }</p>
            }
        </Panel>
    }
}

fn setting(data: &Data, answer: &EvaluationAnswer, truth: Option<&str>) -> String {
    let merit = match (truth, answer.is_narrowed) {
        (Some(column), _) => format!("with the highest {column}"),
        (None, true) => format!(
            "whose later keywords friends took up most often within {}",
            data.length(answer.tau)
        ),
        (None, false) => {
            format!("whose later keywords a friend took up within {}", data.length(answer.tau))
        }
    };
    format!(
        "Everyone is ranked on all keywords up to {}. The aim is to find the {} {merit}. A blind pick among those active by then is right {} of the time.",
        data.time(answer.split),
        data.people(answer.relevant),
        percent(answer.chance)
    )
}

fn finding(answer: &EvaluationAnswer) -> String {
    let (rival, standing) = answer.against_best_rival();
    let name = rival.about();
    match standing {
        Standing::Ahead => format!("Flows find them better than the best simpler ranking, {name}."),
        Standing::Behind => format!("A simpler ranking, {name}, finds them better than flows do."),
        _ => format!("Flows and the best simpler ranking, {name}, cannot be told apart here."),
    }
}

fn plot(answer: &EvaluationAnswer) -> Plot {
    let series = |(colour, score): (usize, &RankerScore)| {
        let points = score.curve.iter().map(|point| Point::new(point.recall, point.precision));
        let shape = match (colour, score.curve.len()) {
            (_, 1) => Shape::Dots,
            (0, _) => Shape::Line,
            _ => Shape::Dashed,
        };
        Series::new(score.ranker.about(), Some(colour), shape, points)
    };
    Plot {
        x: Axis::new("Share of them found (recall)", Format::Percent).including(0.0),
        y: Axis::new("Right so far (precision)", Format::Percent).including(0.0),
        series: answer.scores.iter().enumerate().map(series).collect(),
        rules: Vec::new(),
    }
}

fn rows(answer: &EvaluationAnswer) -> Rc<Vec<Vec<Cell>>> {
    let ends = |score: &RankerScore| interval(score.area, score.standard_error);
    let most = answer.scores.iter().map(|score| ends(score).1).fold(1e-9, f64::max);
    let row = |score: &RankerScore| {
        vec![
            Cell::text(score.ranker.about()),
            Cell::measured(
                score.area,
                format!("{:.3} ± {:.3}", score.area, ends(score).1 - score.area),
            )
            .with_interval(ends(score), most),
            Cell::count((score.precision_at_ten * 10.0).round() as u64),
        ]
    };
    Rc::new(answer.scores.iter().map(row).collect())
}
