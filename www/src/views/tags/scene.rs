//! The network, coloured by whom some tags reach.

use ripplescope::request::tags::TagReachRequest;
use ripplescope::text::percent;

use crate::link::Answered;
use crate::network::{Key, Mark, Scene, Tone};

pub fn scene(reach: &Answered<TagReachRequest>) -> Scene {
    let sender =
        Mark { person: reach.job().person, size: 0.8, tone: Tone::Second, note: "Posts".into() };
    let marks = reach.reached.iter().map_while(|&(person, chance)| {
        Mark::reached(person, chance, format!("Reached in {} of cascades", percent(chance)))
    });
    Scene {
        marks: std::iter::once(sender).chain(marks).collect(),
        legend: vec![Key::Dot(Tone::Second, "Posts".into()), Key::chances()],
        ..Scene::default()
    }
}
