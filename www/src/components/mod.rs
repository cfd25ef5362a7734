//! The parts that views are made of.

mod cell;
mod copy;
mod dialog;
mod fields;
mod item_link;
mod legend;
pub mod margin;
mod menu;
mod person_search;
mod player;
mod search;
mod shared_fields;
mod status;
mod table;

mod view;

pub use cell::{Cell, Column};
pub use copy::CopyButton;
pub use dialog::Dialog;
pub use fields::{
    Chips, ChoiceField, Field, Method, ParameterField, ParsedField, Segments, Slider,
};
pub use item_link::ItemLink;
pub use legend::{Entry, Symbol, legend};
pub use menu::{choice_menu, menu};
pub use person_search::PersonSearch;
pub use player::{Track, use_player};
pub use search::{Search, Suggestion};
pub use shared_fields::{SeedField, TauField};
pub use status::WorkStatus;
pub use table::{Table, numbers_toggle};
pub use view::{Panel, View};
