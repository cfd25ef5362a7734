//! Which part of the layout is on the screen.

use ripplescope::request::network::Drawing;

use crate::browser::Size;

/// A place on the screen, in CSS pixels from the canvas's corner.
pub type Place = [f64; 2];

const MIN_ZOOM: f64 = 0.6;
const MAX_ZOOM: f64 = 80.0;
const MARGIN: f64 = 30.0;
/// The corners that the search box and the zoom buttons cover.
pub const SEARCH_CORNER: Place = [192.0, 58.0];
pub const ZOOM_CORNER: Place = [54.0, 148.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point of the layout in the middle of the canvas.
    pub centre: [f64; 2],
    /// At 1, the whole layout fits.
    pub zoom: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self { centre: [0.0; 2], zoom: 1.0 }
    }
}

impl Camera {
    /// A camera that shows all of these points, no closer than `closest`.
    pub fn around(points: impl Iterator<Item = [f32; 2]> + Clone, closest: f64) -> Self {
        if points.clone().next().is_none() {
            return Self::default();
        }
        let [(x, width), (y, height)] = [0, 1].map(|axis| {
            let values = points.clone().map(|point| f64::from(point[axis]));
            let (low, high) = (values.clone().fold(1.0, f64::min), values.fold(-1.0, f64::max));
            ((low + high) / 2.0, high - low)
        });
        Self { centre: [x, y], zoom: (1.4 / width.max(height)).clamp(1.0, closest) }
    }
}

/// A camera on a canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub camera: Camera,
    pub size: Size,
    /// The least and the most that the layout's width may be, as a multiple of its height.
    pub aspects: (f32, f32),
    /// The pixels left free at the sides, and above and below.
    pub margins: [f64; 2],
    /// Whether a search box and zoom buttons cover two corners.
    pub has_controls: bool,
}

impl Viewport {
    /// The whole of a drawing, clear of any search box and zoom buttons that would cover someone.
    pub fn of(drawing: &Drawing, size: Size, has_controls: bool) -> Self {
        let full = Self {
            camera: Camera::default(),
            size,
            aspects: drawing.aspects,
            margins: [MARGIN.min(size.width.min(size.height) / 10.0); 2],
            has_controls,
        };
        // A wide canvas has larger buttons and dots.
        let (mut margins, spare) = (full.margins, (size.width / 50.0 - 8.0).clamp(0.0, 20.0));
        let [across, down] = ZOOM_CORNER.map(|length| length + spare);
        for [x, y] in drawing.points.iter().filter(|_| has_controls).map(|&it| full.place(it)) {
            if x > size.width - across && y > size.height - down {
                margins[0] = across;
            } else if x < SEARCH_CORNER[0] && y < SEARCH_CORNER[1] {
                margins[1] = SEARCH_CORNER[1];
            }
        }
        Self { margins, ..full }
    }

    pub fn place(&self, point: [f32; 2]) -> Place {
        let (scale, middle) = (self.scale(), self.middle());
        [0, 1].map(|axis| {
            middle[axis] + (f64::from(point[axis]) - self.camera.centre[axis]) * scale[axis]
        })
    }

    /// Whether the box around two places comes near the canvas.
    pub fn touches(&self, a: Place, b: Place) -> bool {
        let extent = [self.size.width, self.size.height];
        (0..2).all(|axis| {
            a[axis].max(b[axis]) >= -MARGIN && a[axis].min(b[axis]) <= extent[axis] + MARGIN
        })
    }

    /// Moves the picture by so many pixels, but never out of sight.
    pub fn pan(&mut self, by: Place) {
        let scale = self.scale();
        self.camera.centre =
            [0, 1].map(|axis| (self.camera.centre[axis] - by[axis] / scale[axis]).clamp(-1.0, 1.0));
    }

    /// Zooms, and keeps what is at `fixed` in its place.
    pub fn zoom(&mut self, factor: f64, fixed: Place) {
        let zoom = (self.camera.zoom * factor).clamp(MIN_ZOOM, MAX_ZOOM);
        let (factor, middle) = (zoom / self.camera.zoom, self.middle());
        self.camera.zoom = zoom;
        self.pan([0, 1].map(|axis| (fixed[axis] - middle[axis]) * (1.0 - factor)));
    }

    /// The CSS transform that makes a picture painted for `painted` fit this viewport.
    pub fn transform_from(&self, painted: &Self) -> String {
        let (now, then) = (self.place([0.0; 2]), painted.place([0.0; 2]));
        let factor = self.camera.zoom / painted.camera.zoom;
        let [x, y] = [0, 1].map(|axis| now[axis] - then[axis] * factor);
        format!("matrix({factor},0,0,{factor},{x},{y})")
    }

    pub fn middle(&self) -> Place {
        [self.size.width / 2.0, self.size.height / 2.0]
    }

    /// Pixels for each unit of the layout, across and down.
    fn scale(&self) -> [f64; 2] {
        let [across, down] = [0, 1]
            .map(|axis| (self.middle()[axis] - self.margins[axis]).max(1.0) * self.camera.zoom);
        let (least, most) = self.aspects;
        [across.min(down * f64::from(most)), down.min(across / f64::from(least))]
    }
}

pub fn distance(a: Place, b: Place) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zooming_keeps_the_point_under_the_pointer() {
        let mut viewport = Viewport {
            has_controls: true,
            size: Size { width: 800.0, height: 500.0, pixel_ratio: 1.0 },
            camera: Camera::default(),
            aspects: (1.0, 1.6),
            margins: [MARGIN; 2],
        };
        let before = viewport.place([0.5, -0.25]);
        viewport.zoom(3.0, before);
        assert!(distance(viewport.place([0.5, -0.25]), before) < 1e-9);
        assert_eq!(viewport.camera.zoom, 3.0);
    }
}
