//! How the command ends when it cannot answer.

use std::io;
use std::path::Path;
use std::process::ExitCode;

use ripplescope::Error;

use crate::output::note;

pub enum Failure {
    /// The files are at fault: exit status 1.
    Input(String),
    /// The flags are at fault: exit status 2.
    Usage(String),
    /// Whoever reads the output has seen enough: exit status 0.
    ClosedPipe,
}

impl Failure {
    /// A file that cannot be opened or written. `verb` is what was tried.
    pub fn file(verb: &str, path: &Path, error: &io::Error) -> Self {
        Self::Input(format!(
            "Cannot {verb} {}: {error}. Check the path and its permissions.",
            path.display()
        ))
    }

    pub fn report(self) -> ExitCode {
        let (message, status) = match self {
            Self::Input(message) => (message, 1),
            Self::Usage(message) => (message, 2),
            Self::ClosedPipe => return ExitCode::SUCCESS,
        };
        note(format_args!("error: {message}"));
        ExitCode::from(status)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::NoGraph => Self::Usage(format!("{error} Give it with --graph FILE.")),
            Error::NoLog => Self::Usage(format!("{error} Give it with --log FILE.")),
            Error::Setting { .. } => Self::Usage(error.to_string()),
            _ => Self::Input(error.to_string()),
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Input(format!("Cannot write the result: {error}.")),
        }
    }
}
