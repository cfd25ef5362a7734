//! Whom to tell first.

use serde::{Deserialize, Serialize};

use super::certificate::limit_notice;

use super::{
    Budget, Certificate, Diffusion, Sampling, SeedsMethod, SpreadAnswer, SpreadRequest, Weights,
    goal,
};
use crate::cascade::WeightedNetwork;
use crate::cascade::waves::WorldSampler;
use crate::engine::{Request, Work};
use crate::error::check_probability;
use crate::spread::certified::{Certifier, Selection};
use crate::spread::measure::{Measurement, Meter};
use crate::spread::{DEFAULT_THRESHOLD, Goal};
use crate::text::counted;
use crate::{Notice, Parameter, Person, Result};

/// A search that has done less work than this will end too soon for a draft to be seen.
const DRAFT_STEPS: u64 = 1_000_000;
/// So will a stepwise search among fewer ties than this.
const DRAFT_TIES: usize = 2000;
const DRAFT_RUNS: u32 = 32;

/// Asks for the `k` people who together reach the most.
///
/// ```
/// use ripplescope::read::{Input, read};
/// use ripplescope::request::spread::SeedsRequest;
/// use ripplescope::{Engine, Progress};
///
/// let graph = "source,target,weight\nann,bob,1\nann,cy,1\ndee,bob,0.5\n";
/// let inputs = vec![Input::graph("graph.csv", graph.as_bytes())];
/// let engine = Engine::new(read(inputs, &Progress::silent())?.dataset);
///
/// let mut request = SeedsRequest::default();
/// request.k = 1;
/// let answer = engine.ask(&request)?;
/// assert_eq!(engine.dataset().id(answer.seeds[0]), "ann");
/// assert_eq!(answer.reach.spread, 3.0);
/// assert!(answer.reach.certificate.unwrap().ratio > 0.95);
/// # Ok::<(), ripplescope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SeedsRequest {
    /// How many seeds, with those kept. With fewer people than that, everyone is chosen.
    pub k: usize,
    /// What the seeds may cost. With one, `k` plays no part.
    pub budget: Option<Budget>,
    /// How things spread.
    pub diffusion: Diffusion,
    /// The method.
    pub method: SeedsMethod,
    /// Seeds already chosen, who come first.
    pub keep: Vec<Person>,
    /// People who cannot be seeds, though they still pass things on.
    pub exclude: Vec<Person>,
    /// The people who count. Empty means everyone.
    pub audience: Vec<Person>,
    /// The least influence on a person that LDAG and PMIA take into account.
    pub threshold: f64,
    /// The cascades behind each of greedy's estimates, and the orders that SPIN tries.
    pub greedy_runs: u32,
    /// The sampling behind certified seeds, and behind any method's certificate.
    pub sampling: Sampling,
    /// Whether to give a certificate.
    pub certify: bool,
    /// The most cascades that measure the chosen seeds.
    pub runs: u32,
    /// Costly measuring stops once the standard error is this share of the spread. 0 never stops it.
    /// Learned weights are themselves far less sure than that, so with them it stops at twice this.
    pub precision: f64,
    /// Whether to give each person's chance and each outcome's frequency.
    pub details: bool,
}

impl SeedsRequest {
    /// How many people to choose, with those kept.
    pub const K: Parameter<usize> =
        Parameter::new("The number of seeds", 5, "How many people to choose, with those kept")
            .at_least(1);

    /// The least influence on a person that ldag and pmia take into account.
    pub const THRESHOLD: Parameter<f64> = Parameter::new(
        "The threshold",
        DEFAULT_THRESHOLD,
        "The least influence on a person that ldag and pmia take into account",
    )
    .above(0.0)
    .at_most(1.0);

    /// How many cascades measure the seeds.
    pub const RUNS: Parameter<u32> = Parameter::new(
        "The number of runs",
        SpreadRequest::RUNS.default(),
        "How many cascades measure the seeds",
    )
    .at_least(1)
    .otherwise("or fewer where they are costly and the error is small");

