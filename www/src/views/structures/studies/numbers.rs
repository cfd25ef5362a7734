//! Every pattern's counts in one table.

use ripplescope::request::structures::{Estimate, PatternCount, StructuresRequest};
use ripplescope::text::{count, number, percent};
use yew::prelude::*;

use crate::components::{Cell, Column, Panel, Table};
use crate::views::structures::gallery::scale;
use crate::workers::Answered;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Answered<StructuresRequest>,
    pub pattern: usize,
    pub on_pattern: Callback<usize>,
}

#[component]
pub fn Numbers(Props { answer, pattern, on_pattern }: &Props) -> Html {
    let rows = use_memo(answer.clone(), |answer| {
        let most = scale(answer);
        answer.patterns.iter().zip(0..).map(|(pattern, at)| row(pattern, at, most)).collect()
    });
    let columns = vec![
        Column::text("Pattern"),
        Column::number("Acted"),
        Column::number("Did not"),
        Column::number("Probability"),
        Column::number("95% interval"),
        Column::number("Over one friend"),
    ];
    let note = format!(
        "Instances overlap, so the intervals come from resampling {}, not instances. A shape that goes \
         with acting need not cause it: close friends also tend to like the same things.",
        answer.resampled
    );
    html! {
        <Panel title="Every count" {note}>
            <Table label="Every count" {columns} {rows} chosen={*pattern} on_choose={on_pattern.clone()} />
            <p class="finding">{ finding(&answer.patterns) }</p>
        </Panel>
    }
}

fn finding(patterns: &[PatternCount]) -> String {
    let judged = patterns.iter().filter(|pattern| pattern.enough_data).count();
    let is_above = |pattern: &&PatternCount| {
        pattern.enough_data && pattern.lift.is_some_and(|lift| lift.low > 1.0)
    };
    let (all, above) = (patterns.len(), patterns[1..].iter().filter(is_above).count());
    let enough = match judged {
        0 => return "No pattern has enough data to be judged.".into(),
        _ if judged == all => format!("All {all} patterns have"),
        1 => format!("One of the {all} patterns has"),
        _ => format!("{judged} of the {all} patterns have"),
    };
    let clear = match above {
        0 => "None clearly goes".into(),
        1 => "One clearly goes".into(),
        _ => format!("{above} clearly go"),
    };
    format!("{enough} enough data. {clear} with acting more often than one friend does.")
}

fn row(pattern: &PatternCount, position: u8, most: f64) -> Vec<Cell> {
    let instances = |outcome: usize, rounded: u64| match pattern.sampled.map(|both| both[outcome]) {
        Some(Estimate { low, high, .. }) => {
            let text =
                format!("{} ({} to {})", count(rounded), number(low.round()), number(high.round()));
            Cell::measured(rounded as f64, text).between(Some((low, high)))
        }
        None => Cell::count(rounded),
    };
    let trusted = pattern.interval.filter(|_| pattern.enough_data);
    let probability = pattern.probability.map_or(Cell::text("none"), Cell::percent);
    let lift = pattern.lift.filter(|_| pattern.enough_data && position > 0);
    vec![
        Cell::value(position.into(), pattern.id.clone()),
        instances(0, pattern.active),
        instances(1, pattern.inactive),
        probability.between(pattern.interval).with_bar(most),
        trusted.map_or(Cell::text("too little data"), |(low, high)| {
            Cell::value(low, format!("{} to {}", percent(low), percent(high)))
        }),
        lift.map_or(Cell::text(""), |Estimate { value, low, high, .. }| {
            Cell::measured(value, format!("{value:.2}× ({low:.2} to {high:.2})"))
                .between(Some((low, high)))
        }),
    ]
}
