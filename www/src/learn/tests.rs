//! Each walkthrough's figures, as the engine has them.

use ripplescope::read::{Input, read};
use ripplescope::request::flows::FlowsRequest;
use ripplescope::request::influence::{EvidenceRequest, InfluenceRequest, Prior, Verdict};
use ripplescope::request::spread::{CascadeRequest, Diffusion, Model, Need, SpreadRequest};
use ripplescope::request::structures::StructuresRequest;
use ripplescope::text::percent;
use ripplescope::{Engine, Progress};

use super::LESSONS;
use super::classes::CLASSES;
use super::lesson::Ask;
use super::models::{BLOCKING, EPIDEMICS, THRESHOLDS};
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

/// Tells these people under a model, with `change` made to it.
fn told(engine: &Engine, seeds: &[&str], change: impl FnOnce(&mut Diffusion)) -> SpreadRequest {
    let mut request = SpreadRequest::default();
    request.seeds = seeds.iter().map(|name| engine.dataset().person(name).unwrap()).collect();
    (request.diffusion.weights, request.runs) = ("given".parse().ok(), 200_000);
    change(&mut request.diffusion);
    request
}

/// Who is reached in which step, in one cascade.
fn cascade(engine: &Engine, spread: SpreadRequest, take: u64) -> Vec<(usize, u32)> {
    let mut request = CascadeRequest::default();
    (request.seeds, request.diffusion, request.take) = (spread.seeds, spread.diffusion, take);
    engine.ask(&request).unwrap().reached.iter().map(|it| (it.person.index(), it.step)).collect()
}

#[test]
fn thresholds() {
    let engine = engine(["50%"; 4], JAZZ);
    let needing = |seeds: &[&str], need: Need| {
        let model =
            |it: &mut Diffusion| (it.model, it.need, it.weights) = (Model::Threshold, need, None);
        cascade(&engine, told(&engine, seeds, model), 0)
    };
    assert_eq!(needing(&["Ana"], Need::Share(1.0)), [(0, 0), (1, 1), (2, 2), (3, 3)]);
    assert_eq!(THRESHOLDS.steps[1].people[1..], ["step 1", "step 2", "step 3"]);
    assert_eq!(needing(&["Ana"], Need::Count(2)), [(0, 0)]);
    assert_eq!(needing(&["Ana", "Ben"], Need::Count(2)), [(0, 0), (1, 0), (2, 1)]);
}

#[test]
fn epidemics() {
    let engine = engine(EPIDEMICS.steps[0].ties, JAZZ);
    let outbreak = |model| told(&engine, &["Ana"], |it| (it.model, it.recovery) = (model, 0.5));
    let mut of_ben = outbreak(Model::Sir);
    of_ben.audience = vec![engine.dataset().person("Ben").unwrap()];
    let chance = 100.0 * engine.ask(&of_ben).unwrap().spread;
    assert!((chance - number(EPIDEMICS.steps[1].people[1])).abs() < 1.0, "{chance}");

    let cy_falls_ill_twice = |model| {
        let times =
            |take| cascade(&engine, outbreak(model), take).iter().filter(|it| it.0 == 2).count();
        (0..100).any(|take| times(take) > 1)
    };
    assert_eq!([Model::Sir, Model::Sis].map(cy_falls_ill_twice), [false, true]);
}

#[test]
fn blocking_and_rivals() {
    let (even, sure) = (engine(BLOCKING.steps[0].ties, JAZZ), engine(["100%"; 4], JAZZ));
    let person = |name| even.dataset().person(name).unwrap();
    let reaches = [
        even.ask(&told(&even, &["Ana"], |_| ())),
        even.ask(&told(&even, &["Ana"], |it| it.blocked = vec![person("Ben")])),
        even.ask(&told(&even, &["Ana"], |it| it.blocked = vec![person("Cy")])),
        sure.ask(&told(&sure, &["Ana"], |it| it.rivals = vec![person("Ben")])),
    ];
    for (step, reach) in BLOCKING.steps.iter().zip(reaches.map(Result::unwrap)) {
        let mut figures = step.text.split([' ', ',']).filter_map(|word| word.parse::<f64>().ok());
        let stated = figures.next().unwrap();
        for spread in [Some(reach.spread), reach.rival_spread].into_iter().flatten() {
            assert!((spread - stated).abs() < 0.02, "{spread}: {}", step.text);
        }
    }
}

#[test]
fn four_people_are_too_few_for_the_race_test() {
    let engine = engine([""; 4], "Ana,jazz,1\nBen,jazz,2\nDi,jazz,3\n");
    assert_eq!(engine.ask(&EvidenceRequest::default()).unwrap().verdict, Verdict::Untestable);
}

#[test]
fn the_classes_hold_every_lesson_once_and_fill_their_time() {
    let taught = CLASSES.iter().flat_map(|class| class.lessons);
    assert!(taught.map(|lesson| lesson.id).eq(LESSONS.iter().map(|lesson| lesson.id)));
    for class in &CLASSES {
        assert_eq!(class.minutes(), 45, "{}", class.id);
        let mut steps = class.lessons.iter().flat_map(|lesson| lesson.steps);
        assert!(steps.any(|step| matches!(step.ask, Ask::Task(_))), "{}", class.id);
    }
}

#[test]
fn every_guess_has_something_else_to_compare_with() {
    for step in LESSONS.iter().flat_map(|lesson| lesson.steps) {
        if let Ask::Guess(options, right) = step.ask {
            let (before, after) = (step.before.unwrap(), step.after);
            assert!(right < options.len());
            assert_ne!((before.screen, before.shows), (after.screen, after.shows));
        }
    }
}
