//! Opening files. The open dataset is replaced only once the new one has been read whole.

mod bar;
mod button;
mod state;

pub use bar::ImportBar;
pub use button::OpenButton;
#[allow(unused_imports)]
pub use state::{listed, use_import};
