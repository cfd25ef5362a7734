//! Commands about the files themselves.

mod convert;
mod inspect;

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Inspect(inspect::Inspect),
    Convert(convert::Convert),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        match self {
            Self::Inspect(command) => command.run(session),
            Self::Convert(command) => command.run(session),
        }
    }
}
