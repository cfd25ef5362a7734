//! What the network's marks mean, and what is not drawn.

use ripplescope::request::network::Placing;
use ripplescope::text::count;

use super::paint::Frame;
use super::scene::{Key, Tone};
use crate::components::{Entry, Symbol};

pub fn keys(Frame { cast, data, palette, .. }: &Frame) -> Vec<Entry> {
    let (scene, keys) = (&cast.scene, cast.styling.keys(&cast.scene.legend));
    let entry = |symbol, tone: Tone, text: &str| Entry {
        symbol,
        colour: tone.colour(palette),
        text: text.into(),
    };
    let own = keys.iter().map(|key| match key {
        Key::Dot(tone, text) => entry(Symbol::Dot, *tone, text),
        Key::Size(tone, text) => entry(Symbol::Sizes, *tone, text),
        Key::Arrow(text) => entry(Symbol::Arrow, Tone::Accent, text),
        Key::Guess(text) => entry(Symbol::DashedArrow, Tone::Accent, text),
        Key::Heat(text, low, high) => entry(
            Symbol::Heat(palette.heat[1]),
            Tone::Heat(0.0),
            &format!("{text}: {low} to {high}"),
        ),
    });
    let ties = match (data.overview.ties_are_inferred, scene.links.is_empty()) {
        (true, _) => "Inferred tie",
        (false, true) => "Tie",
        (false, false) => "Other tie",
    };
    own.chain([entry(Symbol::Thread, Tone::Plain, ties)]).collect()
}

pub fn notes(frame: &Frame) -> String {
    let (scene, drawing) = (&frame.cast.scene, &frame.positions);
    let placing = match drawing.placing {
        Placing::Coordinates => Some("Places are given, and not laid out.".into()),
        Placing::Islands => Some("Communities are drawn apart.".into()),
        Placing::Forces => None,
    };
    let (drawn, all) = (drawing.pairs.len() as u64, drawing.pair_count);
    let thinned = (drawn < all).then(|| {
        format!("The grey lines are the closest {} of {} tied pairs.", count(drawn), count(all))
    });
    let crowded = (frame.links().len() < scene.links.len())
        .then(|| "More arrows show in a closer view.".into());
    let styled = frame.cast.styling.notes(!scene.marks.is_empty());
    let notes =
        scene.note.iter().cloned().chain(crowded).chain(placing).chain(thinned).chain(styled);
    notes.collect::<Vec<_>>().join(" ")
}
