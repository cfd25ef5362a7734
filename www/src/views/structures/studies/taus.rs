//! Probability against tau.

use ripplescope::Duration;
use ripplescope::request::structures::{Inactive, TauCurveAnswer, TauCurveRequest};
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::{Panel, WorkStatus};
use crate::views::structures::{C1, C3, C4};
use crate::workers::use_study;
use crate::workspace::{Data, use_data};
use ripplescope::text::percent;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tau: Duration,
    pub inactive: Inactive,
    pub pattern: usize,
}

#[component]
pub fn Taus(&Props { tau, inactive, pattern }: &Props) -> Html {
    let data = use_data();
    let mut request = TauCurveRequest::default();
    (request.around, request.inactive) = (Some(tau), inactive);
    let asked = use_study(Some(request));
    let found = asked.answer.as_deref().and_then(|answer| finding(&data, answer));
    let plot = asked.answer.map(|answer| plot(&data, &answer, tau, pattern));
    let note = "Probability against tau, with 95% intervals. Where the curves level off, waiting longer \
                adds little. Points with too little data are left out.";
    html! {
        <Panel title="How long is it worth waiting?" {note}>
            <WorkStatus work={asked.work} />
            if let Some(plot) = plot {
                if plot.series.iter().all(|series| series.points.is_empty()) {
                    <p>{ "There is too little data at each tau so far." }</p>
                } else {
                    <Chart label="Probability against tau" {plot} />
                    <p class="finding">{ found }</p>
                }
            }
        </Panel>
    }
}

fn finding(data: &Data, answer: &TauCurveAnswer) -> Option<String> {
    let mut known =
        answer.points.iter().filter(|point| point.patterns[C1].enough_data).filter_map(|point| {
            Some(format!(
                "{} of the time within {}",
                percent(point.patterns[C1].probability?),
                data.length(point.tau)
            ))
        });
    let first = known.next()?;
    let last = known.next_back().map(|last| format!(", and {last}")).unwrap_or_default();
    Some(data.say("After one friend, people act ") + &first + &last + ".")
}

fn plot(data: &Data, answer: &TauCurveAnswer, tau: Duration, chosen: usize) -> Plot {
    let clock = data.overview.clock;
    let span = data.overview.size.period.map_or(0, |(first, last)| last - first);
    let mut lines = vec![
        (C1, "C1: one friend".to_owned()),
        (C3, "C3: two who do not know each other".into()),
        (C4, "C4: two who do".into()),
    ];
    if lines.iter().all(|line| line.0 != chosen) {
        lines.push((chosen, format!("C{}: your choice", chosen + 1)));
    }
    let series = lines.into_iter().enumerate().map(|(colour, (index, name))| {
        let points = answer.points.iter().filter_map(|point| {
            let pattern = Some(&point.patterns[index]).filter(|pattern| pattern.enough_data)?;
            let (low, high) = pattern.interval?;
            Some(Point::new(clock.ticks(point.tau) as f64, pattern.probability?).between(low, high))
        });
        Series::new(name, Some(colour), Shape::Line, points)
    });
    Plot {
        x: Axis::new("Follows within (tau)", Format::Delay(clock, span)).logarithmic(),
        y: Axis::new("How often people act", Format::Percent).including(0.0),
        series: series.collect(),
        rules: vec![Rule { x: clock.ticks(tau).max(1) as f64, label: "Your tau".into() }],
    }
}
