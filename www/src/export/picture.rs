//! A figure with its captions, as one SVG document.

use std::rc::Rc;

use yew::prelude::*;

use super::{file_name, png};
use crate::browser::download;
use crate::components::Entry;
use crate::theme::Palette;

pub const FONT_SIZE: f64 = 12.0;
const MARGIN: f64 = 12.0;
const LINE: f64 = 20.0;

/// Built from the top down.
pub struct Picture {
    palette: Rc<Palette>,
    width: f64,
    height: f64,
    elements: String,
}

impl Picture {
    pub fn new(width: f64, palette: &Rc<Palette>) -> Self {
        Self { palette: Rc::clone(palette), width, height: 0.0, elements: String::new() }
    }

    /// Adds SVG elements, cut to the picture's width and to `height`.
    pub fn add_drawing(&mut self, elements: &str, height: f64) {
        let (top, width) = (self.height, self.width);
        self.elements +=
            &format!(r#"<svg y="{top}" width="{width}" height="{height}">{elements}</svg>"#);
        self.height += height;
    }

    /// Adds text, on as many lines as it needs.
    pub fn add_line(&mut self, text: &str) {
        let mut line = String::new();
        for word in text.split_inclusive(' ') {
            if !line.is_empty() && text_width(&line) + text_width(word) > self.width {
                self.add_line(&std::mem::take(&mut line));
            }
            line += word;
        }
        if !line.is_empty() {
            self.write(&line, 0.0, "start");
            self.height += LINE;
        }
    }

    pub fn add_centred_line(&mut self, text: &str) {
        self.write(text, self.width / 2.0, "middle");
        self.height += LINE;
    }

    pub fn add_legend(&mut self, entries: &[Entry]) {
        let mut x = 0.0;
        for entry in entries {
            let indent = entry.symbol_width() + 6.0;
            if x > 0.0 && x + indent + text_width(&entry.text) > self.width {
                (x, self.height) = (0.0, self.height + LINE);
            }
            let (y, symbol) = (self.height + 4.0, entry.symbol_svg());
            self.elements += &format!(r#"<g transform="translate({x:.0} {y})">{symbol}</g>"#);
            self.write(&entry.text, x + indent, "start");
            x += indent + text_width(&entry.text) + 16.0;
        }
        self.height += if entries.is_empty() { 0.0 } else { LINE };
    }

    /// The width and the height, with the margins.
    pub fn size(&self) -> (f64, f64) {
        (self.width + 2.0 * MARGIN, self.height + 2.0 * MARGIN)
    }

    pub fn to_svg(&self) -> String {
        let ((width, height), surface, elements) =
            (self.size(), self.palette.surface.css(), &self.elements);
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="{FONT_SIZE}"><rect width="100%" height="100%" fill="{surface}"/><g transform="translate({MARGIN} {MARGIN})">{elements}</g></svg>"#
        )
    }

    /// The picture as part of the page. All text in it has been escaped.
    pub fn inline(&self) -> Html {
        Html::from_html_unchecked(self.to_svg().into())
    }

    fn write(&mut self, text: &str, x: f64, anchor: &str) {
        let (y, fill, text) = (self.height + 14.0, self.palette.muted.css(), escape(text));
        self.elements += &format!(
            r#"<text x="{x:.0}" y="{y}" text-anchor="{anchor}" fill="{fill}">{text}</text>"#
        );
    }
}

/// Text as it may stand in SVG or HTML. XML has no way to write most control characters.
pub fn escape(text: &str) -> String {
    let printable = text.replace(char::is_control, " ");
    printable.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// About how wide a text is. The font is the reader's, so it cannot be measured.
pub fn text_width(text: &str) -> f64 {
    6.6 * text.chars().count() as f64
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: AttrValue,
    pub draw: Callback<(), Picture>,
}

#[component]
pub fn SavePicture(Props { name, draw }: &Props) -> Html {
    let button = |format: &'static str, save: fn(&str, &Picture)| {
        let (file, draw) = (file_name(name, &format.to_lowercase()), draw.clone());
        let onclick = move |_| save(&file, &draw.emit(()));
        html!(<button class="quiet" aria-label={format!("Save as {format}: {name}")} {onclick}>{ format }</button>)
    };
    html! {
        <>
            { button("PNG", png::save) }
            { button("SVG", |file, picture| download(file, picture.to_svg().as_bytes())) }
        </>
    }
}
