//! The people who were exposed to an item and did not act: the virtual targets.

use crate::choice::choice;
use crate::data::{Cascade, Graph, Person};
use crate::{Result, Time};

choice! {
    /// How people who did not act are counted.
    pub enum Inactive {
        Once = "once", "Every exposure ends once, in success or in expiry";
        Published = "published", "The paper's Algorithm 1, which counts some failures several times";
    }
}

/// Calls `visit(causes, expiring)` for each virtual target of one item.
///
/// `causes` are the positions of the friends' actions that point to the target, in order. Only
/// instances that hold one of the first `expiring` of them count.
pub(super) fn for_each_inactive(
    graph: &Graph,
    cascade: &Cascade,
    tau: Time,
    inactive: Inactive,
    mut visit: impl FnMut(&[u32], usize) -> Result<()>,
) -> Result<()> {
    let actions = cascade.actions();
    let mut exposures: Vec<(Person, u32)> = (actions.iter().zip(0..))
        .flat_map(|(action, at)| graph.followers(action.person).iter().map(move |&v| (v, at)))
        .collect();
    exposures.sort_unstable();

    let time = |position: u32| actions[position as usize].time;
    let mut friends = Vec::new();
    for exposures in exposures.chunk_by(|a, b| a.0 == b.0) {
        let acted = cascade.time_of(exposures[0].0);
        friends.clear();
        friends.extend(exposures.iter().map(|&(_, position)| position));
        let mut pending = &friends[..];
        while let Some(&first) = pending.first() {
            let (start, expiry) = (time(first), time(first) + tau);
            let simultaneous = pending.partition_point(|&friend| time(friend) == start);
            let causes = &pending[..pending.partition_point(|&friend| time(friend) < expiry)];
            match inactive {
                Inactive::Once if acted.is_none_or(|acted| acted > expiry) => {
                    visit(causes, simultaneous)?;
                }
                Inactive::Published
                    if acted.is_none_or(|acted| acted < start || acted > expiry) =>
                {
                    (0..simultaneous).try_for_each(|_| visit(causes, causes.len()))?;
                }
                _ => {}
            }
            pending = &pending[simultaneous..];
        }
    }
    Ok(())
}
