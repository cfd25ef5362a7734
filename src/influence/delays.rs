//! How soon people follow their friends, and the tau that this suggests.

use super::items;
use crate::data::{Action, Cascade, Graph};
use crate::{Clock, Dataset, Duration, Progress, Result, Time};

/// A histogram has about this many bars.
const BARS: f64 = 24.0;

/// For each action that follows a friend's, the delay since the latest such friend. Not sorted.
pub(crate) fn since_latest_friend(
    graph: &Graph,
    items: &[&[Action]],
    progress: &Progress,
) -> Result<Vec<Time>> {
    let mut cascade = Cascade::new(graph);
    let mut delays = Vec::new();
    for (done, actions) in items.iter().enumerate() {
        progress.report("Measuring delays", done as u64, items.len() as u64)?;
        cascade.load(actions, Time::MAX);
        delays.extend(actions.iter().enumerate().filter_map(|(position, action)| {
            let latest = cascade.causes(position).last()?;
            Some(action.time - actions[latest.action as usize].time)
        }));
    }
    Ok(delays)
}

/// The tau that a dataset's own delays suggest.
pub(crate) fn suggest_tau(dataset: &Dataset, progress: &Progress) -> Result<Duration> {
    let delays = since_latest_friend(&dataset.graph, &items::all(&dataset.log), progress)?;
    let span = dataset.log.span();
    Ok(tau_for(delays, dataset.clock, span))
}

/// A round duration that covers three quarters of the delays, in a log that lasts for `span`.
///
/// The longest delays are mostly coincidence, and a tau that held them would count that as influence.
pub(crate) fn tau_for(mut delays: Vec<Time>, clock: Clock, span: Time) -> Duration {
    let delay = match delays.len() {
        0 => span,
        count => *delays.select_nth_unstable(count - 1 - count / 4).1,
    };
    clock.round_up(delay, span)
}

/// Rising bounds, evenly spaced on a logarithmic scale, of bars that hold `shortest..=longest`.
///
/// A bar holds the delays above one bound, up to and with the next. No bar straddles `tau`.
pub(crate) fn bar_bounds(shortest: Time, longest: Time, tau: Time) -> Vec<Time> {
    let step = (libm::log(longest as f64 / shortest as f64) / BARS).max(0.1);
    let anchor = tau.clamp(shortest, longest);
    let steps_to = |delay: Time| (libm::log(delay as f64 / anchor as f64) / step) as i32;
    let bound = |steps: i32| match steps {
        0 => anchor,
        _ => (anchor as f64 * libm::exp(f64::from(steps) * step)) as Time,
    };
    let inner = (steps_to(shortest)..=steps_to(longest)).map(bound);
    let mut bounds = vec![shortest - 1];
    bounds.extend(inner.filter(|bound| (shortest..longest).contains(bound)));
    bounds.push(longest);
    bounds.dedup();
    bounds
}
