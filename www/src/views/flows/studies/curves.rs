//! Keywords' flow over time, side by side.

use ripplescope::Time;
use ripplescope::request::flows::suggestions::StopsRequest;
use ripplescope::request::flows::{Curve, FlowsRequest, TimelineAnswer, TimelineRequest};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::{Panel, Segments, WorkStatus};
use crate::theme::SERIES;
use crate::workers::{Asked, use_study};
use crate::workspace::{Data, use_data};

/// How many keywords are compared where none is chosen.
const LEADERS: usize = 5;
const STEPS: usize = 61;

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    #[default]
    OfCurve,
    OfMoment,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub flows: FlowsRequest,
    pub measure: Measure,
    pub on_measure: Callback<Measure>,
}

#[component]
pub fn Curves(Props { flows, measure, on_measure }: &Props) -> Html {
    let data = use_data();
    let curves = if flows.keywords.is_empty() { LEADERS } else { SERIES };
    let asked = use_timeline(flows.clone(), curves);
    let which = match flows.keywords.len() {
        0 => format!(
            "The {LEADERS} keywords with the most flow. Choose keywords above to compare others."
        ),
        1 => "Add keywords above to compare them.".into(),
        2..=SERIES => "The chosen keywords that flow.".into(),
        _ => format!("The {SERIES} chosen keywords with the most flow."),
    };
    html! {
        <Panel title="Keywords over time" note={which} class="flows-wide">
            <Segments<Measure> label="Measure" value={*measure} on_change={on_measure}
                options={vec![(Measure::OfCurve, "Each against itself"), (Measure::OfMoment, "Against the others")]} />
            <WorkStatus work={asked.work} />
            if let Some(timeline) = &asked.answer {
                if timeline.curves.is_empty() {
                    <p class="note">{ "There is no flow to draw." }</p>
                } else {
                    <Chart label="Keywords over time" plot={plot(&data, timeline, *measure, flows.at)} />
                    <p class="finding">{ finding(&data, timeline) }</p>
                }
            }
        </Panel>
    }
}

fn finding(data: &Data, timeline: &TimelineAnswer) -> Option<String> {
    let curve = timeline.curves.first()?;
    // Of equal heights the earliest wins, so flows that never fade peak when they stop growing.
    let points = timeline.times.iter().zip(&curve.points).rev();
    let (&time, _) = points.max_by(|a, b| a.1.share_of_curve.total_cmp(&b.1.share_of_curve))?;
    Some(format!("The flow of {} reached its height {}.", curve.keyword, data.when(time)))
}

/// The flow over time, wherever the query stands on the timeline.
#[hook]
pub fn use_timeline(flows: FlowsRequest, curves: usize) -> Asked<TimelineRequest> {
    let wanted = StopsRequest { source: flows.keywords_from, keywords: flows.keywords.clone() };
    let stops = use_study(Some(wanted.clone()));
    let request = stops.answer.filter(|stops| *stops.job() == wanted).map(|stops| {
        let mut request = TimelineRequest::default();
        // A few early uses, long before the rest, would squeeze the curves into a corner.
        request.since = stops.get(stops.len() / 12).copied().filter(|_| flows.from.is_empty());
        (request.flows, request.steps, request.curves) = (flows, STEPS, curves);
        request.flows.at = None;
        request
    });
    let Asked { answer, work } = use_study(request);
    Asked { answer, work: stops.work.then(&work) }
}

pub fn plot(data: &Data, timeline: &TimelineAnswer, measure: Measure, at: Option<Time>) -> Plot {
    let series = |(colour, curve): (usize, &Curve)| {
        let points = timeline.times.iter().zip(&curve.points).map(|(&time, point)| {
            let share =
                if measure == Measure::OfCurve { point.share_of_curve } else { point.share };
            Point::new(time as f64, share)
        });
        let shape = if timeline.times.len() > 1 { Shape::Line } else { Shape::Dots };
        Series::new(&curve.keyword, Some(colour), shape, points)
    };
    let title = match (measure, &timeline.curves[..]) {
        (Measure::OfCurve, _) => "Part of the keyword's own flow over all times (gamma)".into(),
        (Measure::OfMoment, [only]) => format!("Share of {} in the flow at the time", only.keyword),
        (Measure::OfMoment, _) => "Share of the flow at the time".to_owned(),
    };
    Plot {
        x: Axis::new("Time", Format::Moment(data.overview.calendar)),
        y: Axis::new(title, Format::Percent).including(0.0),
        series: timeline.curves.iter().enumerate().map(series).collect(),
        rules: Vec::from_iter(at.map(|at| Rule { x: at as f64, label: "As of".into() })),
    }
}
