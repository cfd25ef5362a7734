//! The page. It shows answers and computes none: all work is done by a worker.
//!
//! Both run this one program, so that they share its download and its compiled code. Only the
//! readers of files are in another, `reader.rs`, which the first screen does not wait for.

mod app;
mod browser;
mod charts;
mod components;
mod evidence;
mod examples;
mod export;
mod import;
mod learn;

mod network;
mod reproduce;
mod sharing;
mod theme;
mod views;

mod workers;
mod workspace;

fn main() {
    if protocol::worker::is_here() {
        return protocol::worker::start(&protocol::PAGE);
    }
    let root = browser::document().get_element_by_id("app").expect("index.html has #app");
    yew::set_custom_panic_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        if let Some(dialog) = browser::document().get_element_by_id("crash") {
            let _ = dialog.remove_attribute("hidden");
        }
    }));
    yew::Renderer::<app::App>::with_root(root).render();
}
