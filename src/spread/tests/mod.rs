mod acyclic;
mod baselines;
mod certified;
mod local;
mod models;
mod simulation;
mod theory;

use proptest::prelude::*;

use super::{Goal, weights};
use crate::Person;
use crate::cascade::Model;
use crate::data::Graph;
use crate::testing::Case;

/// A network small enough to list all of its worlds.
#[derive(Clone, Debug)]
struct Tiny {
    case: Case,
    /// Valid for the model, and often 0 or 1.
    weights: Vec<f64>,
    model: Model,
}

impl Tiny {
    fn any() -> impl Strategy<Value = Self> {
        let weight = prop_oneof![1 => Just(0.0), 1 => Just(1.0), 2 => Just(0.3), 6 => 0.05..1.0];
        let parts = (Case::any(7, 1, 1), prop::collection::vec(weight, 11), any::<bool>());
        parts.prop_map(|(mut case, weights, is_lt)| {
            case.ties.truncate(weights.len());
            Self::new(case, weights, if is_lt { Model::Lt } else { Model::Ic })
        })
    }

    fn new(case: Case, mut weights: Vec<f64>, model: Model) -> Self {
        weights.truncate(case.edges().len());
        if model == Model::Lt {
            weights::cap_incoming(&case.dataset().graph, &mut weights);
        }
        Self { case, weights, model }
    }

    fn graph(&self) -> Graph {
        self.case.dataset().graph
    }

    /// Every choice of live edges that can happen.
    fn worlds(&self) -> Worlds {
        let (edges, weights): (Vec<_>, _) =
            (self.case.edges().into_iter().collect(), &self.weights);
        let world = |world: u32| {
            let is_live = |edge: &usize| world >> edge & 1 == 1;
            let chance_at = |person: usize| {
                let incoming = || (0..edges.len()).filter(|&edge| edges[edge].1 == person);
                match (self.model, &incoming().filter(is_live).collect::<Vec<_>>()[..]) {
                    (Model::Ic, _) => incoming()
                        .map(|e| if is_live(&e) { weights[e] } else { 1.0 - weights[e] })
                        .product(),
                    (_, []) => 1.0 - incoming().map(|edge| weights[edge]).sum::<f64>(),
                    (_, &[edge]) => weights[edge],
                    _ => 0.0,
                }
            };
            let mut reach: Vec<u32> = (0..self.case.people).map(|person| 1 << person).collect();
            for _ in 0..self.case.people {
                (0..edges.len())
                    .filter(is_live)
                    .for_each(|e| reach[edges[e].0] |= reach[edges[e].1]);
            }
            ((0..self.case.people).map(chance_at).product::<f64>(), reach)
        };
        Worlds((0..1 << edges.len()).map(world).filter(|world| world.0 > 0.0).collect())
    }
}

/// Each world's probability, and whom each person reaches in it, as bits.
struct Worlds(Vec<(f64, Vec<u32>)>);

impl Worlds {
    fn spread(&self, seeds: &[Person], audience: &[Person]) -> f64 {
        let counted = |(chance, reach): &(f64, Vec<u32>)| {
            let reached = seeds.iter().fold(0, |all, seed| all | reach[seed.index()]);
            chance * f64::from((reached & bits(audience)).count_ones())
        };
        self.0.iter().map(counted).sum()
    }

    /// The largest spread among all seed sets that the goal allows.
    fn optimum(&self, goal: &Goal, people: usize) -> f64 {
        let allowed = |&set: &u32| {
            set.count_ones() as usize <= goal.k
                && set & bits(&goal.keep) == bits(&goal.keep)
                && set & bits(&goal.exclude) == 0
        };
        let spread = |set| self.spread(&members(set, people), &goal.targets(people));
        (0..1 << people).filter(allowed).map(spread).fold(0.0, f64::max)
    }

    /// How far any of the seeds after those kept falls short of the best choice at its turn.
    fn greedy_shortfall(&self, seeds: &[Person], goal: &Goal, people: usize) -> f64 {
        let shortfall = |taken: usize| {
            let turn = Goal { k: taken + 1, keep: seeds[..taken].to_vec(), ..goal.clone() };
            self.optimum(&turn, people) - self.spread(&seeds[..=taken], &goal.targets(people))
        };
        (goal.keep.len()..seeds.len()).map(shortfall).fold(0.0, f64::max)
    }
}

fn bits(people: &[Person]) -> u32 {
    people.iter().fold(0, |bits, person| bits | 1 << person.index())
}

fn members(bits: u32, people: usize) -> Vec<Person> {
    (0..people).filter(|at| bits >> at & 1 == 1).map(Person::new).collect()
}

/// A goal with someone kept, people excluded and an audience, each as often as not.
fn goal_from([k, keep, exclude, audience]: [u32; 4], people: usize) -> Goal {
    let keep = members(1 << (keep % 12), people);
    let exclude = members(exclude & exclude >> 8 & !bits(&keep), people);
    let audience =
        Some(members(audience, people)).filter(|list| !list.is_empty() && audience >> 31 == 1);
    Goal { k: 1 + k as usize % 3, keep, exclude, audience }
}

fn network(people: usize, ties: impl IntoIterator<Item = (usize, usize)>) -> Case {
    Case { people, ties: ties.into_iter().collect(), actions: Vec::new() }
}
