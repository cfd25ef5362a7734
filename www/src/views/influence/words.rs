//! The answer in sentences.

use protocol::influence::{Basis, Estimates};
use ripplescope::request::influence::{Estimator, SketchedEdge};
use ripplescope::text::bytes;
use ripplescope::text::{count, counted, number, percent};
use yew::prelude::*;

use crate::workspace::Data;

/// A tie with fewer trials than this could be of almost any strength.
const FEW_TRIALS: u64 = 5;

pub fn headline(data: &Data, estimates: &Estimates) -> Html {
    let strongest = estimates
        .edges
        .first()
        .and_then(|edge| Some((edge, edge.probability.filter(|&p| p > 0.0)?)));
    let Some((edge, probability)) = strongest else {
        return html!(match estimates.edge_count {
            0 => format!(
                "Nobody followed a friend within {}. Try a longer tau.",
                estimates.tau.in_words()
            ),
            _ => "The sketch holds too little to show any influence. Try a larger or a linear one."
                .into(),
        });
    };
    let meaning = match estimates.estimator {
        Estimator::Jaccard => " of their items pass that way",
        _ => " chance of following",
    };
    html! {
        <>
            <b>{ data.mention(edge.source) }</b>{ " sways " }<b>{ data.mention(edge.target) }</b>{ " the most: " }
            <b>{ percent(probability) }</b>{ meaning }{ likely(edge) }{ "." }
        </>
    }
}

pub fn detail(estimates: &Estimates) -> String {
    let (tau, ties) = (estimates.tau.in_words(), counted(estimates.edge_count, "tie", "ties"));
    let mut text = match estimates.basis {
        Basis::Exact { propagated, .. } => {
            format!(
                "Someone followed a friend {}, along {ties}, within {tau}.",
                counted(propagated, "time", "times")
            )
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
    if let Some(trials) =
        estimates.edges.first().and_then(|edge| edge.trials).filter(|&trials| trials < FEW_TRIALS)
    {
        text += &format!(
            " The strongest tie rests on {}: too little data to be sure.",
            counted(trials, "trial", "trials")
        );
    }
    text
}

/// `12–40%`.
pub fn range(low: f64, high: f64) -> String {
    format!("{}–{}", percent(low).trim_end_matches('%'), percent(high))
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
