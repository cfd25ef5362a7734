//! How large an item's cascade should have grown, from those who took it up on their own.

use std::ops::Range;

use rand::RngExt;

use crate::data::{Action, Cascade, Graph};
use crate::{Person, Progress, Result, Time, parallel, random};

const MOST_RUNS: usize = 200;
const FEWEST_RUNS: usize = 40;
/// An item whose cascades are huge gets fewer runs, once they have tried this many ties.
const TRIES_PER_ITEM: u64 = 200_000;

/// The simulated cascades of one item.
pub(crate) struct Forecast {
    /// The adopters to whom the item did not propagate.
    pub starters: u64,
    /// The size of each run, starters included, smallest first.
    pub sizes: Vec<u64>,
}

/// Runs independent cascades from each item's starters.
pub(crate) fn forecast(
    graph: &Graph,
    items: &[&[Action]],
    tau: Time,
    probabilities: &[f64],
    seed: u64,
    progress: &Progress,
) -> Result<Vec<Forecast>> {
    let scratch = || (Cascade::new(graph), vec![false; graph.people_count()]);
    parallel::map_blocks("Simulating", progress, items.len(), 1, scratch, |scratch, item| {
        let ((cascade, is_active), Range { start: item, .. }) = (scratch, item);
        cascade.load(items[item], tau);
        let uncaused = (0..items[item].len()).filter(|&place| cascade.causes(place).is_empty());
        let mut active: Vec<Person> = uncaused.map(|place| items[item][place].person).collect();
        let starters = active.len();

        let mut rng = random::stream(seed, "cascade sizes", item as u64);
        let (mut sizes, mut tries) = (Vec::new(), 0);
        while sizes.len() < FEWEST_RUNS || (sizes.len() < MOST_RUNS && tries < TRIES_PER_ITEM) {
            active.truncate(starters);
            active.iter().for_each(|person| is_active[person.index()] = true);
            let mut next = 0;
            while let Some(&person) = active.get(next) {
                let chances = &probabilities[graph.outgoing(person)];
                for (&follower, &chance) in graph.followers(person).iter().zip(chances) {
                    if rng.random::<f64>() < chance && !is_active[follower.index()] {
                        is_active[follower.index()] = true;
                        active.push(follower);
                    }
                }
                (next, tries) = (next + 1, tries + chances.len() as u64);
            }
            active.iter().for_each(|person| is_active[person.index()] = false);
            sizes.push(active.len() as u64);
        }
        sizes.sort_unstable();
        Ok(Forecast { starters: starters as u64, sizes })
    })
}
