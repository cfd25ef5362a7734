//! Racing (successive elimination) on common random numbers.
//!
//! The finalists run the same cascades in rounds of doubling length, and those clearly behind
//! leave. The winner is then measured on fresh cascades. A run takes O(ties out of those reached)
//! for all sets together.

use std::ops::Range;

use super::joint::Joint;
use super::search::Set;
use super::{Slots, TopicTables, leading};
use crate::data::Graph;
use crate::random::{self, Purpose, Random};
use crate::stats::{Mean, Moments, UNUSUAL};
use crate::{Person, Progress, Result, sort};

const FIRST_ROUND: usize = 256;
const MOST_RUNS: usize = 200_000;
/// A set that is this many standard errors behind the leader leaves the race.
const CLEAR: f64 = 3.0;
/// Sets whose spreads surely differ by less than this share need not be told apart.
const NEGLIGIBLE: f64 = 0.002;
/// Fewer runs than this say too little about their own error.
const FEWEST_MEASURED: usize = 500;
/// Where cascades are so huge that the fewest runs would cost this many budgets, fewer must do.
const OVERDRAFT: u64 = 4;
const FEWEST_IF_HUGE: usize = 32;
/// Sets that run in the same worlds are told apart by fewer still.
const FIRST_ROUND_IF_HUGE: usize = 16;

/// How many people one set reached in each run.
#[derive(Clone, Default)]
pub(crate) struct Sizes(Vec<u32>);

impl Sizes {
    pub fn runs(&self) -> usize {
        self.0.len()
    }

    /// Few runs may all have missed a rare cascade that dies at once, so their error allows for one.
    pub fn spread(&self) -> Mean {
        let Mean { value, error } = Moments::of(self.0.iter().copied()).cautious_mean();
        let unseen =
            if self.runs() < FEWEST_MEASURED { (value - 1.0) / self.runs() as f64 } else { 0.0 };
        Mean { value, error: error.max(unseen) }
    }

    /// The sizes between which nine runs in ten lie.
    pub fn usual(&self) -> (u32, u32) {
        let mut sizes = self.0.clone();
        sizes.sort_unstable();
        let unusual = (sizes.len() as f64 * UNUSUAL) as usize;
        (sizes[unusual], sizes[sizes.len() - 1 - unusual])
    }

    /// By how many people `leader` does better in the same worlds.
    pub fn behind(&self, leader: &Self) -> Mean {
        let gaps = leader.0.iter().zip(&self.0).map(|(&a, &b)| i64::from(a) - i64::from(b));
        Moments::of(gaps).cautious_mean()
    }
}

/// Whose cascades are run.
#[derive(Clone, Copy)]
pub(crate) struct Track<'a> {
    pub graph: &'a Graph,
    pub model: &'a TopicTables,
    /// Under the linear threshold model.
    pub slots: Option<&'a Slots>,
    pub sender: Person,
    pub seed: u64,
    pub progress: &'a Progress<'a>,
}

/// How long a measurement goes on.
#[derive(Clone, Copy)]
pub(crate) enum Length {
    Runs(usize),
    /// As many runs as this many probes allow.
    Probes(u64),
}

pub(crate) struct Ranking {
    /// The finalists, the best first.
    pub sets: Vec<Set>,
    /// How many of the first were still in the race at its end.
    pub unseparated: usize,
}

