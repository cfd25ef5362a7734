//! A canvas that is repainted a slice at a time, out of sight.
//!
//! Until the new picture is whole, the old one is moved and scaled to follow the camera. So panning
//! costs the same however large the network is.

use std::ops::Range;

use web_sys::HtmlCanvasElement;

use super::camera::Viewport;
use super::canvas_pen::CanvasPen;
use super::paint::Frame;
use super::pen::Pen;
use crate::browser::now;

/// What a layer shows, as a list of strokes that can be painted in parts.
pub struct Painter {
    pub strokes: fn(&Frame) -> usize,
    pub paint: fn(&dyn Pen, &Frame, Range<usize>),
    /// How many strokes to paint between looks at the clock.
    pub slice: usize,
}

pub struct Layer {
    painter: Painter,
    front: CanvasPen,
    back: CanvasPen,
    /// The viewport of the picture in front.
    shown: Option<Viewport>,
    /// The picture being painted at the back, and its next stroke.
    painting: Option<(Frame, usize)>,
    is_outdated: bool,
}

impl Layer {
    pub fn new(canvas: HtmlCanvasElement, painter: Painter) -> Option<Self> {
        let (front, back) = (CanvasPen::new(canvas)?, CanvasPen::offscreen()?);
        Some(Self { painter, front, back, shown: None, painting: None, is_outdated: true })
    }

    /// A picture under way is finished first: one that always started over might never be seen.
    pub fn outdate(&mut self) {
        self.is_outdated = true;
    }

    pub fn is_current(&self) -> bool {
        !self.is_outdated && self.painting.is_none()
    }

    /// Paints until the picture is whole or the time is `until`, and aligns what is shown.
    pub fn advance(&mut self, frame: &Frame, until: f64) {
        if self.painting.is_none() && std::mem::take(&mut self.is_outdated) {
            self.back.clear(frame.viewport.size);
            self.painting = Some((frame.clone(), 0));
        }
        while let Some((frame, next)) = &mut self.painting
            && now() < until
        {
            let strokes = (self.painter.strokes)(frame);
            let slice = *next..strokes.min(*next + self.painter.slice);
            *next = slice.end;
            (self.painter.paint)(&self.back, frame, slice);
            self.back.finish();
            if *next == strokes {
                let size = frame.viewport.size;
                self.front.clear(size);
                let _ = self.front.context.reset_transform();
                let _ = self.front.context.draw_image_with_html_canvas_element(
                    &self.back.canvas,
                    0.0,
                    0.0,
                );
                self.shown = Some(frame.viewport);
                self.painting = None;
            }
        }
        if let Some(shown) = &self.shown {
            let _ = self
                .front
                .canvas
                .style()
                .set_property("transform", &frame.viewport.transform_from(shown));
        }
    }
}
