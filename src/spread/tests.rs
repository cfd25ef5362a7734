use proptest::prelude::*;

use super::{Model, ldag, simulate, weights};
use crate::testing::{Case, seeded};
use crate::{Choice, Person, Progress};

/// The exact spread, over every choice of live edges.
fn spread_over_all_worlds(case: &Case, weights: &[f64], model: Model, seeds: &[usize]) -> f64 {
    let edges: Vec<_> = case.edges().into_iter().collect();
    let mut spread = 0.0;
    for world in 0..1_u32 << edges.len() {
        let is_live = |edge: &usize| world >> edge & 1 == 1;
        let chance_at = |person: usize| {
            let incoming = || (0..edges.len()).filter(|&edge| edges[edge].1 == person);
            match (model, &incoming().filter(is_live).collect::<Vec<_>>()[..]) {
                (Model::Ic, _) => incoming()
                    .map(|e| if is_live(&e) { weights[e] } else { 1.0 - weights[e] })
                    .product(),
                (Model::Lt, []) => 1.0 - incoming().map(|edge| weights[edge]).sum::<f64>(),
                (Model::Lt, &[edge]) => weights[edge],
                (Model::Lt, _) => 0.0,
            }
        };
        let mut reached = seeds.to_vec();
        while let Some(edge) = (0..edges.len())
            .filter(is_live)
            .find(|&e| reached.contains(&edges[e].0) && !reached.contains(&edges[e].1))
        {
            reached.push(edges[edge].1);
        }
        spread += (0..case.people).map(chance_at).product::<f64>() * reached.len() as f64;
    }
    spread
}

fn tiny_graph() -> impl Strategy<Value = (Case, Vec<f64>)> {
    (Case::any(6, 1, 1), prop::collection::vec(0.05..1.0, 10)).prop_map(|(mut case, weights)| {
        case.ties.truncate(10);
        (case, weights)
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn simulation_matches_all_worlds((case, mut weights) in tiny_graph()) {
        let graph = case.dataset().graph;
        weights::cap_incoming(&graph, &mut weights);
        for &model in Model::ALL {
            let network = (&graph, &weights[..], model);
            let size = |run: &[_]| run.len() as u32;
            let sizes = simulate::measure_runs(network, &[Person::new(0)], 20_000, 1, &Progress::silent(), size);
            let (mean, error) = simulate::mean_and_error(&sizes.unwrap());
            let exact = spread_over_all_worlds(&case, &weights, model, &[0]);
            prop_assert!((mean - exact).abs() <= 4.0 * error + 1e-9, "{mean} against {exact}");
        }
    }

    /// In a tree, every local DAG holds all of its root's ancestors, and LDAG is the exact greedy.
    #[test]
    fn ldag_is_the_exact_greedy_on_trees(
        parents in prop::collection::vec(any::<prop::sample::Index>(), 8),
        weights in prop::collection::vec(0.05..1.0, 8),
    ) {
        let ties = parents.iter().zip(1..).map(|(parent, child)| (parent.index(child), child)).collect();
        let case = Case { people: 9, ties, actions: Vec::new() };
        let chosen = ldag::choose(&case.dataset().graph, &weights, 3, 1e-12, &Progress::silent()).unwrap();
        let chosen: Vec<_> = chosen.into_iter().map(Person::index).collect();
        for taken in 0..3 {
            let with = |next| spread_over_all_worlds(&case, &weights, Model::Lt, &[&chosen[..taken], &[next]].concat());
            let best = (0..9).filter(|next| !chosen[..taken].contains(next)).map(with).fold(0.0, f64::max);
            prop_assert!((with(chosen[taken]) - best).abs() < 1e-9);
        }
    }
}
