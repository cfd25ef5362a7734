use ripplescope::request::spread::SpreadRequest;

use super::diffusion::DiffusionFlags;
use crate::failure::Failure;
use crate::flags;
use crate::session::{Session, ask};

/// How far it will go: the mean number of people whom some seeds reach
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ripplescope spread --graph graph.csv --seeds ann,bob --weights 0.1"
)]
pub struct Spread {
    /// The people who are told first, separated by commas
    #[arg(long, value_name = "PEOPLE", required = true)]
    seeds: Vec<String>,
    #[command(flatten)]
    flags: DiffusionFlags,
}

impl Spread {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let mut request = SpreadRequest::default();
        request.seeds = flags::people(engine.dataset(), &self.seeds)?;
        request.diffusion = self.flags.diffusion(session);
        request.runs = self.flags.runs;
        session.output.print(&self.flags.report(&ask(&engine, &request)?))
    }
}
