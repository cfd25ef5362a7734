//! Commands about who sways whom.

mod accuracy;
mod delays;
mod estimate;
mod sketching;
mod validate;

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Influence(estimate::Influence),
    Validate(validate::Validate),
    Delays(delays::Delays),
    Accuracy(accuracy::Accuracy),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        match self {
            Self::Influence(command) => command.run(session),
            Self::Validate(command) => command.run(session),
            Self::Delays(command) => command.run(session),
            Self::Accuracy(command) => command.run(session),
        }
    }
}
