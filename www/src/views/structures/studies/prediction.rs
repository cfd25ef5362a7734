//! Whether the patterns help to predict who acts.

use ripplescope::Duration;
use ripplescope::request::structures::{Estimate, PredictionAnswer, PredictionRequest};
use ripplescope::text::count;
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Series, Shape};
use crate::components::{Panel, WorkStatus};
use crate::workers::use_study;
use crate::workspace::use_shared;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tau: Duration,
}

#[component]
pub fn Prediction(&Props { tau }: &Props) -> Html {
    let mut request = PredictionRequest::default();
    (request.tau, request.seed) = (Some(tau), *use_shared().seed);
    let asked = use_study(Some(request));
    let note = "A friend has just acted: will this person? Logistic regression gets one more group of facts at \
                each step, and is tested on items that it has not seen. Guessing scores 0.5, and 1 is perfect.";
    html! {
        <Panel title="Do the shapes help to predict who acts?" {note}>
            <WorkStatus work={asked.work} />
            if let Some(answer) = &asked.answer {
                <Chart label="Scores as groups of features are added" plot={plot(answer)} />
                <dl class="groups">
                    for group in &answer.groups {
                        <dt>{ &group.name }</dt>
                        <dd>
                            { match group.name.as_str() {
                                "basic" if !answer.attributes.is_empty() => format!("the person's ties, activity and {}, and the item's adopters so far", answer.attributes.join(", ")),
                                "basic" => "the person's ties and activity, and the item's adopters so far".into(),
                                "C1" => "how many friends have acted".into(),
                                _ if group.patterns.is_empty() => "no pattern is in this group".into(),
                                _ => group.patterns.join(", "),
                            } }
                        </dd>
                    }
                </dl>
                { verdict(answer) }
            }
        </Panel>
    }
}

fn verdict(answer: &PredictionAnswer) -> Html {
    let Estimate { value, low, high, .. } = answer.gain;
    html! {
        <p class="finding">
            <b>{ if answer.structure_helps { "Structure helps." } else { "Structure does not measurably help." } }</b>
            { format!(
                " Beyond the number of active friends, it changes the AUC by {value:+.3} (95% interval {low:+.3} to \
                 {high:+.3}), on {} cases from {} held-out items.",
                count(answer.test_cases),
                count(answer.test_items),
            ) }
        </p>
    }
}

fn plot(answer: &PredictionAnswer) -> Plot {
    let groups = || answer.groups.iter().zip(0..).map(|(group, step)| (f64::from(step), group));
    let auc = groups()
        .map(|(x, group)| Point::new(x, group.auc.value).between(group.auc.low, group.auc.high));
    let f1 = groups().map(|(x, group)| Point::new(x, group.f1));
    let names = groups().map(|(_, group)| group.name.clone()).collect();
    Plot {
        x: Axis::new("The last group added", Format::Names(names)),
        y: Axis::new("Score on held-out items", Format::Number),
        series: vec![
            Series::new("AUC, with its 95% interval", Some(0), Shape::DottedLine, auc),
            Series::new("F1", Some(1), Shape::DottedLine, f1),
        ],
        rules: Vec::new(),
    }
}
