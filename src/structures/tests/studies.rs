use super::{DAY, generated, plain, random_case};
use crate::generate::Recipe;
use crate::structures::requests::{PredictionRequest, SamplersRequest, TauCurveRequest};
use crate::{Duration, Engine};

fn day() -> Option<Duration> {
    Some(Duration::from_seconds(DAY as f64))
}

#[test]
fn probability_rises_until_the_true_tau_and_then_levels_off() {
    let engine = Engine::new(generated(&plain()));
    let points =
        engine.ask(&TauCurveRequest { around: day(), ..Default::default() }).unwrap().points;
    let c1: Vec<_> = points.iter().map(|point| point.patterns[0].probability.unwrap()).collect();
    let truth = points.iter().position(|point| Some(point.tau) == day()).unwrap();
    assert!(c1.is_sorted() && c1.len() == 9, "{c1:?}");
    assert!(c1[truth] > 1.5 * c1[truth - 1] && c1[truth + 1] < 1.4 * c1[truth], "{c1:?}");
}

#[test]
fn more_work_gives_each_sampler_less_error() {
    let engine = Engine::new(generated(&plain()));
    let answer = engine.ask(&SamplersRequest { tau: day(), seed: 1 }).unwrap();
    let samplers: Vec<_> = answer.trials.chunk_by(|a, b| a.method == b.method).collect();
    assert_eq!(samplers.len(), 3);
    for pair in samplers.iter().flat_map(|trials| trials.windows(2)) {
        assert!(pair[0].listed < pair[1].listed && pair[1].listed < answer.instances);
        assert!(pair[0].error > pair[1].error, "{pair:?}");
    }
}

#[test]
fn a_planted_bonus_makes_structure_help() {
    let recipe = Recipe { items: 1_500, probability: 0.05, connected_bonus: 0.6, ..plain() };
    let answer = Engine::new(generated(&recipe)).ask(&PredictionRequest { tau: day(), seed: 1 });
    let answer = answer.unwrap();
    assert!(answer.structure_helps && answer.gain.value > 0.01, "{answer:?}");
    assert_eq!(answer.groups.iter().map(|group| group.patterns.len()).sum::<usize>(), 20);
}

/// People act at random times whatever their friends do. Only a leak could predict that.
#[test]
fn nothing_predicts_actions_that_are_random() {
    let engine = Engine::new(random_case(1, [80, 600], [0.15, 0.15], 10_000).dataset());
    let tau = Some(Duration::bare(1_000.0));
    let answer = engine.ask(&PredictionRequest { tau, seed: 1 }).unwrap();
    assert!(!answer.structure_helps);
    for group in answer.groups {
        assert!((group.auc.value - 0.5).abs() < 0.06, "{group:?}");
    }
}

#[test]
fn runs_err_evenly_around_the_truth_and_their_mean_is_close() {
    let answer =
        Engine::new(generated(&plain())).ask(&SamplersRequest { tau: day(), seed: 1 }).unwrap();
    let of_c1 =
        answer.trials.iter().flat_map(|trial| &trial.runs).filter(|run| run.pattern == "C1");
    assert_eq!(of_c1.clone().count(), 150);
    assert!((55..=95).contains(&of_c1.filter(|run| run.error > 0.0).count()));
    let error = answer.probabilities[0].error().unwrap();
    assert!(answer.probabilities.len() == 20 && error > 0.0 && error < 0.05, "{error}");
}

/// One person in two always follows, and the others never do. Each meets too few items for activity to tell.
#[test]
fn an_attribute_that_decides_who_acts_predicts_it() {
    let auc = |has_attribute: bool| {
        let mut builder = crate::Dataset::builder();
        for person in 0..400 {
            let (sender, follower, item) =
                (format!("s{}", person / 4), person.to_string(), (person / 4).to_string());
            builder = builder.tie(&sender, &follower, None, None).action(&sender, &item, 0, &[]);
            if person % 2 == 0 {
                builder = builder.action(&follower, &item, 1, &[]);
            }
            if has_attribute {
                builder = builder.attribute(&follower, "kind", ["keen", "cool"][person % 2]);
            }
        }
        let answer = Engine::new(builder.build().unwrap())
            .ask(&PredictionRequest { tau: day(), seed: 1 })
            .unwrap();
        assert_eq!(answer.attributes.len(), usize::from(has_attribute));
        answer.groups[0].auc.value
    };
    assert!(auc(true) > 0.99 && auc(false) < 0.6);
}
