//! PageRank: the share of its time that a random walk spends with each person.
//!
//! The walk jumps to anyone at a dead end, and otherwise with a chance of 15%. Power iteration takes
//! O(m) a step.

use crate::data::{Graph, Person};
use crate::{Progress, Result};

const DAMPING: f64 = 0.85;
/// The error shrinks by `DAMPING` a step, so these leave under 1e-10 of it.
const STEPS: u64 = 150;
/// So does a step that changes the ranks by less than this in all, which most networks reach sooner.
const SETTLED: f64 = 1e-11;

/// `moves` lists where the walk can go from a person, each with a weight to choose it by.
pub(crate) fn ranks<Moves: Iterator<Item = (Person, f64)>>(
    graph: &Graph,
    moves: impl Fn(Person) -> Moves,
    progress: &Progress,
) -> Result<Vec<f64>> {
    let people = graph.people_count() as f64;
    let total = |person| moves(person).map(|(_, weight)| weight).sum::<f64>();
    let ways_on: Vec<_> = (graph.people().map(|person| (person, total(person))))
        .filter(|&(_, total)| total >= f64::EPSILON)
        .collect();
    let mut ranks = vec![1.0 / people; graph.people_count()];
    for step in 0..STEPS {
        progress.report("Ranking", step, STEPS)?;
        let mut next = vec![0.0; ranks.len()];
        for &(person, total) in &ways_on {
            let part = DAMPING * ranks[person.index()] / total;
            moves(person).for_each(|(to, weight)| next[to.index()] += part * weight);
        }
        let jumps = (1.0 - next.iter().sum::<f64>()) / people;
        let mut change = 0.0;
        for (rank, walked) in ranks.iter_mut().zip(next) {
            change += (walked + jumps - *rank).abs();
            *rank = walked + jumps;
        }
        if change < SETTLED {
            break;
        }
    }
    Ok(ranks)
}
