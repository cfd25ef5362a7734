//! From generated files to the default answer.

#[path = "../support/mod.rs"]
mod support;

use ripplescope::request::structures::StructuresRequest;

fn main() {
    let files = support::files(10_000, 100_000);
    criterion::Criterion::default().sample_size(10).bench_function("structures", |bench| {
        bench.iter(|| support::engine(&files).ask(&StructuresRequest::default()).unwrap());
    });
}
