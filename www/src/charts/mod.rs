//! Charts: described as data, drawn by plotters, with a legend and a table of their numbers.

// Not every kind of axis and series has a view that uses it yet.
#![allow(dead_code)]

mod chart;
mod draw;
mod plot;
mod scale;

pub use chart::Chart;
#[allow(unused_imports)]
pub use plot::{Axis, Format, Plot, Point, Rule, Series, Shape};
