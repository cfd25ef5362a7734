//! From generated files to the default answer.

#[path = "../support/mod.rs"]
mod support;

use ripplescope::request::spread::SeedsRequest;

fn main() {
    let files = support::files(10_000, 100_000);
    criterion::Criterion::default().sample_size(10).bench_function("spread", |bench| {
        bench.iter(|| support::engine(&files).ask(&SeedsRequest::default()).unwrap());
    });
}
