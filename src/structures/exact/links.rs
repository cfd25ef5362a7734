//! The links among one follower's active friends, as bit masks.
//!
//! Friends lie in consecutive slots, latest first. Each has a word for its parents in the next 64
//! slots. In a longer list, the other links spill into further words.

use std::ops::Range;

use super::pairs::{IS_LINKED, IS_UNLINKED, Row, Rows};

pub(super) const WORD: usize = 64;

#[derive(Clone, Copy, Default)]
pub(super) struct Friend {
    pub action: u32,
    /// How many of the earlier friends point to this one.
    parent_count: u32,
    /// Bit `n`: the friend `n + 1` slots on points to this one.
    parents: u64,
}

impl Friend {
    pub fn new(action: u32) -> Self {
        Self { action, ..Self::default() }
    }
}

/// How a new, earliest friend stands to those in a list.
#[derive(Default)]
pub(super) struct Meeting {
    /// Those who have not expired.
    pub friends: usize,
    /// The links among those.
    pub links: u64,
    pub pairs: Row,
    pub paths: u64,
    pub joins: u64,
    pub triangles: u64,
}

/// Meets the action in focus, which must take the next slot, with the friends before `expiry`.
///
/// With more than 64 of them, [`Spill::meet`] has the rest of the paths and triangles.
#[inline(always)]
pub(super) fn meet(friends: &mut [Friend], expiry: u32, rows: &mut Rows) -> Meeting {
    let mut meeting = Meeting::default();
    let (mut children, mut own_bit, mut links_and_joins) = (0_u64, 1_u64, 0);
    for friend in friends.iter_mut().rev().take_while(|friend| friend.action < expiry) {
        let row = *rows.get(friend.action);
        meeting.pairs = std::array::from_fn(|term| meeting.pairs[term] + row[term]);
        // Links are as likely as not, so masking is faster than branching.
        let is_linked = u64::from(row[IS_LINKED]);
        let if_linked = is_linked.wrapping_neg();
        let paths = ones(friend.parents & children);
        // Both halves stay below the number of ties, and one register is quicker than two.
        links_and_joins += u64::from(friend.parent_count) * (1 + (is_linked << 32));
        meeting.paths += paths;
        meeting.triangles += paths & if_linked;
        friend.parent_count += is_linked as u32;
        friend.parents |= own_bit & if_linked;
        (children, own_bit) = (children << 1 | is_linked, own_bit << 1);
    }
    (meeting.links, meeting.joins) = (links_and_joins & 0xffff_ffff, links_and_joins >> 32);
    meeting.friends = (meeting.pairs[IS_LINKED] + meeting.pairs[IS_UNLINKED]) as usize;
    meeting
}

/// After a meeting: the joins of the action in focus with the list's last `tied` friends.
///
/// With more than 64 friends, [`Spill::tied_joins`] has the rest.
#[inline(never)]
pub(super) fn tied_joins(friends: &[Friend], tied: usize, rows: &mut Rows) -> u64 {
    let mut joins = 0;
    for (friend, gap) in friends[..friends.len() - tied].iter().rev().zip(0..WORD) {
        let is_linked = u64::from(rows.get(friend.action)[IS_LINKED]);
        let only_tied = u64::MAX >> WORD.saturating_sub(tied);
        joins += is_linked * ones(friend.parents >> gap & only_tied);
    }
    joins
}

/// Each friend's children that lie more than 64 slots before it.
#[derive(Default)]
pub(super) struct Spill {
    /// The words that are not zero: `slot / 64` of the children, and their bits.
    words: Vec<(usize, u64)>,
    of_slot: Vec<Range<usize>>,
    /// The children of the action in focus, from the list's first word on.
    children: Vec<u64>,
}

impl Spill {
    pub fn clear(&mut self) {
        self.words.clear();
    }

    /// The paths and triangles that [`meet`] missed in a list that begins at the slot `start`.
    #[inline(never)]
    pub fn meet(&mut self, friends: &[Friend], start: usize, rows: &mut Rows) -> [u64; 2] {
        let (end, first_word) = (start + friends.len(), start / WORD);
        self.children.clear();
        let (head, tail) = friends.split_at(WORD - start % WORD);
        for chunk in std::iter::once(head).chain(tail.chunks(WORD)) {
            let links =
                chunk.iter().rev().map(|friend| u64::from(rows.get(friend.action)[IS_LINKED]));
            self.children.push(links.fold(0, |bits, is_linked| bits << 1 | is_linked));
        }
        self.children[0] <<= start % WORD;

        let (mut paths, mut triangles) = (0, 0);
        for (word, mut bits) in (first_word..).zip(self.children.iter().copied()) {
            while bits != 0 {
                let slot = word * WORD + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                for (onward, shared) in self.far_children(slot, start) {
                    paths += ones(onward);
                    triangles += ones(onward & shared);
                }
            }
        }

        let (first, near) = (self.words.len(), end - WORD);
        for (word, &bits) in (first_word..=near / WORD).zip(&self.children) {
            let far = if word == near / WORD { bits & !(u64::MAX << (near % WORD)) } else { bits };
            self.words.extend((far != 0).then_some((word, far)));
        }
        if self.of_slot.len() <= end {
            self.of_slot.resize(2 * end, 0..0);
        }
        self.of_slot[end] = first..self.words.len();
        [paths, triangles]
    }

    /// After [`Self::meet`]: the joins that [`tied_joins`] missed, for the friends in these slots.
    pub fn tied_joins(&self, tied: Range<usize>, start: usize) -> u64 {
        let words = tied.flat_map(|slot| self.far_children(slot, start));
        words.map(|(theirs, ours)| ones(theirs & ours)).sum()
    }

    /// A slot's far children from `start` on, word by word beside those of the action in focus.
    #[inline]
    fn far_children(&self, slot: usize, start: usize) -> impl Iterator<Item = (u64, u64)> {
        let words = if slot - start > WORD { &self.words[self.of_slot[slot].clone()] } else { &[] };
        words.iter().filter_map(move |&(word, bits)| {
            let index = word.checked_sub(start / WORD)?;
            let unexpired = if index == 0 { u64::MAX << (start % WORD) } else { u64::MAX };
            Some((bits & unexpired, self.children[index]))
        })
    }
}

#[inline(always)]
fn ones(bits: u64) -> u64 {
    bits.count_ones().into()
}
