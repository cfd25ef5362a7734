//! Prints the figures of docs/flows.md: `cargo bench --bench flows [-- stream|query|pruning|evaluation]`.
//!
//! Parts that need the research data say so where it is absent.

mod evaluation;
mod speed;
#[path = "../support/mod.rs"]
mod support;

use std::path::{Path, PathBuf};

use ripplescope::request::flows::PruningRequest;

const RESEARCH: [&str; 3] = ["twitter", "christianity", "lastfm"];

fn main() {
    let parts: [(_, fn()); 4] = [
        ("stream", speed::stream),
        ("query", speed::query),
        ("pruning", pruning),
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

fn pruning() {
    println!(
        "data, discount, N, alpha: flow lost, mean loss of a keyword, share error, top ten kept"
    );
    for (name, files) in RESEARCH.into_iter().filter_map(|name| Some((name, research(name)?))) {
        let engine = support::engine(&files);
        for discount in [1.0, 0.1] {
            let mut request = PruningRequest::default();
            request.flows.discount = Some(discount);
            request.max_paths = vec![10, 100, 1000, 10_000];
            for loss in engine.ask(&request).unwrap().losses {
                println!(
                    "{name}, {discount}, {}, {}: {:.4}, {:.4}, {:.3}, {}",
                    loss.max_paths,
                    loss.alpha,
                    loss.flow_lost,
                    loss.mean_keyword_loss,
                    loss.share_error,
                    loss.top_ten_kept
                );
            }
        }
    }
}
