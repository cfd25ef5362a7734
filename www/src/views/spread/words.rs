//! The answer in sentences.

use ripplescope::request::spread::{SeedsAnswer, SpreadAnswer};
use ripplescope::text::{count, counted, number, percent};
use yew::prelude::*;

use crate::workspace::Data;

/// Two standard errors either way hold the true mean about 19 times in 20.
pub const ERRORS: f64 = 2.0;

pub fn headline(data: &Data, answer: &SeedsAnswer, audience: usize) -> Html {
    let whom = match answer.seeds[..] {
        [] => return html!("Nobody is left to choose."),
        [seed] => data.mention(seed),
        _ => format!("these {}", counted(answer.seeds.len() as u64, "person", "people")),
    };
    let all = match audience {
        0 => count(data.overview.size.people),
        _ => format!("the audience of {}", count(audience as u64)),
    };
    html! {
        <>
            { "Telling " }<b>{ whom }</b>{ " reaches about " }<b>{ number(answer.reach.spread) }</b>
            { format!(" of {all}, give or take {}.", margin(answer.reach.standard_error)) }
        </>
    }
}

pub fn verdict(own: &SpreadAnswer, rival: &SpreadAnswer) -> Html {
    let lead = own.spread - rival.spread;
    let verdict = if lead.abs() <= ERRORS * own.standard_error.hypot(rival.standard_error) {
        "too close to call.".into()
    } else if lead > 0.0 {
        "you win.".into()
    } else {
        format!("you got {} as far.", percent(own.spread / rival.spread))
    };
    html! {
        <>
            { "You reach about " }<b>{ number(own.spread) }</b>{ ", and the algorithm " }<b>{ number(rival.spread) }</b>
            { ": " }{ verdict }
        </>
    }
}

pub fn detail(answer: &SeedsAnswer) -> Html {
    let reach = &answer.reach;
    let runs = counted(reach.runs.into(), "simulated cascade", "simulated cascades");
    let mut sentences =
        vec![format!("That is the mean of {runs}, with {} weights.", reach.weights)];
    sentences.extend(reach.certificate.map(|certificate| {
        format!(
            "Certificate: at least {:.0}% of the best possible for {}, with {} confidence.",
            (certificate.ratio * 100.0).floor(),
            counted(answer.seeds.len() as u64, "seed", "seeds"),
            percent(certificate.confidence)
        )
    }));
    sentences.extend(reach.notices.iter().map(|notice| notice.message.clone()));
    html!(sentences.join(" "))
}

/// The half-width of an interval, to one decimal or one significant digit.
pub fn margin(standard_error: f64) -> String {
    match ERRORS * standard_error {
        0.0 => "0".into(),
        ..0.01 => "0.01".into(),
        margin @ ..0.095 => format!("{margin:.2}"),
        margin @ ..9.95 => format!("{margin:.1}"),
        margin => count(margin.round() as u64),
    }
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..0.001 => "under 1 ms".into(),
        ..1.0 => format!("{:.0} ms", seconds * 1e3),
        ..10.0 => format!("{seconds:.1} s"),
        ..120.0 => format!("{seconds:.0} s"),
        ..7200.0 => format!("{:.0} min", seconds / 60.0),
        _ => format!("{} h", count((seconds / 3600.0).round() as u64)),
    }
}

/// An estimate of a cost, which is only rough.
pub fn rough_duration(seconds: f64) -> String {
    match seconds {
        ..1.5 => "a second or so".into(),
        ..10.0 => format!("roughly {seconds:.0} s"),
        _ => format!("roughly {}", duration(seconds)),
    }
}
