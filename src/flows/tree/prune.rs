//! Keeps a tree within its limits.

use std::cmp::Reverse;

use super::{Limits, NONE, Tree};
use crate::flows::Wide;

/// However few paths a tree may hold, it remembers this many recent users as possible origins.
const FEWEST_USERS: usize = 1000;

/// A path's claim to stay: the heavier, then the shorter, then the older.
type Claim = (Wide, Reverse<u32>, Reverse<u32>);

impl Tree {
    pub(super) fn prune(&mut self, limits: &Limits) {
        if self.path_count() > limits.most_paths {
            self.retain(&self.heaviest_paths(limits.kept_paths));
        }
        // At most `users` roots have paths, so a third of them or more can go.
        let users = limits.most_paths.max(FEWEST_USERS);
        if self.roots > users.saturating_mul(3) {
            self.retain(&self.recent_users(users));
        }
    }

    /// Which nodes stay when the weakest leaf is removed until `count` paths are left.
    ///
    /// A node goes right after the strongest in its subtree, so one selection does it in linear time.
    fn heaviest_paths(&self, count: usize) -> Vec<bool> {
        let mut strongest: Vec<_> = (0..self.nodes.len()).map(|path| self.claim(path)).collect();
        let mut order = Vec::with_capacity(self.path_count());
        for (path, node) in self.nodes.iter().enumerate().rev().filter(|(_, node)| node.hops > 0) {
            let claim = strongest[path];
            let parents = &mut strongest[node.parent as usize];
            *parents = claim.max(*parents);
            order.push((Reverse(claim), path));
        }
        order.select_nth_unstable(count);
        let mut stays = vec![true; self.nodes.len()];
        order[count..].iter().for_each(|&(_, path)| stays[path] = false);
        stays
    }

    #[inline]
    fn claim(&self, path: usize) -> Claim {
        (self.nodes[path].weight, Reverse(self.nodes[path].hops), Reverse(path as u32))
    }

    /// Which nodes stay when only the latest `count` of the users with no path are remembered.
    fn recent_users(&self, count: usize) -> Vec<bool> {
        let mut stays = vec![false; self.nodes.len()];
        for (path, node) in self.nodes.iter().enumerate().filter(|(_, node)| node.hops > 0) {
            (stays[path], stays[node.parent as usize]) = (true, true);
        }
        let mut lone: Vec<_> = (0..self.nodes.len()).filter(|&root| !stays[root]).collect();
        lone.select_nth_unstable_by_key(count, |&root| {
            Reverse((self.nodes[root].latest.arrived, root))
        });
        lone[..count].iter().for_each(|&root| stays[root] = true);
        stays
    }

    /// Removes the other nodes. The parent of one that stays must stay too.
    fn retain(&mut self, stays: &[bool]) {
        let mut moved_to = vec![NONE; stays.len()];
        let mut count = 0;
        self.ending_at.clear();
        self.roots = 0;
        for path in (0..stays.len()).filter(|&path| stays[path]) {
            let mut node = self.nodes[path];
            node.parent = moved_to.get(node.parent as usize).copied().unwrap_or(NONE);
            node.same_end = self.ending_at.insert(node.person, count).unwrap_or(NONE);
            self.roots += usize::from(node.hops == 0);
            self.nodes[count as usize] = node;
            moved_to[path] = count;
            count += 1;
        }
        self.pruned += (stays.len() - count as usize) as u64;
        self.nodes.truncate(count as usize);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::data::Action;
    use crate::flows::Weighing;
    use crate::flows::tests::{UNBOUNDED, plain_weighing};
    use crate::testing::{Case, seeded};

    /// Feeds the tree the case's first item, and calls `check` after each message.
    fn grow(case: &Case, weighing: Weighing, limits: Limits, check: impl Fn(&Tree)) -> Tree {
        let (dataset, mut tree) = (case.dataset(), Tree::default());
        let item = dataset.log.items().next().unwrap();
        for &Action { person, time, .. } in dataset.log.all_actions(item) {
            tree.hear(&dataset.graph, &weighing, &limits, person, time).unwrap();
            check(&tree);
        }
        tree
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn one_selection_equals_removing_leaf_after_leaf(
            case in Case::any(7, 1, 12),
            half_life in prop::option::of(0.5..5.0),
            part in 0.0..1.0,
        ) {
            let tree = grow(&case, Weighing { half_life, ..plain_weighing() }, UNBOUNDED, |_| {});
            let count = (tree.path_count() as f64 * part) as usize;
            let nodes = 0..tree.nodes.len();
            let mut stays = vec![true; nodes.len()];
            for _ in count..tree.path_count() {
                let is_parent =
                    |of| nodes.clone().any(|n| stays[n] && tree.nodes[n].parent as usize == of);
                let leaves = nodes.clone().filter(|&n| stays[n] && tree.nodes[n].hops > 0 && !is_parent(n));
                let weakest = leaves.min_by_key(|&leaf| tree.claim(leaf)).unwrap();
                stays[weakest] = false;
            }
            if tree.path_count() > 0 {
                prop_assert_eq!(tree.heaviest_paths(count), stays);
            }
        }
    }

    #[test]
    fn a_dense_cascade_with_repeats_stays_within_the_bound() {
        let people = 60;
        let ties = (0..people).flat_map(|u| (0..people).map(move |v| (u, v))).collect();
        let actions = (0..600).map(|turn| (turn * 7 % people, 0, turn as i64)).collect();
        let limits = Limits { most_paths: 100, kept_paths: 50, ..UNBOUNDED };
        let tree = grow(&Case { people, ties, actions }, plain_weighing(), limits, |tree| {
            assert!(tree.path_count() <= 100 && tree.nodes.capacity() <= 4 * (100 + people));
        });
        assert!(tree.path_count() >= 50);
    }

    #[test]
    fn old_users_with_no_path_are_forgotten_and_paths_are_not() {
        let people = 10_000;
        let ties = vec![(0, 1), (0, 9_999), (2, 9_999), (9_100, 9_999)];
        let actions = (0..people).map(|person| (person, 0, person as i64)).collect();
        let limits = Limits { most_paths: 10, kept_paths: 5, ..UNBOUNDED };
        let tree = grow(&Case { people, ties, actions }, plain_weighing(), limits, |tree| {
            assert!(tree.roots <= 3 * FEWEST_USERS);
        });
        let paths = tree.nodes.iter().filter(|node| node.hops > 0);
        let ends: Vec<_> = paths.map(|node| (node.origin.index(), node.person.index())).collect();
        assert_eq!(ends, [(0, 1), (0, 9_999), (9_100, 9_999)]);
    }
}
