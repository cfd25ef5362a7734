//! Whom to tell first.

use serde::{Deserialize, Serialize};

use super::reach::DEFAULT_RUNS;
use super::{Diffusion, SpreadAnswer, SpreadRequest};
use crate::choice::choice;
use crate::request::{Request, Work};
use crate::spread::{DEFAULT_THRESHOLD, Goal, Model, baselines, ldag, pmia};
use crate::{Error, Person, Result};

choice! {
    /// How seeds are chosen.
    pub enum SeedsMethod {
        Ldag = "ldag", "Greedy over each person's local DAG, made for the linear threshold model";
        Pmia = "pmia", "Greedy over each person's most probable paths, made for the independent cascade model";
        Pagerank = "pagerank", "The highest PageRank, with each person voting for those who sway them";
        DegreeDiscount = "degree-discount", "The most followers, discounted for seeds among one's friends";
        WeightedDegree = "weighted-degree", "The largest sum of outgoing weights";
        Degree = "degree", "The most followers";
        Random = "random", "Anyone, by lot";
    }
}

/// Asks for the `k` people who together reach the most.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SeedsRequest {
    /// How many seeds. With fewer people than that, everyone is chosen.
    pub k: usize,
    /// How things spread.
    pub diffusion: Diffusion,
    /// The method.
    pub method: SeedsMethod,
    /// The least influence on a person that puts someone in their local DAG.
    pub threshold: f64,
    /// How many cascades measure the chosen seeds.
    pub runs: u32,
}

impl Default for SeedsRequest {
    fn default() -> Self {
        Self {
            k: 5,
            diffusion: Diffusion::default(),
            method: SeedsMethod::default(),
            threshold: DEFAULT_THRESHOLD,
            runs: DEFAULT_RUNS,
        }
    }
}

/// The chosen seeds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SeedsAnswer {
    /// In the order in which they were chosen.
    pub seeds: Vec<Person>,
    /// How far they go, by simulations that had no part in choosing them.
    pub reach: SpreadAnswer,
}

impl Request for SeedsRequest {
    type Answer = SeedsAnswer;

    fn answer(&self, work: Work<'_>) -> Result<SeedsAnswer> {
        if !(self.threshold > 0.0 && self.threshold <= 1.0) {
            return Err(Error::setting("The threshold", "above 0 and at most 1", self.threshold));
        }
        let model = if self.method == SeedsMethod::Ldag { Model::Lt } else { self.diffusion.model };
        let weights = &self.diffusion.weigh(work, model)?.values;
        let (graph, goal, progress) = (&work.dataset.graph, &Goal::any(self.k), work.progress);
        let seeds = match self.method {
            SeedsMethod::Ldag => ldag::choose(graph, weights, self.k, self.threshold, progress)?,
            SeedsMethod::Pmia => pmia::choose(graph, weights, goal, self.threshold, progress)?,
            SeedsMethod::Pagerank => baselines::pagerank(graph, weights, goal, progress)?,
            SeedsMethod::DegreeDiscount => {
                baselines::degree_discount(graph, weights, goal, progress)?
            }
            SeedsMethod::WeightedDegree => baselines::weighted_degree(graph, weights, goal),
            SeedsMethod::Degree => baselines::degree(graph, goal),
            SeedsMethod::Random => baselines::random(graph, goal, self.diffusion.seed),
        };
        let measure = SpreadRequest { seeds, diffusion: self.diffusion.clone(), runs: self.runs };
        Ok(SeedsAnswer { reach: measure.answer(work)?, seeds: measure.seeds })
    }
}
