use proptest::prelude::*;

use super::{Tiny, network};
use crate::spread::{Goal, baselines};
use crate::testing::{Case, seeded};
use crate::{Person, Progress};

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn pagerank_is_the_walks_stationary_distribution(tiny in Tiny::any()) {
        let ranks = baselines::pageranks(&tiny.graph(), &tiny.weights, &Progress::silent()).unwrap();
        let ties: Vec<_> = tiny.case.edges().into_iter().zip(tiny.weights).collect();
        let people = ranks.len() as f64;
        let step = |from: usize, to: usize| {
            let total: f64 = ties.iter().filter(|tie| tie.0.1 == from).map(|tie| tie.1).sum();
            let weight = ties.iter().find(|tie| tie.0 == (to, from)).map_or(0.0, |tie| tie.1);
            if total > 0.0 { 0.15 / people + 0.85 * weight / total } else { 1.0 / people }
        };
        for (to, rank) in ranks.iter().enumerate() {
            let arriving: f64 = ranks.iter().enumerate().map(|(from, rank)| rank * step(from, to)).sum();
            prop_assert!((arriving - rank).abs() < 1e-6);
        }
    }

    #[test]
    fn degree_discount_follows_its_formula(case in Case::any(12, 1, 1)) {
        let (edges, goal) = (case.edges(), Goal::any(case.people + 1));
        let mut plain = Vec::new();
        for _ in 0..case.people {
            // Four times the score, with p = 1/4.
            let score = |&person: &usize| {
                let d = edges.iter().filter(|edge| edge.0 == person).count() as i64;
                let t = edges.iter().filter(|edge| edge.1 == person && plain.contains(&edge.0)).count() as i64;
                4 * d - 8 * t - (d - t) * t
            };
            let best = (0..case.people).rev().filter(|person| !plain.contains(person)).max_by_key(score);
            plain.extend(best);
        }
        let seeds = baselines::degree_discount(&case.dataset().graph, &vec![0.25; edges.len()], &goal, &Progress::silent());
        prop_assert_eq!(seeds.unwrap(), plain.into_iter().map(Person::new).collect::<Vec<_>>());
    }
}

#[test]
fn degrees_count_ties_or_weights_and_break_ties_by_id() {
    let graph = network(4, [(1, 0), (1, 2), (3, 0)]).dataset().graph;
    assert_eq!(baselines::degree(&graph, &Goal::any(3)), [1, 3, 0].map(Person::new));
    let by_weight = baselines::weighted_degree(&graph, &[0.1, 0.2, 0.4], &Goal::any(3));
    assert_eq!(by_weight, [3, 1, 0].map(Person::new));
}
