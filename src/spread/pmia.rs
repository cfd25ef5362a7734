//! PMIA (Chen, Wang and Wang): greedy seeds for the independent cascade model, from each person's
//! in-tree of most probable paths.
//!
//! A new seed changes every tree that holds it, so trees are grown when needed and never stored.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::goal::{Gains, Goal, Scores, fixed};
use super::weights::{Direction, weighted_ties};
use crate::data::{Graph, Lists, Person};
use crate::parallel::map_blocks;
use crate::{Progress, Result};

/// A path's probability is rounded differently when it is multiplied from the other end.
const ROUNDING: f64 = 1e-9;

/// Chooses seeds in order. Paths less probable than `threshold` are ignored.
pub(crate) fn choose(
    graph: &Graph,
    weights: &[f64],
    goal: &Goal,
    threshold: f64,
    progress: &Progress,
) -> Result<Vec<Person>> {
    goal.best_in_turn(&mut Trees::new(graph, weights, goal, threshold, progress)?, progress)
}

pub(super) struct Trees {
    /// Each person's ties, strongest first, so that a search stops at the first that is too weak.
    incoming: Lists<(Person, f64)>,
    outgoing: Lists<(Person, f64)>,
    threshold: f64,
    is_seed: Vec<bool>,
    /// For each root who counts, the seeds whose path to it a later seed has cut.
    cut_off: Vec<Option<Vec<Person>>>,
    gains: Gains,
}

impl Trees {
    pub fn new(
        graph: &Graph,
        weights: &[f64],
        goal: &Goal,
        threshold: f64,
        progress: &Progress,
    ) -> Result<Self> {
        let people = graph.people_count();
        let mut trees = Self {
            incoming: weighted_ties(graph, weights, Direction::Backward),
            outgoing: weighted_ties(graph, weights, Direction::Forward),
            threshold,
            is_seed: vec![false; people],
            cut_off: vec![None; people],
            gains: Gains::new(people),
        };
        let roots = goal.targets(people);
        roots.iter().for_each(|root| trees.cut_off[root.index()] = Some(Vec::new()));
        trees.count("Growing trees", &roots, 1, progress, |_| ())?;
        Ok(trees)
    }

    /// Adds or takes away the gains in the trees of `roots`, and returns what `read` finds in each.
    fn count<T: Send>(
        &self,
        stage: &str,
        roots: &[Person],
        sign: i64,
        progress: &Progress,
        read: impl Fn(&Tree) -> T + Sync,
    ) -> Result<Vec<T>> {
        let scratch = || (Tree::new(self.is_seed.len()), Vec::new());
        let blocks = map_blocks(stage, progress, roots.len(), 64, scratch, |scratch, block| {
            let (tree, changes) = scratch;
            let count = |&root: &Person| {
                let cut_off = self.cut_off[root.index()].as_deref().unwrap_or_default();
                tree.grow(&self.incoming, root, self.threshold, &self.is_seed, cut_off);
                tree.for_each_gain(&self.is_seed, |member, gain| {
                    changes.push((member, sign * fixed(gain)));
                });
                read(tree)
            };
            let found: Vec<_> = roots[block].iter().map(count).collect();
            self.gains.apply(changes);
            Ok(found)
        })?;
        Ok(blocks.into_iter().flatten().collect())
    }
}

impl Scores for Trees {
    fn scores(&mut self) -> &[i64] {
        self.gains.values()
    }

    fn take(&mut self, seed: Person, progress: &Progress) -> Result<()> {
        let mut swayed = Tree::new(self.is_seed.len());
        swayed.grow(&self.outgoing, seed, self.threshold * (1.0 - ROUNDING), &self.is_seed, &[]);
        let members = swayed.nodes.iter().map(|node| node.person);
        let roots: Vec<_> = members.filter(|root| self.cut_off[root.index()].is_some()).collect();

        let behind = |tree: &Tree| tree.seeds_behind(seed, &self.is_seed);
        let newly_cut = self.count("Updating trees", &roots, -1, progress, behind)?;
        for (root, seeds) in roots.iter().zip(newly_cut) {
            self.cut_off[root.index()].get_or_insert_default().extend(seeds);
        }
        self.is_seed[seed.index()] = true;
        self.count("Updating trees", &roots, 1, progress, |_| ()).map(drop)
    }
}

#[derive(Clone, Copy, Default)]
struct Node {
    person: Person,
    /// The position of the next person toward the root, and the weight of the tie to them.
    parent: u32,
    weight: f64,
}

struct Tree {
    /// The root first, and parents before their children.
    nodes: Vec<Node>,
    /// For each person, the probability of their best path so far, and its first step.
    best: Vec<(f64, u32, f64)>,
}

impl Tree {
    fn new(people: usize) -> Self {
        Self { nodes: Vec::new(), best: vec![(0.0, 0, 0.0); people] }
    }

    /// Dijkstra's search, in which no path passes through a seed.
    fn grow(
        &mut self,
        ties: &Lists<(Person, f64)>,
        root: Person,
        threshold: f64,
        is_seed: &[bool],
        left_out: &[Person],
    ) {
        self.nodes.clear();
        left_out.iter().for_each(|person| self.best[person.index()].0 = 1.0);
        self.best[root.index()] = (1.0, 0, 1.0);
        // Positive floats are ordered like their bits.
        let mut queue = BinaryHeap::from([(1.0_f64.to_bits(), Reverse(root))]);
        while let Some((bits, Reverse(person))) = queue.pop() {
            let (chance, parent, weight) = self.best[person.index()];
            if bits != chance.to_bits() {
                continue;
            }
            let position = self.nodes.len() as u32;
            self.nodes.push(Node { person, parent, weight });
            let onward = if is_seed[person.index()] { &[] } else { ties.get(person.index()) };
            for &(next, weight) in onward.iter().take_while(|tie| chance * tie.1 >= threshold) {
                if chance * weight > self.best[next.index()].0 {
                    self.best[next.index()] = (chance * weight, position, weight);
                    queue.push(((chance * weight).to_bits(), Reverse(next)));
                }
            }
        }
        for person in self.nodes.iter().map(|node| &node.person).chain(left_out) {
            self.best[person.index()].0 = 0.0;
        }
    }

    /// Calls `visit` with each member and what making it a seed would add to the root's chance.
    fn for_each_gain(&self, is_seed: &[bool], mut visit: impl FnMut(Person, f64)) {
        let mut missed = vec![1.0; self.nodes.len()];
        for (position, node) in self.nodes.iter().enumerate().rev() {
            if is_seed[node.person.index()] {
                missed[position] = 0.0;
            }
            if position > 0 {
                missed[node.parent as usize] *= 1.0 - (1.0 - missed[position]) * node.weight;
            }
        }
        // A member's gain is its parent's, times the share of the parent's misses that it would end.
        let mut gains = missed.clone();
        for (position, node) in self.nodes.iter().enumerate() {
            if position > 0 && missed[position] > 0.0 {
                let ended = missed[position] * node.weight;
                gains[position] = gains[node.parent as usize] * ended / (1.0 - node.weight + ended);
            }
            visit(node.person, gains[position]);
        }
    }

    /// The seeds whose path to the root passes through `person`.
    fn seeds_behind(&self, person: Person, is_seed: &[bool]) -> Vec<Person> {
        let mut behind = vec![false; self.nodes.len()];
        let mut seeds = Vec::new();
        for (position, node) in self.nodes.iter().enumerate() {
            behind[position] = node.person == person || behind[node.parent as usize];
            if behind[position] && is_seed[node.person.index()] {
                seeds.push(node.person);
            }
        }
        seeds
    }
}
