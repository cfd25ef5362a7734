//! Colour quantisation by popularity: the commonest colours are kept, except those close to one
//! that is kept already. So a screenshot's flat areas stay exact, and its rare hues survive.
//!
//! With c distinct colours, each attempt at a spacing takes O(255 c).

use std::cmp::Reverse;
use std::collections::BTreeMap;

pub type Colour = [u8; 3];

/// One of a PNG's 256 indexes is left for "unchanged since the frame before".
const MOST_COLOURS: usize = 255;

pub struct Palette {
    pub colours: Vec<Colour>,
    nearest: BTreeMap<Colour, u8>,
}

impl Palette {
    pub fn of<'a>(pixels: impl Iterator<Item = &'a Colour>) -> Self {
        let mut counts = BTreeMap::<Colour, u64>::new();
        for &pixel in pixels {
            *counts.entry(pixel).or_default() += 1;
        }
        let mut by_count: Vec<_> = counts.keys().copied().collect();
        by_count.sort_by_key(|colour| Reverse(counts[colour]));
        let colours = (0..)
            .find_map(|spacing| spaced(&by_count, spacing))
            .expect("a wide enough spacing leaves one colour");
        let nearest = |colour: Colour| {
            let index = (0..colours.len()).min_by_key(|&at| squared_distance(colours[at], colour));
            (colour, index.unwrap_or(0) as u8)
        };
        Self { nearest: by_count.into_iter().map(nearest).collect(), colours }
    }

    /// The index that stands for one of the pixels from which the palette was made.
    pub fn index(&self, pixel: &Colour) -> u8 {
        self.nearest[pixel]
    }
}

/// The colours that lie further than `spacing` from all earlier ones kept, unless they are too many.
fn spaced(colours: &[Colour], spacing: u32) -> Option<Vec<Colour>> {
    let mut kept = Vec::new();
    for &colour in colours {
        if kept.iter().all(|&other| squared_distance(other, colour) > spacing * spacing) {
            if kept.len() == MOST_COLOURS {
                return None;
            }
            kept.push(colour);
        }
    }
    Some(kept)
}

fn squared_distance(one: Colour, other: Colour) -> u32 {
    one.into_iter().zip(other).map(|(one, other)| u32::from(one.abs_diff(other)).pow(2)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flat_area_stays_exact_and_a_gradient_stays_close() {
        let background = [248, 247, 243];
        let gradient = (0..=255).flat_map(|red| (0..8).map(move |green| [red, green, 0]));
        let pixels: Vec<Colour> = gradient.chain([background; 9]).collect();
        let palette = Palette::of(pixels.iter());
        let shown = |pixel| palette.colours[usize::from(palette.index(pixel))];
        assert!(palette.colours.len() <= MOST_COLOURS);
        assert_eq!(shown(&background), background);
        assert!(pixels.iter().all(|pixel| squared_distance(shown(pixel), *pixel) <= 16));
    }
}
