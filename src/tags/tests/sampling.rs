//! Every sampler against the enumeration of all worlds.

use proptest::prelude::*;

use super::Tiny;
use crate::tags::estimate::{
    Guarantee, OnlineSampler, SamplingMethod, Size, SpreadEstimator, Tree, Workload,
};
use crate::tags::index::{GraphCounts, Index, Recovered, Source};
use crate::tags::race::{Length, Track};
use crate::tags::{Chances, Mix, TopicTables};
use crate::testing::{Case, seeded};
use crate::{Person, Progress, random};

const SAMPLINGS: [SamplingMethod; 3] =
    [SamplingMethod::MonteCarlo, SamplingMethod::Reverse, SamplingMethod::Lazy];

impl Tiny {
    fn estimate(&self, estimator: &mut dyn SpreadEstimator, tags: &[usize]) -> f64 {
        let mut chances = Chances::new(&self.model, Mix::of_tags(&self.model, tags));
        estimator.estimate(&mut chances, &mut Workload::default())
    }

    fn sampler(&self, sampling: SamplingMethod, size: Size, seed: u64) -> OnlineSampler<'_> {
        OnlineSampler::new(
            &self.dataset.graph,
            self.sender(),
            sampling,
            size,
            random::stream(seed, crate::random::Purpose::of_test("test"), 0),
        )
    }

    fn source<'a>(&'a self, ceiling: &'a [f32], size: usize, seed: u64) -> Source<'a> {
        Source { graph: &self.dataset.graph, ceiling, size, seed }
    }
}

