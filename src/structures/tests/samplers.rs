use super::{exact_counts, random_case};
use crate::request::structures::{StructuresMethod, StructuresRequest};
use crate::structures::sampling::{self, Rates};
use crate::structures::{Inactive, Job, patterns};
use crate::{Duration, Engine, Progress};

const SEEDS: u64 = 100;

/// Over many seeds, each count is unbiased and about 95% of the intervals hold it.
fn check(rates: Rates, inactive: Inactive) {
    let dataset = random_case(1, [13, 40], [0.5, 0.6], 12).dataset();
    let (job, truth) = (Job::new(&dataset, 8, inactive), exact_counts(&dataset, 8, inactive));
    let sample = |seed| sampling::count(&job, rates, seed, &Progress::silent()).unwrap();
    let samples: Vec<_> = (0..SEEDS).map(sample).collect();
    let (mut covered, mut judged) = (0, 0);
    for (outcome, pattern) in (0..2).flat_map(|o| (0..patterns::COUNT).map(move |p| (o, p))) {
        let truth = truth[outcome][pattern] as f64;
        let estimates: Vec<_> = samples.iter().map(|s| s.estimate(outcome, pattern)).collect();
        let errors = estimates.iter().map(|estimate| estimate.value - truth);
        let (sum, squares) =
            errors.fold((0.0, 0.0), |(a, b), error| (a + error, b + error * error));
        assert!(truth > 0.0 && sum.abs() <= 4.0 * f64::sqrt(squares), "{outcome} C{}", pattern + 1);
        if truth >= 200.0 {
            let hits = estimates.iter().filter(|e| (e.low..=e.high).contains(&truth)).count();
            assert!(hits >= 85, "{hits} hits for {outcome} C{}", pattern + 1);
            (covered, judged) = (covered + hits, judged + estimates.len());
        }
    }
    let coverage = covered as f64 / judged as f64;
    println!("{rates:?} {inactive}: {coverage:.3} of {judged}");
    assert!(judged >= 1_000 && (0.93..0.98).contains(&coverage), "{coverage} of {judged}");
}

#[test]
fn s1_is_unbiased_and_its_intervals_cover() {
    check(Rates { px: 0.5, py: 0.3, q: 1.0 }, Inactive::Once);
    check(Rates { px: 0.3, py: 0.2, q: 1.0 }, Inactive::Published);
}

#[test]
fn s2_is_unbiased_and_its_intervals_cover() {
    check(Rates { px: 1.0, py: 1.0, q: 0.5 }, Inactive::Once);
}

#[test]
fn s3_is_unbiased_and_its_intervals_cover() {
    check(Rates { px: 0.6, py: 0.4, q: 0.8 }, Inactive::Once);
    check(Rates { px: 0.4, py: 0.3, q: 0.7 }, Inactive::Published);
}

#[test]
fn py_follows_from_px_by_the_papers_rule() {
    let engine = Engine::new(random_case(1, [60, 30], [0.1, 0.1], 50).dataset());
    let tau = Some(Duration::bare(10.0));
    let c1 = &engine.ask(&StructuresRequest { tau, ..Default::default() }).unwrap().patterns[0];
    let (method, px) = (StructuresMethod::S1, Some(0.8));
    let answer = engine.ask(&StructuresRequest { tau, method, px, ..Default::default() }).unwrap();
    let rule = 0.8 * (c1.active as f64 / c1.inactive as f64).sqrt().sqrt();
    assert!(rule < 0.4 && (answer.sampling.unwrap().rates.py - rule).abs() <= 0.005);
}

#[test]
fn sampling_to_an_error_reaches_it_or_counts_exactly() {
    let mut case = random_case(1, [3_000, 1], [0.001, 0.5], 1_000);
    case.ties.extend((0..3_000).flat_map(|friend| (0..150).map(move |hub| (friend, hub))));
    let engine = Engine::new(case.dataset());
    let ask = |method, error| {
        let tau = Some(Duration::bare(1_000.0));
        engine.ask(&StructuresRequest { tau, method, error, ..Default::default() }).unwrap()
    };
    let (exact, rough) = (ask(StructuresMethod::Exact, None), ask(StructuresMethod::S1, Some(0.9)));
    let reached = rough.sampling.unwrap().error.unwrap();
    assert!(reached <= 0.9);
    for (rough, exact) in rough.patterns.iter().zip(&exact.patterns).take(3) {
        assert!((rough.probability.unwrap() / exact.probability.unwrap() - 1.0).abs() <= reached);
    }
    let fine = ask(StructuresMethod::S1, Some(0.001));
    assert_eq!((fine.method, fine.patterns), (StructuresMethod::Exact, exact.patterns));
}
