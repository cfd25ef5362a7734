//! One item's propagations in both directions, and what each action's ancestors add up to.

use super::terms::{UNLINKED, pairs_of};
use crate::Result;
use crate::data::{Action, Item};
use crate::structures::pace::Pace;
use crate::structures::{ACTIVE, INACTIVE, Job};

/// The position of someone who never acts: later than every action.
const NEVER: u32 = u32::MAX;

/// Where an action stands among the others. Each field is the first position that is so.
#[derive(Clone, Copy, Default)]
pub(in crate::structures) struct Horizon {
    /// Strictly later.
    pub later: u32,
    /// Tau or more later: too late to point to a virtual target of this action.
    pub expiry: u32,
    /// More than tau later.
    pub beyond: u32,
}

impl Horizon {
    /// How the action's exposure ends, for someone whose own action has a later position.
    #[inline]
    pub fn outcome(self, position: u32) -> usize {
        if position < self.beyond { ACTIVE } else { INACTIVE }
    }
}

pub(in crate::structures) struct Dag<'a> {
    job: &'a Job<'a>,
    actions: &'a [Action],
    positions: Vec<u32>,
    horizons: Vec<Horizon>,
    child_starts: Vec<u32>,
    children: Vec<u32>,
    parent_starts: Vec<u32>,
    parents: Vec<u32>,
    ancestry: Vec<[u64; UNLINKED]>,
    /// For each action, the last one of which it was seen to be a parent.
    parent_of: Vec<u32>,
}

impl<'a> Dag<'a> {
    pub fn new(job: &'a Job) -> Self {
        Self {
            job,
            actions: &[],
            positions: vec![NEVER; job.graph.people_count()],
            horizons: Vec::new(),
            child_starts: Vec::new(),
            children: Vec::new(),
            parent_starts: Vec::new(),
            parents: Vec::new(),
            ancestry: Vec::new(),
            parent_of: Vec::new(),
        }
    }

    pub fn load(&mut self, item: Item, pace: &mut Pace) -> Result<()> {
        for action in std::mem::replace(&mut self.actions, self.job.log.first_actions(item)) {
            self.positions[action.person.index()] = NEVER;
        }
        for (action, position) in self.actions.iter().zip(0..) {
            self.positions[action.person.index()] = position;
        }
        self.find_horizons();
        self.find_children(pace)?;
        self.find_parents();
        self.count_ancestors(pace)
    }

    pub fn actions(&self) -> &'a [Action] {
        self.actions
    }

    /// The position of each person's action, or one past all positions.
    #[inline]
    pub fn positions(&self) -> &[u32] {
        &self.positions
    }

    #[inline]
    pub fn horizon(&self, action: u32) -> Horizon {
        self.horizons[action as usize]
    }

    /// The actions that this one points to, in no order.
    #[inline]
    pub(super) fn children(&self, action: u32) -> &[u32] {
        &self.children[span(&self.child_starts, action)]
    }

    /// The actions that point to this one, earliest first.
    #[inline]
    pub(super) fn parents(&self, action: u32) -> &[u32] {
        &self.parents[self.edges_into(action)]
    }

    /// The numbers of the edges from [`Self::parents`].
    #[inline]
    pub(super) fn edges_into(&self, action: u32) -> std::ops::Range<usize> {
        span(&self.parent_starts, action)
    }

    pub(super) fn edge_count(&self) -> usize {
        self.parents.len()
    }

    /// The terms that this action adds as a single friend.
    #[inline]
    pub(super) fn ancestry(&self, action: u32) -> &[u64; UNLINKED] {
        &self.ancestry[action as usize]
    }

    fn find_horizons(&mut self) {
        let mut horizon = Horizon::default();
        let advance = |position: &mut u32, last_time| {
            while self.actions.get(*position as usize).is_some_and(|next| next.time <= last_time) {
                *position += 1;
            }
        };
        self.horizons.clear();
        for action in self.actions {
            advance(&mut horizon.later, action.time);
            advance(&mut horizon.expiry, action.time + self.job.tau - 1);
            advance(&mut horizon.beyond, action.time + self.job.tau);
            self.horizons.push(horizon);
        }
    }

    fn find_children(&mut self, pace: &mut Pace) -> Result<()> {
        self.child_starts.clear();
        self.child_starts.push(0);
        let mut end = 0;
        for (place, (action, &Horizon { later, beyond, .. })) in
            self.actions.iter().zip(&self.horizons).enumerate()
        {
            self.job
                .graph
                .warm_followers(place, self.actions[place..].iter().map(|next| next.person));
            let followers = self.job.graph.followers(action.person);
            if self.children.len() < end + followers.len() {
                self.children.resize(end + followers.len(), 0);
            }
            if self.job.graph.is_timed() {
                for &follower in followers {
                    let position = self.positions[follower.index()];
                    let carries = || {
                        self.job.carries(
                            action.person,
                            action.time,
                            follower,
                            self.actions[position as usize].time,
                        )
                    };
                    self.children[end] = position;
                    end += usize::from((later..beyond).contains(&position) && carries());
                }
            } else if later < beyond {
                // Writing always and advancing sometimes is faster than a branch that is a coin toss.
                for follower in followers {
                    let position = self.positions[follower.index()];
                    self.children[end] = position;
                    end += usize::from(position.wrapping_sub(later) < beyond - later);
                }
            }
            self.child_starts.push(end as u32);
            pace.spend(followers.len())?;
        }
        Ok(())
    }

    fn find_parents(&mut self) {
        let count = self.actions.len();
        let edges = self.child_starts[count] as usize;
        self.parent_starts.clear();
        self.parent_starts.resize(count + 1, 0);
        self.children[..edges].iter().for_each(|&child| self.parent_starts[child as usize] += 1);
        for action in 0..count {
            self.parent_starts[action + 1] += self.parent_starts[action];
        }
        // Filling each list from its end leaves it sorted, and leaves its start behind.
        self.parents.resize(edges, 0);
        for parent in (0..count as u32).rev() {
            for &child in &self.children[span(&self.child_starts, parent)] {
                self.parent_starts[child as usize] -= 1;
                self.parents[self.parent_starts[child as usize] as usize] = parent;
            }
        }
    }

    fn count_ancestors(&mut self, pace: &mut Pace) -> Result<()> {
        self.ancestry.clear();
        self.parent_of.clear();
        self.parent_of.resize(self.actions.len(), NEVER);
        for action in 0..self.actions.len() as u32 {
            let parents = &self.parents[self.edges_into(action)];
            let (mut grandparents, mut linked) = (0, 0);
            for &parent in parents {
                self.parent_of[parent as usize] = action;
                let theirs = self.parents(parent);
                grandparents += theirs.len();
                linked += theirs.iter().filter(|&&a| self.parent_of[a as usize] == action).count();
            }
            pace.spend(grandparents)?;
            let [count, grandparents, linked] =
                [parents.len(), grandparents, linked].map(|count| count as u64);
            self.ancestry.push([1, count, grandparents - linked, pairs_of(count) - linked, linked]);
        }
        Ok(())
    }
}

#[inline]
fn span(starts: &[u32], list: u32) -> std::ops::Range<usize> {
    starts[list as usize] as usize..starts[list as usize + 1] as usize
}
