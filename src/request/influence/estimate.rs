//! A probability for each tie.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::choice::choice;
use crate::influence::{Counts, em};
use crate::request::{Request, Work};
use crate::{Dataset, Duration, Error, Person, Result, Time};

choice! {
    /// How a tie's propagations become a probability.
    pub enum Estimator {
        Em = "em", "The best-fitting cascade probabilities, pulled toward the mean where data is thin";
        Jaccard = "jaccard", "Items passed on, over the items that either person acted on";
        Bernoulli = "bernoulli", "Items passed on, over the items that could have been";
    }
}

/// Asks how strongly each person sways each follower.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct InfluenceRequest {
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// The estimator.
    pub estimator: Estimator,
    /// How many trials `em`'s prior is worth: 10 by default.
    pub prior: Option<f64>,
    /// Keeps only so many of the strongest ties.
    pub top: Option<usize>,
}

/// The ties along which something propagated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct InfluenceAnswer {
    /// The tau that was used.
    pub tau: Duration,
    /// The ties, strongest first.
    pub edges: Vec<EdgeInfluence>,
    /// How many there are, with those that `top` left out.
    pub edges_with_propagation: u64,
    /// The propagations along all ties.
    pub propagated: u64,
}

/// One tie's strength, and the counts behind it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EdgeInfluence {
    /// Who sways.
    pub source: Person,
    /// Who is swayed.
    pub target: Person,
    /// The estimate.
    pub probability: f64,
    /// The items on which the target followed the source within tau.
    pub propagated: u64,
    /// The items that the source acted on, and the target later or never.
    pub trials: u64,
}

impl Request for InfluenceRequest {
    type Answer = InfluenceAnswer;

    fn answer(&self, work: Work<'_>) -> Result<InfluenceAnswer> {
        work.dataset.require_graph_and_log()?;
        let Dataset { graph, clock, .. } = work.dataset;
        let tau = work.tau(self.tau)?;
        let counts = work.counts(clock.ticks(tau))?;
        let probabilities = match self.estimator {
            Estimator::Em => work.learned_probabilities(tau, self.prior)?,
            Estimator::Jaccard => counts.jaccard().into(),
            Estimator::Bernoulli => counts.bernoulli().into(),
        };

        let mut edges: Vec<_> = (graph.edges())
            .filter(|edge| counts.propagated[edge.index()] > 0)
            .map(|edge| {
                let (source, target) = graph.ends(edge);
                EdgeInfluence {
                    source,
                    target,
                    probability: probabilities[edge.index()],
                    propagated: counts.propagated[edge.index()],
                    trials: counts.trials[edge.index()],
                }
            })
            .collect();
        edges.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        let edges_with_propagation = edges.len() as u64;
        edges.truncate(self.top.unwrap_or(usize::MAX));
        let propagated = counts.propagated.iter().sum();
        Ok(InfluenceAnswer { tau, edges, edges_with_propagation, propagated })
    }
}

impl Work<'_> {
    fn counts(self, tau: Time) -> Result<Arc<Counts>> {
        let Dataset { graph, log, .. } = self.dataset;
        self.memo.get(tau, || Counts::new(graph, log, tau, self.progress))
    }

    /// `em`'s probability for every edge.
    pub(crate) fn learned_probabilities(
        self,
        tau: Duration,
        prior: Option<f64>,
    ) -> Result<Arc<Vec<f64>>> {
        #[derive(PartialEq)]
        struct Fit(Time, f64);

        let (tau, prior) = (self.dataset.clock.ticks(tau), prior.unwrap_or(em::DEFAULT_PRIOR));
        if !(0.0..f64::INFINITY).contains(&prior) {
            return Err(Error::setting("The prior", "a number of trials, 0 or more", prior));
        }
        self.memo.get(Fit(tau, prior), || em::fit(&*self.counts(tau)?, prior, self.progress))
    }
}
