//! How soon people follow their friends, and the tau that this suggests.

use crate::data::Cascade;
use crate::{Dataset, Duration, Progress, Result, Time};

/// For each action that follows a friend's, the delay since the latest such friend. Not sorted.
pub(crate) fn since_latest_friend(dataset: &Dataset, progress: &Progress) -> Result<Vec<Time>> {
    let Dataset { graph, log, .. } = dataset;
    let mut cascade = Cascade::new(graph);
    let mut delays = Vec::new();
    for item in log.items() {
        progress.report("Measuring delays", item.index() as u64, log.items().len() as u64)?;
        let actions = log.first_actions(item);
        cascade.load(actions, Time::MAX);
        delays.extend(actions.iter().enumerate().filter_map(|(position, action)| {
            let latest = cascade.causes(position).last()?;
            Some(action.time - actions[latest.action as usize].time)
        }));
    }
    Ok(delays)
}

/// A round duration that covers three quarters of the delays since the latest friend.
///
/// The longest delays are mostly coincidence, and a tau that held them would count that as influence.
pub(crate) fn suggest_tau(dataset: &Dataset, progress: &Progress) -> Result<Duration> {
    let mut delays = since_latest_friend(dataset, progress)?;
    let span = dataset.log.period().map_or(0, |(first, last)| last - first);
    let delay = match delays.len() {
        0 => span,
        count => *delays.select_nth_unstable(count - 1 - count / 4).1,
    };
    Ok(dataset.clock.round_up(delay, span))
}
