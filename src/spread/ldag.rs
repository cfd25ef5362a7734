//! LDAG (Chen, Yuan and Zhang): greedy seeds for the linear threshold model, from a local DAG
//! around each person, in which activation probabilities take linear time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::data::{Graph, Lists, Person};
use crate::parallel::map_blocks;
use crate::{Progress, Result};

/// The people whose influence on one root is at least the threshold.
pub(super) struct LocalDag {
    /// The root first. Edges lead from later members to earlier ones.
    members: Vec<Person>,
    /// For each member, the positions that it points to, with the weights.
    edges: Lists<(u32, f64)>,
}

impl LocalDag {
    /// Calls `visit` with each member and what making it a seed would add to the root's chance.
    fn for_each_gain(&self, is_seed: &[bool], mut visit: impl FnMut(Person, f64)) {
        let mut active = vec![0.0; self.members.len()];
        for (position, member) in self.members.iter().enumerate().rev() {
            if is_seed[member.index()] {
                active[position] = 1.0;
            }
            for &(next, weight) in self.edges.get(position) {
                active[next as usize] += active[position] * weight;
            }
        }
        // The slides' alpha: how much the root's chance moves with this member's.
        let mut sway = vec![0.0; self.members.len()];
        for (position, &member) in self.members.iter().enumerate() {
            if !is_seed[member.index()] {
                let onward =
                    self.edges.get(position).iter().map(|&(next, w)| w * sway[next as usize]);
                sway[position] = if position == 0 { 1.0 } else { onward.sum() };
                visit(member, sway[position] * (1.0 - active[position]));
            }
        }
    }
}

/// Working memory for growing local DAGs.
struct Grower {
    influence: Vec<f64>,
    is_member: Vec<bool>,
    /// For each candidate, its edges into the DAG so far.
    edges: Vec<Vec<(u32, f64)>>,
}

impl Grower {
    /// Adds the most influential outsider until none reaches the threshold, as Dijkstra would.
    fn grow(&mut self, graph: &Graph, weights: &[f64], root: Person, threshold: f64) -> LocalDag {
        let mut dag = LocalDag { members: Vec::new(), edges: Lists::default() };
        let mut touched = vec![root];
        self.influence[root.index()] = 1.0;
        // Positive floats are ordered like their bits.
        let mut queue = BinaryHeap::from([(1.0_f64.to_bits(), Reverse(root))]);
        while let Some((_, Reverse(member))) = queue.pop() {
            if std::mem::replace(&mut self.is_member[member.index()], true) {
                continue;
            }
            let position = dag.members.len() as u32;
            dag.members.push(member);
            dag.edges.push(self.edges[member.index()].drain(..));
            for &(friend, edge) in graph.incoming(member) {
                if !self.is_member[friend.index()] {
                    let weight = weights[edge.index()];
                    touched.push(friend);
                    self.edges[friend.index()].push((position, weight));
                    self.influence[friend.index()] += weight * self.influence[member.index()];
                    if self.influence[friend.index()] >= threshold {
                        queue.push((self.influence[friend.index()].to_bits(), Reverse(friend)));
                    }
                }
            }
        }
        for person in touched.into_iter().map(Person::index) {
            (self.influence[person], self.is_member[person]) = (0.0, false);
            self.edges[person].clear();
        }
        dag
    }
}

/// Chooses up to `k` seeds, in order. Each person's incoming weights must sum to at most 1.
pub(crate) fn choose(
    graph: &Graph,
    weights: &[f64],
    k: usize,
    threshold: f64,
    progress: &Progress,
) -> Result<Vec<Person>> {
    let people = graph.people_count();
    let scratch = || Grower {
        influence: vec![0.0; people],
        is_member: vec![false; people],
        edges: vec![Vec::new(); people],
    };
    let blocks =
        map_blocks("Growing local DAGs", progress, people, 256, scratch, |grower, roots| {
            let grow = |root| grower.grow(graph, weights, Person::new(root), threshold);
            Ok(roots.map(grow).collect::<Vec<_>>())
        })?;
    let dags: Vec<_> = blocks.into_iter().flatten().collect();
    let memberships = (dags.iter().zip(0_u32..))
        .flat_map(|(dag, root)| dag.members.iter().map(move |member| (member.index(), root)));
    let roots_swayed_by = Lists::grouped(people, memberships);

    let mut is_seed = vec![false; people];
    let mut gains = vec![0.0; people];
    for dag in &dags {
        dag.for_each_gain(&is_seed, |member, gain| gains[member.index()] += gain);
    }
    let mut seeds = Vec::new();
    while seeds.len() < k {
        progress.report("Choosing seeds", seeds.len() as u64, k as u64)?;
        let candidates = graph.people().filter(|person| !is_seed[person.index()]);
        let Some(best) = candidates.min_by(|a, b| gains[b.index()].total_cmp(&gains[a.index()]))
        else {
            break;
        };
        let affected =
            || roots_swayed_by.get(best.index()).iter().map(|&root| &dags[root as usize]);
        affected().for_each(|dag| {
            dag.for_each_gain(&is_seed, |member, gain| gains[member.index()] -= gain)
        });
        is_seed[best.index()] = true;
        affected().for_each(|dag| {
            dag.for_each_gain(&is_seed, |member, gain| gains[member.index()] += gain)
        });
        seeds.push(best);
    }
    Ok(seeds)
}
