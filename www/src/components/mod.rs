//! The parts that views are made of.

mod cell;
mod dialog;
mod fields;
mod legend;
mod person_search;
mod search;
mod shared_fields;
mod status;
mod table;
mod ticker;
mod view;

pub use cell::{Cell, Column};
pub use dialog::Dialog;
pub use fields::{Chips, ChoiceField, Field, Method, ParsedField, Segments, Slider};
pub use legend::{Entry, Symbol, legend};
pub use person_search::PersonSearch;
pub use search::{Search, Suggestion};
pub use shared_fields::{SeedField, TauField};
pub use status::WorkStatus;
pub use table::{Table, numbers_toggle};
pub use ticker::use_ticker;
pub use view::{Panel, View};
