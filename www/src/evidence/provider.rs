//! Runs the race test once the first answer is on the screen, and shares its verdict.

use ripplescope::request::influence::{EvidenceRequest, Verdict};
use yew::prelude::*;

use crate::learn::{Reading, use_reading};
use crate::workers::{Answered, Status, Work, use_job};
use crate::workspace::{set, use_data, use_shared};

#[derive(Clone, PartialEq)]
pub struct Testing {
    /// Whether the dataset has both a network and a log.
    pub applies: bool,
    /// The answer for the current tau and seed, and never an older one.
    pub answer: Option<Answered<EvidenceRequest>>,
    pub work: Work,
    /// Lets the test begin.
    pub start: Callback<()>,
}

impl Testing {
    /// Whether a verdict is still to come.
    pub fn is_awaited(&self) -> bool {
        self.applies
            && self.answer.is_none()
            && matches!(self.work.status, Status::Settled | Status::Working(_))
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn EvidenceProvider(Props { children }: &Props) -> Html {
    let (data, shared, has_started) = (use_data(), use_shared(), use_state_eq(|| false));
    let applies = data.overview.has_graph && data.overview.size.actions > 0;
    let mut request = EvidenceRequest::default();
    (request.tau, request.seed) = (*shared.tau, *shared.seed);
    let asked =
        use_job(&data.evidence_queue, (applies && *has_started).then(|| request.clone()), &[]);
    let answer = asked.answer_to(Some(&request));
    let is_found = answer.as_ref().map(|evidence| evidence.verdict == Verdict::Influence);
    use_reading(Reading::Influence, is_found.map(f64::from));
    // The worker holds a copy of the dataset, and may not be needed again.
    use_effect_with(answer.clone(), move |_| data.evidence_queue.rest());
    let start = use_callback((), {
        let start = set(&has_started);
        move |(), ()| start.emit(true)
    });
    let context = Testing { applies, answer, work: asked.work, start };
    html!(<ContextProvider<Testing> {context}>{ children.clone() }</ContextProvider<Testing>>)
}

#[hook]
pub fn use_evidence() -> Testing {
    use_context().expect("views are drawn only while a dataset is open")
}

/// Whether sentences may speak of cause.
#[derive(Clone, Copy, PartialEq)]
pub enum Voice {
    /// The verdict is `influence`: "sways", "persuades", "set off".
    Causal,
    /// Any other verdict, or none yet: only what was seen.
    Observed,
}

impl Voice {
    pub fn pick<T>(self, causal: T, observed: T) -> T {
        if self == Self::Causal { causal } else { observed }
    }
}

#[hook]
pub fn use_voice() -> Voice {
    match use_evidence().answer.map(|evidence| evidence.verdict) {
        Some(Verdict::Influence) => Voice::Causal,
        _ => Voice::Observed,
    }
}
