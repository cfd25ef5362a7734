//! A spread over time: the usual course, one cascade on it, and the cluster at which it stopped.

use std::rc::Rc;

use ripplescope::request::spread::{
    Band, CascadeAnswer, Cluster, CourseStep, Diffusion, Model, Reached,
};
use ripplescope::text::percent;
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::{Cell, Column, Panel, Table};
use crate::network::Spotlight;
use crate::workspace::Data;

/// The chart ends once the mean is this close to its last value, since a few runs straggle on.
const SETTLED: f64 = 0.995;

/// The mean curves with their bands, up to where little changes, or else to step `at_least`.
pub fn usual_plot(
    course: &[CourseStep],
    diffusion: &Diffusion,
    people: u64,
    at_least: usize,
) -> Plot {
    let end = course.last().map_or(0.0, |last| SETTLED * last.reached.mean);
    let is_going = |at: &CourseStep| match diffusion.model {
        Model::Sir => at.infectious.high > 0 || at.reached.mean < end,
        Model::Sis | Model::Threshold => true,
        _ => at.reached.mean < end,
    };
    let course = &course[..(course.iter().rposition(is_going).unwrap_or(0) + 2)
        .max(at_least + 1)
        .min(course.len())];
    let curve = |name: &str, colour, point: &dyn Fn(f64, &CourseStep) -> Point| {
        Series::new(
            name,
            colour,
            Shape::Line,
            course.iter().zip(0..).map(|(at, step)| point(step.into(), at)),
        )
    };
    let banded =
        |step, band: Band| Point::new(step, band.mean).between(band.low.into(), band.high.into());
    let infectious = curve("Infectious", Some(1), &|step, at| banded(step, at.infectious));
    let series = match diffusion.model {
        Model::Sir => vec![
            curve("Susceptible", None, &|step, at| {
                Point::new(
                    step,
                    (people as usize).saturating_sub(diffusion.blocked.len()) as f64
                        - at.reached.mean,
                )
            }),
            infectious,
            curve("Recovered", Some(0), &|step, at| {
                Point::new(step, at.reached.mean - at.infectious.mean)
            }),
        ],
        Model::Sis => {
            vec![infectious, curve("Ever infected", Some(2), &|step, at| banded(step, at.reached))]
        }
        Model::Threshold => {
            vec![curve("Reached", Some(0), &|step, at| Point::new(step, at.reached.mean))]
        }
        _ if diffusion.rivals.is_empty() => {
            vec![curve("Mean, and nine cascades in ten", None, &|step, at| {
                banded(step, at.reached)
            })]
        }
        _ => vec![
            curve("The seeds", Some(0), &|step, at| banded(step, at.reached)),
            curve("The rival", Some(3), &|step, at| banded(step, at.rivals)),
        ],
    };
    Plot {
        x: Axis::new("Step", Format::Whole).including(0.0),
        y: Axis::new("People", Format::Whole).including(0.0),
        series,
        rules: Vec::new(),
    }
}

/// `step` is how far the one cascade is shown, if it is.
pub fn course(
    data: &Data,
    cascade: &CascadeAnswer,
    diffusion: &Diffusion,
    step: Option<usize>,
    on_pin: Callback<MouseEvent>,
) -> Html {
    let is_epidemic = diffusion.model.is_epidemic();
    let mut plot = usual_plot(
        &cascade.course,
        diffusion,
        data.overview.size.people,
        step.map_or(0, |_| cascade.steps as usize),
    );
    if let Some(step) = step.map(|step| step.min(cascade.course.len().max(1000))) {
        let count = |step: usize| {
            let counts = |reached: &&Reached| !reached.is_rival && is_active(reached, step as u32);
            cascade.reached.iter().filter(counts).count()
        };
        let label =
            format!("{} {}", count(step), if is_epidemic { "infectious" } else { "reached" });
        plot.rules.push(Rule { x: step as f64, label });
        if diffusion.model != Model::Threshold {
            let points = (0..=step).map(|step| Point::new(step as f64, count(step) as f64));
            plot.series.push(Series::new(
                "This cascade",
                Some(usize::from(is_epidemic)),
                Shape::DottedLine,
                points,
            ));
        }
    }
    let title = if step.is_some() { "One cascade, step by step" } else { "Over time" };
    let note =
        is_epidemic.then_some("Means over many outbreaks. A band holds nine in ten of them.");
    html! {
        <Panel {title} note={note.map(AttrValue::from)}>
            <Chart label="People reached by each step" {plot} />
            <div class="row"><button onclick={on_pin}>{ "Pin this run, to compare" }</button></div>
        </Panel>
    }
}

/// Whether someone has been reached by the end of this step, and has not recovered.
pub fn is_active(reached: &Reached, step: u32) -> bool {
    reached.step <= step && reached.recovered.is_none_or(|recovered| recovered > step)
}

pub fn cluster(data: &Data, cluster: &Cluster, on_light: &Callback<Spotlight>) -> Html {
    let rows = cluster.holdouts.iter().map(|holdout| {
        let counts = [holdout.active, holdout.needed, holdout.friends]
            .map(|count| Cell::count(count.into()));
        [Cell::person(data, holdout.person)].into_iter().chain(counts).collect()
    });
    let columns = vec![
        Column::text("Holds out"),
        Column::number("Active"),
        Column::number("Needs"),
        Column::number("Friends"),
    ];
    let inside = cluster
        .holdouts
        .iter()
        .map(|it| 1.0 - f64::from(it.active) / f64::from(it.friends))
        .fold(1.0, f64::min);
    let note = format!(
        "It stopped at a cluster of {}. Each has at least {} of their friends among those not reached, so none has enough who acted.",
        data.people(cluster.members.len() as u64),
        percent(inside)
    );
    let people: Vec<_> = cluster.holdouts.iter().map(|holdout| holdout.person).collect();
    html! {
        <Panel title="Why it stopped" {note} class="holdouts">
            <Table label="Those who hold out" {columns} rows={Rc::new(rows.collect::<Vec<_>>())}
                on_light={on_light.reform(move |row: Option<usize>| row.map(|row| Spotlight::person(people[row])).unwrap_or_default())} />
        </Panel>
    }
}
