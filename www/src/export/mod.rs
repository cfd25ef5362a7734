//! Saving what is on the page: pictures as PNG and SVG, and all findings as a report.

mod picture;
mod png;
mod report;

pub use picture::{FONT_SIZE, Picture, SavePicture, escape, text_width};
pub use report::{InReport, Report, use_is_report};

/// A file name from a title: `Top influencers` gives `top-influencers.csv`.
pub fn file_name(title: &str, extension: &str) -> String {
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    format!("{}.{extension}", words.take(8).collect::<Vec<_>>().join("-").to_lowercase())
}
