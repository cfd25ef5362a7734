//! How soon people follow, with tau marked.

use ripplescope::request::influence::{DelaysAnswer, DelaysRequest};
use ripplescope::text::{counted, percent};
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::{Panel, WorkStatus};
use crate::workers::use_study;
use crate::workspace::{Data, use_data, use_shared};

#[component]
pub fn Delays() -> Html {
    let data = use_data();
    let mut request = DelaysRequest::default();
    request.tau = *use_shared().tau;
    let asked = use_study(Some(request));
    html! {
        <Panel class="delays" title="How soon do people follow?">
            <WorkStatus work={asked.work} />
            { asked.answer.as_deref().map(|answer| histogram(&data, answer)) }
        </Panel>
    }
}

fn histogram(data: &Data, answer: &DelaysAnswer) -> Html {
    let Some(median) = answer.median else {
        return html!(<p class="finding">{ "Nobody took up an item after a friend had." }</p>);
    };
    let clock = data.overview.clock;
    // The middle of a bar on the logarithmic axis, for the whole ticks that it holds.
    let middle = |above: i64, up_to: i64| ((above as f64 + 0.5) * (up_to as f64 + 0.5)).sqrt();
    let bars =
        answer.bars.iter().map(|bar| Point::new(middle(bar.above, bar.up_to), bar.actions as f64));
    let plot = Plot {
        x: Axis::new("Delay since the latest friend", Format::Delay(clock, answer.span))
            .logarithmic(),
        y: Axis::new("Actions", Format::Whole).including(0.0),
        series: vec![Series::new("Actions", Some(0), Shape::Bars, bars)],
        rules: vec![Rule {
            x: clock.ticks(answer.tau) as f64 + 0.5,
            label: format!("tau: {}", data.length(answer.tau)),
        }],
    };
    let verdict = format!(
        "Of {} that came after a friend's, half came within {}, and {} within tau.",
        counted(answer.actions, "action", "actions"),
        data.delay(median),
        percent(answer.within_tau as f64 / answer.actions as f64),
    );
    html! {
        <>
            <Chart label="The distribution of delays, with tau marked" {plot} />
            <p class="note">{ "Only delays up to tau count as following. Much longer ones are mostly coincidence." }</p>
            <p class="finding">{ verdict }</p>
        </>
    }
}
