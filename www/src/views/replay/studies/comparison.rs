//! Several items' adoption curves, each from its own start.

use ripplescope::Time;
use ripplescope::request::replay::browsing::{CurvesRequest, ItemCurve, ItemsRequest};
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Series, Shape};
use crate::components::{Chips, Panel, WorkStatus};
use crate::theme::SERIES;
use crate::views::replay::controls::ItemSearch;
use crate::views::replay::curve::points;
use crate::workers::use_answer;
use crate::workspace::{Data, use_data, use_shared};

/// How many others there are until the user chooses.
const SUGGESTED: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub item: String,
    pub others: Option<Vec<String>>,
    pub on_change: Callback<Vec<String>>,
}

#[component]
pub fn Comparison(Props { item, others, on_change }: &Props) -> Html {
    let (data, tau) = (use_data(), use_shared().tau);
    let leading =
        use_answer(Some(ItemsRequest { text: String::new(), tau: *tau, top: SUGGESTED + 1 }));
    let suggested = leading.answer.as_deref().into_iter().flatten().map(|it| it.name.clone());
    let mut names = others
        .clone()
        .unwrap_or_else(|| suggested.filter(|it| it != item).take(SUGGESTED).collect());
    names.retain(|name| name != item);
    let asked = use_answer(Some(CurvesRequest([std::slice::from_ref(item), &names].concat())));

    let kept = names.clone();
    // There are only so many colours, so the oldest choice gives way.
    let on_choose = on_change.reform(move |name: String| {
        let mut all: Vec<_> =
            kept.iter().filter(|it| **it != name).cloned().chain([name.clone()]).collect();
        all.split_off(all.len().saturating_sub(SERIES - 1))
    });
    let kept = names.clone();
    let on_remove = on_change.reform(move |at: usize| [&kept[..at], &kept[at + 1..]].concat());
    html! {
        <Panel title="Several items together" note="Each curve starts at its own first adoption.">
            <div class="row">
                <ItemSearch label="Compare with" placeholder="Add an item" {on_choose} />
                <Chips label="Compared items" {names} {on_remove} />
            </div>
            <WorkStatus work={leading.work.then(&asked.work)} />
            if let Some(curves) = &asked.answer {
                <Chart label="Several items' adoption curves" plot={plot(&data, curves)} />
                <p class="finding">{ reading(&data, curves) }</p>
            }
        </Panel>
    }
}

/// How long an item took to reach half of its adopters.
fn half_time(ItemCurve { curve, .. }: &ItemCurve) -> Time {
    let all = curve[curve.len() - 1].adopted;
    curve[curve.partition_point(|point| 2 * point.adopted < all)].time - curve[0].time
}

fn reading(data: &Data, curves: &[ItemCurve]) -> String {
    let Some((own, others)) = curves.split_first() else { return String::new() };
    let mut times: Vec<_> = others.iter().map(half_time).collect();
    ripplescope::sort::by_key(&mut times, |&time| time);
    times.dedup();
    let theirs = match times[..] {
        [] => String::new(),
        [only] => format!(", against {}", data.delay(only)),
        [least, .., most] => {
            format!(", against {} to {} for the others", data.delay(least), data.delay(most))
        }
    };
    format!(
        "It took {} {} to reach half of its adopters{theirs}.",
        own.name,
        data.delay(half_time(own))
    )
}

fn plot(data: &Data, curves: &[ItemCurve]) -> Plot {
    let series = |(colour, it): (usize, &ItemCurve)| {
        Series::new(&it.name, Some(colour), Shape::Steps, points(&it.curve, it.curve[0].time))
    };
    Plot {
        x: Axis::new(
            "Time since its first adoption",
            Format::Delay(data.overview.clock, data.span()),
        )
        .including(0.0),
        y: Axis::new("Adopters so far", Format::Whole).including(0.0),
        series: curves.iter().enumerate().map(series).collect(),
        rules: Vec::new(),
    }
}
