//! What the paper's bounded tree loses, by its size and how hard it is pruned.

use ripplescope::request::flows::{
    FlowsRequest, PruningAnswer, PruningLoss, PruningRequest, TreeLimits,
};
use ripplescope::text::{count, percent};
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::{Panel, WorkStatus};
use crate::workers::use_study;

const SIZES: [usize; 6] = [3, 10, 30, 100, 300, 1000];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub flows: FlowsRequest,
}

#[component]
pub fn Pruning(Props { flows }: &Props) -> Html {
    let mut request = PruningRequest::default();
    (request.flows, request.max_paths) = (flows.clone(), SIZES.into());
    let asked = use_study(Some(request));
    let note = "The paper's streaming tree holds at most N paths for each keyword, and cuts back to the \
                heaviest alpha × N when it is full. Here it is compared with the exact method, on these \
                flows and on first uses. The paper's bound is for one pruning of weights as skewed as Zipf's law.";
    html! {
        <Panel title="What pruning loses" {note} class="flows-wide">
            <WorkStatus work={asked.work} />
            if let Some(answer) = asked.answer.as_deref() {
                <div class="panels">
                    { chart(answer, "Flow lost", |loss| loss.flow_lost, Some(bound(answer))) }
                    { chart(answer, "Shares given to the wrong people", |loss| loss.share_error, None) }
                </div>
                <p class="finding">{ finding(answer) }</p>
            }
        </Panel>
    }
}

/// The losses at the paper's own alpha.
fn at_usual_alpha(answer: &PruningAnswer) -> impl Iterator<Item = &PruningLoss> {
    answer.losses.iter().filter(|loss| loss.alpha == TreeLimits::ALPHA.default())
}

fn bound(answer: &PruningAnswer) -> Series {
    let points =
        at_usual_alpha(answer).map(|loss| Point::new(loss.max_paths as f64, loss.paper_bound));
    Series::new(
        format!("The paper's bound at alpha {}", TreeLimits::ALPHA.default()),
        None,
        Shape::Dashed,
        points,
    )
}

fn finding(answer: &PruningAnswer) -> Option<String> {
    let loss = at_usual_alpha(answer).last()?;
    let against = if loss.flow_lost <= loss.paper_bound { "within" } else { "more than" };
    Some(format!(
        "With {} paths, the tree loses {} of the flow: {against} the paper's bound of {}.",
        count(loss.max_paths as u64),
        percent(loss.flow_lost),
        percent(loss.paper_bound)
    ))
}

fn chart(
    answer: &PruningAnswer,
    label: &'static str,
    measure: fn(&PruningLoss) -> f64,
    beside: Option<Series>,
) -> Html {
    let series = |(colour, alpha): (usize, f64)| {
        let losses = answer.losses.iter().filter(|loss| loss.alpha == alpha);
        let points = losses.map(|loss| Point::new(loss.max_paths as f64, measure(loss)));
        Series::new(format!("alpha {alpha}"), Some(colour), Shape::DottedLine, points)
    };
    let plot = Plot {
        x: Axis::new("Most paths for each keyword (N)", Format::Whole).logarithmic(),
        y: Axis::new(label, Format::Percent).including(0.0).including(0.1),
        series: PruningRequest::default()
            .alphas
            .into_iter()
            .enumerate()
            .map(series)
            .chain(beside)
            .collect(),
        rules: Vec::new(),
    };
    html!(<Chart {label} {plot} />)
}
