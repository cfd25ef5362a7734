//! Keeping and passing on what is on the screen: links, project files, reports and the last work.

mod address;
mod choices;
mod last_work;
mod project;
mod report;
mod save;
mod storage;

pub use address::{Address, use_address, use_root_address};
pub use choices::Choices;
pub use last_work::{KeepWork, RestoreOffer};
pub use save::SaveDialog;
