//! StructInf's question, answered: does it matter that two friends know each other?

use ripplescope::request::structures::{BaselineAnswer, Estimate, StructuresAnswer};
use ripplescope::text::{count, percent};
use yew::prelude::*;

use super::{C1, C3, C4};
use crate::components::margin::known_percent;
use crate::evidence::Voice;
use crate::workspace::Data;
use ripplescope::request::tags::Standing;

const WHY_LESS: &str = "Less need not mean that they put people off: two who know each other often carry the same news, while two strangers show that an item is going round widely.";

/// C4 over C3, where both rest on enough data.
fn comparison(answer: &StructuresAnswer) -> Option<Estimate> {
    answer.connected_lift.filter(|_| [C3, C4].iter().all(|&at| answer.patterns[at].enough_data))
}

/// `baseline` is `None` until it is known, and where there is too little data for it.
pub fn headline(
    data: &Data,
    answer: &StructuresAnswer,
    baseline: Option<BaselineAnswer>,
    voice: Voice,
) -> Html {
    let share = |index: usize| {
        let pattern = &answer.patterns[index];
        pattern
            .probability
            .zip(pattern.interval)
            .map(|(share, (low, high))| known_percent(share, high - low))
    };
    match ([C1, C3, C4].map(share), comparison(answer)) {
        ([_, Some(apart), Some(connected)], Some(_)) => {
            let (connected, apart) = (html!(<b>{ connected }</b>), html!(<b>{ apart }</b>));
            let standing = baseline.map(|baseline| baseline.standing);
            if voice == Voice::Causal
                && standing == Some(Standing::Ahead)
                && answer.connected_lift.is_some_and(|lift| lift.low > 1.0)
            {
                return html! {
                    <>
                        { data.say("Two friends who know each other persuade ") }<b>{ "more" }</b>{ data.say(" than two who do not: people act ") }
                        { connected }{ " of the time, against " }{ apart }{ "." }
                    </>
                };
            }
            let reading = match standing {
                Some(Standing::Ahead) => {
                    " The first figure is higher than a separate try by each friend would explain."
                }
                Some(Standing::Behind) => {
                    " The first figure is lower than a separate try by each friend would explain."
                }
                Some(_) => " A separate try by each friend could explain both.",
                None => "",
            };
            let reading = data.say(reading);
            html! {
                <>
                    { data.say("People act ") }{ connected }{ data.say(" of the time after two friends who know each other, and ") }
                    { apart }{ " after two who do not." }{ reading }
                </>
            }
        }
        ([Some(_), ..], _) if !answer.patterns[C1].enough_data => {
            html!(data.say("There is too little data to say how often people act after one friend, let alone after two."))
        }
        ([Some(one), ..], _) => html! {
            <>
                { data.say("After one friend, people act ") }<b>{ one }</b>
                { data.say(" of the time. There is too little data to say whether it matters that two friends know each other.") }
            </>
        },
        _ => html!("Nobody was exposed to a friend's action, so there is nothing to count."),
    }
}

pub fn detail(data: &Data, answer: &StructuresAnswer, baseline: Option<BaselineAnswer>) -> Html {
    let mut sentences = Vec::new();
    if let Some(lift) = comparison(answer) {
        let expected = baseline.map(|baseline| {
            format!(
                ", against {:.2} if each friend had a separate try at the learned strengths",
                baseline.expected.value
            )
        });
        sentences.push(format!(
            "That is {:.2} times as often (95% interval {:.2} to {:.2}){}. Knowing each other means that one followed the other within {}.",
            lift.value,
            lift.low,
            lift.high,
            expected.unwrap_or_default(),
            data.length(answer.tau),
        ));
        if lift.high < 1.0 || baseline.is_some_and(|baseline| baseline.standing == Standing::Behind)
        {
            sentences.push(WHY_LESS.into());
        }
    }
    if data.overview.has_responses {
        sentences.push("Where a reply or a reshare made its own tie, it counts as acting, which raises every share.".into());
    }
    if let Some(sampling) = &answer.sampling {
        let error = sampling.error.map_or("too few to state an error".into(), |error| {
            format!("which puts C1 to C4 within {} of their exact values", percent(error))
        });
        sentences
            .push(format!("Estimated from {} sampled instances, {error}.", count(sampling.listed)));
    }
    sentences.extend(answer.notices.iter().map(|notice| notice.message.clone()));
    html!(data.say(&sentences.join(" ")))
}
