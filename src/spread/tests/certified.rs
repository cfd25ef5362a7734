use proptest::prelude::*;
use rand::RngExt;

use super::{Tiny, goal_from, members, network};
use crate::cascade::{Model, WeightedNetwork};
use crate::spread::Goal;
use crate::spread::certified::{Certifier, Plan, Selection, bounds};
use crate::testing::seeded;
use crate::{Person, Progress, random};

const PLAN: Plan = Plan { effort: 0.1, most_bytes: 1 << 30, risk: 0.001, seed: 1 };

fn search(certifier: &Certifier) -> Selection {
    certifier.search(&Progress::silent(), &mut |_| Ok(())).unwrap()
}

proptest! {
    #![proptest_config(seeded(120))]

    /// The smaller efforts run out of work, and settle seeds early.
    #[test]
    fn certificates_hold_against_the_optimum(
        tiny in Tiny::any(),
        choices: [u32; 4],
        rival: u32,
        effort in prop::sample::select(vec![1e-5, 1e-4, 0.1]),
    ) {
        let (graph, people, worlds) = (tiny.graph(), tiny.case.people, tiny.worlds());
        let goal = goal_from(choices, people);
        let certifier = Certifier::new(WeightedNetwork { graph: &graph, weights: &tiny.weights, model: tiny.model }, &goal, Plan { effort, ..PLAN });
        let search = search(&certifier);
        prop_assert!(search.optimum_at_most >= worlds.optimum(&goal, people) - 1e-9);
        for seeds in [&search.seeds, &members(rival, people)] {
            let exact = worlds.spread(seeds, &goal.targets(people));
            let bound = certifier.spread_at_least(seeds, &search, &Progress::silent()).unwrap();
            prop_assert!(bound <= exact + 1e-9, "{bound} against {exact}");
            prop_assert!(effort < 0.1 || bound >= exact - 0.2, "{bound} against {exact}");
        }

        prop_assert!(search.seeds.starts_with(&goal.keep));
        prop_assert!(!search.seeds.iter().any(|seed| goal.exclude.contains(seed)));
        prop_assert_eq!(search.seeds.len(), goal.k.min(people - goal.exclude.len()));
        prop_assert!(effort < 0.1 || worlds.greedy_shortfall(&search.seeds, &goal, people) < 0.05);
    }
}

#[test]
fn the_bounds_fail_no_more_often_than_they_say() {
    let mut rng = random::stream(1, crate::random::Purpose::of_test("test"), 0);
    for (sets, chance) in [(16, 0.5), (200, 0.01), (200, 0.2), (1000, 0.05)] {
        let expected = f64::from(sets) * chance;
        let (mut too_high, mut too_low) = (0, 0);
        for _ in 0..2000 {
            let met = (0..sets).filter(|_| rng.random_bool(chance)).count() as u64;
            too_high += u32::from(bounds::lower(met, 0.05) > expected);
            // The risk at this one size.
            too_low +=
                u32::from(bounds::upper(met, 0.05 * bounds::sizes().count() as f64) < expected);
        }
        assert!(too_high <= 100 && too_low <= 100, "{too_high} and {too_low} in 2000");
    }
}

#[test]
fn a_dense_network_keeps_to_its_memory_with_a_weaker_certificate() {
    // Three cliques, in each of which anyone reaches everyone.
    let ties = (0..150).flat_map(|u| (0..50).map(move |v| (u, u / 50 * 50 + v)));
    let (graph, goal) = (network(150, ties).dataset().graph, Goal::any(2));
    let weights = vec![0.9; graph.edge_count()];
    let ratio = |most_bytes: u64| {
        let plan = Plan { most_bytes, effort: 0.3, ..PLAN };
        let certifier = Certifier::new(
            WeightedNetwork { graph: &graph, weights: &weights, model: Model::Ic },
            &goal,
            plan,
        );
        let search = search(&certifier);
        assert!(search.sets as u64 * 50 * 4 <= most_bytes);
        assert!(search.cut_short || most_bytes > 50_000);
        assert_ne!(search.seeds[0].index() / 50, search.seeds[1].index() / 50);
        let lower = certifier.spread_at_least(&search.seeds, &search, &Progress::silent()).unwrap();
        assert!(lower <= 100.0 && search.optimum_at_most >= 100.0);
        lower / search.optimum_at_most
    };
    assert!(ratio(50_000) + 0.1 < ratio(5_000_000));
}

#[test]
fn settling_a_clear_leader_makes_sets_cheap() {
    // A clique of 100 in which the sets are costly, among 100 people with no ties.
    let ties = (0..100).flat_map(|u| (0..100).map(move |v| (u, v)));
    let graph = network(200, ties).dataset().graph;
    let weights = vec![0.9; graph.edge_count()];
    let steps_per_set = |k| {
        let goal = Goal::any(k);
        let search = search(&Certifier::new(
            WeightedNetwork { graph: &graph, weights: &weights, model: Model::Ic },
            &goal,
            PLAN,
        ));
        assert!(search.seeds[0] < Person::new(100));
        search.steps as f64 / search.sets as f64
    };
    // A lone seed has no runner-up to lead.
    let (settled, unsettled) = (steps_per_set(2), steps_per_set(1));
    assert!(2.0 * settled < unsettled, "{settled} against {unsettled}");
}
