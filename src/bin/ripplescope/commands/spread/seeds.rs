use ripplescope::request::spread::{SeedsMethod, SeedsRequest};

use super::diffusion::DiffusionFlags;
use crate::failure::Failure;
use crate::flags::choice;
use crate::output::{Cell, Table};
use crate::session::{Session, ask};

/// Whom to tell first: the people who together reach the most
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ripplescope seeds --graph graph.csv -k 10 --model lt")]
pub struct Seeds {
    /// How many people to choose
    #[arg(short, value_name = "N", default_value_t = SeedsRequest::default().k)]
    k: usize,
    /// How they are chosen
    #[arg(long, value_parser = choice::<SeedsMethod>(), default_value_t)]
    method: SeedsMethod,
    /// The least influence on a person that puts someone in their local DAG
    #[arg(long, default_value_t = SeedsRequest::default().threshold)]
    threshold: f64,
    #[command(flatten)]
    flags: DiffusionFlags,
}

impl Seeds {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let mut request = SeedsRequest::default();
        request.k = self.k;
        request.method = self.method;
        request.threshold = self.threshold;
        request.diffusion = self.flags.diffusion(session);
        request.runs = self.flags.runs;
        let answer = ask(&engine, &request)?;

        let rows = answer.seeds.iter().map(|&seed| [engine.dataset().id(seed).into()]);
        let report = (self.flags.report(&answer.reach))
            .field("certificate", Cell::Missing)
            .table(Table::new("seeds", ["person"], rows).json_as_list());
        session.output.print(&report)
    }
}
