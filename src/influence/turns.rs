//! Turn-taking: guesses a chat's ties from who writes right after whom.
//!
//! In a small group everyone follows everyone now and then. So a pair is a tie only if it comes up
//! repeatedly, and at least as often as it would if people followed others in proportion to how
//! much those write. Takes O(pairs + people).

use crate::Person;

/// One turn is never a tie.
const LEAST_TURNS: u64 = 2;

/// The `(source, target)` pairs that are ties, of distinct pairs with how often each came up.
pub fn ties(turns: &[(Person, Person, u64)], people: usize) -> Vec<(Person, Person)> {
    let (mut leads, mut follows) = (vec![0; people], vec![0; people]);
    for &(first, second, count) in turns {
        leads[first.index()] += count;
        follows[second.index()] += count;
    }
    let all: u64 = leads.iter().sum();
    let is_tie = |&&(first, second, count): &&(Person, Person, u64)| {
        // Nobody takes a turn after themselves.
        let chances = all - leads[second.index()];
        count >= LEAST_TURNS && count * chances >= follows[second.index()] * leads[first.index()]
    };
    turns.iter().filter(is_tie).map(|&(first, second, _)| (first, second)).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn a_tie_comes_up_as_often_as_if_each_turn_followed_anyone_elses(
            writers in prop::collection::vec(0..5_usize, 0..60),
        ) {
            let turns: Vec<_> = writers.windows(2).map(|two| (two[0], two[1])).filter(|(a, b)| a != b).collect();
            let mut counts = BTreeMap::new();
            turns.iter().for_each(|&turn| *counts.entry(turn).or_insert(0) += 1);
            let by_chance = |(first, second): (usize, usize)| -> f64 {
                let leaders = || turns.iter().map(|turn| turn.0).filter(|&leader| leader != second);
                let share = leaders().filter(|&leader| leader == first).count() as f64 / leaders().count() as f64;
                turns.iter().filter(|turn| turn.1 == second).map(|_| share).sum()
            };
            let people = |(first, second)| (Person::new(first), Person::new(second));
            let wanted = counts.iter().filter(|&(&pair, &count)| count > 1 && count as f64 > by_chance(pair) - 1e-9);
            let counted: Vec<_> = counts.iter().map(|(&pair, &count)| (people(pair).0, people(pair).1, count)).collect();
            prop_assert_eq!(ties(&counted, 5), Vec::from_iter(wanted.map(|(&pair, _)| people(pair))));
        }
    }
}
