//! The `ripplescope` command.

mod commands;
mod failure;
mod flags;
mod inputs;
mod output;
mod session;

use std::process::ExitCode;

use clap::Parser;

use commands::Command;
use failure::Failure;
use session::Session;

/// Who sways whom in a social network, from its ties and a log of who did what when.
///
/// The result goes to standard output, and is the same on every run. Progress, notices and timings
/// go to standard error.
#[derive(Parser)]
#[command(version, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    session: Session,
}

fn main() -> ExitCode {
    let Arguments { command, session } = Arguments::parse();
    let outcome = session.start_threads().and_then(|()| command.run(&session));
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
