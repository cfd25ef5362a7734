//! What the network is drawn with, whether on a canvas or as SVG. Lengths are CSS pixels.

use super::camera::{Place, distance};
use crate::theme::{Colour, Palette};

/// The width of the rim of background around a label's letters.
pub const LABEL_HALO: f64 = 3.5;

/// The length of a dash with its gap. A long arrow gets longer dashes, so that it stays quick.
const DASH: f64 = 7.0;
const MOST_DASHES: f64 = 40.0;

pub trait Pen {
    /// Sets the colour of all shapes that follow.
    fn ink(&self, colour: Colour, opacity: f64);
    fn lines(&self, lines: &mut dyn Iterator<Item = (Place, Place)>, width: f64);
    fn triangle(&self, corners: [Place; 3]);
    fn dot(&self, centre: Place, radius: f64);
    fn ring(&self, centre: Place, radius: f64, width: f64);
    /// `start` is the middle of the text's left edge.
    fn label(&self, text: &str, start: Place, size: f64, palette: &Palette);
    fn label_width(&self, text: &str, size: f64, palette: &Palette) -> f64;

    /// An arrow that stops `short` of its end, where the target's dot begins.
    fn arrow(&self, from: Place, to: Place, short: f64, width: f64, is_dashed: bool) {
        // Beside a large dot, a head must be larger to be seen.
        let head = 3.5 + 1.7 * width + (short - 6.0).clamp(0.0, 3.0);
        let length = distance(from, to).max(1e-6);
        if length < short + head {
            return self.lines(&mut [(from, to)].into_iter(), width);
        }
        let [across, down] = [0, 1].map(|axis| (to[axis] - from[axis]) / length);
        let behind_tip = |back: f64, aside: f64| {
            [
                to[0] - across * (short + back) - down * aside,
                to[1] - down * (short + back) + across * aside,
            ]
        };
        let shaft = length - short - head;
        let (dashes, inked) = if is_dashed {
            ((shaft / DASH).ceil().clamp(1.0, MOST_DASHES), 0.55)
        } else {
            (1.0, 1.0)
        };
        let along = |dash: f64| behind_tip(head + shaft * dash / dashes, 0.0);
        self.lines(
            &mut (0..dashes as u32).map(f64::from).map(|dash| (along(dash), along(dash + inked))),
            width,
        );
        self.triangle([
            behind_tip(0.0, 0.0),
            behind_tip(head, head * 0.45),
            behind_tip(head, -head * 0.45),
        ]);
    }
}
