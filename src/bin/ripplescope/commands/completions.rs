use std::io::{self, Write};

use clap::CommandFactory;
use clap_complete::Shell;

use crate::Arguments;
use crate::failure::Failure;

/// Writes a script that lets a shell complete commands and flags
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(ripplescope completions bash)")]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Result<(), Failure> {
        // Written to memory first, because the generator panics on a closed pipe.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "ripplescope", &mut script);
        Ok(io::stdout().write_all(&script)?)
    }
}
