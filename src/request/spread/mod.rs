//! Whom should we tell first, and how far will it go?

mod diffusion;
#[doc(hidden)]
pub mod playback;
mod reach;
mod seeds;

pub use diffusion::{Diffusion, Weights};
pub use reach::{SpreadAnswer, SpreadRequest};
pub use seeds::{SeedsAnswer, SeedsMethod, SeedsRequest};

pub use crate::spread::Model;
