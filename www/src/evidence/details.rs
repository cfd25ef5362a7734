//! What the race test saw, what that means for the other numbers, and what it cannot see.

use ripplescope::request::influence::{Evidence, RaceEffect, Verdict};
use ripplescope::text::counted;
use yew::prelude::*;

use crate::workspace::Data;

pub fn details(data: &Data, evidence: &Evidence) -> Html {
    html! {
        <section class="evidence-details boxed" aria-label="The evidence">
            <div>
                <h3>{ "Who goes first?" }</h3>
                <p>
                    { data.say("Friends like the same things and meet the same news, so following alone proves little. The race \
                       test takes people who all adopt an item sooner or later, and asks whether those whose friend \
                       has just acted go first.") }
                </p>
                if let Some(effect) = &evidence.effect {
                    { races(data, evidence, effect) }
                }
                <p>{ data.say(&evidence.reason()) }</p>
            </div>
            <div>
                <h3>{ "How to read the numbers" }</h3>
                <p>{ data.say(&meaning(evidence)) }</p>
                if let Some(wanted) = wanted(evidence.verdict) {
                    <h3>{ "What would count as evidence" }</h3>
                    <p>{ data.say(wanted) }</p>
                }
                <h3>{ "What the test cannot see" }</h3>
                <ul>
                    <li>{ data.say("Two friends who meet an item together look exactly like influence. So do ties made by the log's own replies, if they come without times.") }</li>
                    <li>{ "It sees who goes first, not who adopts at all, so it misses slow influence." }</li>
                    <li>{ "It has been checked on generated worlds. It found influence in none of the six real datasets tried." }</li>
                </ul>
            </div>
        </section>
    }
}

fn races(data: &Data, evidence: &Evidence, effect: &RaceEffect) -> Html {
    let rows = [
        ("By lot", effect.won_by_lot),
        ("Allowing for activity and shared news", effect.won_by_circumstance),
        ("In this log", effect.won),
    ];
    let caption = format!(
        "How often the first was someone whose friend had acted within {}, in {}",
        data.length(evidence.tau),
        counted(evidence.races, "race", "races")
    );
    html! {
        <figure class="races">
            <figcaption>{ data.say(&caption) }</figcaption>
            for (name, share) in rows {
                <div>
                    <span>{ name }</span>
                    <span class="bar" aria-hidden="true"><i style={format!("width:{:.1}%", 100.0 * share)} /></span>
                    <b>{ whole_percent(share) }</b>
                </div>
            }
        </figure>
    }
}

fn meaning(evidence: &Evidence) -> String {
    const IF_REAL: &str = "Who acted after whom is on record, and can still foretell who acts next. Strengths and reaches \
        are what would hold if every follow were real, so take them as upper guesses.";
    match evidence.effect.map(|effect| effect.caused_share) {
        Some(share) if evidence.verdict == Verdict::Influence => format!(
            "Roughly {} of following is down to the friend (likely {} to {}). The rest would have happened anyway. \
             Strengths count all following, so they run high by that much.",
            whole_percent(share.value),
            whole_percent(share.low),
            whole_percent(share.high)
        ),
        Some(share) if share.high > 0.0 => format!(
            "{IF_REAL} Quick influence could account for up to about {} of following, and slow influence for more.",
            whole_percent(share.high)
        ),
        _ => IF_REAL.into(),
    }
}

fn wanted(verdict: Verdict) -> Option<&'static str> {
    match verdict {
        Verdict::Influence => None,
        Verdict::Circular => Some(
            "A network that was recorded apart from the log: a survey, or a list of who follows whom.",
        ),
        Verdict::Untestable => Some(
            "More items, each taken up by many people at different times, along ties that are older than the actions. \
             Better still is an experiment: tell people chosen by lot, and watch their friends.",
        ),
        _ => Some(
            "People acting sooner after their own friends than after others in the same circle. Finer times, or a tau \
             as short as a real reaction, can bring that out. An experiment settles it: tell people chosen by lot, and \
             watch their friends.",
        ),
    }
}

fn whole_percent(share: f64) -> String {
    format!("{:.0}%", 100.0 * share)
}
