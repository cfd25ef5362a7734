//! StructInf-Basic: every instance is listed, once, backwards from its target.

use super::patterns::{self, WIRINGS};
use super::targets::{Inactive, for_each_inactive};
use crate::data::{Cascade, Graph, Item, Log};
use crate::parallel::map_blocks;
use crate::{Progress, Result, Time};

/// Instances of each pattern, with a target who acted and with one who did not.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Tally {
    pub active: [u64; patterns::COUNT],
    pub inactive: [u64; patterns::COUNT],
}

/// Counts all patterns, in time proportional to the number of instances.
pub(crate) fn count(
    graph: &Graph,
    log: &Log,
    tau: Time,
    inactive: Inactive,
    progress: &Progress,
) -> Result<Tally> {
    let scratch = || (Cascade::new(graph), Enumerator::default());
    let items = log.items().len();
    let blocks = map_blocks("Counting patterns", progress, items, 4, scratch, |scratch, items| {
        let (cascade, enumerator) = scratch;
        let mut counts = [[0; WIRINGS]; 2];
        for item in items {
            cascade.load(log.first_actions(Item::new(item)), tau);
            enumerator.points_to.resize(cascade.actions().len(), 0);
            let mut causes = Vec::new();
            for position in 0..cascade.actions().len() {
                causes.clear();
                causes.extend(cascade.causes(position).iter().map(|cause| cause.action));
                enumerator.count(cascade, &causes, causes.len(), &mut counts[0]);
            }
            for_each_inactive(graph, cascade, tau, inactive, |causes, expiring| {
                enumerator.count(cascade, causes, expiring, &mut counts[1]);
                Ok(())
            })?;
        }
        Ok(counts)
    })?;

    let mut tally = Tally::default();
    for [active, inactive] in blocks {
        for (wiring, pattern) in patterns::OF_WIRING.iter().enumerate() {
            if let &Some(pattern) = pattern {
                tally.active[pattern] += active[wiring];
                tally.inactive[pattern] += inactive[wiring];
            }
        }
    }
    Ok(tally)
}

/// Bits 0 to 2 of a mark: the action points to the instance's member of that number.
const MEMBERS: u8 = 0b111;
/// The action is one of those that an instance must hold.
const EXPIRING: u8 = 0b1000;

#[derive(Default)]
struct Enumerator {
    /// A mark for each of the item's actions; all clear between targets.
    points_to: Vec<u8>,
    seconds: Vec<u32>,
}

impl Enumerator {
    /// Members are taken from the latest back, so each set of actions comes up in one order only.
    fn count(
        &mut self,
        cascade: &Cascade,
        causes: &[u32],
        expiring: usize,
        counts: &mut [u64; WIRINGS],
    ) {
        let Self { points_to, seconds } = self;
        let causes_of =
            |member: u32| cascade.causes(member as usize).iter().map(|c| c.action as usize);
        for (rank, &cause) in causes.iter().enumerate() {
            points_to[cause as usize] = if rank < expiring { 1 | EXPIRING } else { 1 };
        }
        for (rank, &first) in causes.iter().enumerate() {
            let held = points_to[first as usize] & EXPIRING;
            counts[0] += u64::from(held != 0);
            causes_of(first).for_each(|action| points_to[action] |= 2);
            seconds.clear();
            seconds.extend(&causes[..rank]);
            seconds.extend(causes_of(first).filter(|&a| points_to[a] & 1 == 0).map(|a| a as u32));
            seconds.sort();

            for (rank, &second) in seconds.iter().enumerate() {
                let held = held | points_to[second as usize] & EXPIRING;
                let wiring = usize::from(points_to[second as usize] & MEMBERS);
                counts[wiring] += u64::from(held != 0);
                causes_of(second).for_each(|action| points_to[action] |= 4);
                let known = seconds[..rank].iter().map(|&third| points_to[third as usize]);
                let new = causes_of(second).map(|third| points_to[third]).filter(|&mark| mark == 4);
                for mark in known.chain(new) {
                    let held = held | mark & EXPIRING;
                    counts[wiring | usize::from(mark & MEMBERS) << 2] += u64::from(held != 0);
                }
                causes_of(second).for_each(|action| points_to[action] &= !4);
            }
            causes_of(first).for_each(|action| points_to[action] &= !2);
        }
        for &cause in causes {
            points_to[cause as usize] = 0;
        }
    }
}
