//! EM against its definition, against `em`, and against planted topics.

use proptest::prelude::*;

use crate::data::{Builder, TieRule};
use crate::generate::{Recipe, World};
use crate::influence::{Counts, Credit, em, items};
use crate::read::{Input, read};
use crate::stats::agreement::pearson;
use crate::tags::learn::{Corpus, Fit, FitPlan, Trials};
use crate::tags::requests::{TopicModel, TopicsRequest};
use crate::tags::{TopicTables, leading};
use crate::testing::{Case, seeded};
use crate::{Clock, Dataset, Engine, Progress, Time};

const TAU: Time = 3;
const TAGS: usize = 3;

fn tag_of(&(person, item, _): &(usize, usize, Time)) -> usize {
    (item + person / 4) % TAGS
}

fn tagged(case: &Case) -> Dataset {
    let mut builder = Builder::default();
    for person in 0..case.people {
        builder.add_person(&person.to_string());
    }
    for (source, target) in &case.ties {
        builder.add_tie(&source.to_string(), &target.to_string(), None, None);
    }
    for action @ (person, item, time) in &case.actions {
        builder.add_action(
            &person.to_string(),
            &item.to_string(),
            *time,
            &tag_of(action).to_string(),
        );
    }
    builder.finish(Clock::default()).0
}

fn with_fit<T>(dataset: &Dataset, plan: FitPlan, look: impl FnOnce(&Fit, &[f64]) -> T) -> T {
    let (silent, kept) = (&Progress::silent(), Vec::from_iter(0..dataset.log.tag_names().len()));
    let corpus =
        Corpus::new(&dataset.graph, &dataset.log, &kept, TAU, TieRule::WhenFollowed, silent)
            .unwrap();
    let items = Vec::from_iter(0..corpus.items());
    let base = em::fit(&corpus.counts(&items), 2.0, silent).unwrap();
    look(&Fit::new(&Trials::new(&corpus, &base), &items, None, plan, silent).unwrap(), &base)
}

const PLAN: FitPlan =
    FitPlan { topics: 1, senders_differ: false, steps: 40, tolerance: 1e-5, seed: 1 };

/// The log-likelihood of the whole log, one trial at a time.
fn plain_log_likelihood(case: &Case, model: &TopicTables) -> f64 {
    let mut names: Vec<_> = case.actions.iter().map(|action| action.1).collect();
    names.sort_unstable();
    names.dedup();
    let of_item = |(item, times): (&usize, std::collections::BTreeMap<usize, Time>)| {
        let under = |topic: usize| {
            let mut chance = model.prior[topic];
            let used: Vec<_> = case.actions.iter().filter(|a| a.1 == *item).map(tag_of).collect();
            let weight =
                (0..TAGS).filter(|tag| used.contains(tag)).count() as f64 / used.len() as f64;
            for tag in used {
                chance *= libm::pow(
                    model.of_tag(model.find_tag(&tag.to_string()).unwrap())[topic],
                    weight,
                );
            }
            let mut all_fail = vec![None; case.people];
            for (edge, (from, to)) in case.edges().into_iter().enumerate() {
                let Some(sent) = times.get(&from) else { continue };
                let fails = 1.0 - f64::from(model.of_edge(edge)[topic]);
                match times.get(&to).map(|received| received - sent) {
                    Some(..=0) => {}
                    Some(..=TAU) => *all_fail[to].get_or_insert(1.0) *= fails,
                    _ => chance *= fails,
                }
            }
            chance * all_fail.iter().flatten().map(|fail| 1.0 - fail).product::<f64>()
        };
        libm::log((0..model.topics()).map(under).sum())
    };
    names.iter().zip(case.first_times()).map(of_item).sum()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_likelihood_is_that_of_every_single_trial(case in Case::any(8, 9, 8), topics in 1..=3_usize, senders_differ: bool) {
        let (model, found) = with_fit(&tagged(&case), FitPlan { topics, senders_differ, ..PLAN }, |fit, _| {
            let items = (0..case.first_times().len()).map(|item| fit.log_likelihoods(item));
            (fit.model(), items.map(|(tags, cascade)| tags + cascade).sum::<f64>())
        });
        let wanted = plain_log_likelihood(&case, &model);
        prop_assert!((found - wanted).abs() < 1e-3, "{found} against {wanted}");
    }

    #[test]
    fn a_step_is_the_pooled_form_on_the_chances_of_em(case in Case::any(8, 9, 8)) {
        let (dataset, silent) = (tagged(&case), &Progress::silent());
        let counts = Counts::new(&dataset.graph, &items::all(&dataset.log), TAU, silent).unwrap();
        let (model, base) = with_fit(&dataset, FitPlan { steps: 1, ..PLAN }, |fit, base| (fit.model(), base.to_vec()));
        prop_assert_eq!(&base, &em::fit(&counts, 2.0, silent).unwrap());

        let (credit, edges) = (Credit::by_probability(&counts, &base).earned, Vec::from_iter(case.edges()));
        let factor = |strength: f64, counted: &dyn Fn(usize) -> bool| {
            let ties = || (0..edges.len()).filter(|&edge| counted(edge));
            let expected: f64 = ties().map(|edge| counts.trials[edge] as f64 * base[edge] * strength).sum();
            (ties().map(|edge| credit[edge]).sum::<f64>() + 1.0) / (expected + 1.0)
        };
        let strength = factor(1.0, &|_| true);
        for (edge, &found) in model.edge_chances.iter().enumerate() {
            let wanted = (base[edge] * strength * factor(strength, &|other| edges[other].1 == edges[edge].1)).min(1.0);
            prop_assert!((f64::from(found) - wanted).abs() < 1e-4, "{found} against {wanted}");
        }
    }
}

