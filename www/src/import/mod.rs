//! Opening files. The open dataset is replaced only once the new one has been read whole.

mod bar;
mod button;
mod card;
mod columns;
mod guesses;
mod review;
mod selection;
mod state;
mod summary;
mod templates;

pub use bar::ImportBar;
pub use button::OpenButton;
#[allow(unused_imports)]
pub use selection::listed;
pub use state::use_import;
