//! The terms of one target, in time proportional to its friends' edges and not to its instances.

use super::dag::Dag;
use super::terms::{self, APART, BETWEEN, LINKED, PAIRS, SHARED, Terms, UNLINKED, pairs_of};
use crate::Result;
use crate::structures::job::add;
use crate::structures::pace::Pace;
use crate::structures::patterns::COUNT;

/// What is known about an action while one target is counted; all clear between targets.
#[derive(Clone, Copy, Default)]
struct Mark {
    /// Its rank among the friends, from 1, or 0.
    rank: u32,
    /// How many friends it points to.
    children: u32,
}

#[derive(Default)]
pub(in crate::structures) struct Single {
    /// For each edge x > y, the parents of y that point to x, and those that x points to.
    edges: Vec<[u32; 2]>,
    marks: Vec<Mark>,
    /// The ranks of each friend's parents among the friends, and where each friend's begin.
    links: Vec<u32>,
    link_starts: Vec<usize>,
    /// For each rank, the last rank that it was seen to point to.
    parent_of: Vec<u32>,
}

impl Single {
    /// Must follow each [`Dag::load`].
    pub fn prepare(&mut self, dag: &Dag, pace: &mut Pace) -> Result<()> {
        self.marks.resize(dag.actions().len(), Mark::default());
        self.edges.clear();
        self.edges.resize(dag.edge_count(), [0; 2]);
        for action in 0..dag.actions().len() as u32 {
            let (parents, edges) = (dag.parents(action), &mut self.edges[dag.edges_into(action)]);
            for (index, &parent) in parents.iter().enumerate() {
                self.marks[parent as usize].rank = index as u32 + 1;
                for &grandparent in dag.parents(parent) {
                    if let Some(other) = self.marks[grandparent as usize].rank.checked_sub(1) {
                        edges[index][0] += 1;
                        edges[other as usize][1] += 1;
                    }
                }
                pace.spend(dag.parents(parent).len())?;
            }
            parents.iter().for_each(|&parent| self.marks[parent as usize].rank = 0);
        }
        Ok(())
    }

    /// The instances of each pattern for a target with these friends, earliest first.
    pub fn instances(
        &mut self,
        dag: &Dag,
        friends: &[u32],
        pace: &mut Pace,
    ) -> Result<[u128; COUNT]> {
        Ok(terms::all_instances(&self.terms(dag, friends, pace)?))
    }

    pub(super) fn terms(&mut self, dag: &Dag, friends: &[u32], pace: &mut Pace) -> Result<Terms> {
        let mut terms = Terms::default();
        friends.iter().for_each(|&friend| add(&mut terms, dag.ancestry(friend)));
        if friends.len() > 1 {
            self.add_pairs(dag, friends, &mut terms);
            self.add_triples(friends, &mut terms, pace)?;
            for &friend in friends {
                self.marks[friend as usize] = Mark::default();
                dag.parents(friend).iter().for_each(|&a| self.marks[a as usize] = Mark::default());
            }
            pace.spend(terms[terms::PARENTS] as usize)?;
        }
        Ok(terms)
    }

    /// Also fills the marks and the lists of links.
    fn add_pairs(&mut self, dag: &Dag, friends: &[u32], terms: &mut Terms) {
        let count = friends.len() as u64;
        let (mut all, mut linked) = ([0; 4], [0; 4]);
        let (mut earlier_parents, mut linked_earlier_parents) = (0, 0);
        self.links.clear();
        self.link_starts.clear();
        self.link_starts.push(0);
        for (&friend, earlier) in friends.iter().zip(0..) {
            let parents = dag.parents(friend);
            let parent_count = parents.len() as u64;
            self.marks[friend as usize].rank = earlier as u32 + 1;
            earlier_parents += parent_count * (count - 1 - earlier);
            all[APART] += parent_count * earlier;
            for (&parent, edge) in parents.iter().zip(&self.edges[dag.edges_into(friend)]) {
                let mark = &mut self.marks[parent as usize];
                all[SHARED] += u64::from(mark.children);
                mark.children += 1;
                if mark.rank > 0 {
                    self.links.push(mark.rank - 1);
                    linked_earlier_parents += dag.parents(parent).len() as u64;
                    add(&mut linked[SHARED..], edge);
                    linked[APART] += parent_count;
                }
            }
            self.link_starts.push(self.links.len());
        }
        let children = friends[..friends.len() - 1].iter().flat_map(|&friend| dag.children(friend));
        all[BETWEEN] = children.map(|&child| u64::from(self.marks[child as usize].children)).sum();
        (all[PAIRS], linked[PAIRS]) = (pairs_of(count), self.links.len() as u64);
        // So far these are all the parents of the later friend.
        all[APART] -= all[SHARED] + all[BETWEEN] + linked[PAIRS];
        linked[APART] -= linked[SHARED] + linked[BETWEEN] + linked[PAIRS];

        add(&mut terms[UNLINKED..], &std::array::from_fn::<_, 4, _>(|at| all[at] - linked[at]));
        add(&mut terms[LINKED..], &linked);
        add(&mut terms[terms::EARLIER_PARENTS..], &[earlier_parents, linked_earlier_parents]);
    }

    fn add_triples(&mut self, friends: &[u32], terms: &mut Terms, pace: &mut Pace) -> Result<()> {
        let others = friends.len() as u128 - 2;
        terms[terms::TRIPLES] = u128::from(pairs_of(friends.len() as u64)) * others / 3;
        terms[terms::LINKS] = self.links.len() as u128 * others;
        self.parent_of.clear();
        self.parent_of.resize(friends.len(), 0);
        let links_of = |rank: u32| {
            &self.links[self.link_starts[rank as usize]..self.link_starts[rank as usize + 1]]
        };
        for (&friend, rank) in friends.iter().zip(0..) {
            let parents = links_of(rank).len() as u64;
            let children = u64::from(self.marks[friend as usize].children);
            terms[terms::FORKS] += u128::from(pairs_of(children));
            terms[terms::PATHS] += u128::from(parents * children);
            terms[terms::JOINS] += u128::from(pairs_of(parents));
            for &parent in links_of(rank) {
                self.parent_of[parent as usize] = rank;
                let closing =
                    links_of(parent).iter().filter(|&&a| self.parent_of[a as usize] == rank);
                terms[terms::TRIANGLES] += closing.count() as u128;
                pace.spend(links_of(parent).len())?;
            }
        }
        Ok(())
    }
}
