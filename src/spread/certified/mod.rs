//! Reverse influence sampling (RIS), with the certificate of OPIM.
//!
//! Seeds that meet many random reverse-reachable (RR) sets have a large spread, so greedy maximum
//! coverage chooses them. One collection of sets bounds the optimum from above, and an independent
//! one bounds anyone's seeds from below. It takes O(total size of the sets), up to the logarithm of
//! a heap.

pub(super) mod bounds;
mod cover;
mod sets;

use super::{Goal, baselines};
use crate::cascade::WeightedNetwork;
use crate::cascade::waves::WorldSampler;
use crate::data::{Graph, Person};
use crate::random::{Purpose, Stage};
use crate::{Error, Progress, Result};
use cover::{Cover, cover};
use sets::{RrSets, RrSource};

const CHOOSING: Stage = Stage { label: "Sampling", purpose: Purpose::CHOOSING_RR_SETS };
const CERTIFYING: Stage = Stage { label: "Certifying", purpose: Purpose::CERTIFYING_RR_SETS };

/// Sampling goes on until the seeds cover this many sets. What greedy loses to noise falls with the
/// sets behind each seed, while a certificate stops improving long before.
const COVERED_PER_SEED: f64 = 900.0;
const FEWEST_COVERED: f64 = 20_000.0;
/// Where covering one set takes more steps than this, a few seeds make do with fewer.
const COSTLY_COVER: f64 = 150.0;
const FEWEST_COSTLY_COVERED: f64 = 8_000.0;
/// Less work than this is too quick to be worth saving.
const FEWEST_STEPS: f64 = 1e6;
/// The most work, which grows with the network's people and ties.
const MOST_STEPS: f64 = 6e7;
const MOST_STEPS_PER_ITEM: f64 = 60.0;
const FIRST_SETS: usize = 16;
const GROWTH: f64 = 6.0;
/// Where work is short, a seed is settled early if it covers this many sets, and this many times
/// what the last seed does.
const CLEAR_GAIN: u64 = 25;
const CLEAR_LEAD: u64 = 5;
/// The same holds where so large a share of what is stored lies in the sets of the first seed.
const GIANT_SHARE: f64 = 0.3;
/// A spread is bounded by enough sets for the seeds to meet so many: from a quarter to half of those that chose.
const CERTIFYING_MET: f64 = 12_000.0;

/// How hard to try, and how sure to be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Plan {
    /// Multiplies the number of sets, and the limit on work.
    pub effort: f64,
    /// For the stored sets.
    pub most_bytes: u64,
    /// The chance that a certificate is wrong.
    pub risk: f64,
    pub seed: u64,
}

/// Greedy's seeds, and what their sets say of the best possible.
pub(crate) struct Selection {
    pub seeds: Vec<Person>,
    /// No seeds that the goal allows have a larger spread.
    pub optimum_at_most: f64,
    pub sets: usize,
    pub steps: u64,
    /// Whether the limit on work or memory ended the sampling.
    pub cut_short: bool,
    covered: u64,
    steps_per_set: f64,
}

pub(crate) struct Certifier<'a> {
    graph: &'a Graph,
    weights: &'a [f64],
    sampler: WorldSampler,
    goal: &'a Goal,
    targets: Vec<Person>,
    plan: Plan,
}

impl<'a> Certifier<'a> {
    /// The goal's audience is not empty.
    pub fn new(
        WeightedNetwork { graph, weights, model }: WeightedNetwork<'a>,
        goal: &'a Goal,
        plan: Plan,
    ) -> Self {
        let sampler = WorldSampler::backward(graph, weights, model);
        Self { graph, weights, sampler, goal, targets: goal.targets(graph.people_count()), plan }
    }

