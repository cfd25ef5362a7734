//! The tree-based baseline: each person is reached along their most probable path alone.

use std::collections::BinaryHeap;

use super::{Estimator, Tally};
use crate::Person;
use crate::data::Graph;
use crate::tags::Chances;

/// A less probable path is not followed further.
const THRESHOLD: f32 = 1.0 / 100.0;

/// Exact where the network is a tree and no path is cut short, and otherwise too low.
pub(crate) struct Tree<'a> {
    graph: &'a Graph,
    sender: Person,
    /// The chance of the best path to each person.
    best: Vec<f32>,
    met: Vec<Person>,
    /// Chances are not negative, so their bits sort as they do.
    queue: BinaryHeap<(u32, Person)>,
}

impl<'a> Tree<'a> {
    pub fn new(graph: &'a Graph, sender: Person) -> Self {
        let best = vec![0.0; graph.people_count()];
        Self { graph, sender, best, met: Vec::new(), queue: BinaryHeap::new() }
    }
}

impl Estimator for Tree<'_> {
    fn estimate(&mut self, chances: &mut Chances, _: &mut Tally) -> f64 {
        let Self { graph, sender, best, met, queue } = self;
        best[sender.index()] = 1.0;
        met.push(*sender);
        queue.push((1.0_f32.to_bits(), *sender));
        while let Some((bits, person)) = queue.pop() {
            let path = f32::from_bits(bits);
            if path < best[person.index()] {
                continue;
            }
            for (edge, &follower) in graph.outgoing(person).zip(graph.followers(person)) {
                let (longer, known) = (path * chances.of(edge), &mut best[follower.index()]);
                if longer > *known {
                    if std::mem::replace(known, longer) == 0.0 {
                        met.push(follower);
                    }
                    if longer >= THRESHOLD {
                        queue.push((longer.to_bits(), follower));
                    }
                }
            }
        }
        met.drain(..).map(|person| f64::from(std::mem::take(&mut best[person.index()]))).sum()
    }
}
