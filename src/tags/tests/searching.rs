//! The bound, the search and the whole recommendation against brute force.

use proptest::prelude::*;

use super::Tiny;
use crate::cascade::Model;
use crate::tags::estimate::{SpreadEstimator, Workload};
use crate::tags::index::{Index, Source};
use crate::tags::requests::{TagsMethod, TagsRequest, TopicModel, Topics};
use crate::tags::search::bound::Bound;
use crate::tags::search::{BestEffort, purest_sets};
use crate::tags::{Chances, Mix, file};
use crate::testing::seeded;
use crate::{Choice, Engine, Progress};

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_bound_is_never_below_a_completion(tiny in Tiny::any(4..=7), k in 1..=4_usize) {
        let bound = Bound::new(&tiny.model);
        for set in tiny.sets(k) {
            let chances = tiny.chances(&set);
            for size in 0..k {
                let first = set[..size].last().map_or(0, |last| last + 1);
                let caps = bound.caps(&tiny.model.posterior(&set[..size]), first, k - size);
                for (edge, &chance) in chances.iter().enumerate() {
                    let most = Mix::caps(&caps).chance(tiny.model.of_edge(edge));
                    prop_assert!(f64::from(most) >= chance.min(1.0), "{most} < {chance} for {set:?}");
                }
            }
        }
    }
}

#[test]
fn pruning_rules_sets_out_and_never_the_best() {
    let ruled_out = std::cell::Cell::new(0.0);
    proptest!(seeded(40), |(tiny in Tiny::any(9..=11), k in 2..=4_usize)| {
        let (model, silent, ceiling) = (&tiny.model, &Progress::silent(), tiny.model.ceiling());
        let source = Source { graph: &tiny.dataset.graph, ceiling: &ceiling, size: 300, seed: 1 };
        let index = Index::new(source, silent).unwrap();
        let mut lookup = index.lookup(tiny.sender());
        let search = BestEffort::new(model, k, &mut lookup, u64::MAX, silent);
        let outcome = search.run(&purest_sets(model, k)).unwrap();

        let mut estimate = |set: &Vec<usize>| {
            lookup.estimate(&mut Chances::new(model, Mix::of_tags(model, set)), &mut Workload::default())
        };
        let mut all: Vec<_> = tiny.sets(k).iter().map(&mut estimate).collect();
        all.sort_by(|a, b| b.total_cmp(a));
        let found: Vec<_> = outcome.finalists[..12].iter().map(estimate).collect();
        prop_assert_eq!(found, &all[..12]);
        prop_assert!(outcome.is_complete);
        prop_assert_eq!(outcome.estimated as f64 + outcome.ruled_out, all.len() as f64);
        ruled_out.set(ruled_out.get() + outcome.ruled_out);
    });
    assert!(ruled_out.get() > 1000.0, "only {} sets were ruled out", ruled_out.get());
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn every_method_comes_within_three_percent_of_the_best(tiny in Tiny::any(5..=9), k in 1..=3_usize) {
        let mut json = Vec::new();
        file::write(&tiny.model, &tiny.dataset, &[], &mut json).unwrap();
        let (dataset, model) = TopicModel::read("model.json", &json).unwrap();
        prop_assert_eq!(&dataset, &tiny.dataset);
        let engine = Engine::new(dataset);
        let best = tiny.sets(k).iter().map(|set| tiny.spread(set)).fold(0.0, f64::max);

        let mut request = TagsRequest { k, topics: Topics::Given(model), ..TagsRequest::default() };
        request.runs = Some(5000);
        for &method in TagsMethod::ALL {
            request.search.method = method;
            let chosen = engine.ask(&request).unwrap().best;
            let tags: Vec<_> = chosen.tags.iter().filter_map(|tag| tiny.model.find_tag(tag)).collect();
            let truth = tiny.spread(&tags);
            prop_assert!(tags.len() == k && truth >= 0.97 * best, "{method}: {truth} of {best}");
            prop_assert!((chosen.spread - truth).abs() <= 4.5 * chosen.standard_error + 1e-6);
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn under_thresholds_the_best_set_and_its_spread_are_found(tiny in Tiny::any(5..=8), k in 1..=3_usize) {
        let mut json = Vec::new();
        file::write(&tiny.model, &tiny.dataset, &[], &mut json).unwrap();
        let (dataset, model) = TopicModel::read("model.json", &json).unwrap();
        let best = tiny.sets(k).iter().map(|set| tiny.threshold_spread(set)).fold(0.0, f64::max);
        let request = TagsRequest { k, model: Model::Lt, topics: Topics::Given(model), runs: Some(20_000), ..TagsRequest::default() };
        let answer = Engine::new(dataset).ask(&request).unwrap();
        let truth = |tags: &[String]| tiny.threshold_spread(&Vec::from_iter(tags.iter().filter_map(|tag| tiny.model.find_tag(tag))));
        prop_assert!(truth(&answer.best.tags) >= 0.97 * best);
        for set in answer.runners_up.iter().chain([&answer.best]) {
            prop_assert!((set.spread - truth(&set.tags)).abs() <= 4.5 * set.standard_error + 1e-6, "{set:?}");
        }
    }
}
