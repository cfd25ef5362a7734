//! How each finding was reached, and the papers behind it.

use yew::prelude::*;

use super::settings::changed;
use crate::sharing::Choices;
use crate::views::Question;
use crate::workspace::Data;

const FOLLOWING: &str = "Someone follows a friend if they act on the same item later, by no more than a time called tau. Only \
    each person's first action on an item counts. Unless it is given below, tau is chosen from the data.";
const RACE: &str = "The verdict comes from the race test. Among people who all adopt an item, it predicts who goes next from \
    whether a friend has just acted, allowing for each one's activity and for what their circle has done. Unless \
    it finds influence, the findings say only what was seen.";

fn method(view: &str) -> &'static str {
    match view {
        "replay" => {
            "The adopters of one item are put in order. Each one's source is whom they reshared or answered, or else the friend with the strongest tie among those who had just adopted."
        }
        "influence" => {
            "A tie's strength is the chance that one person follows the other. By default it is estimated by expectation-maximization, which shares the credit among friends and leans toward the network's usual rate where trials are few."
        }
        "structures" => {
            "For each of 20 shapes of up to three earlier adopters around a person, its probability is the share of its instances in which that person then acted. Intervals come from resampling."
        }
        "flows" => {
            "A flow is a chain of friends who used a keyword one after another. Each person's share is their part of the summed weight of all flows."
        }
        "spread" => {
            "Seeds are chosen for their joint reach under a model of spread: by default, independent cascades and reverse-reachable sampling. Their reach is then measured on fresh simulations, and counts the seeds."
        }
        _ => {
            "A topic model learned from the log gives each tie a strength for each topic. Sets of tags are searched for the one with the largest simulated reach."
        }
    }
}

pub fn methods(data: &Data, asked: &[&Question], choices: &Choices) -> Html {
    let has_log = data.overview.size.actions > 0;
    let settings = |section: &str| {
        let changed = changed(data, choices, section);
        (!changed.is_empty()).then(|| format!(" Settings: {}.", changed.join("; ")))
    };
    html! {
        <>
            <h2>{ "Methods" }</h2>
            if has_log {
                <p>{ data.say(FOLLOWING) }</p>
                <p>{ data.say(RACE) }</p>
            }
            for (question, number) in asked.iter().zip(1..) {
                <p><b>{ question.name }{ ". " }</b>{ data.say(method(&question.id())) }{ format!(" [{number}]") }{ settings(&question.id()) }</p>
            }
            <p><b>{ "Throughout. " }</b>{ "Whatever is not stated has its default, and the default random seed is 1." }{ settings("") }</p>
            <h2>{ "References" }</h2>
            <ol>{ for asked.iter().map(|question| html!(<li>{ question.walkthroughs[0].paper }</li>)) }</ol>
        </>
    }
}