    /// The cascades behind each of greedy's estimates, and the orders that spin tries.
    pub const GREEDY_RUNS: Parameter<u32> = Parameter::new(
        "The number of runs",
        SpreadRequest::RUNS.default(),
        "The cascades behind each of greedy's estimates, and the orders that spin tries",
    )
    .at_least(1);
}

impl Default for SeedsRequest {
    fn default() -> Self {
        Self {
            k: Self::K.default(),
            budget: None,
            diffusion: Diffusion::default(),
            method: SeedsMethod::default(),
            keep: Vec::new(),
            exclude: Vec::new(),
            audience: Vec::new(),
            threshold: DEFAULT_THRESHOLD,
            greedy_runs: Self::GREEDY_RUNS.default(),
            sampling: Sampling::default(),
            certify: true,
            runs: Self::RUNS.default(),
            precision: 0.0025,
            details: false,
        }
    }
}

/// The chosen seeds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SeedsAnswer {
    /// In the order in which they were chosen.
    pub seeds: Vec<Person>,
    /// For each seed, how far it and those before it go.
    pub curve: Vec<CurvePoint>,
    /// Under a budget, what each seed costs.
    pub costs: Vec<f64>,
    /// How far they all go, by samples that had no part in choosing them, and their certificate.
    pub reach: SpreadAnswer,
}

/// The spread of the first few seeds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CurvePoint {
    /// Their spread.
    pub spread: f64,
    /// Its standard error.
    pub standard_error: f64,
    /// What the last of them adds to those before.
    pub gain: f64,
}

pub(super) fn curve(measurement: &Measurement) -> Vec<CurvePoint> {
    let steps = measurement.curve.iter().zip(&measurement.curve[1..]);
    steps
        .map(|(before, after)| CurvePoint {
            spread: after.mean(),
            standard_error: after.standard_error(),
            gain: after.mean() - before.mean(),
        })
        .collect()
}

impl Request for SeedsRequest {
    type Answer = SeedsAnswer;

    fn answer(&self, work: Work<'_>) -> Result<SeedsAnswer> {
        self.solve(work, None, None)
    }

    fn answer_with_drafts(
        &self,
        work: Work<'_>,
        draft: &mut dyn FnMut(&SeedsAnswer),
    ) -> Result<SeedsAnswer> {
        self.solve(work, None, Some(draft))
    }
}

impl SeedsRequest {
    /// Checks every setting, and returns what is wanted.
    pub(super) fn goal(&self, work: Work<'_>) -> Result<Goal> {
        Self::K.check(self.k)?;
        Self::THRESHOLD.check(self.threshold)?;
        Self::RUNS.check(self.runs)?;
        Self::GREEDY_RUNS.check(self.greedy_runs)?;
        check_probability("The precision", self.precision)?;
        work.dataset.require_graph()?;
        self.diffusion.checked_seeds(work, &self.keep)?;
        let k = if self.budget.is_some() { usize::MAX } else { self.k };
        let exclude = [self.exclude.clone(), self.diffusion.barred()].concat();
        goal::constrained(work, goal::aimed(work, k, &self.audience)?, &self.keep, &exclude)
    }

    /// Whether a stepwise search over so many ties takes long enough for a draft to be seen.
    fn is_slow_search(&self, ties: usize) -> bool {
        matches!(self.method, SeedsMethod::Certified | SeedsMethod::Greedy) && ties >= DRAFT_TIES
    }

    /// The same question, answered by a rule of thumb and a few runs.
    fn rough(&self) -> Self {
        let runs = self.runs.min(DRAFT_RUNS);
        Self { method: SeedsMethod::WeightedDegree, runs, certify: false, ..self.clone() }
    }

