//! Light and dark. The colours live in base.css; canvases read them from there.

use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::{self, document, window};

const PREFERS_DARK: &str = "(prefers-color-scheme: dark)";

/// How many colours there are for series that must be told apart.
pub const SERIES: usize = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Colour(pub u8, pub u8, pub u8);

impl Colour {
    pub fn css(self) -> String {
        format!("#{:02x}{:02x}{:02x}", self.0, self.1, self.2)
    }

    /// The colour `share` of the way from this one to `other`.
    pub fn toward(self, other: Self, share: f32) -> Self {
        let mix =
            |from: u8, to: u8| (f32::from(from) + (f32::from(to) - f32::from(from)) * share) as u8;
        Self(mix(self.0, other.0), mix(self.1, other.1), mix(self.2, other.2))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette {
    pub surface: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub faint: Colour,
    pub rule: Colour,
    /// The accent first, then its counterpart.
    pub series: [Colour; SERIES],
    /// The ends of the scale for amounts.
    pub heat: [Colour; 2],
    pub font: String,
}

impl Palette {
    fn read(is_dark: bool) -> Option<Self> {
        document()
            .document_element()?
            .set_attribute("data-theme", if is_dark { "dark" } else { "light" })
            .ok()?;
        // A custom property holds `light-dark(..)` unresolved, so each is tried on an element.
        let probe: HtmlElement = browser::create("i");
        document().body()?.append_child(&probe).ok()?;
        let computed = window().get_computed_style(&probe).ok()??;
        let colour = |name: &str| {
            let _ = probe.style().set_property("color", &format!("var(--{name})"));
            let text = computed.get_property_value("color").unwrap_or_default();
            let mut channels =
                text.split(|c: char| !c.is_ascii_digit()).filter_map(|part| part.parse().ok());
            let mut next = || channels.next().unwrap_or(0);
            Colour(next(), next(), next())
        };
        let palette = Self {
            surface: colour("surface"),
            ink: colour("ink"),
            muted: colour("muted"),
            faint: colour("faint"),
            rule: colour("rule"),
            series: std::array::from_fn(|index| colour(&format!("series-{index}"))),
            heat: ["heat-low", "heat-high"].map(colour),
            font: computed.get_property_value("font-family").unwrap_or_default(),
        };
        probe.remove();
        Some(palette)
    }
}

#[derive(Clone, PartialEq)]
pub struct Theme {
    pub is_dark: UseStateHandle<bool>,
    pub palette: Rc<Palette>,
}

/// The theme: the system's, until the user switches.
#[hook]
pub fn use_root_theme() -> Theme {
    let is_dark =
        use_state_eq(|| browser::media(PREFERS_DARK).is_some_and(|query| query.matches()));
    let setter = is_dark.setter();
    use_effect_with((), move |()| {
        let listener = browser::media(PREFERS_DARK).map(|query| {
            EventListener::new(&query.clone(), "change", move |_| setter.set(query.matches()))
        });
        || drop(listener)
    });
    let palette = use_memo(*is_dark, |&is_dark| Palette::read(is_dark).unwrap_or_default());
    Theme { is_dark, palette }
}

#[hook]
pub fn use_palette() -> Rc<Palette> {
    use_context::<Rc<Palette>>().expect("the app provides a palette")
}
