//! Lessons on the live page, teachers' plans, and each method worked through on a small picture.

mod classes;
mod exhibit;
mod guides;
mod how_it_works;
mod lesson;
mod lesson_panel;
mod lessons;
mod menu;
pub mod models;
mod plan;
mod readings;
mod terms;
#[cfg(test)]
mod tests;
pub mod walkthroughs;

pub use guides::Guides;
pub use lesson::Lesson;
pub use lesson_panel::WithLesson;
pub use lessons::LESSONS;
pub use menu::class_menu;
pub use plan::plan;
pub use readings::{Reading, use_is_exhibit, use_reading};
