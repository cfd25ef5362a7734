//! The topics, and the evidence for their number.

use std::rc::Rc;

use protocol::tags::Export;
use ripplescope::request::tags::{HeldOut, Standing, Topic, TopicsAnswer};
use ripplescope::text::counted;
use yew::prelude::*;

use super::super::learned::{Learned, topic_name};
use crate::browser::download;
use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::margin::{interval, with_margin};
use crate::components::{Cell, Column, Panel, Table, WorkStatus};
use crate::workers::use_job;
use crate::workspace::use_data;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub learned: Learned,
}

#[component]
pub fn TopicsStudy(Props { learned }: &Props) -> Html {
    let (data, answer) = (use_data(), &learned.answer);
    let is_saving = use_state_eq(|| false);
    let export = use_job(
        &data.slow_queue,
        learned.learning().filter(|_| *is_saving).cloned().map(Export),
        learned.files(),
    );
    let saving = is_saving.setter();
    use_effect_with(export.answer, move |json| {
        if let Some(json) = json {
            download("topics.json", json);
            saving.set(false);
        }
    });

    let strongest =
        answer.topics.iter().map(|topic| topic.mean_probability).fold(f64::MIN_POSITIVE, f64::max);
    let row = |(topic, number): (&Topic, u64)| {
        vec![
            Cell::count(number),
            Cell::text(topic_name(topic, 5)),
            Cell::percent(topic.share),
            Cell::percent(topic.mean_probability).with_bar(strongest),
        ]
    };
    let rows: Rc<Vec<_>> = Rc::new(answer.topics.iter().zip(1..).map(row).collect());
    let columns = vec![
        Column::number("Topic"),
        Column::text("Top tags"),
        Column::number("Items"),
        Column::number("Mean chance"),
    ];
    let source = if learned.learning().is_some() { "log" } else { "model" };
    let notices: Vec<_> = answer.notices.iter().map(|notice| notice.message.as_str()).collect();
    let note = format!(
        "Each item has one hidden topic, which shapes its tags and the chance that each tie passes it on. {}",
        notices.join(" ")
    );
    html! {
        <div class="panels">
            <Panel title={format!("{} in the {source}", counted(rows.len() as u64, "topic", "topics"))} {note}>
                <Table label="Topics" {columns} {rows} />
                <div class="row tag-actions">
                    if learned.learning().is_some() {
                        <button onclick={move |_| is_saving.set(true)}>{ "Save the topic model" }</button>
                    }
                    <WorkStatus work={export.work} />
                </div>
            </Panel>
            <Panel title="Do topics help?" note="A fifth of the items are set aside, and predicted by models with several numbers of topics.">
                if answer.held_out.len() > 1 {
                    <Chart label="Held-out log-likelihood by number of topics, against a model with none" plot={plot(answer)} />
                }
                <p class="finding">{ evidence(answer) }</p>
            </Panel>
        </div>
    }
}

fn evidence(answer: &TopicsAnswer) -> String {
    let Some(row) = answer.held_out.iter().find(|row| row.topics == answer.topics.len()) else {
        return "These topics were not tested: that takes a log of ten items or more.".into();
    };
    if row.topics == 1 {
        return "The model has one topic, so it treats all tags alike.".into();
    }
    let cascades = match row.cascade_standing() {
        Standing::Ahead => "Topics also predict who follows whom better",
        Standing::Behind => {
            "But they predict who follows whom worse than one chance for each tie does, so take the recommendation as a hint"
        }
        _ => "They make no clear difference to predicting who follows whom",
    };
    format!(
        "Against one topic for all, each item gains {} in log-likelihood. {cascades} ({}).",
        with_margin(row.gain, row.gain_error),
        with_margin(row.cascade_gain, row.cascade_gain_error)
    )
}

fn plot(answer: &TopicsAnswer) -> Plot {
    let series = |name, colour, gain: fn(&HeldOut) -> (f64, f64)| {
        let point = |row: &HeldOut| {
            let (gain, error) = gain(row);
            let (low, high) = interval(gain, error);
            Point::new(row.topics as f64, gain).between(low, high)
        };
        Series::new(name, Some(colour), Shape::DottedLine, answer.held_out.iter().map(point))
    };
    Plot {
        x: Axis::new("Topics", Format::Whole),
        y: Axis::new("Gain for each held-out item", Format::Number).including(0.0),
        series: vec![
            series("Tags and cascade", 0, |row| (row.gain, row.gain_error)),
            series("Cascade, given the tags", 1, |row| (row.cascade_gain, row.cascade_gain_error)),
        ],
        rules: vec![Rule { x: answer.topics.len() as f64, label: "Used".into() }],
    }
}
