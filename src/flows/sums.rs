//! The weight of a query's flows, summed by origin, receiver, tie and keyword.

use super::{Best, Wide};
use crate::data::{Edge, Graph};

#[derive(Clone)]
pub(crate) struct Sums {
    /// By the person at whom they start.
    pub sent: SparseSums,
    /// By the person at whom they end.
    pub received: SparseSums,
    /// By each edge that they cross, where that is wanted: it is the costliest of the sums.
    pub crossing: Option<SparseSums>,
    /// By keyword, in the order of the query.
    pub keywords: Vec<Wide>,
    /// Of the keywords that a stream has forgotten.
    pub retired: Wide,
    /// How many paths and users the trees let go.
    pub pruned: u64,
}

impl Sums {
    pub fn new(graph: &Graph) -> Self {
        Self {
            sent: SparseSums::new(graph.people_count()),
            received: SparseSums::new(graph.people_count()),
            crossing: None,
            keywords: Vec::new(),
            retired: Wide::ZERO,
            pruned: 0,
        }
    }

    pub fn with_ties(graph: &Graph) -> Self {
        Self { crossing: Some(SparseSums::new(graph.edge_count())), ..Self::new(graph) }
    }

    #[inline]
    pub fn add_crossing(&mut self, edge: Edge, flow: Wide) {
        if let Some(crossing) = &mut self.crossing {
            crossing.add(edge.index(), flow);
        }
    }

    pub fn total(&self) -> Wide {
        self.keywords.iter().copied().sum::<Wide>() + self.retired
    }
}

/// A weight for each of many indexes. A query touches few, and pays only for those.
#[derive(Clone)]
pub(crate) struct SparseSums {
    /// One more than the index's position in `entries`, or 0.
    slots: Vec<u32>,
    entries: Vec<(usize, Wide)>,
}

impl SparseSums {
    pub fn new(indexes: usize) -> Self {
        Self { slots: vec![0; indexes], entries: Vec::new() }
    }

    #[inline]
    pub fn add(&mut self, index: usize, weight: Wide) {
        match self.slots[index] {
            _ if weight.is_zero() => {}
            0 => {
                self.entries.push((index, weight));
                self.slots[index] = self.entries.len() as u32;
            }
            slot => self.entries[slot as usize - 1].1 += weight,
        }
    }

    pub fn get(&self, index: usize) -> Wide {
        self.slots[index].checked_sub(1).map_or(Wide::ZERO, |slot| self.entries[slot as usize].1)
    }

    /// The indexes that have any weight.
    pub fn entries(&self) -> &[(usize, Wide)] {
        &self.entries
    }

    /// The heaviest `count`, heaviest first.
    pub fn ranking(&self, count: usize) -> Vec<(usize, Wide)> {
        Best::of(count, self.entries.iter().copied())
    }

    pub fn clear(&mut self) {
        for (index, _) in self.entries.drain(..) {
            self.slots[index] = 0;
        }
    }
}
