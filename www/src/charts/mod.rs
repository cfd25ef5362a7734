//! Charts: described as data, drawn by plotters, with a legend and a table of their numbers.

mod chart;
mod draw;
mod plot;
mod scale;

pub use chart::Chart;
pub use plot::{Axis, Format, Plot, Point, Rule, Series, Shape};
