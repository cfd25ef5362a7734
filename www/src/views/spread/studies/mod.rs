//! Studies that set the methods against one another. Each starts when it is asked to.

mod blocking;
mod experiments;
mod methods;
mod runs;
mod sweep;
mod teams;

use protocol::spread::{Contest, Entry};
use ripplescope::request::spread::CostRequest;
use ripplescope::request::spread::{CurvePoint, Model, SeedsMethod, SeedsRequest};
use yew::prelude::*;

use crate::charts::Point;
use crate::components::WorkStatus;
use crate::components::margin::interval;
use crate::workers::{Asked, use_answer, use_study};
use crate::workspace::{set, use_data};
pub use experiments::{Experiments, Study};
use methods::Methods;
use runs::Runs;
pub use sweep::Swept;

/// With fewer seeds than this, the methods have little room to differ.
const FEWEST_SEEDS: usize = 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub request: SeedsRequest,
    /// Whether the view's own answer is in, so that estimating costs holds up nothing.
    pub is_ready: bool,
    pub compare: bool,
    pub on_compare: Callback<MouseEvent>,
}

#[component]
pub fn Studies(Props { request, is_ready, compare, on_compare }: &Props) -> Html {
    let people = use_data().overview.names.len();
    let mut base = request.clone();
    (base.k, base.method) = (request.k.max(FEWEST_SEEDS.min(people)), SeedsMethod::default());
    (base.certify, base.details, base.budget) = (false, false, None);
    let has_runs = matches!(base.diffusion.model, Model::Ic | Model::Lt)
        && base.diffusion.can_be_certified()
        && base.diffusion.steps.is_none();
    let cost = |method| is_ready.then(|| CostRequest(with_method(&base, method)));
    let greedy = use_answer(cost(SeedsMethod::Greedy)).answer.and_then(|seconds| *seconds);
    let spin = use_answer(cost(SeedsMethod::Spin)).answer.and_then(|seconds| *seconds);
    let seconds_per_run = greedy.map(|seconds| seconds / f64::from(base.greedy_runs));
    html! {
        <div class="panels studies">
            <Methods base={base.clone()} start={(!compare).then(|| on_compare.clone())} slow_seconds={greedy.zip(spin).map(|(greedy, spin)| greedy + spin)} />
            if has_runs {
                <Runs {base} {seconds_per_run} />
            }
        </div>
    }
}

fn with_method(base: &SeedsRequest, method: SeedsMethod) -> SeedsRequest {
    let mut request = base.clone();
    request.method = method;
    request
}

/// A contest that waits to be started, and is dropped when the settings change.
struct Started {
    asked: Asked<Contest>,
    start: Option<Callback<MouseEvent>>,
}

#[hook]
fn use_contest(contest: Contest) -> Started {
    let started = use_state_eq(|| None::<Contest>);
    let is_known = use_data().jobs.knows(&contest);
    let is_started = is_known || started.as_ref() == Some(&contest);
    let asked = use_study(is_started.then(|| contest.clone()));
    Started {
        asked,
        start: (!is_started).then(|| set(&started).reform(move |_| Some(contest.clone()))),
    }
}

impl Started {
    fn entries(&self) -> impl Iterator<Item = (&SeedsRequest, &Entry)> {
        self.asked.answer.iter().flat_map(|answer| answer.job().0.iter().zip(answer.iter()))
    }

    /// The button that starts it, and then its progress.
    fn control(&self, label: &str, wait: Option<String>) -> Html {
        html! {
            if let Some(start) = &self.start {
                <div class="row unstarted"><button onclick={start}>{ label }</button><span class="note">{ wait }</span></div>
            } else {
                <WorkStatus work={self.asked.work.clone()} />
            }
        }
    }
}

fn last(entry: &Entry) -> Option<&CurvePoint> {
    entry.curve.as_ref().ok()?.last()
}

/// Whether one reach is lower than another by more than the error of simulating.
fn is_behind(one: &CurvePoint, other: &CurvePoint) -> bool {
    interval(one.spread, one.standard_error.hypot(other.standard_error)).1 < other.spread
}

fn point(x: f64, at: &CurvePoint) -> Point {
    let (low, high) = interval(at.spread, at.standard_error);
    Point::new(x, at.spread).between(low, high)
}
