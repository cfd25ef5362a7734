//! Prints the figures of docs/performance.md and docs/flows.md:
//! `cargo bench --bench flows [-- stream|query|pruning|evaluation]`.
//!
//! Parts that need the research data say so where it is absent.

mod evaluation;
mod pruning;
mod speed;
#[path = "../support/mod.rs"]
mod support;

use std::path::{Path, PathBuf};

use ripplescope::Engine;
use ripplescope::request::flows::FlowsRequest;
use ripplescope::request::flows::PresetRequest;

const RESEARCH: [&str; 3] = ["twitter", "christianity", "lastfm"];

fn main() {
    let parts: [(_, fn()); 4] = [
        ("stream", speed::stream),
        ("query", speed::query),
        ("pruning", pruning::print),
        ("evaluation", evaluation::print),
    ];
    let asked: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in parts {
        if asked.is_empty() || asked.iter().any(|word| word == name) {
            println!("\n== {name}");
            run();
        }
    }
}

/// The bytes of a research dataset's graph and log.
fn research(name: &str) -> Option<(Vec<u8>, Vec<u8>)> {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let shared = std::env::var_os("RIPPLESCOPE_SHARED").map_or_else(beside, PathBuf::from);
    let read = |file| std::fs::read(shared.join("data").join(name).join(file)).ok();
    let files = read("graph.csv").zip(read("log.csv"));
    if files.is_none() {
        println!("skipped: the research data has no {name}");
    }
    files
}

/// Each research dataset that is at hand.
fn engines() -> impl Iterator<Item = (&'static str, Engine)> {
    RESEARCH.into_iter().filter_map(|name| Some((name, support::engine(&research(name)?))))
}

/// All keywords, with the page's half-life and discount.
fn as_in_the_page(engine: &Engine) -> FlowsRequest {
    let (mut flows, weights) =
        (FlowsRequest::default(), engine.ask(&PresetRequest::default()).unwrap());
    (flows.half_life, flows.discount) = (weights.half_life, weights.discount);
    flows
}