    /// With `given` seeds, no method chooses any.
    pub(super) fn solve(
        &self,
        work: Work<'_>,
        given: Option<Vec<Person>>,
        mut draft: Option<&mut dyn FnMut(&SeedsAnswer)>,
    ) -> Result<SeedsAnswer> {
        let Diffusion { model, seed, .. } = self.diffusion;
        let (graph, progress) = (&work.dataset.graph, work.progress);
        let (goal, plan) = (self.goal(work)?, self.sampling.plan(seed)?);
        let weighted = self.diffusion.weigh(work, model)?;
        if self.is_stepwise() {
            if let Some(draft) = draft.filter(|_| self.is_slow_search(graph.edge_count())) {
                draft(&self.rough().solve_stepwise(work, &weighted, goal.clone(), None)?);
            }
            return self.solve_stepwise(work, &weighted, goal, given);
        }
        let weights = &weighted.values[..];
        let is_given = given.is_some();
        // Certified seeds come from the same search as their certificate.
        let chosen = match given {
            None if self.method != SeedsMethod::Certified => Some(self.choose_among_live_ties(
                work,
                WeightedNetwork { graph, weights, model },
                &goal,
            )?),
            given => given,
        };

        let sampler = WorldSampler::forward(graph, weights, model);
        let meter = Meter::new(&sampler, &goal, seed);
        let measure = |seeds: &[Person], runs: u32| -> Result<SeedsAnswer> {
            let precision =
                self.precision * if weighted.kind == Weights::Learned { 2.0 } else { 1.0 };
            let measurement = meter.measure(seeds, runs, precision, self.details, progress)?;
            let mut reach = SpreadAnswer::new(&measurement, &weighted);
            if !is_given {
                reach.notices.extend(self.notices(&goal, seeds));
            }
            Ok(SeedsAnswer {
                seeds: seeds.to_vec(),
                curve: curve(&measurement),
                costs: Vec::new(),
                reach,
            })
        };
        if let Some(seeds) = chosen.as_ref().filter(|_| !self.certify) {
            return measure(seeds, self.runs);
        }

        let certifier = Certifier::new(WeightedNetwork { graph, weights, model }, &goal, plan);
        let judge = |search: &Selection, runs: u32| -> Result<SeedsAnswer> {
            let seeds = chosen.as_ref().unwrap_or(&search.seeds);
            let mut answer = measure(seeds, runs)?;
            let certify = || Certificate::new(&certifier, search, seeds, self.sampling, progress);
            answer.reach.certificate = self.certify.then(certify).transpose()?;
            answer.reach.notices.extend(limit_notice(search));
            Ok(answer)
        };
        let search = certifier.search(progress, &mut |search| {
            if let Some(draft) = draft.as_mut().filter(|_| search.steps >= DRAFT_STEPS) {
                draft(&judge(search, self.runs.min(DRAFT_RUNS))?);
            }
            Ok(())
        })?;
        judge(&search, self.runs)
    }

    /// Whether the sampling methods cannot answer by themselves.
    pub(super) fn is_stepwise(&self) -> bool {
        self.diffusion.is_stepwise() || self.budget.is_some()
    }

    pub(super) fn notices(&self, goal: &Goal, seeds: &[Person]) -> Vec<Notice> {
        let mut notices = Vec::new();
        if self.budget.is_some() && seeds.is_empty() {
            notices.push(Notice::new("fewer_seeds", 0, "The budget pays for nobody.".into()));
        } else if self.budget.is_none() && seeds.len() < self.k {
            let count = seeds.len() as u64;
            let message = format!("Only {} can be chosen.", counted(count, "person", "people"));
            notices.push(Notice::new("fewer_seeds", count, message));
        }
        if goal.audience.is_some() && !self.method.aims() {
            let message = format!(
                "The method {} chooses without regard to the audience, though only the audience \
                 is counted.",
                self.method
            );
            notices.push(Notice::new("audience_ignored", 1, message));
        }
        notices
    }
}
