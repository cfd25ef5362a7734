//! The exact spread under the linear threshold model, where the seeds reach no cycle (Chen, Yuan and Zhang).
//!
//! In a DAG, a person's chance of acting is the sum of their friends' chances times the ties' weights.
//! One pass in topological order takes O(ties out of those who can be reached).

use crate::cascade::Walk;
use crate::data::{Graph, Person};

/// Each person's chance of acting, unless a cycle lies in the way. Ties into seeds, or of no weight, make none.
///
/// Each person's incoming weights sum to at most 1.
pub(crate) fn chances(graph: &Graph, weights: &[f64], seeds: &[Person]) -> Option<Vec<f64>> {
    let mut chances = vec![0.0; graph.people_count()];
    let mut is_seed = vec![false; graph.people_count()];
    seeds.iter().for_each(|seed| is_seed[seed.index()] = true);
    let carries = |edge: usize, follower: Person| weights[edge] > 0.0 && !is_seed[follower.index()];

    let mut friends_to_come = vec![0_u32; graph.people_count()];
    let mut walk = Walk::new(graph.people_count());
    let reachable = walk.cascade(graph, seeds, |attempt| {
        let is_live = carries(attempt.edge, attempt.follower);
        friends_to_come[attempt.follower.index()] += u32::from(is_live);
        is_live
    });

    // Kahn's algorithm: someone's chance is final once all their friends' are.
    let mut ready: Vec<_> =
        reachable.iter().copied().filter(|person| is_seed[person.index()]).collect();
    ready.iter().for_each(|seed| chances[seed.index()] = 1.0);
    let mut settled = 0;
    while let Some(person) = ready.pop() {
        settled += 1;
        for (edge, &follower) in graph.outgoing(person).zip(graph.followers(person)) {
            if carries(edge, follower) {
                chances[follower.index()] += chances[person.index()] * weights[edge];
                friends_to_come[follower.index()] -= 1;
                if friends_to_come[follower.index()] == 0 {
                    ready.push(follower);
                }
            }
        }
    }
    (settled == reachable.len()).then_some(chances)
}
