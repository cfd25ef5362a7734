//! The lessons' text, one file for each class.
//!
//! `tests/browser/lessons.spec.ts` holds every answer against the engine's figures on the live page.

pub mod contagion;
pub mod evidence;
pub mod survey;
pub mod telling;

use super::lesson::{Exhibit, Lesson};

pub static LESSONS: [&Lesson; 14] = [
    &contagion::REPLAY,
    &contagion::THRESHOLDS,
    &contagion::WORLDS,
    &contagion::EPIDEMICS,
    &evidence::INFLUENCE,
    &evidence::STRUCTURES,
    &evidence::SIMILARITY,
    &evidence::RACE,
    &telling::SPREAD,
    &telling::BLOCKING,
    &telling::FLOWS,
    &telling::TAGS,
    &survey::REHEARSAL,
    &survey::OURS,
];

/// The parts of a view that several lessons show.
const PICTURE: &str = ".network";
const ANSWER: &str = ".headline, .network";
const PICKING: &str = ".headline, .network, .seeds .search, .seeds .chips";

const fn exhibit(caption: &'static str, screen: &'static str, shows: &'static str) -> Exhibit {
    Exhibit { caption, screen, shows }
}
