mod learning;
mod sampling;
mod searching;

use proptest::prelude::*;

use super::TopicTables;
use crate::testing::Case;
use crate::{Dataset, Person};

const SENDER: usize = 0;

/// A model small enough for every world to be listed.
#[derive(Clone, Debug)]
struct Tiny {
    dataset: Dataset,
    edges: Vec<(usize, usize)>,
    model: TopicTables,
}

impl Tiny {
    /// Up to 6 people, 9 edges and 4 topics, with many chances of exactly 0 and 1.
    fn any(tags: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Self> {
        let chance = || prop_oneof![2 => Just(0.0), 1 => Just(1.0), 7 => 0.01..1.0];
        let ties = prop::collection::vec((0..6_usize, 0..6_usize), 3..=7);
        (ties, 1..=4_usize, tags).prop_flat_map(move |(mut ties, topics, tags)| {
            ties.extend([(SENDER, 1), (SENDER, 2)]);
            let case = Case { people: 6, ties, actions: Vec::new() };
            let edges: Vec<_> = case.edges().into_iter().collect();
            let lists = [topics, tags * topics, edges.len() * topics];
            lists.map(|size| prop::collection::vec(chance(), size)).prop_map(move |lists| {
                let [mut prior, tag_chances, edge_chances] = lists;
                prior[0] += 0.1;
                let sum: f64 = prior.iter().sum();
                let model = TopicTables {
                    prior: prior.iter().map(|share| share / sum).collect(),
                    tags: (0..tags).map(|tag| format!("tag{tag:03}")).collect(),
                    tag_chances,
                    edge_chances: edge_chances.iter().map(|&chance| chance as f32).collect(),
                };
                Self { dataset: case.dataset(), edges: edges.clone(), model }
            })
        })
    }

    fn sender(&self) -> Person {
        Person::new(SENDER)
    }

    /// Equation 1, as printed.
    fn chances(&self, tags: &[usize]) -> Vec<f64> {
        let TopicTables { prior, tag_chances, edge_chances, .. } = &self.model;
        let topics = prior.len();
        let joint =
            |z| prior[z] * tags.iter().map(|w| tag_chances[w * topics + z]).product::<f64>();
        let evidence: f64 = (0..topics).map(joint).sum();
        let chance = |row: &[f32]| match evidence {
            0.0 => 0.0,
            _ => (0..topics).map(|z| f64::from(row[z]) * joint(z) / evidence).sum(),
        };
        edge_chances.chunks(topics).map(chance).collect()
    }

    /// The spread, summed over all worlds.
    fn spread(&self, tags: &[usize]) -> f64 {
        let chances = self.chances(tags);
        let in_world = |world: u32| {
            let is_live = |edge: usize| world >> edge & 1 == 1;
            let odds = |(edge, &p): (usize, &f64)| if is_live(edge) { p } else { 1.0 - p };
            let mut reached = 1_u32 << SENDER;
            for (edge, (from, to)) in (0..5).flat_map(|_| self.edges.iter().enumerate()) {
                reached |= u32::from(is_live(edge) && reached >> from & 1 == 1) << to;
            }
            f64::from(reached.count_ones()) * chances.iter().enumerate().map(odds).product::<f64>()
        };
        (0..1 << self.edges.len()).map(in_world).sum()
    }

    /// The spread under the linear threshold model: the sum, over all simple paths, of their weights' product.
    fn threshold_spread(&self, tags: &[usize]) -> f64 {
        fn from(person: usize, visited: u32, ties: &[(usize, usize, f64)]) -> f64 {
            let onward = ties.iter().filter(|tie| tie.0 == person && visited >> tie.1 & 1 == 0);
            1.0 + onward
                .map(|&(_, to, weight)| weight * from(to, visited | 1 << to, ties))
                .sum::<f64>()
        }
        let chances = self.chances(tags);
        let ties = || self.edges.iter().zip(&chances);
        let total = |person| {
            ties().filter(|(tie, _)| tie.1 == person).map(|(_, chance)| chance).sum::<f64>()
        };
        let scaled: Vec<_> =
            ties().map(|(&(from, to), chance)| (from, to, chance / total(to).max(1.0))).collect();
        from(SENDER, 1 << SENDER, &scaled)
    }

    /// Every set of `k` tags.
    fn sets(&self, k: usize) -> Vec<Vec<usize>> {
        let tags = self.model.tags.len();
        let masks = (0_u32..1 << tags).filter(|mask| mask.count_ones() as usize == k);
        masks.map(|mask| (0..tags).filter(|tag| mask >> tag & 1 == 1).collect()).collect()
    }
}
