//! Keeping and passing on what is on the screen: links, project files, reports and kept works.

mod address;
mod choices;
mod keeping;
mod project;
mod report;
mod restore;
mod save;
mod storage;

pub use address::{Address, use_address, use_detached_address, use_root_address};
pub use choices::{Choices, EMBED, PLAN};
pub use keeping::{Custody, KeepWork};
pub use restore::{RestoreOffer, ReturnOffer};
pub use save::SaveDialog;
