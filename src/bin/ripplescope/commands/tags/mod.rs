//! Commands about what to post: topic models, and the best tags for one person.

mod model;
mod recommend;
mod topics;

pub use model::{ModelFlags, tag_list};

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Tags(recommend::Tags),
    Topics(topics::Topics),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        match self {
            Self::Tags(command) => command.run(session),
            Self::Topics(command) => command.run(session),
        }
    }
}