/// Many estimates from few samples each, which would show a bias that fades as samples grow.
#[track_caller]
fn assert_unbiased(name: &str, truth: f64, estimate: impl Fn(u64) -> f64) {
    const REPEATS: u64 = 2000;
    let errors: Vec<_> = (0..REPEATS).map(|seed| estimate(seed) - truth).collect();
    let bias = errors.iter().sum::<f64>() / REPEATS as f64;
    let squares: f64 = errors.iter().map(|error| (error - bias) * (error - bias)).sum();
    let allowed = 4.0 * squares.sqrt() / REPEATS as f64 + 1e-3;
    assert!(bias.abs() <= allowed, "{name} is off {truth} by {bias}, more than {allowed}");
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn every_sampler_is_unbiased_at_a_fixed_count(tiny in Tiny::any(2..=2)) {
        let (tags, silent, ceiling) = (&[0, 1][..], &Progress::silent(), tiny.model.ceiling());
        let truth = tiny.spread(tags);
        for (sampling, name) in SAMPLINGS.into_iter().zip(["mc", "rr", "lazy"]) {
            assert_unbiased(name, truth, |seed| {
                tiny.estimate(&mut tiny.sampler(sampling, Size::Fixed(5), seed), tags)
            });
        }
        assert_unbiased("index", truth, |seed| {
            let index = Index::new(tiny.source(&ceiling, 18, seed), silent).unwrap();
            tiny.estimate(&mut index.lookup(tiny.sender()), tags)
        });
        assert_unbiased("index-delayed", truth, |seed| {
            let source = tiny.source(&ceiling, 12, seed);
            let count = GraphCounts::new(source, silent).unwrap().of(tiny.sender()) as usize;
            let recovered = Recovered::new(source, tiny.sender(), count, silent).unwrap();
            tiny.estimate(&mut recovered.lookup().pruned(&ceiling), tags)
        });
    }

    #[test]
    fn sets_that_share_worlds_keep_their_own_spreads_and_errors(tiny in Tiny::any(4..=4)) {
        let (graph, progress) = (&tiny.dataset.graph, &Progress::silent());
        let track = Track { graph, model: &tiny.model, slots: None, sender: tiny.sender(), seed: 1, progress };
        let sets = tiny.sets(2);
        let sizes = track.measure(&sets, Length::Runs(20_000), |_| ()).unwrap();
        for (set, own) in sets.iter().zip(&sizes) {
            let (spread, behind, truth) = (own.spread(), own.behind(&sizes[0]), tiny.spread(set));
            prop_assert!((spread.value - truth).abs() <= 4.0 * spread.error && spread.error < 0.02);
            prop_assert!((behind.value - (tiny.spread(&sets[0]) - truth)).abs() <= 4.0 * behind.error);
        }
    }

    #[test]
    fn the_stopping_rule_keeps_its_promise(tiny in Tiny::any(2..=2)) {
        let accuracy = Guarantee { epsilon: 0.2, delta: 0.001 };
        let size = Size::Enough { lambda: accuracy.lambda(2, 2), epsilon: accuracy.epsilon };
        for sampling in SAMPLINGS {
            let estimate = tiny.estimate(&mut tiny.sampler(sampling, size, 1), &[0, 1]);
            prop_assert!((estimate / tiny.spread(&[0, 1]) - 1.0).abs() < accuracy.epsilon);
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn edge_cuts_never_change_an_estimate(tiny in Tiny::any(3..=4)) {
        let (silent, ceiling) = (&Progress::silent(), tiny.model.ceiling());
        let source = tiny.source(&ceiling, 200, 1);
        let index = Index::new(source, silent).unwrap();
        for person in tiny.dataset.people() {
            let recovered = Recovered::new(source, person, 40, silent).unwrap();
            let mut pairs = [
                (index.lookup(person), index.lookup(person).pruned(&ceiling)),
                (recovered.lookup(), recovered.lookup().pruned(&ceiling)),
            ];
            for (plain, pruned) in &mut pairs {
                for set in tiny.sets(2) {
                    prop_assert_eq!(tiny.estimate(plain, &set), tiny.estimate(pruned, &set));
                }
            }
        }
    }

    #[test]
    fn the_tree_sums_the_most_probable_paths(tiny in Tiny::any(1..=1)) {
        let (chances, mut best) = (tiny.chances(&[0]), [1.0, 0.0, 0.0, 0.0, 0.0, 0.0_f64]);
        for (&(from, to), chance) in (0..6).flat_map(|_| tiny.edges.iter().zip(&chances)) {
            if best[from] >= 0.01 {
                best[to] = best[to].max(best[from] * chance);
            }
        }
        let estimate = tiny.estimate(&mut Tree::new(&tiny.dataset.graph, tiny.sender()), &[0]);
        prop_assert!((estimate - best.iter().sum::<f64>()).abs() < 1e-5);
        prop_assert!(estimate <= tiny.spread(&[0]) + 1e-5);
    }
}

#[test]
fn sample_sizes_follow_equation_12() {
    // 50 + 1,225 + 19,600 sets of up to three tags.
    let wanted = 2.7 / 0.49 * (libm::log(1000.0) + libm::log(20_875.0) + libm::log(2.0));
    assert!((Guarantee { epsilon: 0.7, delta: 0.001 }.lambda(50, 3) - wanted).abs() < 1e-9);
}

#[test]
fn few_runs_of_huge_cascades_allow_for_one_that_dies_at_once() {
    // One tie of 0.97 leads to a hub, who reaches 48 others for sure.
    let ties = [(0, 1)].into_iter().chain((2..50).map(|other| (1, other))).collect();
    let graph = &Case { people: 50, ties, actions: Vec::new() }.dataset().graph;
    let edge_chances = (0..49).map(|edge| if edge == 0 { 0.97 } else { 1.0 }).collect();
    let (prior, tags, tag_chances) = (vec![1.0], vec!["tag".into()], vec![1.0]);
    let model = &TopicTables { prior, tags, tag_chances, edge_chances };
    let (sender, progress) = (Person::new(0), &Progress::silent());
    let is_covered = |&seed: &u64| {
        let track = Track { graph, model, slots: None, sender, seed, progress };
        let sizes = track.measure(&[vec![0]], Length::Probes(1), |_| ()).unwrap().remove(0);
        assert_eq!(sizes.runs(), 32);
        (sizes.spread().value - (1.0 + 0.97 * 49.0)).abs() <= 2.0 * sizes.spread().error
    };
    assert!((0..200).filter(is_covered).count() >= 190);
}
