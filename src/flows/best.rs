//! The heaviest few of many.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Wide;

/// Keeps the heaviest keys that have any weight. Among equals the smaller key wins.
pub(crate) struct Best<K> {
    count: usize,
    /// Each with its rounded weight before it, and its own after. The weakest is on top.
    kept: BinaryHeap<(Reverse<Wide>, K, Wide)>,
}

impl<K: Ord> Best<K> {
    pub fn new(count: usize) -> Self {
        Self { count, kept: BinaryHeap::new() }
    }

    /// The heaviest `count` of `entries`, heaviest first.
    pub fn of(count: usize, entries: impl IntoIterator<Item = (K, Wide)>) -> Vec<(K, Wide)> {
        let mut best = Self::new(count);
        entries.into_iter().for_each(|(key, weight)| best.offer(key, weight));
        best.into_ranking()
    }

    pub fn offer(&mut self, key: K, weight: Wide) {
        if !weight.is_zero() && self.has_room_for(weight) {
            self.kept.push((Reverse(weight.rounded()), key, weight));
            if self.kept.len() > self.count {
                self.kept.pop();
            }
        }
    }

    /// Whether some key of this weight could still be kept.
    pub fn has_room_for(&self, weight: Wide) -> bool {
        self.kept.len() < self.count
            || self.kept.peek().is_some_and(|(Reverse(weakest), ..)| weight.rounded() >= *weakest)
    }

    pub fn into_ranking(self) -> Vec<(K, Wide)> {
        let mut kept = self.kept.into_vec();
        kept.sort_unstable();
        kept.into_iter().map(|(_, key, weight)| (key, weight)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_that_differ_by_rounding_alone_rank_by_key() {
        let entries = [(2, 0.1 + 0.2), (1, 0.3), (0, 0.299)].map(|(key, x)| (key, Wide::new(x)));
        assert_eq!(Best::of(2, entries), [entries[1], entries[0]]);
    }
}
