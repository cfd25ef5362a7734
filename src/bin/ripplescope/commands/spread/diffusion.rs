//! What `seeds` and `spread` share.

use ripplescope::request::spread::{Diffusion, Model, SpreadAnswer, Weights};

use crate::flags::choice;
use crate::output::{Report, notify};
use crate::session::Session;

#[derive(clap::Args)]
pub struct DiffusionFlags {
    /// How people pass things on
    #[arg(long, value_parser = choice::<Model>(), default_value_t)]
    model: Model,
    /// The ties' strengths: learned, indegree, given, random, or one number for all [default: learned
    /// with a log, else given if they are probabilities, else indegree]
    #[arg(long)]
    weights: Option<Weights>,
    /// How many trials the prior of learned weights is worth [default: 10]
    #[arg(long, value_name = "TRIALS")]
    prior: Option<f64>,
    /// How many cascades to simulate
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    pub runs: u32,
}

impl DiffusionFlags {
    pub fn diffusion(&self, session: &Session) -> Diffusion {
        let mut diffusion = Diffusion::default();
        diffusion.model = self.model;
        diffusion.weights = self.weights;
        diffusion.tau = session.tau;
        diffusion.prior = self.prior;
        diffusion.seed = session.seed;
        diffusion
    }

    /// Shows the answer's notices, and starts a report with its figures.
    pub fn report(&self, reach: &SpreadAnswer) -> Report {
        notify(&reach.notices);
        Report::default()
            .field("spread", reach.spread)
            .field("standard_error", reach.standard_error)
            .field("model", self.model.to_string())
            .field("weights", reach.weights.to_string())
            .field("tau", reach.tau.map(|tau| tau.to_string()))
    }
}
