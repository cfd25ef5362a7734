//! What the network's marks mean, and what is not drawn.

use ripplescope::text::count;
use yew::prelude::*;

use super::scene::{Key, Scene, Tone};
use crate::theme::Palette;
use crate::workspace::Data;

pub fn legend(scene: &Scene, data: &Data, palette: &Palette) -> Html {
    let tinted = |shape: &'static str, tone: Tone| html!(<i class={classes!("key", shape)} style={format!("color:{}", tone.colour(palette).css())} />);
    let key = |key: &Key| match key {
        Key::Dot(tone, text) => html!(<li>{ tinted("dot", *tone) }{ text }</li>),
        Key::Size(tone, text) => html!(<li>{ tinted("sizes", *tone) }{ text }</li>),
        Key::Arrow(text) => html!(<li>{ tinted("arrow", Tone::Accent) }{ text }</li>),
        Key::Heat(text, low, high) => {
            html!(<li>{ format!("{text}: {low}") }<i class="key heat" />{ high }</li>)
        }
    };
    let (drawn, all) = (data.overview.pairs.len() as u64, data.overview.pair_count);
    let sampled = (drawn < all).then(|| {
        format!("The grey lines are a sample: {} of {} tied pairs.", count(drawn), count(all))
    });
    let notes: Vec<_> = scene.note.iter().cloned().chain(sampled).collect();
    html! {
        <figcaption>
            <ul class="legend">
                { for scene.legend.iter().map(key) }
                <li>{ tinted("thread", Tone::Plain) }{ if scene.links.is_empty() { "Tie" } else { "Other tie" } }</li>
            </ul>
            if !notes.is_empty() {
                <p class="note">{ notes.join(" ") }</p>
            }
        </figcaption>
    }
}
