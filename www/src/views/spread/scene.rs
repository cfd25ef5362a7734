//! A cascade on the network, as far as it has come.

use ripplescope::request::spread::playback::{Playback, Reached};

use crate::network::{Key, Link, Mark, Scene, Tone};
use crate::workspace::Data;

/// `step` is the last one to show, or `None` for all.
pub fn scene(data: &Data, playback: &Playback, step: Option<usize>) -> Scene {
    let so_far = playback
        .reached
        .iter()
        .filter(|reached| step.is_none_or(|step| reached.step as usize <= step));
    let is_new = |reached: &Reached| step == Some(reached.step as usize);
    let links = so_far.clone().rev().filter(|reached| reached.step > 0).map(|reached| Link {
        source: reached.by,
        target: reached.person,
        strength: if is_new(reached) { 0.9 } else { 0.55 },
        note: format!("Step {}", reached.step),
    });
    let marks = so_far.map(|reached| match reached.step {
        0 => Mark {
            person: reached.person,
            size: 0.7,
            tone: Tone::Second,
            note: "Told first".into(),
        },
        step => Mark {
            person: reached.person,
            size: if is_new(reached) { 0.15 } else { 0.03 },
            tone: Tone::Accent,
            note: format!("Reached at step {step} by {}", data.name(reached.by)),
        },
    });
    Scene {
        links: links.collect(),
        marks: marks.collect(),
        legend: vec![
            Key::Dot(Tone::Second, "Told first".into()),
            Key::Dot(Tone::Accent, "Reached".into()),
            Key::Arrow("Who reached whom".into()),
        ],
        note: None,
    }
}
