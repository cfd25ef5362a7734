//! The names of people, items and tags, each stored once.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;
use serde::{Deserialize, Serialize};

use crate::{Error, Result};

/// How many similar names an unknown one is answered with.
const SUGGESTIONS: usize = 3;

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
        let wanted = name.to_lowercase();
        let mut scored: Vec<_> = self
            .iter()
            .map(|known| (strsim::jaro_winkler(&wanted, &known.to_lowercase()), known))
            .collect();
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
        scored.iter().take(SUGGESTIONS).map(|(_, known)| known.to_string()).collect()
    }

    fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len());
    }
}

/// Numbers names in the order in which they arrive.
#[derive(Default)]
pub(crate) struct Interner {
    unsorted: Names,
    table: HashTable<u32>,
}

impl Interner {
    pub fn intern(&mut self, name: &str) -> u32 {
        let Self { unsorted, table } = self;
        let hash = |name: &str| FixedState::default().hash_one(name);
        let entry = table.entry(
            hash(name),
            |&index| unsorted.get(index as usize) == name,
            |&index| hash(unsorted.get(index as usize)),
        );
        let add = || {
            unsorted.push(name);
            (unsorted.len() - 1) as u32
        };
        *entry.or_insert_with(add).get()
    }

    /// The sorted names, and for each number given out, its name's index among them.
    pub fn finish(self) -> (Names, Vec<u32>) {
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
