//! Good sets that are found with no estimate, so that a search has something to beat from the start.

use super::Set;

use crate::tags::TopicTables;

/// How many sets of each size are carried to the next.
const BEAM: usize = 8;

/// For each topic, the `k` tags that point to it most surely.
pub(crate) fn purest_sets(model: &TopicTables, k: usize) -> Vec<Set> {
    let purest = |topic| promising(model, k, &only(topic, model.topics())).swap_remove(0);
    (0..model.topics()).map(purest).collect()
}

/// The shares of one topic alone.
pub(super) fn only(topic: usize, topics: usize) -> Vec<f64> {
    (0..topics).map(|other| f64::from(other == topic)).collect()
}

/// Sets of `k` tags whose topics have a high mean of `values`, the best first, by beam search.
pub(super) fn promising(model: &TopicTables, k: usize, values: &[f64]) -> Vec<Set> {
    let mut beam = vec![Set::new()];
    for _ in 0..k {
        let mut grown = Vec::new();
        for (parent, set) in beam.iter().enumerate() {
            let shares = model.posterior(set);
            for tag in (0..model.tags.len()).filter(|tag| !set.contains(tag)) {
                let (mut worth, mut mass) = (0.0, 0.0);
                for ((share, chance), value) in shares.iter().zip(model.of_tag(tag)).zip(values) {
                    worth += share * chance * value;
                    mass += share * chance;
                }
                grown.push((if mass > 0.0 { worth / mass } else { -1.0 }, parent, tag));
            }
        }
        // A set comes up at most once for each of its tags.
        let is_better = |a: &(f64, usize, usize), b: &(f64, usize, usize)| {
            b.0.total_cmp(&a.0).then((a.1, a.2).cmp(&(b.1, b.2)))
        };
        if grown.len() > BEAM * k {
            grown.select_nth_unstable_by(BEAM * k, is_better);
            grown.truncate(BEAM * k);
        }
        grown.sort_unstable_by(is_better);
        let mut next = Vec::new();
        for (_, parent, tag) in grown {
            let set = with(&beam[parent], tag);
            if !next.contains(&set) {
                next.push(set);
            }
            if next.len() == BEAM {
                break;
            }
        }
        beam = next;
    }
    beam
}

pub(super) fn with(set: &[usize], tag: usize) -> Set {
    let mut grown = set.to_vec();
    grown.insert(set.partition_point(|&other| other < tag), tag);
    grown
}
