//! Reach and work against the number of tags, or against epsilon.

use ripplescope::request::tags::{Swept, TagsAnswer, TagsRequest, TagsSweepRequest};
use ripplescope::text::{counted, number};
use yew::prelude::*;

use super::super::learned::Learned;
use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::margin::{about, interval};
use crate::components::{Panel, Segments, WorkStatus};
use crate::workers::{Status, use_job};
use crate::workspace::use_data;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub learned: Learned,
    pub request: TagsRequest,
    pub swept: Swept,
    pub on_swept: Callback<Swept>,
}

#[component]
pub fn Sweep(Props { learned, request, swept, on_swept }: &Props) -> Html {
    let (data, mut sweep) = (use_data(), TagsSweepRequest::default());
    (sweep.tags, sweep.setting) = (request.clone(), *swept);
    let asked = use_job(&data.slow_queue, Some(sweep.clone()), learned.files());
    let note = match swept {
        Swept::K => {
            "The best set of each size. More tags point more surely at one topic, and make more sets to search."
        }
        _ => {
            "Epsilon is how far the search's estimates may err. A smaller one takes more samples for each set."
        }
    };
    html! {
        <Panel title="What do the settings change?" {note}>
            <Segments<Swept> label="Vary" options={vec![(Swept::K, "The number of tags"), (Swept::Epsilon, "Epsilon")]} value={*swept} on_change={on_swept} />
            <WorkStatus work={asked.work.clone()} />
            if let Some(answers) = asked.answer_to(Some(&sweep)) {
                <div class="panels">
                    <Chart label="Reach against the setting" plot={plot(&answers, *swept, "Reach of the best tags", reach)} />
                    <Chart label="Work against the setting" plot={work(&answers, *swept)} />
                </div>
                if asked.work.status == Status::Settled {
                    <p class="finding">{ finding(&answers, *swept) }</p>
                }
            }
        </Panel>
    }
}

fn reach(x: f64, answer: &TagsAnswer) -> Point {
    let (low, high) = interval(answer.best.spread, answer.best.standard_error);
    Point::new(x, answer.best.spread).between(low, high)
}

fn samples_for_a_set(answer: &TagsAnswer) -> f64 {
    answer.search.samples as f64 / answer.search.estimated.max(1) as f64
}

fn work(answers: &[TagsAnswer], swept: Swept) -> Plot {
    match swept {
        Swept::K => plot(answers, swept, "Sets estimated", |x, answer| {
            Point::new(x, answer.search.estimated as f64)
        }),
        _ => plot(answers, swept, "Samples for each set", |x, answer| {
            Point::new(x, samples_for_a_set(answer))
        }),
    }
}

fn plot(
    answers: &[TagsAnswer],
    swept: Swept,
    measure: &str,
    point: fn(f64, &TagsAnswer) -> Point,
) -> Plot {
    let (x, value): (_, fn(&TagsAnswer) -> f64) = match swept {
        Swept::K => (Axis::new("Tags (k)", Format::Whole), |answer| answer.best.tags.len() as f64),
        _ => (Axis::new("Epsilon", Format::Number), |answer| answer.search.epsilon.unwrap_or(0.0)),
    };
    let points = answers.iter().map(|answer| point(value(answer), answer));
    Plot {
        x,
        y: Axis::new(measure, Format::Number).including(0.0),
        series: vec![Series::new(measure, Some(0), Shape::DottedLine, points)],
        rules: Vec::new(),
    }
}

fn finding(answers: &[TagsAnswer], swept: Swept) -> Option<String> {
    let (first, last) = (answers.first()?, answers.last()?);
    let (from, to) = (about(first.best.spread), about(last.best.spread));
    Some(match swept {
        Swept::K => format!(
            "In the model, one tag reaches about {from}, and the best set of {} about {to}.",
            counted(last.best.tags.len() as u64, "tag", "tags")
        ),
        _ => format!(
            "The smallest epsilon takes {} samples for a set where the largest takes {}, and their tags reach about {to} and {from}.",
            number(samples_for_a_set(last).round()),
            number(samples_for_a_set(first).round())
        ),
    })
}
