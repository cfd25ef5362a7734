//! Commands about which shapes of friends persuade.

mod count;
mod studies;

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Structures(count::Structures),
    StructuresTau(studies::Taus),
    StructuresSamplers(studies::Samplers),
    StructuresPredict(studies::Predict),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        match self {
            Self::Structures(command) => command.run(session),
            Self::StructuresTau(command) => command.run(session),
            Self::StructuresSamplers(_) => studies::Samplers::run(session),
            Self::StructuresPredict(_) => studies::Predict::run(session),
        }
    }
}
