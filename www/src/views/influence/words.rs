//! The answer in sentences.

use protocol::influence::{Basis, Estimates};
use ripplescope::Person;
use ripplescope::request::influence::{Estimator, Lead, SketchedEdge};
use ripplescope::text::bytes;
use ripplescope::text::{count, counted, number};
use yew::prelude::*;

use crate::components::margin::known_percent;
use crate::evidence::Voice;
use crate::workspace::Data;

/// With fewer follows than this, even their rate over all ties says little.
const FEW_FOLLOWS: u64 = 20;

pub fn headline(data: &Data, estimates: &Estimates, voice: Voice) -> Html {
    let tau = data.length(estimates.tau);
    let strongest = estimates
        .edges
        .first()
        .and_then(|edge| Some((edge, edge.probability.filter(|&p| p > 0.0)?)));
    let Some((edge, probability)) = strongest else {
        return html!(match estimates.edge_count {
            0 => data.say(&format!("Nobody followed a friend within {tau}. Try a longer tau.")),
            _ => "The sketch holds too little to show any following. Try a larger or a linear one."
                .into(),
        });
    };
    let [source, target] =
        [edge.source, edge.target].map(|person| html!(<b>{ data.mention(person) }</b>));
    let claim = match (estimates.lead, voice) {
        (Lead::Clear, Voice::Causal) => {
            html!(<>{ source }{ " sways " }{ target }{ " the most" }</>)
        }
        (Lead::Clear, Voice::Observed) => {
            html!(<>{ target }{ " most often acts after " }{ source }</>)
        }
        (Lead::Shared, Voice::Causal) => {
            html!(<>{ "Along one of the strongest ties, " }{ source }{ " sways " }{ target }</>)
        }
        (Lead::Shared, Voice::Observed) => {
            html!(<>{ "Along one of the strongest ties, " }{ target }{ " acts after " }{ source }</>)
        }
        _ => return no_leader(data, estimates),
    };
    // A strength shares out credit and allows for luck, so it is no frequency that was seen.
    let (opening, meaning) = match estimates.estimator {
        Estimator::Jaccard => (": ", " of their items pass that way"),
        _ => (voice.pick(": ", ": a strength of "), voice.pick(" chance of following", "")),
    };
    html!(<>{ claim }{ opening }<b>{ known_percent(probability, edge.high - edge.low) }</b>{ meaning }{ likely(edge) }{ "." }</>)
}

/// What the ties show together, where none stands out from chance.
fn no_leader(data: &Data, estimates: &Estimates) -> Html {
    let ties = counted(estimates.edge_count, "tie", "ties");
    match estimates.basis {
        Basis::Exact { propagated, mean_rate, .. } if propagated >= FEW_FOLLOWS => html! {
            <>{ "No one tie stands out. Their average strength is about " }<b>{ known_percent(mean_rate, 1.0) }</b>{ "." }</>
        },
        Basis::Exact { propagated, .. } => html! {
            <>{ data.say("Someone acted soon after a friend ") }<b>{ counted(propagated, "time", "times") }</b>{ ": too little data to single out a tie." }</>
        },
        Basis::Sketch { .. } => {
            html!(<>{ "Someone acted soon after a friend along " }<b>{ ties }</b>{ ". None stands out from chance." }</>)
        }
    }
}

pub fn detail(data: &Data, estimates: &Estimates) -> Html {
    let (tau, ties) = (data.length(estimates.tau), counted(estimates.edge_count, "tie", "ties"));
    let counts = leader(estimates).and_then(|edge| {
        let (followed, trials) = edge.propagated.zip(edge.trials)?;
        let why = why_they_differ(data, edge, estimates.estimator);
        (!why.is_empty()).then(|| {
            format!("That tie was followed {} times of {}.{why} ", count(followed), count(trials))
        })
    });
    let overall = match estimates.basis {
        Basis::Exact { propagated, responses, .. } => {
            let all = format!(
                "Someone followed a friend {}, along {ties}, within {tau}.",
                counted(propagated, "time", "times")
            );
            match responses {
                0 => all,
                _ => format!(
                    "{all} In {} of those the tie is newer than the friend's action, as with a reply or a reshare: they are on record, but are no evidence of influence.",
                    if responses == propagated { "all".into() } else { count(responses) }
                ),
            }
        }
        Basis::Sketch { size, memory, overflowed, unknown } => {
            let sampled = match overflowed {
                0 => "It holds every action, so the values are exact.".into(),
                _ => format!(
                    "For {} it holds only a sample.",
                    counted(overflowed, "person", "people")
                ),
            };
            let unknown = match unknown {
                0 => String::new(),
                _ => format!(" {} unknown.", counted(unknown, "tie is", "ties are")),
            };
            format!(
                "From a sketch of size {} in {}. {sampled}{unknown}",
                number(size.into()),
                bytes(memory)
            )
        }
    };
    html!(<><span class="of-headline">{ counts }</span>{ data.say(&overall) }</>)
}

/// The tie that the headline names, if it names one.
fn leader(estimates: &Estimates) -> Option<&SketchedEdge> {
    let is_named = matches!(estimates.lead, Lead::Clear | Lead::Shared);
    estimates.edges.first().filter(|edge| is_named && edge.probability.is_some_and(|p| p > 0.0))
}

/// Those whom the headline names.
pub fn named(estimates: &Estimates) -> Vec<Person> {
    leader(estimates).iter().flat_map(|edge| [edge.source, edge.target]).collect()
}

/// Why a strength is not the share of trials followed, where the two would seem to disagree.
pub fn why_they_differ(data: &Data, edge: &SketchedEdge, estimator: Estimator) -> String {
    let counts = edge.propagated.zip(edge.trials).zip(edge.probability);
    let gap = counts
        .map_or(0.0, |((followed, trials), strength)| followed as f64 / trials as f64 - strength);
    data.say(match estimator {
        _ if gap.abs() < 0.01 => "",
        Estimator::Em if gap > 0.0 => {
            " Its strength is lower, as other friends share the credit and luck is allowed for."
        }
        Estimator::Em => " Its strength is higher, as it leans toward the network's usual rate.",
        _ => " Its strength is lower, as it is a share of all items that either acted on.",
    })
}

/// `12–40%`.
pub fn range(low: f64, high: f64) -> String {
    let [low, high] = [low, high].map(|end| known_percent(end, high - low));
    format!("{}–{high}", low.trim_end_matches('%'))
}

/// ` (likely 12–40%)`, or nothing where the value is exact.
pub fn likely(edge: &SketchedEdge) -> String {
    match edge.low < edge.high {
        true => format!(" (likely {})", range(edge.low, edge.high)),
        false => String::new(),
    }
}

/// What a tie's estimate rests on, and a number to sort that by.
pub fn support(edge: &SketchedEdge) -> (u64, String) {
    match edge.propagated.zip(edge.trials) {
        Some((propagated, trials)) => {
            (trials, format!("{} of {}", count(propagated), count(trials)))
        }
        None => {
            let sampled = edge.sampled.unwrap_or(0);
            (sampled, format!("{} sampled", count(sampled)))
        }
    }
}
