//! The answer in sentences.

use ripplescope::request::spread::{
    Model, ReachRange, SeedsAnswer, SeedsRequest, SpreadAnswer, Weights,
};
use ripplescope::text::{count, counted, number, percent};
use yew::prelude::*;

use crate::components::margin::{about, about_within, usually, with_margin};
use crate::evidence::Voice;
use crate::workspace::Data;
use ripplescope::request::tags::Standing;

/// A best guess of at least this share of the simulated spread does not change the story.
const CLOSE: f64 = 0.8;

/// What is known of a reach beyond its simulation.
#[derive(Clone, Copy)]
pub struct Footing {
    pub voice: Voice,
    /// For learned weights, once it is in.
    pub range: Option<ReachRange>,
}

impl Footing {
    /// The best guess, if coincidence makes `spread` clearly too high.
    pub fn lower_guess(self, spread: f64) -> Option<f64> {
        self.range?.best_guess.filter(|&guess| guess < CLOSE * spread)
    }

    /// Whether a spread from learned weights can be stated as a finding.
    pub fn supports(self, spread: f64) -> bool {
        self.voice == Voice::Causal && self.range.is_some() && self.lower_guess(spread).is_none()
    }

    /// How far the mean could be off, as a sentence.
    pub fn doubt(self) -> Option<String> {
        let ReachRange { low, high, best_guess, .. } = self.range?;
        let guess = best_guess
            .map(|guess| format!("; the best guess is {}", about(guess)))
            .unwrap_or_default();
        Some(format!(
            "Allowing for coincidence and thin data, the true mean may be anywhere from {} to {}{guess}.",
            about(low),
            about(high)
        ))
    }
}

pub fn headline(
    data: &Data,
    answer: &SeedsAnswer,
    request: &SeedsRequest,
    footing: Footing,
) -> Html {
    let (audience, diffusion) = (request.audience.len(), &request.diffusion);
    let whom = match answer.seeds[..] {
        [] => return html!("Nobody is left to choose."),
        [seed] => data.mention(seed),
        _ => format!("these {}", data.people(answer.seeds.len() as u64)),
    };
    let all = match audience {
        0 => count(data.overview.size.people),
        _ => format!("the audience of {}", count(audience as u64)),
    };
    let reach = &answer.reach;
    let by_step = diffusion.steps.map(|step| format!(" by step {step}")).unwrap_or_default();
    let blocked = match diffusion.blocked.len() {
        0 => String::new(),
        blocked => format!(" with {} blocked", count(blocked as u64)),
    };
    let is_exact = diffusion.model == Model::Threshold;
    let reached =
        if is_exact { number(reach.spread) } else { about_within(reach.spread, reach.usual()) };
    let (opening, verb) = match reach.weights {
        _ if is_exact => ("In this model, telling ", " tips "),
        _ if reach.reproduction_number.is_some() => {
            ("In this model, an outbreak from ", " infects about ")
        }
        _ if is_learned(reach) && footing.supports(reach.spread) => ("Telling ", " reaches about "),
        _ if is_learned(reach) => ("If every follow is real, telling ", " would reach about "),
        Weights::Given => ("With the file's weights, telling ", " reaches about "),
        _ => ("With assumed weights, telling ", " would reach about "),
    };
    html! {
        <>
            { opening }<b>{ whom }</b>{ verb }<b>{ reached }</b>
            { format!(" of {all}{by_step}{blocked}{}.", reach.usual().map(usually).unwrap_or_default()) }
                        if let Some(rival) = reach.rival_spread {
                { " The rival gets about " }<b>{ about(rival) }</b>{ "." }
            } else if let Some(guess) = footing.lower_guess(reach.spread) {
                { " Without the coincidences, about " }<b>{ about(guess) }</b>{ "." }
            }
        </>
    }
}

/// Whether the weights rest on the log.
pub fn is_learned(reach: &SpreadAnswer) -> bool {
    matches!(reach.weights, Weights::Learned | Weights::Tags)
}

pub fn verdict(own: &SpreadAnswer, rival: &SpreadAnswer) -> Html {
    let verdict = match own.standing(rival) {
        Standing::Ahead => "you win.".into(),
        Standing::Behind => format!("you got {} as far.", percent(own.spread / rival.spread)),
        _ => "too close to call.".into(),
    };
    html! {
        <>
            { "In this model you reach about " }<b>{ number(own.spread) }</b>{ ", and the algorithm " }<b>{ number(rival.spread) }</b>
            { ": " }{ verdict }
        </>
    }
}

pub fn detail(answer: &SeedsAnswer, request: &SeedsRequest, footing: Footing) -> Html {
    let reach = &answer.reach;
    let mut sentences: Vec<_> = reach.notices.iter().map(|notice| notice.message.clone()).collect();
    sentences.extend(footing.doubt());
    sentences.extend(reach.reproduction_number.map(|r0| {
        let outlook = if r0 > 1.0 { "above 1, so an outbreak can take off" } else { "not above 1, so outbreaks die out" };
        format!("Early on, each case infects about {r0:.2} others. This reproduction number is {outlook}.")
    }));
    sentences.extend(request.budget.as_ref().map(|budget| {
        let spent = answer.costs.iter().fold(0.0, |sum, cost| sum + cost);
        format!("The seeds cost {} of the budget of {}.", number(spent), number(budget.total))
    }));
    if reach.weights == Weights::Unused {
        sentences.insert(0, "People act once enough of their friends have. Nothing is random, and the seeds count too.".into());
    } else if !is_learned(reach) && reach.tau.is_none() {
        let weights = match reach.weights {
            Weights::Indegree => {
                "Each tie's weight is one over its listener's number of friends".into()
            }
            Weights::Given => "The weights are the file's own".into(),
            Weights::Uniform(weight) => format!("Each tie's weight is {}", percent(weight)),
            other => format!("The weights are {other}"),
        };
        sentences
            .push(format!("{weights}. Nothing is learned from a log, so this describes a model."));
    }
    sentences.extend(reach.certificate.map(|certificate| {
        match (certificate.ratio * 100.0).floor() {
            100.0 => "Within this model, the choice is certified to be the best possible.".into(),
            share => format!("Within this model, the choice is certified to reach at least {share:.0}% of the best possible."),
        }
    }));
    html!(sentences.join(" "))
}

/// The simulation's own error, which says nothing about the weights.
pub fn simulation_error(reach: &SpreadAnswer) -> String {
    let runs = counted(reach.runs.into(), "simulated cascade", "simulated cascades");
    let certificate = reach.certificate.map(|certificate| {
        format!(" The certificate holds with {} confidence.", percent(certificate.confidence))
    });
    format!(
        "The mean of {runs} is {}, where ± is the error of simulating alone.{}",
        with_margin(reach.spread, reach.standard_error),
        certificate.unwrap_or_default()
    )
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
