//! From generated files to the default answer.

#[path = "../support/mod.rs"]
mod support;

use ripplescope::request::influence::InfluenceRequest;

fn main() {
    let files = support::files(10_000, 100_000);
    criterion::Criterion::default().sample_size(10).bench_function("influence", |bench| {
        bench.iter(|| support::engine(&files).ask(&InfluenceRequest::default()).unwrap());
    });
}
