//! Numbers names in the order in which they arrive.
//!
//! With many names, nearly all the time goes to cache misses. So a slot holds its name, and names
//! can be looked up in batches, whose misses overlap. A general hash table allows neither.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

use foldhash::fast::FixedState;

use super::Names;

const VACANT: u32 = u32::MAX;

/// The longest name that a key holds.
const WHOLE: usize = 27;

/// A short name and its length, or a long name's hash.
type Key = [u8; WHOLE + 1];

#[derive(Clone, Copy)]
#[repr(align(32))]
struct Slot {
    key: Key,
    number: u32,
}

const EMPTY: Slot = Slot { key: [0; WHOLE + 1], number: VACANT };

struct Waiting<Place> {
    key: Key,
    hash: u64,
    place: Place,
}

/// A `Place` says where the number of a name belongs that is looked up later.
pub(crate) struct Interner<Place = usize> {
    unsorted: Names,
    /// Open addressing. The length is a power of two, and at most two thirds are taken.
    slots: Vec<Slot>,
    waiting: Vec<Waiting<Place>>,
}

impl<Place> Default for Interner<Place> {
    fn default() -> Self {
        Self { unsorted: Names::default(), slots: vec![EMPTY; 8], waiting: Vec::new() }
    }
}

impl<Place: Copy> Interner<Place> {
    pub fn intern(&mut self, name: &str) -> u32 {
        let (hash, mut key) = (hash(name), EMPTY.key);
        fill(&mut key, name, hash);
        match self.find(&key, hash, |number| name.len() <= WHOLE || self.get(number) == name) {
            Ok(number) => number,
            Err(at) => self.add(at, key, name),
        }
    }

    /// A name's number, or else a stand-in that [`Self::settle`] will replace at `place`.
    #[inline]
    pub fn intern_later(&mut self, name: &str, place: Place) -> u32 {
        if name.len() > WHOLE {
            return self.intern(name);
        }
        let hash = hash(name);
        fill(&mut self.waiting.push_mut(Waiting { key: EMPTY.key, hash, place }).key, name, hash);
        0
    }

    /// Hands the place and the number of each waiting name to `put`.
    #[inline]
    pub fn settle(&mut self, mut put: impl FnMut(Place, u32)) {
        let (mut waiting, mask) = (std::mem::take(&mut self.waiting), self.slots.len() - 1);
        // These loads do not wait for one another, and bring the slots into the cache.
        let firsts = waiting.iter().map(|name| self.slots[name.hash as usize & mask].number);
        std::hint::black_box(firsts.fold(0, u32::wrapping_add));
        for Waiting { key, hash, place } in &waiting {
            let number = self.find(key, *hash, |_| true).unwrap_or_else(|at| {
                self.add(at, *key, &String::from_utf8_lossy(&key[..key[WHOLE].into()]))
            });
            put(*place, number);
        }
        waiting.clear();
        self.waiting = waiting;
    }

    /// The number under a key, or else the vacant slot where it belongs.
    #[inline]
    fn find(&self, key: &Key, hash: u64, is_it: impl Fn(u32) -> bool) -> Result<u32, usize> {
        let mut at = hash as usize;
        loop {
            at &= self.slots.len() - 1;
            match &self.slots[at] {
                Slot { number: VACANT, .. } => return Err(at),
                slot if slot.key == *key && is_it(slot.number) => return Ok(slot.number),
                _ => at += 1,
            }
        }
    }

    #[cold]
    fn add(&mut self, at: usize, key: Key, name: &str) -> u32 {
        let number = self.unsorted.len() as u32;
        self.unsorted.push(name);
        self.slots[at] = Slot { key, number };
        if self.unsorted.len() * 3 > self.slots.len() * 2 {
            let larger = vec![EMPTY; self.slots.len() * 2];
            for slot in std::mem::replace(&mut self.slots, larger) {
                if slot.number != VACANT
                    && let Err(at) = self.find(&slot.key, hash(self.get(slot.number)), |_| false)
                {
                    self.slots[at] = slot;
                }
            }
        }
        number
    }

    #[inline]
    pub fn get(&self, index: u32) -> &str {
        self.unsorted.get(index as usize)
    }

    /// The names, in the order of their numbers.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> {
        self.unsorted.iter()
    }

    /// The same numbers for the names' labels. A label that several would share gets the name too.
    pub fn renamed(self, labels: &BTreeMap<String, String>) -> Self {
        if labels.is_empty() {
            return self;
        }
        let label = |name| labels.get(name).map_or(name, String::as_str);
        let mut uses = BTreeMap::<&str, u32>::new();
        self.iter().for_each(|name| *uses.entry(label(name)).or_default() += 1);
        let mut renamed = Self::default();
        for (index, name) in self.iter().enumerate() {
            let mut text = label(name).to_owned();
            if uses[&*text] > 1 {
                text = format!("{text} ({name})");
            }
            while renamed.intern(&text) as usize != index {
                text.push('*');
            }
        }
        renamed
    }

    /// The sorted names, and for each number given out, its name's index among them.
    pub fn finish(self) -> (Names, Vec<u32>) {
        drop(self.slots);
        let mut order: Vec<_> = self.unsorted.iter().map(start).zip(0..).collect();
        order.sort_unstable_by(|one, other| {
            one.0
                .cmp(&other.0)
                .then_with(|| self.unsorted.get(one.1).cmp(self.unsorted.get(other.1)))
        });
        let mut names = Names::default();
        let mut ranks = vec![0; order.len()];
        for (rank, &(_, index)) in order.iter().enumerate() {
            names.push(self.unsorted.get(index));
            ranks[index] = rank as u32;
        }
        (names, ranks)
    }
}

#[inline]
fn hash(name: &str) -> u64 {
    FixedState::default().hash_one(name)
}

#[inline]
fn fill(key: &mut Key, name: &str, hash: u64) {
    if name.len() <= WHOLE {
        key[..name.len()].copy_from_slice(name.as_bytes());
    } else {
        key[..8].copy_from_slice(&hash.to_le_bytes());
    }
    key[WHOLE] = name.len().min(WHOLE + 1) as u8;
}

/// A name's first bytes, as a number that sorts as they do.
fn start(name: &str) -> u128 {
    let (mut bytes, length) = ([0; 16], name.len().min(16));
    bytes[..length].copy_from_slice(&name.as_bytes()[..length]);
    u128::from_be_bytes(bytes)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn names_get_their_rank_whether_at_once_or_in_batches(
            names in prop::collection::vec(("(a{14}|a{25})?[ab\\x00é]{0,3}", 0..10), 0..300),
        ) {
            let (mut interner, mut numbers) = (Interner::default(), Vec::new());
            for (position, (name, way)) in names.iter().enumerate() {
                numbers.push(if *way < 3 { interner.intern(name) } else { interner.intern_later(name, position) });
                if *way == 9 || position + 1 == names.len() {
                    interner.settle(|position, number| numbers[position] = number);
                }
            }
            let (sorted, ranks) = interner.finish();
            let expected: std::collections::BTreeSet<_> = names.iter().map(|(name, _)| &**name).collect();
            prop_assert!(sorted.iter().eq(expected));
            for ((name, _), number) in names.iter().zip(numbers) {
                prop_assert_eq!(sorted.get(ranks[number as usize] as usize), name);
            }
        }
    }
}
