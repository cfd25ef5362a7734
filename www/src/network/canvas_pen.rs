//! A pen that draws on a canvas.

use std::cell::Cell;
use std::f64::consts::TAU;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::camera::Place;
use super::pen::{LABEL_HALO, Pen};
use crate::browser::Size;
use crate::theme::{Colour, Palette};

pub struct CanvasPen {
    pub canvas: HtmlCanvasElement,
    pub context: CanvasRenderingContext2d,
    /// The browser parses a colour each time that it is set, so it is set only when it changes.
    colour: Cell<Option<Colour>>,
}

impl CanvasPen {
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
        Some(Self { canvas, context, colour: Cell::new(None) })
    }

    /// Makes the canvas blank and of this size.
    pub fn clear(&self, size: Size) {
        let (width, height) = size.device_pixels();
        if (self.canvas.width(), self.canvas.height()) != (width, height) {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
        let _ = self.context.set_transform(size.pixel_ratio, 0.0, 0.0, size.pixel_ratio, 0.0, 0.0);
        self.colour.set(None);
        self.context.set_global_alpha(1.0);
        self.context.clear_rect(0.0, 0.0, size.width + 1.0, size.height + 1.0);
    }

    /// Browsers put drawing off until it is needed. Reading a pixel makes it happen now.
    pub fn finish(&self) {
        let _ = self.context.get_image_data(0.0, 0.0, 1.0, 1.0);
    }

    fn circle(&self, [x, y]: Place, radius: f64) {
        self.context.begin_path();
        let _ = self.context.arc(x, y, radius, 0.0, TAU);
    }

    fn use_label_font(&self, size: f64, palette: &Palette) {
        self.context.set_font(&format!("500 {size}px {}", palette.font));
    }
}

impl Pen for CanvasPen {
    fn ink(&self, colour: Colour, opacity: f64) {
        if self.colour.replace(Some(colour)) != Some(colour) {
            let css = colour.css();
            self.context.set_stroke_style_str(&css);
            self.context.set_fill_style_str(&css);
        }
        self.context.set_global_alpha(opacity);
    }

    fn lines(&self, lines: &mut dyn Iterator<Item = (Place, Place)>, width: f64) {
        self.context.set_line_width(width);
        self.context.begin_path();
        for (from, to) in lines {
            self.context.move_to(from[0], from[1]);
            self.context.line_to(to[0], to[1]);
        }
        self.context.stroke();
    }

    fn triangle(&self, corners: [Place; 3]) {
        self.context.begin_path();
        corners.into_iter().for_each(|[x, y]| self.context.line_to(x, y));
        self.context.fill();
    }

    fn dot(&self, centre: Place, radius: f64) {
        self.circle(centre, radius);
        self.context.fill();
    }

    fn ring(&self, centre: Place, radius: f64, width: f64) {
        self.context.set_line_width(width);
        self.circle(centre, radius);
        self.context.stroke();
    }

    fn label(&self, text: &str, [x, y]: Place, size: f64, palette: &Palette) {
        self.use_label_font(size, palette);
        self.context.set_text_baseline("middle");
        self.context.set_line_join("round");
        self.context.set_line_width(LABEL_HALO);
        self.ink(palette.surface, 1.0);
        let _ = self.context.stroke_text(text, x, y);
        self.ink(palette.ink, 1.0);
        let _ = self.context.fill_text(text, x, y);
    }

    fn label_width(&self, text: &str, size: f64, palette: &Palette) -> f64 {
        self.use_label_font(size, palette);
        self.context.measure_text(text).map_or(0.0, |metrics| metrics.width())
    }
}
