//! The linear threshold model run forwards, with no thresholds to store or reset.
//!
//! The model is the same as each person listening to at most one friend, chosen by weight (Kempe,
//! Kleinberg and Tardos). A person's draw in a world is their random key times the world's random
//! number, and each friend owns a slot of the draws. Over all 2^32 worlds the draws are the points
//! of a random lattice, as good as about that many independent runs.

use wide::u32x4;

use super::pile::{Pile, Turns};
use super::{MOST_LANES, Visit};
use crate::data::{Graph, Person};
use crate::random::mix;

const WIDTH: usize = 4;

/// Some of one friend's slots: one cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Group {
    followers: [Person; WIDTH],
    /// Odd, so that a follower's draw is exactly uniform.
    keys: [u32; WIDTH],
    firsts: [u32; WIDTH],
    /// The last draw in each slot, less the first.
    spans: [u32; WIDTH],
}

/// The groups that someone reached has yet to try.
#[derive(Clone, Copy, Default)]
struct Cursor {
    next: u32,
    end: u32,
    lane: u32,
    world: u32,
}

/// A group in which some followers listen to the friend.
#[derive(Clone, Copy, Default)]
struct Hit {
    group: u32,
    lane: u16,
    /// A bit for each such follower who has yet to be told.
    listeners: u16,
}

/// Working memory, which carries unfinished work from one step to the next.
#[derive(Default)]
pub(super) struct Tries {
    cursors: Turns<Cursor>,
    hits: Turns<Hit>,
}

impl Tries {
    pub fn is_empty(&self) -> bool {
        self.cursors.now.is_empty() && self.hits.now.is_empty()
    }
}

pub(super) struct Slots {
    /// Where each friend's groups start, and one more for the end.
    starts: Vec<u32>,
    groups: Vec<Group>,
}

impl Slots {
    pub fn new(graph: &Graph, weights: &[f64]) -> Self {
        let mut by_edge = vec![(0, 0); graph.edge_count()];
        for follower in graph.people() {
            let (mut sum, mut first) = (0.0, 0);
            for &(_, edge) in graph.incoming(follower) {
                sum += weights[edge.index()];
                let end = (sum.min(1.0) * (1_u64 << 32) as f64 + 0.5) as u64;
                by_edge[edge.index()] = (first, end);
                first = end;
            }
        }
        // With a key of 0 every draw is 0, which this slot does not hold.
        let followers = [Person::default(); WIDTH];
        let unused = Group { followers, keys: [0; WIDTH], firsts: [1; WIDTH], spans: [0; WIDTH] };
        let (mut starts, mut groups) = (vec![0], Vec::with_capacity(by_edge.len() / 2));
        for friend in graph.people() {
            let ties = graph.followers(friend).iter().zip(&by_edge[graph.outgoing(friend)]);
            for (at, (&follower, &(first, end))) in ties.filter(|(_, (a, b))| a < b).enumerate() {
                if at % WIDTH == 0 {
                    groups.push(unused);
                }
                let (last, at) = (groups.len() - 1, at % WIDTH);
                let group = &mut groups[last];
                group.followers[at] = follower;
                group.keys[at] = mix(follower.index() as u64) as u32 | 1;
                (group.firsts[at], group.spans[at]) = (first as u32, (end - 1 - first) as u32);
            }
            starts.push(groups.len() as u32);
        }
        Self { starts, groups }
    }

    /// Starts on the slots of `fresh`, tries one group for each cursor, and returns the work done.
    pub fn follow(
        &self,
        fresh: &[Visit],
        worlds: &[u32; MOST_LANES],
        Tries { cursors, hits }: &mut Tries,
        arrivals: &mut Pile<Visit>,
    ) -> u64 {
        let (starts, groups) = (&self.starts[..], &self.groups[..]);
        cursors.now.extend_where(fresh, |&Visit { person, lane }| {
            let (end, next) = (starts[person.index() + 1], starts[person.index()]);
            (Cursor { next, end, lane, world: worlds[lane as usize % MOST_LANES] }, next < end)
        });
        let steps = fresh.len() + cursors.now.len();
        cursors.advance_offering(&mut hits.now, |&cursor| {
            let Group { keys, firsts, spans, .. } = groups[cursor.next as usize];
            let offsets =
                u32x4::from_array(keys) * u32x4::splat(cursor.world) - u32x4::from_array(firsts);
            let listeners = !offsets.simd_gt(u32x4::from_array(spans)).to_bitmask() as u16 & 0b1111;
            let hit = Hit { group: cursor.next, lane: cursor.lane as u16, listeners };
            let next = cursor.next + 1;
            ((hit, listeners != 0), (Cursor { next, ..cursor }, next < cursor.end))
        });
        hits.advance_yielding(arrivals, |&hit| {
            let first = (hit.listeners | 1 << WIDTH).trailing_zeros() as usize % WIDTH;
            let person = groups[hit.group as usize].followers[first];
            let listeners = hit.listeners & (hit.listeners - 1);
            (Visit { person, lane: hit.lane.into() }, Hit { listeners, ..hit }, listeners != 0)
        });
        steps as u64
    }
}