#[test]
fn planted_topics_are_counted_and_recovered() {
    for (topics, seed) in [(3, 1), (5, 2)] {
        let recipe = Recipe {
            people: 60,
            items: 6000,
            connected_bonus: 0.0,
            topics,
            seed,
            ..Recipe::default()
        };
        let (world, [mut graph, mut log, mut truth]) =
            (World::new(&recipe).unwrap(), [vec![], vec![], vec![]]);
        world.write_graph(&mut graph).unwrap();
        world.write_log(&mut log, &Progress::silent()).unwrap();
        world.write_topics(&mut truth).unwrap();
        let inputs = vec![Input::graph("graph.csv", &graph[..]), Input::log("log.csv", &log[..])];
        let engine = Engine::new(read(inputs, &Progress::silent()).unwrap().dataset);
        let mut request = TopicsRequest::default();
        request.learning.tau = Some(world.tau());
        let answer = engine.ask(&request).unwrap();

        let tried = answer.held_out.iter().find(|row| row.topics == topics).unwrap();
        assert!(tried.gain > 10.0 * tried.gain_error, "{tried:?}");
        assert!(tried.cascade_gain > 2.0 * tried.cascade_gain_error, "{tried:?}");
        let truth = TopicModel::read_for(engine.dataset(), "truth", &truth).unwrap();
        let (truth, learned) = (truth.model(), answer.model.model());
        assert_eq!((learned.topics(), &learned.tags), (topics, &truth.tags));
        for planted in 0..topics {
            let tags = |model: &TopicTables, topic: usize| -> Vec<f64> {
                (0..model.tags.len()).map(|tag| model.of_tag(tag)[topic]).collect()
            };
            let edges = |model: &TopicTables, topic: usize| -> Vec<f64> {
                model.edge_chances.chunks(topics).map(|edge| edge[topic].into()).collect()
            };
            let found = leading(learned.of_tag(leading(&tags(truth, planted))));
            let agree = |of: &dyn Fn(&TopicTables, usize) -> Vec<f64>| {
                pearson(&Vec::from_iter(of(truth, planted).into_iter().zip(of(learned, found))))
            };
            let agreement = [agree(&tags), agree(&edges)];
            assert!(agreement[0] > Some(0.95) && agreement[1] > Some(0.85), "{agreement:?}");
            assert!((learned.prior[found] - truth.prior[planted]).abs() < 0.03);
        }
    }
}
