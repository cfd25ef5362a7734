//! Typed questions and their answers: the one door for programs, the command and the page.
//!
//! Start from a request's `Default`, set the fields that you need, and pass it to [`Engine::ask`].

mod engine;
pub mod flows;
pub mod influence;
pub mod inspect;
mod memo;
#[doc(hidden)]
pub mod network;
#[doc(hidden)]
pub mod recovery;
pub mod spread;
pub mod structures;
pub mod tags;

pub use engine::Engine;
#[doc(hidden)]
pub use engine::Work;

use crate::Result;

/// A question about a dataset. Only this crate implements it.
pub trait Request {
    /// What the question returns.
    type Answer;

    #[doc(hidden)]
    fn answer(&self, work: Work<'_>) -> Result<Self::Answer>;

    /// Like `answer`, for work that has something to show before it ends.
    #[doc(hidden)]
    fn answer_with_drafts(
        &self,
        work: Work<'_>,
        _draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer> {
        self.answer(work)
    }
}
