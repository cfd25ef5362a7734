//! `exact` against `basic`, and against a bare scan of followers, on one thread.
//!
//! `cargo bench --bench structures [-- research|scale|dense]`

mod scan;
#[path = "../support/mod.rs"]
mod support;

use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::Instant;

use ripplescope::generate::{Recipe, World};
use ripplescope::request::structures::{Inactive, StructuresMethod, StructuresRequest};
use ripplescope::{Choice, Progress, text};

type Files = (Vec<u8>, Vec<u8>);

fn main() {
    #[cfg(feature = "threads")]
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().unwrap();
    let only = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    for (name, run) in [("research", research as fn()), ("scale", scale), ("dense", dense)] {
        if only.as_ref().is_none_or(|only| only == name) {
            run();
        }
    }
}

/// This thread's processor time in milliseconds where Linux tells it, so that other work does not count.
fn now() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    // The kernel brings the figure up to date when it schedules.
    std::thread::yield_now();
    let stats = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    let nanoseconds = stats.split(' ').next().and_then(|field| field.parse::<f64>().ok());
    nanoseconds.filter(|&time| time > 0.0).unwrap_or(START.elapsed().as_nanos() as f64) / 1e6
}

/// The quickest of several runs, in milliseconds.
fn best_of<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let start = now();
        black_box(work());
        now() - start
    };
    (0..runs).map(time).fold(f64::INFINITY, f64::min)
}

fn request(tau: &str, method: StructuresMethod, inactive: Inactive) -> StructuresRequest {
    let mut request = StructuresRequest::default();
    (request.tau, request.method, request.inactive) = (tau.parse().ok(), method, inactive);
    request
}

fn research() {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let shared = std::env::var_os("RIPPLESCOPE_SHARED").map_or_else(beside, PathBuf::from);
    let read = |file| std::fs::read(shared.join("data/christianity").join(file));
    let (Ok(graph), Ok(log)) = (read("graph.csv"), read("log.csv")) else {
        return println!("christianity: skipped, as the research data is absent");
    };
    let files = (graph, log);
    let (engine, reading) = (support::engine(&files), best_of(40, || support::engine(&files)));
    println!("christianity at tau 365d: reading {reading:.1} ms");
    for &inactive in Inactive::ALL {
        let [exact, basic] = [StructuresMethod::Exact, StructuresMethod::Basic]
            .map(|method| request("365d", method, inactive));
        let patterns = engine.ask(&exact).unwrap().patterns;
        let instances: u64 = patterns.iter().map(|pattern| pattern.active + pattern.inactive).sum();
        let exact = best_of(20, || engine.ask(&exact).unwrap());
        let basic = best_of(3, || engine.ask(&basic).unwrap());
        println!(
            "  {inactive}, {} instances: exact {exact:.1} ms, basic {basic:.0} ms ({:.0} million a \
             second), {:.1} times, {:.1} with reading",
            text::count(instances),
            instances as f64 / basic / 1e3,
            basic / exact,
            (basic + reading) / (exact + reading),
        );
    }
}

fn scale() {
    let files = support::files(100_000, 10_000_000);
    let start = now();
    let engine = support::engine(&files);
    let reading = now() - start;
    let scan = scan::Scan::new(&files);
    let bare = best_of(3, || scan.run());
    println!("10,000,000 generated actions: reading {reading:.0} ms, a bare scan {bare:.0} ms");
    let request = request("1d", StructuresMethod::Exact, Inactive::Once);
    let time = best_of(1, || engine.ask(&request).unwrap());
    println!("  exact {time:.0} ms, {:.1} times the scan", time / bare);
}

/// Everyone has hundreds of active friends, which is where sampling pays.
fn dense() {
    let mut recipe = Recipe::default();
    (recipe.people, recipe.degree, recipe.communities) = (3_000, 500.0, 1);
    (recipe.items, recipe.probability, recipe.starters) = (4, 0.003, 50.0);
    (recipe.connected_bonus, recipe.topics) = (0.0, 0);
    let (world, mut files) = (World::new(&recipe).unwrap(), Files::default());
    world.write_graph(&mut files.0).unwrap();
    world.write_log(&mut files.1, &Progress::silent()).unwrap();
    let engine = support::engine(&files);
    println!("3,000 generated people with 500 friends each, at tau 30d:");
    for (method, error) in [(StructuresMethod::Exact, None), (StructuresMethod::S1, Some(0.05))] {
        let mut request = request("30d", method, Inactive::Once);
        request.error = error;
        let start = now();
        let answer = engine.ask(&request).unwrap();
        let c4 = answer.patterns[3].probability.unwrap();
        let time = now() - start;
        println!("  {} {time:.0} ms, C4 {c4:.4}, {:.3?}", answer.method, answer.sampling);
    }
}
