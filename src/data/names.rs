//! The names of people, items and tags, each stored once.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;
use serde::{Deserialize, Serialize};

use crate::{Error, Result, text};

/// Distinct names in sorted order, so that an index breaks ties the way the name would.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Names {
    text: String,
    ends: Vec<usize>,
}

impl Names {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start..self.ends[index]]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low + (high - low) / 2;
            if self.get(middle) < name { low = middle + 1 } else { high = middle }
        }
        (low < self.len() && self.get(low) == name).then_some(low)
    }

    /// Like [`Self::find`], with an error that offers the nearest names. `kind` is what they name.
    pub fn require(&self, kind: &'static str, name: &str) -> Result<usize> {
        self.find(name).ok_or_else(|| Error::Unknown {
            kind,
            name: name.into(),
            nearest: self.nearest(name),
        })
    }

    fn nearest(&self, name: &str) -> Vec<String> {
        text::nearest(self.iter(), name).into_iter().map(|index| self.get(index).into()).collect()
    }

    pub(super) fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len());
    }
}

/// The start of a name and its length. Most names are told apart by it, with no look at their text.
#[derive(Clone, Copy, PartialEq)]
struct Key([u32; 3]);

impl Key {
    /// The longest name that a key holds whole.
    const WHOLE: usize = 11;

    #[inline]
    fn new(name: &[u8]) -> Self {
        let word = |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| name[at + byte]));
        let length = name.len();
        let mark = (length.min(255) as u32) << 24;
        // Overlapping loads cover every byte, with no loop.
        Self(match length {
            0 => [0; 3],
            1..4 => [name[0].into(), name[length / 2].into(), u32::from(name[length - 1]) | mark],
            4..8 => [word(0), word(length - 4), mark],
            _ => [word(0), word(4), word(length - 4) >> 8 | mark],
        })
    }
}

/// Numbers names in the order in which they arrive.
#[derive(Default)]
pub(crate) struct Interner {
    unsorted: Names,
    table: HashTable<(Key, u32)>,
}

impl Interner {
    #[inline]
    pub fn intern(&mut self, name: &str) -> u32 {
        let key = Key::new(name.as_bytes());
        let is_it = |&(other, index): &(Key, u32)| {
            other == key && (name.len() <= Key::WHOLE || self.get(index) == name)
        };
        match self.table.find(hash(name), is_it) {
            Some(&(_, index)) => index,
            None => self.add(key, name),
        }
    }

    fn add(&mut self, key: Key, name: &str) -> u32 {
        let Self { unsorted, table } = self;
        let index = unsorted.len() as u32;
        unsorted.push(name);
        table.insert_unique(hash(name), (key, index), |entry| hash(unsorted.get(entry.1 as usize)));
        index
    }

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
        drop(self.table);
        let mut order: Vec<_> = (0..self.unsorted.len()).collect();
        order.sort_unstable_by_key(|&index| self.unsorted.get(index));
        let mut names = Names::default();
        let mut ranks = vec![0; order.len()];
        for (rank, &index) in order.iter().enumerate() {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_differ_in_one_byte_get_their_own_numbers() {
        let mut names = Vec::new();
        for length in 0..20 {
            names.push("a".repeat(length));
            names.extend((0..length).map(|at| "a".repeat(at) + "b" + &"a".repeat(length - at - 1)));
        }
        let short = names.iter().filter(|name| name.len() <= Key::WHOLE);
        let keys: std::collections::BTreeSet<_> =
            short.clone().map(|name| Key::new(name.as_bytes()).0).collect();
        assert_eq!(keys.len(), short.count());
        let mut interner = Interner::default();
        for (index, name) in names.iter().enumerate().chain(names.iter().enumerate()) {
            assert_eq!(interner.intern(name) as usize, index);
        }
    }
}
