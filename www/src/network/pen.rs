//! Lines, arrows and dots on a canvas, in CSS pixels.

use std::f64::consts::TAU;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::camera::{Place, distance};
use crate::browser::Size;
use crate::theme::Colour;

pub struct Pen {
    pub canvas: HtmlCanvasElement,
    pub context: CanvasRenderingContext2d,
}

impl Pen {
    pub fn new(canvas: HtmlCanvasElement) -> Option<Self> {
        Self::with_options(canvas, &JsValue::UNDEFINED)
    }

    /// A pen whose canvas is off the page and in main memory, so that [`Self::finish`] is cheap.
    pub fn offscreen() -> Option<Self> {
        let options = js_sys::Object::new();
        js_sys::Reflect::set(&options, &"willReadFrequently".into(), &JsValue::TRUE).ok()?;
        Self::with_options(crate::browser::create("canvas"), &options)
    }

    fn with_options(canvas: HtmlCanvasElement, options: &JsValue) -> Option<Self> {
        let context =
            canvas.get_context_with_context_options("2d", options).ok()??.unchecked_into();
        Some(Self { canvas, context })
    }

    /// Makes the canvas blank and of this size.
    pub fn clear(&self, size: Size) {
        let (width, height) = size.device_pixels();
        if (self.canvas.width(), self.canvas.height()) != (width, height) {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
        let _ = self.context.set_transform(size.pixel_ratio, 0.0, 0.0, size.pixel_ratio, 0.0, 0.0);
        self.context.set_global_alpha(1.0);
        self.context.clear_rect(0.0, 0.0, size.width + 1.0, size.height + 1.0);
    }

    /// Browsers put drawing off until it is needed. Reading a pixel makes it happen now.
    pub fn finish(&self) {
        let _ = self.context.get_image_data(0.0, 0.0, 1.0, 1.0);
    }

    pub fn ink(&self, colour: Colour, opacity: f64) {
        let css = colour.css();
        self.context.set_stroke_style_str(&css);
        self.context.set_fill_style_str(&css);
        self.context.set_global_alpha(opacity);
    }

    pub fn lines(&self, lines: impl Iterator<Item = (Place, Place)>, width: f64) {
        self.context.set_line_width(width);
        self.context.begin_path();
        for (from, to) in lines {
            self.context.move_to(from[0], from[1]);
            self.context.line_to(to[0], to[1]);
        }
        self.context.stroke();
    }

    /// An arrow that stops `short` of its end, where the target's dot begins.
    pub fn arrow(&self, from: Place, to: Place, short: f64, width: f64) {
        let (length, head) = (distance(from, to).max(1e-6), 3.5 + 1.7 * width);
        let along = [0, 1].map(|axis| (to[axis] - from[axis]) / length);
        let back_from_tip = |back: f64, aside: f64| {
            [
                to[0] - along[0] * (short + back) - along[1] * aside,
                to[1] - along[1] * (short + back) + along[0] * aside,
            ]
        };
        if length < short + head {
            return self.lines([(from, to)].into_iter(), width);
        }
        self.lines([(from, back_from_tip(head, 0.0))].into_iter(), width);
        self.context.begin_path();
        for [x, y] in [
            back_from_tip(0.0, 0.0),
            back_from_tip(head, head * 0.45),
            back_from_tip(head, -head * 0.45),
        ] {
            self.context.line_to(x, y);
        }
        self.context.fill();
    }

    pub fn dot(&self, centre: Place, radius: f64) {
        self.circle(centre, radius);
        self.context.fill();
    }

    pub fn ring(&self, centre: Place, radius: f64, width: f64) {
        self.context.set_line_width(width);
        self.circle(centre, radius);
        self.context.stroke();
    }

    fn circle(&self, [x, y]: Place, radius: f64) {
        self.context.begin_path();
        let _ = self.context.arc(x, y, radius, 0.0, TAU);
    }
}
