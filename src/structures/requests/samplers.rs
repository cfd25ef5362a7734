//! The error of each sampler against the work that it does.

use serde::{Deserialize, Serialize};

use super::{Inactive, PatternCount, Rates, StructuresMethod, StructuresRequest};
use crate::engine::{Request, Work};
use crate::stats::Scatter;
use crate::structures::sampling::{self, PAPER_Q, RUNS, affordable};
use crate::structures::{ACTIVE, INACTIVE, Tally, exact, patterns, total};
use crate::{Duration, Error, Parameter, Result};

/// The highest rate tried lists about this many instances, so that a large log is studied quickly too.
const BUDGET: f64 = 4e6;
const HIGHEST_RATE: f64 = 0.9;
/// The rates tried, as shares of the highest.
const SHARES: [f64; 5] = [2.0 / 9.0, 3.0 / 9.0, 5.0 / 9.0, 7.0 / 9.0, 1.0];
/// The relative error of a rarer pattern is mostly noise.
const FEWEST_INSTANCES: u128 = 30;

/// Asks how far S1, S2 and S3 err at several rates. As in the paper, it looks at active counts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SamplersRequest {
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// The random seed.
    pub seed: u64,
}

impl Default for SamplersRequest {
    fn default() -> Self {
        Self { tau: None, seed: Parameter::SEED.default() }
    }
}

/// Each sampler's error and work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SamplersAnswer {
    /// The tau that was used.
    pub tau: Duration,
    /// The active instances of all patterns: the work of `basic`.
    pub instances: f64,
    /// How many patterns have the 30 active instances needed to be judged.
    pub patterns: u64,
    /// By method, and then by rising rate.
    pub trials: Vec<SamplerTrial>,
    /// C1 to C20, in order.
    pub probabilities: Vec<SampledProbability>,
}

/// One sampler at one rate, averaged over ten runs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SamplerTrial {
    /// `s1`, `s2` or `s3`.
    pub method: StructuresMethod,
    /// The chance of keeping a member.
    pub p: f64,
    /// The chance of keeping an edge.
    pub q: f64,
    /// The instances that one run lists.
    pub listed: f64,
    /// The mean relative error of one run's counts.
    pub error: f64,
    /// The standard error of `error`.
    pub standard_error: f64,
    /// Each run's signed relative error, for each judged pattern: the paper's Figure 4.
    pub runs: Vec<RunError>,
}

/// How far one run's active count of one pattern is off.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RunError {
    /// `C1` to `C20`.
    pub pattern: String,
    /// From 1.
    pub run: u64,
    /// The estimate over the exact count, less 1.
    pub error: f64,
}

/// One pattern's probability, exact and sampled: a row of the paper's Table 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SampledProbability {
    /// `C1` to `C20`.
    pub pattern: String,
    /// From the exact counts, if there are any instances.
    pub exact: Option<f64>,
    /// From the mean of ten runs of `s3` at its default rates, if they met any.
    pub sampled: Option<f64>,
}

impl SampledProbability {
    /// The distance between the two, as a share of the exact one.
    pub fn error(&self) -> Option<f64> {
        self.exact
            .filter(|&exact| exact > 0.0)
            .zip(self.sampled)
            .map(|(exact, sampled)| (sampled / exact - 1.0).abs())
    }
}

impl Request for SamplersRequest {
    type Answer = SamplersAnswer;

    fn answer(&self, work: Work<'_>) -> Result<SamplersAnswer> {
        self.answer_with_drafts(work, &mut |_| {})
    }

    fn answer_with_drafts(
        &self,
        work: Work<'_>,
        draft: &mut dyn FnMut(&SamplersAnswer),
    ) -> Result<SamplersAnswer> {
        let (tau, job) = super::job(work, self.tau, Inactive::Once)?;
        let counts = total(exact::count(&job, work.progress)?);
        let truth = counts[ACTIVE];
        let judged: Vec<_> = (0..truth.len()).filter(|&at| truth[at] >= FEWEST_INSTANCES).collect();
        if judged.is_empty() {
            return Err(Error::data(
                "No pattern has the 30 active instances needed to judge a sampler",
                "Give a longer log or a longer tau",
            ));
        }
        let instances = truth.iter().sum::<u128>() as f64;
        let mut answer = SamplersAnswer {
            tau,
            instances,
            patterns: judged.len() as u64,
            trials: Vec::new(),
            probabilities: Vec::new(),
        };
        for method in [StructuresMethod::S1, StructuresMethod::S2, StructuresMethod::S3] {
            let heads = if method.samples_members() { 4 } else { 3 };
            for share in SHARES {
                let rate = sampling::rounded(
                    share * affordable(BUDGET, instances, heads).min(HIGHEST_RATE),
                );
                let (p, q) = match method {
                    StructuresMethod::S1 => (rate, 1.0),
                    StructuresMethod::S2 => (1.0, rate),
                    _ => (rate, PAPER_Q),
                };
                let rates = Rates { px: p, py: 0.0, q };
                let sample = sampling::count(&job, rates, self.seed, work.progress)?;
                let of_run = |(counts, run): (&Tally<f64>, u64)| -> Vec<_> {
                    let error = |&at: &usize| RunError {
                        pattern: patterns::id(at),
                        run,
                        error: counts[ACTIVE][at] / truth[at] as f64 - 1.0,
                    };
                    judged.iter().map(error).collect()
                };
                let runs: Vec<_> = sample.runs.iter().zip(1..).flat_map(of_run).collect();
                let mean_size = |run: &[RunError]| {
                    run.iter().map(|one| one.error.abs()).sum::<f64>() / run.len() as f64
                };
                let errors =
                    Scatter::of(runs.chunks(judged.len()).map(mean_size).collect::<Vec<_>>());
                let (error, variance) = (errors.mean, errors.variance_of_mean());
                let listed = sample.listed[ACTIVE].iter().sum::<u128>() as f64 / RUNS as f64;
                let standard_error = variance.sqrt();
                answer.trials.push(SamplerTrial {
                    method,
                    p,
                    q,
                    listed,
                    error,
                    standard_error,
                    runs,
                });
            }
            draft(&answer);
        }
        let by_s3 = StructuresRequest {
            tau: Some(tau),
            method: StructuresMethod::S3,
            seed: self.seed,
            ..Default::default()
        };
        let beside_exact = |(at, sampled): (usize, PatternCount)| {
            let all = counts[ACTIVE][at] + counts[INACTIVE][at];
            let exact = (all > 0).then(|| truth[at] as f64 / all as f64);
            SampledProbability { pattern: sampled.id, exact, sampled: sampled.probability }
        };
        answer.probabilities =
            by_s3.answer(work)?.patterns.into_iter().enumerate().map(beside_exact).collect();
        Ok(answer)
    }
}
