//! RR-graphs: all who reach a target in a random world, with the draws of the edges between them.

use crate::Person;
use crate::data::{Edge, Lists};
use crate::tags::estimate::Walk;

/// An edge that is live under the ceiling.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub edge: Edge,
    /// It is live for the tags that give it a higher chance than this.
    pub draw: f32,
    /// Its source's place in the RR-graph.
    pub from: u32,
}

/// Many RR-graphs, end to end.
#[derive(Default)]
pub(super) struct Graphs {
    /// Each graph's people, the target first.
    pub people: Lists<Person>,
    /// The links into each of those people.
    links: Lists<Link>,
}

impl Graphs {
    /// Adds the RR-graph of `target`, unless nobody else is in it.
    ///
    /// `live_into` lists the live edges into a person, each with its source and draw.
    pub fn grow(
        &mut self,
        target: Person,
        walk: &mut Walk,
        mut live_into: impl FnMut(Person, &mut Vec<(Person, Edge, f32)>),
    ) {
        let mut live = Vec::new();
        walk.restart(target);
        while let Some(person) = walk.take() {
            live_into(person, &mut live);
            if live.is_empty() && person == target {
                return;
            }
            let link = |(source, edge, draw)| Link { edge, draw, from: walk.meet(source) as u32 };
            self.links.push(live.drain(..).map(link));
        }
        self.people.push(walk.met().iter().copied());
    }

    pub fn bytes(&self) -> u64 {
        let size = |count: usize, each: usize| count as u64 * each as u64;
        // Each list has a start, counted as 8 bytes so that sizes are the same on every platform.
        size(self.people.len() + self.links.len(), 8)
            + size(self.links.len(), size_of::<Person>())
            + size(self.links.values().len(), size_of::<Link>())
    }

    /// The links into each place of one graph.
    pub fn links_of(
        &self,
        graph: usize,
    ) -> impl DoubleEndedIterator<Item = &[Link]> + ExactSizeIterator {
        self.people.range(graph).map(|node| self.links.get(node))
    }
}
