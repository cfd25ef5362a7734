//! The clock of anything that plays step by step.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::browser::prefers_reduced_motion;

/// For those who prefer reduced motion, no step is shorter than this.
const CALM_STEP_MS: u32 = 1000;

/// While `is_running`, calls `advance` once the current `step` has stood for `pause_ms`.
#[hook]
pub fn use_ticker(is_running: bool, step: usize, pause_ms: u32, advance: Callback<()>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(advance);
    use_effect_with((is_running, step), move |_| {
        let pause = if prefers_reduced_motion() { pause_ms.max(CALM_STEP_MS) } else { pause_ms };
        let advance = move || {
            let advance = latest.borrow().clone();
            advance.emit(());
        };
        let timer = is_running.then(|| Timeout::new(pause, advance));
        || drop(timer)
    });
}
