//! What the page and its worker share: the jobs, and the messages that carry them.

pub mod example;
mod files;
pub mod flows;
pub mod import;
pub mod influence;
mod job;
mod message;
mod network;
pub mod project;
mod remedy;
mod replay;
pub mod spread;
pub mod streams;
pub mod structures;
pub mod tags;
pub mod worker;

pub use job::{Desk, Handler, Job, decode, encode};
pub use message::{Order, Reply};
pub use remedy::{explain, tell};

/// The jobs that one WebAssembly program can do. Code that none of them calls is left out of it.
pub struct Program {
    jobs: &'static [&'static [Handler]],
    read_stream: Option<streams::ReadStream>,
}

/// The page's own program, which reads no files of the user's.
pub static PAGE: Program = Program {
    jobs: &[
        example::JOBS,
        project::JOBS,
        network::JOBS,
        replay::JOBS,
        influence::JOBS,
        structures::JOBS,
        flows::JOBS,
        spread::JOBS,
        tags::JOBS,
    ],
    read_stream: None,
};

/// The program that opens and streams files.
pub static READER: Program = Program {
    jobs: &[import::JOBS, influence::STREAMING_JOBS, flows::STREAMING_JOBS],
    read_stream: Some(streams::read_stream),
};

impl Program {
    fn handler(&self, name: &str) -> Option<&'static Handler> {
        self.jobs.iter().copied().flatten().find(|handler| handler.name == name)
    }
}
