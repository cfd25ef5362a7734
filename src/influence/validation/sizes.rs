//! How large an item's cascade should have grown, from those who took it up on their own.

use rand::RngExt;
use serde::{Deserialize, Serialize};

use crate::cascade::{Attempt, Walk};
use crate::data::{Action, Cascade, Edge, Graph, TieRule};
use crate::random::Purpose;
use crate::{Person, Progress, Result, Time, parallel, random};

const MOST_RUNS: usize = 200;
const FEWEST_RUNS: usize = 40;
/// An item whose cascades are huge gets fewer runs, once they have tried this many ties.
const TRIES_PER_ITEM: u64 = 200_000;
/// Items are simulated so many at a time, until they have tried this many ties in all.
const ITEMS_IN_A_BATCH: usize = 10;
const MOST_TRIES: u64 = 150_000_000;

/// One held-out item's adopters, in fact and as simulated from its starters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CascadeSize {
    /// The item.
    pub item: String,
    /// Those who took it up with no friend doing so in the tau before. The other sizes include them.
    pub starters: u64,
    /// How many took it up.
    pub real: u64,
    /// The mean of the simulations.
    pub predicted: f64,
    /// 2.5% of the simulations were smaller, at most.
    pub low: u64,
    /// 2.5% of the simulations were larger, at most.
    pub high: u64,
}

impl CascadeSize {
    /// How many followed a friend. The starters are read from the outcome, so only these are predicted.
    pub fn followed(&self) -> u64 {
        self.real - self.starters
    }

    /// The mean of that number in the simulations.
    pub fn predicted_followed(&self) -> f64 {
        self.predicted - self.starters as f64
    }
}

/// The simulated cascades of one item.
pub(crate) struct Forecast {
    /// The adopters to whom the item did not propagate.
    pub starters: u64,
    /// The size of each run, starters included, smallest first.
    pub sizes: Vec<u64>,
    tries: u64,
}

impl Forecast {
    pub fn beside(self, item: &str, real: usize) -> CascadeSize {
        let Self { starters, sizes, .. } = self;
        CascadeSize {
            item: item.into(),
            starters,
            real: real as u64,
            predicted: sizes.iter().sum::<u64>() as f64 / sizes.len() as f64,
            low: sizes[sizes.len() / 40],
            high: sizes[sizes.len() - 1 - sizes.len() / 40],
        }
    }
}

/// Runs independent cascades from the starters of the first items: all, unless their cascades are huge.
pub(crate) fn forecast<'a>(
    graph: &'a Graph,
    items: &[&'a [Action]],
    tau: Time,
    probabilities: &[f64],
    seed: u64,
    progress: &Progress,
) -> Result<Vec<Forecast>> {
    let scratch =
        || (Cascade::new(graph).under(TieRule::BeforeExposure), Walk::new(graph.people_count()));
    let simulate = |(cascade, walk): &mut (Cascade<'a>, Walk), item: usize| {
        cascade.load(items[item], tau);
        let uncaused = (0..items[item].len()).filter(|&place| cascade.causes(place).is_empty());
        let starters: Vec<Person> = uncaused.map(|place| items[item][place].person).collect();

        // A tie that this item made, or one made later, is no part of a prediction.
        let was_there = |attempt: Attempt, cascade: &Cascade| {
            let edge = Edge::new(attempt.edge);
            let sent = cascade.time_of(graph.ends(edge).0).unwrap_or(items[item][0].time);
            graph.carries(TieRule::BeforeExposure, edge, sent, sent)
        };
        let mut rng = random::stream(seed, Purpose::CASCADE_SIZES, item as u64);
        let (mut sizes, mut tries) = (Vec::new(), 0);
        while sizes.len() < FEWEST_RUNS || (sizes.len() < MOST_RUNS && tries < TRIES_PER_ITEM) {
            let reached = walk.cascade(graph, &starters, |attempt| {
                tries += 1;
                rng.random::<f64>() < probabilities[attempt.edge] && was_there(attempt, cascade)
            });
            sizes.push(reached.len() as u64);
        }
        sizes.sort_unstable();
        Forecast { starters: starters.len() as u64, sizes, tries }
    };
    let mut forecasts: Vec<Forecast> = Vec::new();
    while forecasts.len() < items.len()
        && forecasts.iter().map(|item| item.tries).sum::<u64>() < MOST_TRIES
    {
        let done = forecasts.len();
        let count = ITEMS_IN_A_BATCH.min(items.len() - done);
        progress.report("Simulating", done as u64, items.len() as u64)?;
        forecasts.extend(parallel::map_blocks(
            "",
            &Progress::silent(),
            count,
            1,
            scratch,
            |scratch, item| Ok(simulate(scratch, done + item.start)),
        )?);
    }
    Ok(forecasts)
}
