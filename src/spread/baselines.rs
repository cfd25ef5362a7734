//! Seeds by heuristics: degree, weighted degree, DegreeDiscount, PageRank, or at random.
//!
//! They are blind to any audience, and mostly to how cascades overlap. They take O(m + n log n),
//! but for PageRank's O(m) a step and DegreeDiscount's O(kn + m).

use rand::seq::SliceRandom;

use super::goal::{Goal, Scores, fixed, ranking};
use crate::data::{Graph, Person};
use crate::people::pagerank;
use crate::random::Purpose;
use crate::{Progress, Result, random};

/// Those with the most followers.
pub(crate) fn degree(graph: &Graph, goal: &Goal) -> Vec<Person> {
    let degrees: Vec<_> = graph.people().map(|person| out_degree(graph, person)).collect();
    goal.first_of(&ranking(&degrees))
}

/// Those whose outgoing weights have the largest sum.
pub(crate) fn weighted_degree(graph: &Graph, weights: &[f64], goal: &Goal) -> Vec<Person> {
    let sum = |person| weights[graph.outgoing(person)].iter().map(|&w| fixed(w)).sum::<i64>();
    let sums: Vec<_> = graph.people().map(|person| sum(person) as f64).collect();
    goal.first_of(&ranking(&sums))
}

pub(crate) fn random(graph: &Graph, goal: &Goal, seed: u64) -> Vec<Person> {
    let mut order: Vec<_> = graph.people().collect();
    order.shuffle(&mut random::stream(seed, Purpose::RANDOM_SEEDS, 0));
    goal.first_of(&order)
}

/// Those most visited by a walk from each person to someone who sways them, chosen by weight.
pub(crate) fn pagerank(
    graph: &Graph,
    weights: &[f64],
    goal: &Goal,
    progress: &Progress,
) -> Result<Vec<Person>> {
    Ok(goal.first_of(&ranking(&pageranks(graph, weights, progress)?)))
}

pub(super) fn pageranks(graph: &Graph, weights: &[f64], progress: &Progress) -> Result<Vec<f64>> {
    let against_ties = |person| {
        graph.incoming(person).iter().map(|&(friend, edge)| (friend, weights[edge.index()]))
    };
    pagerank::ranks(graph, against_ties, progress)
}

/// DegreeDiscount (Chen, Wang and Yang): degree, less what seeds among one's friends make needless.
pub(crate) fn degree_discount(
    graph: &Graph,
    weights: &[f64],
    goal: &Goal,
    progress: &Progress,
) -> Result<Vec<Person>> {
    let mut discounts = Discounts {
        graph,
        mean_weight: weights.iter().sum::<f64>() / weights.len().max(1) as f64,
        seeded_friends: vec![0; graph.people_count()],
        scores: graph.people().map(|person| fixed(out_degree(graph, person))).collect(),
    };
    goal.best_in_turn(&mut discounts, progress)
}

struct Discounts<'a> {
    graph: &'a Graph,
    mean_weight: f64,
    seeded_friends: Vec<u32>,
    scores: Vec<i64>,
}

impl Scores for Discounts<'_> {
    fn scores(&mut self) -> &[i64] {
        &self.scores
    }

    fn take(&mut self, seed: Person, _: &Progress) -> Result<()> {
        for &follower in self.graph.followers(seed) {
            self.seeded_friends[follower.index()] += 1;
            let t = f64::from(self.seeded_friends[follower.index()]);
            let d = out_degree(self.graph, follower);
            self.scores[follower.index()] = fixed(d - 2.0 * t - (d - t) * t * self.mean_weight);
        }
        Ok(())
    }
}

fn out_degree(graph: &Graph, person: Person) -> f64 {
    graph.followers(person).len() as f64
}