    /// Samples in growing rounds, and shows `draft` the outcome of each but the last.
    pub fn search(
        &self,
        progress: &Progress,
        draft: &mut dyn FnMut(&Selection) -> Result<()>,
    ) -> Result<Selection> {
        let Plan { effort, most_bytes, .. } = self.plan;
        let people = self.graph.people_count();
        let items = (people + self.graph.edge_count()) as f64;
        let most_steps = effort * (MOST_STEPS + MOST_STEPS_PER_ITEM * items);

        // Where few sets leave many people tied, the strongest is the best guess.
        let order = baselines::weighted_degree(self.graph, self.weights, &Goal::any(people));

        let source = self.source(CHOOSING);
        let (mut sets, mut settled) = (RrSets::new(), self.goal.keep.clone());
        if !sets.grow(&source, FIRST_SETS, &settled, most_bytes, progress)? {
            let cause = "Even the first samples of this network do not fit the memory budget";
            return Err(Error::data(cause, "Allow more memory"));
        }
        loop {
            let cover = cover(&sets, self.goal, &settled, &order, progress)?;
            let count = sets.count as f64;
            // Seeds that reach less than one person of the audience are not worth more sampling.
            let covered = (cover.covered as f64).max(count / self.targets.len() as f64);
            let is_costly = sets.steps_per_set * count > COSTLY_COVER * covered;
            let fewest = if is_costly { FEWEST_COSTLY_COVERED } else { FEWEST_COVERED };
            let wanted = effort * fewest.max(COVERED_PER_SEED * self.goal.k.min(people) as f64);
            let shortfall = (wanted / covered).max(effort * FEWEST_STEPS / sets.steps as f64);
            let affordable = count
                + ((most_steps - sets.steps as f64) / sets.steps_per_set)
                    .min((most_bytes - sets.bytes) as f64 / sets.bytes_per_set);
            if count * shortfall > affordable || (shortfall > 1.0 && has_giant(&sets, &cover)) {
                settled.extend(clear_leaders(&cover));
            }
            let mut search = self.outcome(&sets, cover);
            if shortfall <= 1.0 || self.goal.k == 0 {
                return Ok(search);
            }

            let enough = bounds::sizes().find(|&size| size as f64 >= count * shortfall.min(GROWTH));
            let fits =
                |&size: &usize| size as f64 <= affordable && enough.is_none_or(|most| size <= most);
            if let Some(next) =
                bounds::sizes().filter(fits).last().filter(|&next| next > sets.count)
            {
                draft(&search)?;
                if sets.grow(&source, next, &settled, most_bytes, progress)? {
                    continue;
                }
            }
            search.cut_short = true;
            return Ok(search);
        }
    }

    /// At most the spread of some distinct seeds, from sets that have no part in any search.
    pub fn spread_at_least(
        &self,
        seeds: &[Person],
        search: &Selection,
        progress: &Progress,
    ) -> Result<f64> {
        let count = (search.sets as f64 * (CERTIFYING_MET / search.covered as f64).clamp(0.25, 0.5))
            as usize;
        let met =
            self.source(CERTIFYING).count_met(seeds, count, search.steps_per_set, progress)?;
        let sampled = bounds::lower(met, self.plan.risk / 2.0) / count as f64;
        let themselves =
            seeds.iter().filter(|seed| self.targets.binary_search(seed).is_ok()).count();
        Ok((sampled * self.targets.len() as f64).max(themselves as f64))
    }

    fn source(&self, stage: Stage) -> RrSource<'_> {
        RrSource::new(&self.sampler, self.targets.clone(), self.plan.seed, stage)
    }

    fn outcome(&self, sets: &RrSets, cover: Cover) -> Selection {
        let share = bounds::upper(cover.bound, self.plan.risk / 2.0) / sets.count as f64;
        Selection {
            seeds: cover.seeds,
            optimum_at_most: share.min(1.0) * self.targets.len() as f64,
            sets: sets.count,
            steps: sets.steps,
            cut_short: false,
            covered: cover.covered,
            steps_per_set: sets.steps as f64 / sets.count as f64,
        }
    }
}

/// Whether most of the work goes into a few huge sets that any one of many people would cover.
fn has_giant(sets: &RrSets, cover: &Cover) -> bool {
    let first = cover.seeds[cover.seeds.len() - cover.gains.len()..].first();
    first.is_some_and(|&seed| sets.share_with(seed) >= GIANT_SHARE)
}

/// The next seeds that more sets would hardly unseat. Once they are settled, a set ends where it
/// meets one, which makes the huge sets of a dense network small: HIST's sentinels (Guo et al.).
fn clear_leaders(cover: &Cover) -> &[Person] {
    let enough = CLEAR_GAIN.max(CLEAR_LEAD * cover.gains.last().unwrap_or(&0));
    let unsettled = &cover.seeds[cover.seeds.len() - cover.gains.len()..];
    &unsettled[..cover.gains.partition_point(|&gain| gain >= enough)]
}
