//! Seeds and their certificate under any model, and under a budget.
//!
//! The sampling methods know only IC and LT. So they choose under the nearest of those, and a search
//! in the model itself improves on that.

use super::certificate::limit_notice;
use super::diffusion::Weighted;
use super::seeds::curve;
use super::simulation::live_tie_model;
use super::{
    Certificate, Diffusion, Model, Sampling, SeedsAnswer, SeedsMethod, SeedsRequest, SpreadAnswer,
};
use crate::cascade::WeightedNetwork;
use crate::engine::Work;
use crate::spread::certified::{Certifier, Selection};
use crate::spread::measure::{Measurement, Schedule};
use crate::spread::scenario::Scenario;
use crate::spread::search::{Aim, Purse, Search};
use crate::spread::{Goal, reproduction};
use crate::{Notice, Person, Result};

/// Measuring looks at its error at most so often before it stops, and the bound must hold at each look.
const LOOKS: f64 = 100.0;

/// A scenario, with the IC or LT network that stands in for it.
pub(super) struct Stepwise<'a> {
    work: Work<'a>,
    diffusion: &'a Diffusion,
    goal: &'a Goal,
    scenario: Scenario<'a>,
    live_ties: (Model, Vec<f64>),
}

impl<'a> Stepwise<'a> {
    pub fn new(
        work: Work<'a>,
        diffusion: &'a Diffusion,
        weights: &'a [f64],
        goal: &'a Goal,
    ) -> Result<Self> {
        let scenario = diffusion.scenario(work, weights, goal)?;
        let live_ties = live_tie_model(&scenario, diffusion.model, weights);
        Ok(Self { work, diffusion, goal, scenario, live_ties })
    }

    fn network(&self) -> WeightedNetwork<'_> {
        WeightedNetwork {
            graph: self.scenario.graph,
            weights: &self.live_ties.1,
            model: self.live_ties.0,
        }
    }

    pub fn reproduction_number(&self) -> Option<f64> {
        self.diffusion
            .model
            .is_epidemic()
            .then(|| reproduction::number(self.scenario.graph, &self.live_ties.1))
    }

    fn sample(&self, sampling: Sampling) -> Result<Selection> {
        let certifier =
            Certifier::new(self.network(), self.goal, sampling.plan(self.diffusion.seed)?);
        certifier.search(self.work.progress, &mut |_| Ok(()))
    }

    /// The method's seeds, and the samples behind them if it took any.
    pub fn choose(
        &self,
        request: &SeedsRequest,
        purse: Purse,
    ) -> Result<(Vec<Person>, Option<Selection>)> {
        let Self { work, goal, scenario, .. } = self;
        let affordable = |seeds: &[Person]| {
            purse.fill(goal.keep.clone(), seeds[goal.keep.len()..].iter().copied())
        };
        if !matches!(request.method, SeedsMethod::Certified | SeedsMethod::Greedy) {
            return Ok((
                affordable(&request.choose_among_live_ties(*work, self.network(), goal)?),
                None,
            ));
        }
        let sampled = self.sample(request.sampling)?;
        let search = Search {
            scenario,
            aim: Aim::Seeding { weights: &self.live_ties.1 },
            kept: &goal.keep,
            open: goal.open(scenario.graph.people_count()),
            purse,
            effort: request.sampling.effort,
            progress: work.progress,
        };
        Ok((search.best(affordable(&sampled.seeds))?, Some(sampled)))
    }

    /// Adds a certificate, or a notice that none holds. The `measurement` had no part in choosing the seeds.
    pub fn certify(
        &self,
        answer: &mut SpreadAnswer,
        measurement: &Measurement,
        seeds: &[Person],
        sampling: Sampling,
        sampled: Option<Selection>,
    ) -> Result<()> {
        if !self.diffusion.can_be_certified() {
            answer.notices.push(no_certificate("under this model"));
            return Ok(());
        }
        let sampled = sampled.map_or_else(|| self.sample(sampling), Ok)?;
        let counts = &self.scenario.counts;
        let everyone = counts.iter().filter(|counts| **counts).count() as f64;
        let certain = seeds.iter().filter(|seed| counts[seed.index()]).count() as f64;
        // The empirical Bernstein bound (Maurer and Pontil), with half of the risk.
        let (total, log_risk) =
            (measurement.total(), libm::log(4.0 * LOOKS / (1.0 - sampling.confidence)));
        let margin = total.standard_error() * (2.0 * log_risk).sqrt()
            + 7.0 * everyone * log_risk / (3.0 * (total.runs as f64 - 1.0));
        let spread_at_least = (total.mean() - margin).max(certain);
        let optimum_at_most = sampled.optimum_at_most.max(spread_at_least);
        answer.certificate = Some(Certificate {
            ratio: spread_at_least / optimum_at_most,
            spread_at_least,
            optimum_at_most,
            confidence: sampling.confidence,
            samples: sampled.sets as u64,
        });
        answer.notices.extend(limit_notice(&sampled));
        Ok(())
    }
}

fn no_certificate(when: &str) -> Notice {
    Notice::new(
        "no_certificate",
        1,
        format!("No certificate holds {when}, so better seeds may exist."),
    )
}

impl SeedsRequest {
    /// With `given` seeds, no method chooses any.
    pub(super) fn solve_stepwise(
        &self,
        work: Work<'_>,
        weighted: &Weighted,
        goal: Goal,
        given: Option<Vec<Person>>,
    ) -> Result<SeedsAnswer> {
        let mut notices = Vec::new();
        let costs = self
            .budget
            .as_ref()
            .map(|budget| budget.costs(work.dataset, &mut notices))
            .transpose()?;
        let (goal, purse) = self.afford(work, goal, costs.as_deref())?;
        let stepwise = Stepwise::new(work, &self.diffusion, &weighted.values, &goal)?;
        let (seeds, sampled) = match given {
            Some(seeds) => (seeds, None),
            None => {
                let chosen = stepwise.choose(self, purse)?;
                notices.extend(self.notices(&goal, &chosen.0));
                chosen
            }
        };
        let schedule =
            Schedule { runs: self.runs, precision: self.precision, with_details: self.details };
        let measurement = match self.diffusion.is_stepwise() {
            true => stepwise.scenario.measure(&seeds, schedule, true, work.progress)?,
            false => self.diffusion.measure(work, &weighted.values, &goal, &seeds, schedule)?,
        };
        let mut reach = SpreadAnswer::new(&measurement, weighted);
        reach.reproduction_number = stepwise.reproduction_number();
        reach.notices.extend(notices);
        match self.certify {
            true if costs.is_some() => reach.notices.push(no_certificate("under a budget")),
            true => stepwise.certify(&mut reach, &measurement, &seeds, self.sampling, sampled)?,
            false => {}
        }
        let costs =
            costs.iter().flat_map(|costs| seeds.iter().map(|seed| costs[seed.index()])).collect();
        Ok(SeedsAnswer { curve: curve(&measurement), seeds, costs, reach })
    }
}
