//! The tree's rate along a stream, and the time of a small query on a large log.

use std::time::Instant;

use ripplescope::request::flows::keywords::KeywordsRequest;
use ripplescope::request::flows::{
    FlowStream, FlowsMethod, FlowsRequest, PairsRequest, RoutesRequest, TimelineRequest,
};
use ripplescope::{Engine, Person, Request, Time};

use crate::{as_in_the_page, research, support};

const ROUNDS: Time = 10;

/// Plays a log ten times over. Everyone repeats every keyword, so the trees only get fuller.
pub fn stream() {
    let named =
        [("lastfm", research("lastfm")), ("generated", Some(support::files(10_000, 100_000)))];
    for (name, files) in named.into_iter().filter_map(|(name, files)| Some((name, files?))) {
        let engine = support::engine(&files);
        let messages = messages(&engine, std::str::from_utf8(&files.1).unwrap());
        let length = messages[messages.len() - 1].0 - messages[0].0 + 1;
        for (keywords, are_new) in [("the same keywords", false), ("new keywords", true)] {
            let mut stream = FlowStream::new(engine.dataset(), &FlowsRequest::default()).unwrap();
            print!(
                "{name}, {} actions a round, {keywords}; thousand actions a second:",
                messages.len()
            );
            for round in 0..ROUNDS {
                let suffix = if are_new { round } else { 0 };
                let names: Vec<_> =
                    messages.iter().map(|(.., item)| format!("{item}/{suffix}")).collect();
                let started = Instant::now();
                for (&(time, person, _), keyword) in messages.iter().zip(&names) {
                    stream.push(person, keyword, time + round * length).unwrap();
                }
                print!(" {:.0}", messages.len() as f64 / started.elapsed().as_secs_f64() / 1e3);
            }
            println!("; {} paths held", stream.path_count());
        }
    }
}

/// The rows of a clean log, in time order.
fn messages<'a>(engine: &Engine, log: &'a str) -> Vec<(Time, Person, &'a str)> {
    let message = |line: &'a str| {
        let fields: Vec<_> = line.splitn(4, ',').collect();
        (fields[2].parse().unwrap(), engine.dataset().person(fields[0]).unwrap(), fields[1])
    };
    let mut messages: Vec<_> = log.lines().skip(1).map(message).collect();
    messages.sort_unstable();
    messages
}

pub fn query() {
    let engine = support::engine(&support::files(100_000, 1_000_000));
    let mut flows = as_in_the_page(&engine);
    flows.top = Some(400);
    time("1,000,000 generated actions, all keywords", &engine, &flows);

    let most_used =
        KeywordsRequest { source: flows.keywords_from, containing: String::new(), top: 3 };
    let most_used = engine.ask(&most_used).unwrap();
    println!(
        "The three most used keywords have {} users.",
        most_used.iter().map(|k| k.people).sum::<u64>()
    );
    flows.keywords = most_used.into_iter().map(|keyword| keyword.name).collect();
    for method in [FlowsMethod::Exact, FlowsMethod::Tree] {
        flows.method = method;
        let (mut pairs, mut routes) = (PairsRequest::default(), RoutesRequest::default());
        let mut timeline = TimelineRequest::default();
        (pairs.flows, routes.flows, timeline.flows) = (flows.clone(), flows.clone(), flows.clone());
        time(&format!("{method}, ranking"), &engine, &flows);
        time("  pairs", &engine, &pairs);
        time("  routes", &engine, &routes);
        time("  timeline", &engine, &timeline);
    }
}

fn time(name: &str, engine: &Engine, request: &impl Request) {
    let mut times = [(); 9].map(|()| {
        let started = Instant::now();
        std::hint::black_box(engine.ask(request).unwrap());
        started.elapsed()
    });
    times.sort_unstable();
    println!("{name}: {:.2?} (median of 9)", times[4]);
}
