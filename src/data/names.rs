//! The names of people, items and tags, each stored once.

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
