//! How far given seeds go.

use serde::{Deserialize, Serialize};

use super::certificate::limit_notice;
use super::diffusion::Weighted;
use super::{Certificate, Diffusion, Model, Sampling, Weights, goal};
use crate::cascade::WeightedNetwork;

use super::stepwise::Stepwise;
use crate::engine::{Request, Work};
use crate::spread::certified::Certifier;
use crate::spread::measure::{Measurement, Schedule};
use crate::spread::{Goal, acyclic};
use crate::stats::Standing;
use crate::stats::UNUSUAL;
use crate::{Duration, Notice, Parameter, Person, Result, sort};

/// Asks how many people some seeds reach, on average.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SpreadRequest {
    /// The people who are told first.
    pub seeds: Vec<Person>,
    /// How things spread.
    pub diffusion: Diffusion,
    /// How many cascades to simulate.
    pub runs: u32,
    /// The people who count. Empty means everyone.
    pub audience: Vec<Person>,
    /// Whether to give each person's chance and each outcome's frequency.
    pub details: bool,
    /// Asks for a certificate against the best seeds of the same number.
    pub certify: Option<Sampling>,
}

impl SpreadRequest {
    /// How many cascades to simulate.
    pub const RUNS: Parameter<u32> =
        Parameter::new("The number of runs", 10_000, "How many cascades to simulate").at_least(1);
}

impl Default for SpreadRequest {
    fn default() -> Self {
        Self {
            seeds: Vec::new(),
            diffusion: Diffusion::default(),
            runs: Self::RUNS.default(),
            audience: Vec::new(),
            details: false,
            certify: None,
        }
    }
}

/// The outcome of many simulated cascades.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SpreadAnswer {
    /// The mean number of people of the audience active at the end, seeds included.
    pub spread: f64,
    /// The standard error of that mean.
    pub standard_error: f64,
    /// The true mean, under `Lt` where the seeds reach no cycle. Only a [`SpreadRequest`] gives it.
    pub exact_spread: Option<f64>,
    /// With rivals, the mean number whom they reach.
    pub rival_spread: Option<f64>,
    /// In an epidemic, how many people someone infects who caught it from a friend, while all others are susceptible.
    pub reproduction_number: Option<f64>,
    /// The cascades that were simulated. Under fixed thresholds, one tells all.
    pub runs: u32,
    /// With `details`, everyone who was ever reached and the share of runs that did, highest first.
    pub chances: Vec<(Person, f64)>,
    /// With `details`, each number of people reached and the runs that ended so, smallest first.
    pub outcomes: Vec<(u32, u32)>,
    /// How close the seeds are to the best possible, if that was asked.
    pub certificate: Option<Certificate>,
    /// The weights that were used.
    pub weights: Weights,
    /// The tau that was used, if weights were learned.
    pub tau: Option<Duration>,
    /// What was changed on the way.
    pub notices: Vec<Notice>,
}

impl SpreadAnswer {
    /// With `details`, the smallest number of people that at least `share` of the runs did not pass.
    pub fn quantile(&self, share: f64) -> Option<u32> {
        let mut runs_so_far = 0;
        let is_enough = |(_, runs): &&(u32, u32)| {
            runs_so_far += runs;
            f64::from(runs_so_far) >= share * f64::from(self.runs)
        };
        self.outcomes.iter().find(is_enough).map(|outcome| outcome.0)
    }

    /// With `details`, the numbers of people between which nine cascades in ten end.
    pub fn usual(&self) -> Option<(u32, u32)> {
        self.quantile(UNUSUAL).zip(self.quantile(1.0 - UNUSUAL))
    }

    /// How this spread compares with another from independent runs, given the error of simulating.
    pub fn standing(&self, other: &Self) -> Standing {
        Standing::of(self.spread - other.spread, self.standard_error.hypot(other.standard_error))
    }

    pub(super) fn new(measurement: &Measurement, weighted: &Weighted) -> Self {
        let total = measurement.total();
        let (mut chances, mut outcomes) = (Vec::new(), Vec::new());
        if let Some(details) = &measurement.details {
            let reached = details.reached.iter().enumerate().filter(|(_, runs)| **runs > 0);
            let share = |runs: u32| f64::from(runs) / total.runs as f64;
            chances.extend(reached.map(|(at, &runs)| (Person::new(at), share(runs))));
            sort::falling(&mut chances, |&(_, chance)| chance);
            outcomes.extend((0..).zip(details.sizes.iter().copied()).filter(|size| size.1 > 0));
        }
        Self {
            spread: total.mean(),
            standard_error: total.standard_error(),
            exact_spread: None,
            rival_spread: measurement.rivals.map(|rivals| rivals.mean()),
            reproduction_number: None,
            runs: total.runs as u32,
            chances,
            outcomes,
            certificate: None,
            weights: weighted.kind,
            tau: weighted.tau,
            notices: weighted.notices.clone(),
        }
    }
}

impl Request for SpreadRequest {
    type Answer = SpreadAnswer;

    fn answer(&self, work: Work<'_>) -> Result<SpreadAnswer> {
        Self::RUNS.check(self.runs)?;
        let (diffusion @ &Diffusion { model, seed, .. }, progress) =
            (&self.diffusion, work.progress);
        let plan = self.certify.map(|sampling| sampling.plan(seed)).transpose()?;
        let weighted = diffusion.weigh(work, model)?;
        let seeds = diffusion.checked_seeds(work, &self.seeds)?;
        let exclude = goal::distinct(work, &diffusion.barred())?;
        let goal = Goal { exclude, ..goal::aimed(work, seeds.len(), &self.audience)? };

        let schedule = Schedule { runs: self.runs, precision: 0.0, with_details: self.details };
        let measurement = diffusion.measure(work, &weighted.values, &goal, &seeds, schedule)?;
        let mut answer = SpreadAnswer::new(&measurement, &weighted);
        if model == Model::Lt && !diffusion.is_stepwise() {
            let sum = |chances: Vec<f64>| {
                goal.targets(chances.len()).iter().map(|person| chances[person.index()]).sum()
            };
            answer.exact_spread =
                acyclic::chances(&work.dataset.graph, &weighted.values, &seeds).map(sum);
        }
        if diffusion.is_stepwise() {
            let stepwise = Stepwise::new(work, diffusion, &weighted.values, &goal)?;
            answer.reproduction_number = stepwise.reproduction_number();
            if let Some(sampling) = self.certify {
                stepwise.certify(&mut answer, &measurement, &seeds, sampling, None)?;
            }
        } else if let Some((sampling, plan)) = self.certify.zip(plan) {
            let network =
                WeightedNetwork { graph: &work.dataset.graph, weights: &weighted.values, model };
            let certifier = Certifier::new(network, &goal, plan);
            let search = certifier.search(progress, &mut |_| Ok(()))?;
            answer.certificate =
                Some(Certificate::new(&certifier, &search, &seeds, sampling, progress)?);
            answer.notices.extend(limit_notice(&search));
        }
        Ok(answer)
    }
}
