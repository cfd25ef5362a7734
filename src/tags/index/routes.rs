//! One person's part of the index: of each RR-graph that holds them, what lies on the way from them.
//!
//! Most of an RR-graph is out of their reach. A search walks the rest thousands of times, so it is
//! copied out once, end to end.

use super::graphs::{Graphs, Link};
use crate::Person;
use crate::data::Lists;
use crate::tags::Chances;
use crate::tags::estimate::Walk;

/// What [`Link::from`] holds here for a link that leaves the sender.
pub(super) const SENDER: u32 = u32::MAX;

pub(super) struct Routes {
    /// For each graph, where its target lies in `links`. Its other places follow.
    firsts: Vec<usize>,
    links: Lists<Link>,
    /// What each graph adds to the spread if the sender reaches its target.
    pub weights: Vec<f64>,
    /// The most places in one graph.
    pub widest: usize,
}

impl Routes {
    /// `graphs` hold the sender, who is not their target. Each comes with its number and weight.
    pub fn new<'a>(sender: Person, graphs: impl Iterator<Item = (&'a Graphs, usize, f64)>) -> Self {
        let mut routes =
            Self { firsts: vec![0], links: Lists::default(), weights: Vec::new(), widest: 0 };
        let (mut is_reached, mut places) = (Vec::new(), Vec::new());
        for (block, graph, weight) in graphs {
            is_reached.clear();
            is_reached.extend(block.people.get(graph).iter().map(|&person| person == sender));
            // Places grow with the distance from the target, so a pass from the last finds most.
            let mut has_grown = true;
            while std::mem::take(&mut has_grown) {
                for (place, links) in block.links_of(graph).enumerate().skip(1).rev() {
                    if !is_reached[place] && links.iter().any(|link| is_reached[link.from as usize])
                    {
                        (is_reached[place], has_grown) = (true, true);
                    }
                }
            }
            // The target stays unmarked, since no way to it leads through it.
            let mut kept = 0;
            places.clear();
            places.extend(block.people.get(graph).iter().zip(&is_reached).map(
                |(&person, &is_reached)| {
                    kept += u32::from(is_reached && person != sender);
                    if person == sender { SENDER } else { kept }
                },
            ));
            for (place, links) in block.links_of(graph).enumerate() {
                if place == 0 || (is_reached[place] && places[place] != SENDER) {
                    let on_the_way = links.iter().filter(|link| is_reached[link.from as usize]);
                    routes.links.push(
                        on_the_way.map(|&link| Link { from: places[link.from as usize], ..link }),
                    );
                }
            }
            routes.firsts.push(routes.links.len());
            routes.weights.push(weight);
            routes.widest = routes.widest.max(kept as usize + 1);
        }
        routes
    }

    pub fn len(&self) -> usize {
        self.weights.len()
    }

    /// The links into each place of one graph, the target first.
    pub fn links_of(&self, graph: usize) -> impl Iterator<Item = &[Link]> {
        (self.firsts[graph]..self.firsts[graph + 1]).map(|node| self.links.get(node))
    }

    /// Tag-aware reachability (Definition 3). In `walk`, places stand for people.
    #[inline]
    pub fn reaches_target(&self, graph: usize, chances: &mut Chances, walk: &mut Walk) -> bool {
        walk.restart(Person::new(0));
        while let Some(place) = walk.take() {
            for link in self.links.get(self.firsts[graph] + place.index()) {
                if link.draw < chances.of(link.edge.index()) {
                    if link.from == SENDER {
                        return true;
                    }
                    walk.meet(Person::new(link.from as usize));
                }
            }
        }
        false
    }
}
