//! The answer in words.

use ripplescope::Person;
use ripplescope::request::flows::{FlowsAnswer, FlowsRequest};
use ripplescope::request::replay::browsing::ItemCurve;
use ripplescope::text::{counted, number, percent};
use yew::prelude::*;

use crate::components::ItemLink;
use crate::evidence::Voice;
use crate::views::replay::beginning;

use crate::workspace::Data;

const MOST_NAMED: usize = 3;
/// Flows that have faded to less than so many fresh hops in all rank people by chance.
const FEW_FRESH_HOPS: f64 = 5.0;

pub fn headline(data: &Data, flows: &FlowsRequest, answer: &FlowsAnswer, voice: Voice) -> Html {
    let (subject, ends) = (subject(flows), ends(data, flows));
    let by_then = flows.at.map(|at| format!(" by {}", data.time(at))).unwrap_or_default();
    let Some(top) = answer.influencers.first() else {
        let subject = if flows.keywords.is_empty() { "any keyword" } else { &subject };
        return html!(format!("There was no flow of {subject}{ends}{by_then}."));
    };
    let recent = if flows.half_life.is_some() { "recent " } else { "" };
    let (share, flow) = (
        html!(<b>{ percent(top.share) }</b>),
        format!(" of the {recent}flow of {subject}{ends}{by_then}"),
    );
    let fresh_hops = answer.total_flow.map(|total| total / flows.discount.unwrap_or(1.0));
    let end = match flows.half_life.and(fresh_hops) {
        Some(..FEW_FRESH_HOPS) => ". Few flows are recent, so that says little.",
        _ => ".",
    };
    // Those whom the shown digits cannot tell from the first.
    let level =
        answer.influencers.iter().take_while(|other| percent(other.share) == percent(top.share));
    let (level, name) = (level.count(), html!(<b>{ data.mention(top.person) }</b>));
    match (level, voice) {
        (1, Voice::Causal) => html!(<>{ name }{ " set off " }{ share }{ flow }{ end }</>),
        (1, Voice::Observed) => {
            html!(<>{ name }{ " stands at the start of " }{ share }{ flow }{ end }</>)
        }
        _ => {
            let or_more = if Some(level) == flows.top { " or more" } else { "" };
            html!(<>{ data.say(&format!("Nobody stands apart: {level}{or_more} people each stand at the start of ")) }{ share }{ flow }{ end }</>)
        }
    }
}

/// Whom [`headline`] names.
pub fn named(answer: &FlowsAnswer) -> Option<Person> {
    let (top, second) = (answer.influencers.first()?, answer.influencers.get(1));
    second.is_none_or(|second| percent(second.share) != percent(top.share)).then_some(top.person)
}

/// Who started one keyword. Whoever heads the most flow may have come to it late.
pub fn origin(data: &Data, item: &ItemCurve) -> Html {
    html! {
        <>
            { beginning(data, &item.name, &item.starters, item.curve[0].time) }{ " " }
            <ItemLink item={item.name.clone()} text="Replay it" />
        </>
    }
}

pub fn detail(data: &Data, flows: &FlowsRequest, answer: &FlowsAnswer) -> Html {
    let fading = flows.half_life.map(|length| format!("halves in {}", data.length(length)));
    let discount =
        flows.discount.map(|factor| format!("falls to {} with each hop", percent(factor)));
    let rules: Vec<_> = fading.into_iter().chain(discount).collect();
    let weight = match (rules.is_empty(), answer.log10_total_flow) {
        (false, _) => format!("Its weight {}.", rules.join(", and ")),
        (true, None) => String::new(),
        (true, _) if flows.topic.is_some() => {
            "Each weighs its keyword's share in the topic.".into()
        }
        (true, Some(digits)) => {
            let total = answer.total_flow.map_or_else(|| format!("about 1e{digits:.0}"), number);
            format!("All count alike, and they number {total}.")
        }
    };
    html!(data.say(&format!(
        "A flow is a chain of friends who used a keyword one after another. {weight}"
    )))
}

/// The query's keywords, for the middle of a sentence.
pub fn subject(flows: &FlowsRequest) -> String {
    let keywords = match flows.keywords.len() {
        0 => "all keywords".into(),
        _ => list(flows.keywords.iter().map(String::as_str).collect(), "keywords"),
    };
    match flows.topic.as_ref().and_then(|topic| topic.chosen.first()) {
        Some(topic) => format!("{keywords} on topic {}", topic.saturating_add(1)),
        None => keywords,
    }
}

fn ends(data: &Data, flows: &FlowsRequest) -> String {
    let end = |word, people: &[Person]| match people {
        [] => String::new(),
        _ => format!(" {word} {}", list(people.iter().map(|&p| data.name(p)).collect(), "people")),
    };
    end("from", &flows.from) + &end("to", &flows.to)
}

/// A few names in full, or how many of `kind` there are.
fn list(names: Vec<&str>, kind: &str) -> String {
    match &names[..] {
        _ if names.len() > MOST_NAMED => counted(names.len() as u64, kind, kind),
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => names.concat(),
    }
}