impl Track<'_> {
    /// Runs the finalists in rounds of growing length, and drops those that fall clearly behind.
    pub fn race(&self, finalists: Vec<Set>, budget: u64) -> Result<Ranking> {
        let mut rng = random::stream(self.seed, Purpose::TAG_RACE, 0);
        let mut sizes = vec![Sizes::default(); finalists.len()];
        let (mut racing, mut dropped) = (finalists, Vec::new());
        let (mut spent, mut joint) = (0, self.joint(&racing));
        loop {
            let runs = sizes[0].runs();
            let end = (2 * runs).clamp(FIRST_ROUND, MOST_RUNS);
            let goes_on = |runs, probes| {
                runs < end
                    && may_run(runs, FIRST_ROUND_IF_HUGE..FIRST_ROUND, spent + probes, budget)
            };
            self.run(&mut joint, &mut sizes, &mut rng, goes_on, |_| ())?;

            let spreads: Vec<_> = sizes.iter().map(|sizes| sizes.spread().value).collect();
            let leader = leading(&spreads);
            let mut standings: Vec<_> =
                (0..racing.len()).map(|set| (set, sizes[set].behind(&sizes[leader]))).collect();
            sort::rising(&mut standings, |(_, gap)| gap.value);
            let (kept, lost): (Vec<_>, Vec<_>) =
                standings.into_iter().partition(|(_, gap)| gap.value <= CLEAR * gap.error);
            dropped.extend(lost.iter().map(|&(set, gap)| (gap.value, racing[set].clone())));

            let is_level = |gap: &Mean| CLEAR * gap.error <= NEGLIGIBLE * spreads[leader];
            let runs = sizes[0].runs();
            let is_over = kept[1..].iter().all(|(_, gap)| is_level(gap))
                || runs == MOST_RUNS
                || spent + joint.probes >= budget;
            if is_over || !lost.is_empty() {
                racing = kept.iter().map(|&(set, _)| std::mem::take(&mut racing[set])).collect();
                sizes = kept.iter().map(|&(set, _)| std::mem::take(&mut sizes[set])).collect();
                spent += std::mem::replace(&mut joint, self.joint(&racing)).probes;
            }
            if is_over {
                sort::rising(&mut dropped, |&(gap, _)| gap);
                let unseparated = racing.len();
                racing.extend(dropped.into_iter().map(|(_, set)| set));
                return Ok(Ranking { sets: racing, unseparated });
            }
        }
    }

    /// Runs the sets in worlds that no search or race has seen. `watch` sees who each run reached.
    pub fn measure(
        &self,
        sets: &[Set],
        length: Length,
        watch: impl FnMut(&[Person]),
    ) -> Result<Vec<Sizes>> {
        let mut sizes = vec![Sizes::default(); sets.len()];
        let goes_on = |runs, probes| match length {
            Length::Runs(wanted) => runs < wanted,
            Length::Probes(budget) => {
                runs < MOST_RUNS && may_run(runs, FEWEST_IF_HUGE..FEWEST_MEASURED, probes, budget)
            }
        };
        let mut rng = random::stream(self.seed, Purpose::TAG_SPREAD, 0);
        self.run(&mut self.joint(sets), &mut sizes, &mut rng, goes_on, watch)?;
        Ok(sizes)
    }

    fn joint(&self, sets: &[Set]) -> Joint<'_> {
        let sets: Vec<_> = sets.iter().map(Vec::as_slice).collect();
        Joint::new(self.graph, self.model, self.slots, self.sender, &sets)
    }

    /// Adds runs while `goes_on`, which is told the runs and the probes so far.
    fn run(
        &self,
        joint: &mut Joint,
        sizes: &mut [Sizes],
        rng: &mut Random,
        goes_on: impl Fn(usize, u64) -> bool,
        mut watch: impl FnMut(&[Person]),
    ) -> Result<()> {
        let mut reached = vec![0; sizes.len()];
        while goes_on(sizes[0].runs(), joint.probes) {
            if sizes[0].runs().is_multiple_of(FIRST_ROUND) {
                self.progress.report("Running cascades", sizes[0].runs() as u64, 0)?;
            }
            joint.run(rng, &mut reached);
            sizes.iter_mut().zip(&reached).for_each(|(sizes, &size)| sizes.0.push(size));
            watch(joint.reached());
        }
        Ok(())
    }
}

/// Whether there is room for another run. Before `fewest` there always is, and within it the budget may be overdrawn.
fn may_run(runs: usize, fewest: Range<usize>, probes: u64, budget: u64) -> bool {
    let allowed = if runs < fewest.end { OVERDRAFT * budget } else { budget };
    runs < fewest.start || probes < allowed
}
