//! Queries on a tree. They change nothing, so one tree serves every set of people.

use super::Tree;
use crate::Person;
use crate::flows::{Query, Sums, Wide};

impl Tree {
    /// The paths that the query asks for, each with its weight.
    pub fn flows(&self, query: &Query) -> impl Iterator<Item = (usize, Wide)> {
        (self.nodes.iter().enumerate())
            .filter(|(_, n)| n.hops > 0 && query.starts_at(n.origin) && query.ends_at(n.person))
            .map(|(path, node)| (path, self.factor * node.weight))
    }

    /// A path's origin and receiver.
    pub fn ends(&self, path: usize) -> (Person, Person) {
        (self.nodes[path].origin, self.nodes[path].person)
    }

    /// A path's people, from its origin on.
    pub fn people(&self, path: usize) -> Vec<Person> {
        let mut people: Vec<_> = self.back_from(path).collect();
        people.reverse();
        people
    }

    pub fn add_to(&self, query: &Query, sums: &mut Sums) {
        let mut in_subtree = vec![Wide::ZERO; self.nodes.len()];
        for (path, flow) in self.flows(query) {
            sums.received.add(self.nodes[path].person.index(), flow);
            in_subtree[path] = flow;
        }
        let mut total = Wide::ZERO;
        for (path, node) in self.nodes.iter().enumerate().rev() {
            let flow = in_subtree[path];
            if node.hops == 0 {
                sums.sent.add(node.person.index(), flow);
                total += flow;
            } else {
                sums.add_crossing(node.edge, flow);
                in_subtree[node.parent as usize] += flow;
            }
        }
        sums.keywords.push(total);
        sums.pruned += self.pruned;
    }
}
