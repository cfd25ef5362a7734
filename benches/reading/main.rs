//! From generated files to the default answer.

#[path = "../support/mod.rs"]
mod support;

use ripplescope::request::inspect::InspectRequest;

fn main() {
    let files = support::files(10_000, 100_000);
    criterion::Criterion::default().sample_size(10).bench_function("reading", |bench| {
        bench.iter(|| support::engine(&files).ask(&InspectRequest::default()).unwrap());
    });
}
