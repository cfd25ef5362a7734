//! The shuffle test.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::Verdict;
use crate::engine::{Request, Work};
use crate::influence::items;
use crate::influence::validation::shuffle;
use crate::{Dataset, Duration, Parameter, Result, text};

const SIGNIFICANCE: f64 = 0.05;
/// With fewer rounds, no p-value could be significant.
const FEWEST_ROUNDS: u32 = 19;
/// Unless a number is given, so many shuffles come first, and are all if they leave no doubt.
const FIRST_ROUNDS: u32 = 199;
/// How many of those may reach the real count, for the verdict to be in doubt.
const IN_DOUBT: RangeInclusive<usize> = 1..=25;

/// Asks whether friends act closer together than chance.
///
/// Each item's times are dealt out anew among its adopters, which keeps who likes what and breaks
/// who came after whom. Shared news passes this test as influence does: see
/// [`EvidenceRequest`](super::EvidenceRequest) for one that tells them apart.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ShuffleRequest {
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// How many shuffles to make: see [`Self::ROUNDS`].
    pub rounds: Option<u32>,
    /// The random seed.
    pub seed: u64,
}

impl ShuffleRequest {
    /// How often to shuffle.
    pub const ROUNDS: Parameter<u32> =
        Parameter::new("The number of shuffles", 999, "How often to shuffle")
            .at_least(FEWEST_ROUNDS)
            .at_most(100_000)
            .otherwise("or 199 if those leave no doubt");
}

impl Default for ShuffleRequest {
    fn default() -> Self {
        Self { tau: None, rounds: None, seed: Parameter::SEED.default() }
    }
}

/// The real number of propagations beside the shuffled ones.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ShuffleAnswer {
    /// The tau that was used.
    pub tau: Duration,
    /// The propagations with the real times.
    pub real: u64,
    /// The propagations in each shuffle, fewest first.
    pub shuffled: Vec<u64>,
    /// Their mean.
    pub shuffled_mean: f64,
    /// The share of all counts, the real one among them, that are at least the real one.
    pub p_value: f64,
    /// What follows. Here `Influence` means only that friends act closer together than chance.
    pub verdict: Verdict,
}

impl ShuffleAnswer {
    /// The verdict in plain words.
    pub fn conclusion(&self) -> String {
        let real = text::counted(self.real, "propagation", "propagations");
        let counts =
            format!("{real}, against {} with shuffled times", text::number(self.shuffled_mean));
        match self.verdict {
            Verdict::Influence => format!(
                "Friends act closer together than chance: {counts}. That is not proof of influence: \
                 meeting the same news or joining together does the same."
            ),
            Verdict::NoEvidence => format!("Friends act no closer together than chance: {counts}."),
            Verdict::Untestable => format!(
                "The test cannot tell: every shuffle gives the same {real}. \
                 Friends share too few items, or tau is too long for their order to matter."
            ),
            Verdict::Circular => {
                "The test cannot tell: the ties were inferred from who acts after whom \
                in this very log, which is what it looks for. It needs a real network."
                    .into()
            }
        }
    }
}

impl Request for ShuffleRequest {
    type Answer = ShuffleAnswer;

    fn answer(&self, work: Work<'_>) -> Result<ShuffleAnswer> {
        work.dataset.require_graph_and_log()?;
        let Dataset { graph, log, clock, .. } = work.dataset;
        let first = Self::ROUNDS.check(self.rounds.unwrap_or(FIRST_ROUNDS))?;
        let tau = work.tau(self.tau)?;
        let (items, ticks) = (items::all(log), clock.ticks(tau));
        let run = |rounds: u32| -> Result<_> {
            let (real, shuffled) =
                shuffle::count(graph, &items, ticks, rounds as usize, self.seed, work.progress)?;
            Ok((rounds, real, shuffled.iter().filter(|&&count| count >= real).count(), shuffled))
        };
        let (rounds, real, as_high, mut shuffled) = match run(first)? {
            (_, _, as_high, _) if self.rounds.is_none() && IN_DOUBT.contains(&as_high) => {
                run(Self::ROUNDS.default())?
            }
            clear => clear,
        };
        shuffled.sort_unstable();

        let p_value = (as_high + 1) as f64 / f64::from(rounds + 1);
        let verdict = match p_value {
            _ if graph.is_inferred() => Verdict::Circular,
            ..=SIGNIFICANCE => Verdict::Influence,
            _ if shuffled.iter().all(|&count| count == real) => Verdict::Untestable,
            _ => Verdict::NoEvidence,
        };
        let shuffled_mean = shuffled.iter().sum::<u64>() as f64 / f64::from(rounds);
        Ok(ShuffleAnswer { tau, real, shuffled, shuffled_mean, p_value, verdict })
    }
}
