//! Many short lists in one allocation.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A list of lists, stored end to end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Lists<T> {
    /// One more than there are lists.
    starts: Vec<usize>,
    values: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { starts: vec![0], values: Vec::new() }
    }
}

impl<T> Lists<T> {
    /// Sorts `(list, value)` pairs into `count` lists, keeping their order within each.
    pub fn grouped(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self
    where
        T: Clone + Default,
    {
        let mut starts = vec![0; count + 1];
        pairs.clone().for_each(|(list, _)| starts[list + 1] += 1);
        for list in 0..count {
            starts[list + 1] += starts[list];
        }
        let mut next = starts.clone();
        let mut values = vec![T::default(); starts[count]];
        pairs.for_each(|(list, value)| {
            values[next[list]] = value;
            next[list] += 1;
        });
        Self { starts, values }
    }

    /// No lists yet, and room for so many values.
    pub fn with_capacity(values: usize) -> Self {
        Self { starts: vec![0], values: Vec::with_capacity(values) }
    }

    /// Adds a list at the end.
    pub fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.values.extend(list);
        self.starts.push(self.values.len());
    }

    pub fn clear(&mut self) {
        self.starts.truncate(1);
        self.values.clear();
    }

    /// The number of lists.
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Where a list lies in [`Self::values`].
    #[inline]
    pub fn range(&self, list: usize) -> Range<usize> {
        self.starts[list]..self.starts[list + 1]
    }

    #[inline]
    pub fn get(&self, list: usize) -> &[T] {
        &self.values[self.range(list)]
    }

    pub fn get_mut(&mut self, list: usize) -> &mut [T] {
        let range = self.range(list);
        &mut self.values[range]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[T]> + Clone {
        self.starts.windows(2).map(|ends| &self.values[ends[0]..ends[1]])
    }

    /// Every list's values, end to end.
    #[inline]
    pub fn values(&self) -> &[T] {
        &self.values
    }
}

/// How many lists to [`warm`] at a time.
pub(super) const LOOK_AHEAD: usize = 32;

/// Reads both ends of some scattered lists, so that memory fetches them all at once and not in turn.
#[inline]
pub(super) fn warm<'a, T: Copy + 'a>(lists: impl Iterator<Item = &'a [T]>) {
    for list in lists {
        std::hint::black_box((list.first().copied(), list.last().copied()));
    }
}
