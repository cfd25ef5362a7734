//! The page's side of the workers.

mod elsewhere;
mod fault;
mod hooks;
mod jobs;
mod queue;
mod tracker;

pub use elsewhere::Elsewhere;
pub use fault::DETAILS;
pub use hooks::{Answered, Asked, Status, Work, use_answer, use_job, use_study};
pub use jobs::Jobs;
pub use queue::{Event, Queue, Stage, Ticket};
pub use tracker::Optional;
