//! Every method's search at the same epsilon.

use ripplescope::request::tags::page::{Prepare, Shortlist};
use ripplescope::request::tags::{TagsMethod, TagsRequest};
use ripplescope::{Choice, Engine};

use crate::{Groups, timed};

/// A slow method cannot finish a search in a benchmark's time, so each gets the normal effort's
/// budget, and its time is given for one estimate.
pub fn compare(engine: &Engine, groups: &Groups, request: &TagsRequest) {
    println!("\nepsilon 0.7      index ms  index MB   ms for one estimate: high, middle, low");
    for &method in &TagsMethod::ALL[1..] {
        let mut request = request.clone();
        (request.search.method, request.search.epsilon) = (method, Some(0.7));
        let (bytes, indexing) = timed(|| engine.ask(&Prepare(&request)).unwrap());
        let times = groups.sample(1).map(|people| {
            request.person = people[0];
            let (estimates, ms) = timed(|| engine.ask(&Shortlist(&request)).unwrap());
            format!("{:12.4} ({estimates})", ms / estimates as f64)
        });
        println!(
            "{:14} {indexing:10.0} {:9.3} {}",
            method.name(),
            bytes as f64 / 1e6,
            times.concat()
        );
    }
}
