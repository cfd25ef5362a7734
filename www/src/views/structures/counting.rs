//! Sizes up an exact count before it starts, and asks first where the wait would be long.

use ripplescope::Duration;
use ripplescope::request::structures::page::CostRequest;
use ripplescope::request::structures::{StructuresMethod, StructuresRequest};
use ripplescope::text::number;
use yew::prelude::*;

use super::StructuresSettings;
use crate::workers::{Answered, Work, use_answer};
use crate::workspace::{Settings, use_shared};

const LONG_WAIT_SECONDS: f64 = 15.0;

pub struct Counts {
    pub answer: Option<Answered<StructuresRequest>>,
    pub work: Work,
    /// The tau in use, which is known before the answer.
    pub tau: Option<Duration>,
    /// The seconds that an exact count would take, if it waits for the user's word.
    pub long_wait: Option<f64>,
}

#[hook]
pub(super) fn use_counts(settings: &StructuresSettings) -> Counts {
    let shared = use_shared();
    let mut request = StructuresRequest::default();
    (request.tau, request.seed) = (*shared.tau, *shared.seed);
    (request.method, request.inactive) = (settings.method, settings.inactive);
    let (members, edges) = super::controls::samples(settings.method);
    (request.px, request.py) = if members { (settings.px, settings.py) } else { (None, None) };
    request.q = settings.q.filter(|_| edges);
    request.error = settings.error.filter(|_| members || edges);

    let sizing = (settings.method == StructuresMethod::Exact && !settings.wait)
        .then_some(CostRequest { tau: request.tau, inactive: request.inactive });
    let asked_cost = use_answer(sizing.clone());
    let cost = asked_cost.answer.filter(|cost| Some(cost.job()) == sizing.as_ref());
    let long_wait = cost.as_ref().map(|cost| cost.seconds).filter(|&s| s > LONG_WAIT_SECONDS);
    // While a new job is sized up, the last one stays on the screen.
    let allowed = use_mut_ref(|| None);
    if sizing.is_none() || cost.is_some() {
        allowed.replace(Some(request).filter(|_| long_wait.is_none()));
    }
    let job = allowed.borrow().clone();
    let asked = use_answer(job);
    Counts {
        tau: cost.map(|cost| cost.tau).or(asked.answer.as_ref().map(|answer| answer.tau)),
        answer: asked.answer,
        work: asked_cost.work.then(&asked.work),
        long_wait,
    }
}

pub fn warning(seconds: f64) -> Html {
    let wait = match seconds {
        ..100.0 => format!("{} seconds", (seconds / 5.0).round() * 5.0),
        _ => format!("{} minutes", number((seconds / 60.0).round())),
    };
    html!(<>{ "Counting every pattern exactly would take roughly " }<b>{ wait }</b>{ " here." }</>)
}

pub(super) fn offer(settings: &Settings<StructuresSettings>) -> Html {
    html! {
        <div class="message">
            <p>{ "People have very many active friends at once. A shorter tau is much quicker." }</p>
            <button class="primary" onclick={settings.edit(|settings, _| settings.wait = true)}>{ "Count exactly" }</button>
        </div>
    }
}
