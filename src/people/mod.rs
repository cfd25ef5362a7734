//! Where each person stands in the network, and which groups they form.
//!
//! | File | Gives |
//! |---|---|
//! | `paths` | Betweenness and closeness |
//! | `pagerank` | PageRank |
//! | `cores` | Core numbers |
//! | `communities` | Communities, by the Louvain method |
//! | `classes` | People sorted into named groups by a text or a number |
//!
//! Weights and times of ties play no part.

mod classes;
pub(crate) mod communities;
mod cores;
pub(crate) mod pagerank;
mod paths;
pub mod requests;
#[cfg(test)]
mod tests;

use crate::data::{Graph, Lists};

/// For each person, those tied to them either way, in order.
pub(crate) fn neighbours(graph: &Graph) -> Lists<u32> {
    let (mut lists, mut list) = (Lists::with_capacity(graph.edge_count()), Vec::new());
    for person in graph.people() {
        let friends = graph.incoming(person).iter().map(|(friend, _)| friend);
        list.extend(graph.followers(person).iter().chain(friends).map(|it| it.index() as u32));
        list.sort_unstable();
        list.dedup();
        lists.push(list.drain(..));
    }
    lists
}
