//! The exact spread on a DAG against every world.

use proptest::prelude::*;

use super::{Tiny, members};
use crate::cascade::Model;
use crate::spread::acyclic;
use crate::testing::seeded;

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn it_is_exact_whenever_it_answers_and_answers_on_every_dag(tiny in Tiny::any(), seeds in 1..128_u32, is_dag: bool) {
        let mut case = tiny.case;
        case.ties.retain(|(source, target)| !is_dag || source < target);
        let tiny = Tiny::new(case, tiny.weights, Model::Lt);
        let (graph, seeds) = (tiny.graph(), members(seeds, tiny.case.people));
        let chances = acyclic::chances(&graph, &tiny.weights, &seeds);
        prop_assert!(chances.is_some() || !is_dag);
        let worlds = tiny.worlds();
        for (person, chance) in graph.people().zip(chances.unwrap_or_default()) {
            prop_assert!((chance - worlds.spread(&seeds, &[person])).abs() < 1e-9);
        }
    }
}
