//! Black-box tests of the `ripplescope` command.

mod cases;
mod evidence;
mod flows;
mod generate;
mod influence;
mod manual;
mod models;
mod people;
mod project;
mod reading;
mod spread;
mod structures;
mod support;
mod tags;
mod usage;
