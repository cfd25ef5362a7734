//! Commands about who sways whom.

mod estimate;

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Influence(estimate::Influence),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        match self {
            Self::Influence(command) => command.run(session),
        }
    }
}
