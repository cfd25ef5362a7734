//! The few things that the page needs from the browser, beyond what Yew gives.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, Document, Element, HtmlAnchorElement, MediaQueryList, ResizeObserver, Url, Window,
};
use yew::prelude::*;

/// How long a download's bytes stay reachable, since nothing says when the browser has them.
const DOWNLOAD_MS: u32 = 60_000;

pub fn window() -> Window {
    web_sys::window().expect("the page has a window")
}

pub fn document() -> Document {
    window().document().expect("the page has a document")
}

pub fn create<T: JsCast>(tag: &str) -> T {
    document().create_element(tag).expect("the tag is valid").unchecked_into()
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok().flatten()
}

pub fn prefers_reduced_motion() -> bool {
    media("(prefers-reduced-motion: reduce)").is_some_and(|query| query.matches())
}

/// Offers `bytes` as a file to save.
pub fn download(name: &str, bytes: &[u8]) {
    if let Ok(blob) = Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(bytes))) {
        download_blob(name, &blob);
    }
}

pub fn download_blob(name: &str, blob: &Blob) {
    let Ok(url) = Url::create_object_url_with_blob(blob) else { return };
    let link: HtmlAnchorElement = create("a");
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(DOWNLOAD_MS, move || drop(Url::revoke_object_url(&url))).forget();
}

/// An element's size in CSS pixels, and the device pixels in each.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    pub pixel_ratio: f64,
}

impl Size {
    pub fn device_pixels(self) -> (u32, u32) {
        let pixels = |length: f64| (length * self.pixel_ratio).round().max(1.0) as u32;
        (pixels(self.width), pixels(self.height))
    }
}

/// The size of an element that is there from the first render, kept up to date.
#[hook]
pub fn use_size(node: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast().map(|element| SizeWatch::new(element, setter));
        || drop(watch)
    });
    *size
}

struct SizeWatch {
    observer: ResizeObserver,
    _callbacks: (Closure<dyn Fn()>, gloo_events::EventListener),
}

impl SizeWatch {
    fn new(element: Element, setter: UseStateSetter<Size>) -> Self {
        let measured = element.clone();
        let measure = move || {
            let (width, height) = (measured.client_width().into(), measured.client_height().into());
            setter.set(Size { width, height, pixel_ratio: window().device_pixel_ratio() });
        };
        measure();
        // Moving to another screen changes the ratio and not the size.
        let again = measure.clone();
        let resized = gloo_events::EventListener::new(&window(), "resize", move |_| again());
        let callback = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref())
            .expect("resizes can be observed");
        observer.observe(&element);
        Self { observer, _callbacks: (callback, resized) }
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
