//! Edge cuts in inverted lists, which rule out most RR-graphs with no walk (Section 6.2).

use super::graphs::Link;
use super::routes::{Routes, SENDER};
use crate::data::{Edge, Lists};
use crate::tags::Chances;

pub(super) struct Cuts {
    edges: Vec<Edge>,
    /// For each of those edges, its draw in each graph whose cut has it, and that graph. Sorted.
    lists: Lists<(f32, u32)>,
}

impl Cuts {
    /// A graph's cut is the links out of the sender or those into the target: the likelier to be dead.
    pub fn new(routes: &Routes, ceiling: &[f32]) -> Self {
        let all_dead = |cut: &[&Link]| -> f32 {
            cut.iter().map(|link| link.draw / ceiling[link.edge.index()]).product()
        };
        let (mut entries, mut first, mut last) = (Vec::new(), Vec::new(), Vec::new());
        for graph in 0..routes.len() {
            first.clear();
            first.extend(routes.links_of(graph).flatten().filter(|link| link.from == SENDER));
            last.clear();
            last.extend(routes.links_of(graph).take(1).flatten());
            let cut = if all_dead(&first) >= all_dead(&last) { &first } else { &last };
            entries.extend(cut.iter().map(|link| (link.edge, link.draw, graph as u32)));
        }
        entries.sort_unstable_by_key(|&(edge, draw, graph)| (edge, draw.to_bits(), graph));
        let mut cuts = Self { edges: Vec::new(), lists: Lists::default() };
        for list in entries.chunk_by(|a, b| a.0 == b.0) {
            cuts.edges.push(list[0].0);
            cuts.lists.push(list.iter().map(|&(_, draw, graph)| (draw, graph)));
        }
        cuts
    }

    /// Sets the bit of each graph in whose cut some edge is live.
    pub fn mark_open(&self, chances: &mut Chances, open: &mut [u64]) {
        for (edge, list) in self.edges.iter().zip(self.lists.iter()) {
            let chance = chances.of(edge.index());
            for &(_, graph) in list.iter().take_while(|entry| entry.0 < chance) {
                open[graph as usize / 64] |= 1 << (graph % 64);
            }
        }
    }
}
