//! Can I trust this? Predictions of held-out items, and the shuffle test.

use std::rc::Rc;

use ripplescope::request::influence::{Score, ShuffleRequest, ValidationAnswer, ValidationRequest};
use ripplescope::text::{count, counted, number};
use yew::prelude::*;

use super::{diagonal, mark, shuffle};
use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::{Cell, Column, Panel, Table, WorkStatus};
use crate::workers::use_study;
use crate::workspace::{Data, use_data, use_shared};

#[component]
pub fn Trust() -> Html {
    let (data, shared) = (use_data(), use_shared());
    let (mut validation, mut shuffling) = (ValidationRequest::default(), ShuffleRequest::default());
    (validation.tau, validation.seed) = (*shared.tau, *shared.seed);
    (shuffling.tau, shuffling.seed) = (*shared.tau, *shared.seed);
    let (validated, shuffled) = (use_study(Some(validation)), use_study(Some(shuffling)));
    let answer = validated.answer.as_deref();
    let charted = answer.filter(|answer| answer.positives > 0);
    html! {
        <section aria-label="Can I trust this?">
            <WorkStatus work={validated.work.then(&shuffled.work)} doing="Testing" />
            <div class="panels">
                { answer.map(|answer| predictions(&data, answer)) }
                { shuffled.answer.as_deref().map(shuffle::panel) }
                { charted.map(calibration) }
                { charted.map(cascades) }
            </div>
        </section>
    }
}

fn label(score: &Score) -> &str {
    match score.name.as_str() {
        "uniform" => "one rate for all",
        "activity" => "activity alone",
        name => name,
    }
}

fn predictions(data: &Data, answer: &ValidationAnswer) -> Html {
    let cell = |value: Option<f64>| {
        value.map_or(Cell::text("–"), |known| Cell::measured(known, mark(value)))
    };
    let rows = answer.estimators.iter().zip(&answer.by_time.estimators).map(|(score, later)| {
        vec![
            Cell::text(label(score)),
            cell(score.auc),
            cell(score.log_loss),
            cell(later.auc),
            cell(later.log_loss),
        ]
    });
    let columns = vec![
        Column::text("Estimator"),
        Column::number("AUC"),
        Column::number("Log loss"),
        Column::number("AUC later"),
        Column::number("Loss later"),
    ];
    let note = format!(
        "First it learned from {} and was tested on {} others, where {} of {} exposed people followed. Then it \
         learned from everything up to {}, and was tested on what came later. An AUC of 0.5 is guessing and 1 is \
         perfect; a lower log loss is better. Predicting well does not show cause.",
        counted(answer.training_items, "item", "items"),
        count(answer.held_out_items),
        count(answer.positives),
        count(answer.cases),
        data.time(answer.by_time.split),
    );
    html! {
        <Panel title="Does it predict what it never saw?">
            if answer.cases > 0 {
                <Table label="Estimators on held-out items" {columns} rows={Rc::new(rows.collect::<Vec<_>>())} />
                <p class="note">{ note }</p>
            }
            <p class="finding">{ answer.conclusion() }</p>
        </Panel>
    }
}

fn calibration(answer: &ValidationAnswer) -> Html {
    let bins = || answer.estimators.iter().flat_map(|score| &score.calibration);
    let highest = bins().map(|bin| bin.predicted).fold(0.0, f64::max);
    let series = answer.estimators.iter().enumerate().rev().map(|(index, score)| {
        let points = score.calibration.iter().map(|bin| {
            let point = Point::new(bin.predicted, bin.observed);
            // Whiskers on them all would hide one another.
            if index == 0 { point.between(bin.low, bin.high) } else { point }
        });
        let shape = if index == 0 { Shape::DottedLine } else { Shape::Dots };
        Series::new(label(score), Some(index), shape, points)
    });
    let plot = Plot {
        x: Axis::new("Predicted chance of following", Format::Percent).including(0.0),
        y: Axis::new("Share who followed", Format::Percent).including(0.0),
        series: [diagonal(0.0, highest)].into_iter().chain(series).collect(),
        rules: Vec::new(),
    };
    html! {
        <Panel title="Do the chances come true?" note="On the dashed line, things given a 20% chance happen 20% of the time.">
            <Chart label="Predicted chances against observed shares" {plot} />
            <p class="finding">{ answer.estimators.first().map(how_true) }</p>
        </Panel>
    }
}

/// How many groups of predictions lie within the interval of what then happened.
fn how_true(score: &Score) -> String {
    let bins = &score.calibration;
    let too_high = bins.iter().filter(|bin| bin.predicted > bin.high).count();
    let too_low = bins.iter().filter(|bin| bin.predicted < bin.low).count();
    format!(
        "Cases are grouped by the chance that {} gave them. It was within the margin in {} of {}, too high in {too_high}, and too low in {too_low}.",
        label(score),
        bins.len() - too_high - too_low,
        counted(bins.len() as u64, "group", "groups"),
    )
}

fn cascades(answer: &ValidationAnswer) -> Html {
    let sizes = &answer.cascades;
    let points =
        sizes.iter().map(|size| Point::new(size.predicted_followed(), size.followed() as f64));
    let largest = points.clone().map(|point| point.x.max(point.y)).fold(1.0, f64::max);
    let plot = Plot {
        x: Axis::new("Predicted to follow", Format::Number).including(0.0),
        y: Axis::new("Did follow", Format::Number).including(0.0),
        series: vec![
            diagonal(0.0, largest),
            Series::new("Held-out item", Some(0), Shape::Dots, points),
        ],
        rules: Vec::new(),
    };
    let note = "Each dot is a held-out item, simulated from those who took it up on their own. They are read from the \
        outcome, so only those who follow them are counted.";
    let finding = format!(
        "Over all held-out items it predicted that {} would follow, and {} did.",
        number(sizes.iter().map(|size| size.predicted_followed()).sum::<f64>().round()),
        count(sizes.iter().map(|size| size.followed()).sum()),
    );
    html! {
        <Panel title="Does it get the size of cascades right?" {note}>
            <Chart label="Predicted against real cascade sizes" {plot} />
            <p class="finding">{ finding }</p>
        </Panel>
    }
}
