//! Tags under the linear threshold model, where p(e | W) is a tie's weight.
//!
//! The model is the same as each person listening to at most one friend, chosen by weight. So a person
//! has one draw in a world, and each friend owns a slot of it. Slots are linear in the topics' shares,
//! so sums by topic, made once in O(ties × topics), give them for any tags.

use super::{Mix, TopicTables};
use crate::data::{Edge, Graph};

pub(crate) struct Slots {
    topics: usize,
    /// By edge, then topic: the weights of the same follower's earlier ties.
    before: Vec<f32>,
    /// By person, then topic: the weights of all their ties.
    totals: Vec<f32>,
    /// By edge.
    followers: Vec<u32>,
}

impl Slots {
    pub fn new(graph: &Graph, model: &TopicTables) -> Self {
        let topics = model.topics();
        let (mut before, mut totals) =
            (vec![0.0; model.edge_chances.len()], vec![0.0; graph.people_count() * topics]);
        for (person, total) in graph.people().zip(totals.chunks_mut(topics)) {
            for (_, edge) in graph.incoming(person) {
                before[edge.index() * topics..][..topics].copy_from_slice(total);
                total
                    .iter_mut()
                    .zip(model.of_edge(edge.index()))
                    .for_each(|(sum, weight)| *sum += weight);
            }
        }
        let follower = |edge: Edge| graph.ends(edge).1.index() as u32;
        Self { topics, before, totals, followers: graph.edges().map(follower).collect() }
    }

    /// What an edge's weight is divided by, so that its follower's weights sum to at most 1.
    #[inline]
    pub fn excess(&self, mix: &Mix, edge: usize) -> f32 {
        mix.sum(&self.totals[self.followers[edge] as usize * self.topics..][..self.topics]).max(1.0)
    }

    /// The draws from the first number up to the second make the follower listen along this edge.
    pub fn of(&self, model: &TopicTables, mix: &Mix, edge: usize) -> (f32, f32) {
        let (excess, start) =
            (self.excess(mix, edge), mix.sum(&self.before[edge * self.topics..][..self.topics]));
        (start / excess, (start + mix.chance(model.of_edge(edge))) / excess)
    }
}
