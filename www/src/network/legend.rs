//! What the network's marks mean, and what is not drawn.

use ripplescope::text::count;

use super::scene::{Key, Scene, Tone};
use crate::components::{Entry, Symbol};
use crate::theme::Palette;
use crate::workspace::Data;

pub fn keys(scene: &Scene, data: &Data, palette: &Palette) -> Vec<Entry> {
    let entry = |symbol, tone: Tone, text: &str| Entry {
        symbol,
        colour: tone.colour(palette),
        text: text.into(),
    };
    let own = scene.legend.iter().map(|key| match key {
        Key::Dot(tone, text) => entry(Symbol::Dot, *tone, text),
        Key::Size(tone, text) => entry(Symbol::Sizes, *tone, text),
        Key::Arrow(text) => entry(Symbol::Arrow, Tone::Accent, text),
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

pub fn notes(scene: &Scene, data: &Data) -> String {
    let (drawn, all) = (data.overview.pairs.len() as u64, data.overview.pair_count);
    let sampled = (drawn < all).then(|| {
        format!("The grey lines are a sample: {} of {} tied pairs.", count(drawn), count(all))
    });
    scene.note.iter().cloned().chain(sampled).collect::<Vec<_>>().join(" ")
}
