//! Each walkthrough's figures, as the engine has them.

use ripplescope::read::{Input, read};
use ripplescope::request::flows::FlowsRequest;
use ripplescope::request::influence::{InfluenceRequest, Prior};
use ripplescope::request::spread::SpreadRequest;
use ripplescope::request::structures::StructuresRequest;
use ripplescope::text::percent;
use ripplescope::{Engine, Progress};

use super::walkthroughs::{FLOWS, INFLUENCE, PEOPLE, SPREAD, STRUCTURES, TAGS, TIES};

const JAZZ: &str = "Ana,jazz,1\nBen,jazz,2\nCy,jazz,3\n";

/// `weights` are percentages, as a step shows them on its ties.
fn engine(weights: [&str; 4], log: &str) -> Engine {
    let tie = |(&(from, to), weight): (&(usize, usize), &str)| {
        format!("{},{},{}\n", PEOPLE[from].0, PEOPLE[to].0, number(weight) / 100.0)
    };
    let graph =
        format!("source,target,weight\n{}", TIES.iter().zip(weights).map(tie).collect::<String>());
    let log = format!("user,item,time\n{log}");
    let inputs = vec![Input::graph("graph", graph.as_bytes()), Input::log("log", log.as_bytes())];
    Engine::new(read(inputs, &Progress::silent()).unwrap().dataset)
}

fn number(label: &str) -> f64 {
    label.trim_end_matches('%').parse().unwrap_or(0.0)
}

fn spread_from_ana(weights: [&str; 4]) -> f64 {
    let (engine, mut request) = (engine(weights, JAZZ), SpreadRequest::default());
    request.seeds = vec![engine.dataset().person("Ana").unwrap()];
    (request.diffusion.weights, request.runs) = ("given".parse().ok(), 200_000);
    engine.ask(&request).unwrap().spread
}

#[test]
fn influence() {
    let engine = engine([""; 4], &format!("{JAZZ}Ana,chess,1\nCy,chess,2\nBen,yoga,1\n"));
    for (prior, step) in [(0.0, &INFLUENCE.steps[5]), (10.0, &INFLUENCE.steps[6])] {
        let mut request = InfluenceRequest::default();
        (request.tau, request.prior) = ("2".parse().ok(), Prior::Trials(prior));
        for edge in engine.ask(&request).unwrap().edges {
            let tie = TIES
                .iter()
                .position(|&tie| tie == (edge.source.index(), edge.target.index()))
                .unwrap();
            assert_eq!((100.0 * edge.probability).round(), number(step.ties[tie]));
        }
    }
}

#[test]
fn structures() {
    let mut request = StructuresRequest::default();
    request.tau = "2".parse().ok();
    let patterns = engine([""; 4], JAZZ).ask(&request).unwrap().patterns;
    let counts = [0, 1, 3, 10].map(|index| (patterns[index].active, patterns[index].inactive));
    assert_eq!(counts, [(3, 1), (0, 2), (1, 0), (0, 1)]);
    assert!(STRUCTURES.steps[5].text.contains(&percent(patterns[0].probability.unwrap())));
}

#[test]
fn flows() {
    let answer =
        engine([""; 4], &format!("{JAZZ}Di,jazz,4\n")).ask(&FlowsRequest::default()).unwrap();
    let shares: Vec<_> = answer.influencers.iter().map(|row| 100.0 * row.share).collect();
    assert_eq!(shares, FLOWS.steps[4].people.map(number)[..3]);
}

#[test]
fn spread_and_tags() {
    assert!(
        SPREAD.steps[2].text.contains(&format!("{:.1}", spread_from_ana(SPREAD.steps[0].ties)))
    );
    for step in &TAGS.steps[2..4] {
        let mentions = |spread: f64| step.text.contains(&format!("{spread:.1}"));
        let spread = spread_from_ana(step.ties);
        assert!(mentions(spread - 0.01) || mentions(spread + 0.01), "{spread}");
    }
}
