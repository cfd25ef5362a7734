//! Opening files. The open dataset is replaced only once the new one has been read whole.

mod bar;
mod button;
mod card;
mod columns;
mod guesses;
mod offers;
mod opening;
mod review;
mod selection;
mod state;
mod summary;
mod templates;

pub use crate::components::menu;
pub use bar::ImportBar;
pub use button::{FileButton, OpenButton};
pub use opening::Opening;
pub use state::{Import, Source, use_import};
