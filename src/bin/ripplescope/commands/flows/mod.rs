//! Commands about where keywords travel.

mod query;

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Flows(query::Flows),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        match self {
            Self::Flows(command) => command.run(session),
        }
    }
}
