//! What the sketches get wrong about the open log, and for how much memory.

use ripplescope::request::influence::{AccuracyAnswer, AccuracyRequest, Sketch};
use ripplescope::text::bytes;
use ripplescope::text::{count, counted, percent};
use ripplescope::{Choice, Duration};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::{diagonal, mark};
use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::{Panel, Segments, Slider, WorkStatus};
use crate::workers::{Status, use_study};
use crate::workspace::{use_data, use_settings, use_shared};

const MOST_DOTS: usize = 1500;
/// The relative error at which a sketch is called close.
const CLOSE: f64 = 0.1;
/// Sizes are 2 to these powers.
const POWERS: (u32, u32) = (2, 10);

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
enum Measure {
    RelativeError,
    Pearson,
    Spearman,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Trial {
    compared: Sketch,
    power: u32,
    measure: Measure,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub window: Option<Duration>,
    pub children: Html,
}

#[component]
pub fn SketchAccuracy(props: &Props) -> Html {
    let (data, shared) = (use_data(), use_shared());
    let size = &data.overview.size;
    // About half of what the average person does, so that there is an error to see.
    let power = (size.actions / size.people.max(1) / 2).max(1).ilog2().clamp(POWERS.0, POWERS.1);
    let trial = use_settings("influence", || Trial {
        compared: Sketch::Linear,
        power,
        measure: Measure::RelativeError,
    });
    let power = trial.power.clamp(POWERS.0, POWERS.1);
    let bins = (size.people / 8).clamp(1, 1000) as u32;
    let request = |sketch: Sketch, power: u32, dots: Option<usize>| {
        let mut request = AccuracyRequest::default();
        let settings = &mut request.sketch;
        (settings.tau, settings.seed, settings.window) = (*shared.tau, *shared.seed, props.window);
        (settings.sketch, settings.size, settings.bins) = (sketch, Some(1 << power), Some(bins));
        (settings.top, request.sizes) = (dots.or(Some(1)), dots.map(|_| Vec::new()));
        Some(request)
    };
    let chosen = use_study(request(trial.compared, power, Some(MOST_DOTS)));
    let linear = use_study(request(Sketch::Linear, POWERS.0, None));
    let superlinear = use_study(request(Sketch::Superlinear, POWERS.0, None));
    let sublinear = use_study(request(Sketch::Sublinear, POWERS.0, None));
    let work = chosen.work.then(&linear.work).then(&superlinear.work).then(&sublinear.work);
    let curves = [linear, superlinear, sublinear].map(|asked| asked.answer);
    let curves = curves.iter().flatten().map(|answer| (answer.job().sketch.sketch, &**answer));

    let finding = (work.status == Status::Settled).then(|| least_memory(curves.clone()));

    let kinds: Vec<_> = Sketch::ALL.iter().map(|&kind| (kind, kind.name())).collect();
    let measures = vec![
        (Measure::RelativeError, "Relative error"),
        (Measure::Pearson, "Pearson"),
        (Measure::Spearman, "Spearman"),
    ];
    let curve_note = format!(
        "Each step doubles the size, from 4. The sublinear sketch has {} here, and is measured on the ties that it knows.",
        counted(bins.into(), "bin", "bins"),
    );
    html! {
        <section aria-label="Sketches">
            <div class="intro">
                <p class="note">
                    { "A sketch keeps a small sample of each person's actions, so a log of any length fits in fixed memory. \
                       Here each is run on your log and compared with exact jaccard, on the ties of 5% or more." }
                </p>
                { props.children.clone() }
            </div>
            <div class="panels">
                <Panel title="Sketch against exact">
                    <div class="controls">
                        <Segments<Sketch> label="Sketch" options={kinds} value={trial.compared} on_change={trial.edit(|trial, kind| trial.compared = kind)} />
                        <Slider label="Size" min={POWERS.0 as usize} max={POWERS.1 as usize} value={power as usize}
                            shown={count(1 << power)} on_change={trial.edit(|trial, power| trial.power = power as u32)} />
                    </div>
                    { chosen.answer.as_deref().map(scatter) }
                </Panel>
                <Panel title="Error against memory">
                    <div class="controls">
                        <Segments<Measure> label="Measure" options={measures} value={trial.measure} on_change={trial.edit(|trial, new| trial.measure = new)} />
                    </div>
                    <Chart label="Each sketch's error against its memory" plot={curve(curves, trial.measure)} />
                    <p class="note">{ curve_note }</p>
                    { finding.map(|finding| html!(<p class="finding">{ finding }</p>)) }
                </Panel>
            </div>
            <WorkStatus {work} doing="Sketching" />
        </section>
    }
}

fn scatter(answer: &AccuracyAnswer) -> Html {
    let at = &answer.chosen;
    let Some(error) = at.relative_error else {
        let reason = if answer.edges == 0 {
            "No tie is as strong as 5%."
        } else {
            "At this size every such tie is unknown."
        };
        return html!(<p class="finding">{ reason }</p>);
    };
    let strongest = answer.comparisons.iter().map(|tie| tie.exact).fold(0.0, f64::max);
    let points = answer.comparisons.iter().map(|tie| Point::new(tie.exact, tie.estimate));
    let plot = Plot {
        x: Axis::new("Exact", Format::Percent).including(0.0),
        y: Axis::new("Sketch", Format::Percent).including(0.0),
        series: vec![diagonal(0.0, strongest), Series::new("Tie", Some(0), Shape::Dots, points)],
        rules: Vec::new(),
    };
    let unknown = if at.unknown > 0 {
        format!(", and {} more are unknown", count(at.unknown))
    } else {
        String::new()
    };
    let summary = format!(
        "In {}, the sketch has a relative error of {} (Pearson {}, Spearman {}) over {}{unknown}.",
        bytes(at.memory),
        percent(error),
        mark(at.pearson),
        mark(at.spearman),
        counted(answer.edges - at.unknown, "tie", "ties"),
    );
    html!(<><Chart label="The sketch's values against the exact ones" {plot} /><p class="finding">{ summary }</p></>)
}

/// Which sketch comes close to the exact values, on all ties, in the least memory.
fn least_memory<'a>(answers: impl Iterator<Item = (Sketch, &'a AccuracyAnswer)>) -> String {
    let sizes =
        answers.flat_map(|(sketch, answer)| answer.curve.iter().map(move |at| (sketch, at)));
    let close =
        sizes.filter(|(_, at)| at.unknown == 0 && at.relative_error.is_some_and(|it| it <= CLOSE));
    let within = format!("within {} of the exact values, on average", percent(CLOSE));
    match close.min_by_key(|(_, at)| at.memory) {
        Some((sketch, at)) => {
            format!(
                "The {sketch} sketch needs the least memory to come {within}: {}.",
                bytes(at.memory)
            )
        }
        None => format!("At these sizes, no sketch knows every tie and comes {within}."),
    }
}

fn curve<'a>(
    answers: impl Iterator<Item = (Sketch, &'a AccuracyAnswer)>,
    measure: Measure,
) -> Plot {
    let series = answers.enumerate().map(|(colour, (sketch, answer))| {
        let points = answer.curve.iter().filter_map(|at| {
            let value = match measure {
                Measure::RelativeError => at.relative_error,
                Measure::Pearson => at.pearson,
                Measure::Spearman => at.spearman,
            };
            Some(Point::new(at.memory as f64 / 1000.0, value?))
        });
        Series::new(sketch.name(), Some(colour), Shape::DottedLine, points)
    });
    let y = match measure {
        Measure::RelativeError => Axis::new("Mean relative error", Format::Percent).including(0.0),
        _ => Axis::new("Correlation with exact", Format::Number).including(1.0),
    };
    Plot {
        x: Axis::new("Memory in kB", Format::Number).logarithmic(),
        y,
        series: series.collect(),
        rules: Vec::new(),
    }
}
