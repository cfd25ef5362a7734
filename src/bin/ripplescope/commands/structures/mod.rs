//! Commands about which shapes of friends persuade.

mod count;

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Structures(count::Structures),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        match self {
            Self::Structures(command) => command.run(session),
        }
    }
}
