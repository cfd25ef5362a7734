//! The page's side of the workers.

mod hooks;
mod lane;
mod tracker;

pub use hooks::{Answered, Asked, Status, Work, use_answer, use_job, use_study};
pub use lane::{Event, Lane, Stage, Ticket};
pub use tracker::Answers;
