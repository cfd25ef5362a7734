//! The network, coloured by whom some tags reach.

use ripplescope::request::tags::TagReachRequest;
use ripplescope::text::percent;

use crate::link::Answered;
use crate::network::{Key, Mark, Scene, Tone};

/// The colour scale is logarithmic from this chance to 1, and is the same for all tags, so that a
/// change of tags shows as a change of colour.
const FAINTEST: f64 = 0.001;

pub fn scene(reach: &Answered<TagReachRequest>) -> Scene {
    let sender =
        Mark { person: reach.job().person, size: 0.8, tone: Tone::Second, note: "Posts".into() };
    let reached = reach.reached.iter().take_while(|(_, chance)| *chance >= FAINTEST);
    let marks = reached.map(|&(person, chance)| Mark {
        person,
        size: 0.6 * chance,
        tone: Tone::Heat((1.0 - chance.log(FAINTEST)) as f32),
        note: format!("Reached in {} of cascades", percent(chance)),
    });
    Scene {
        marks: std::iter::once(sender).chain(marks).collect(),
        legend: vec![
            Key::Dot(Tone::Second, "Posts".into()),
            Key::Heat("Chance of being reached (log scale)".into(), "0.1%".into(), "100%".into()),
        ],
        ..Scene::default()
    }
}
