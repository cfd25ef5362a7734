use proptest::prelude::*;

use super::Wide;
use super::exact::{self, Query, Sums};
use crate::testing::{Case, seeded};
use crate::{Progress, Time};

fn everything(case: &Case, at: Time, half_life: Option<f64>) -> Query {
    Query {
        keywords: case.dataset().log.items().collect(),
        origins: vec![true; case.people],
        receivers: vec![true; case.people],
        at,
        half_life,
        tau: Time::MAX,
    }
}

fn sums(case: &Case, query: &Query) -> Sums {
    let dataset = case.dataset();
    exact::sum(&dataset.graph, &dataset.log, query, &Progress::silent()).unwrap()
}

/// Every flow of the query, with its weight.
fn list_flows(case: &Case, query: &Query) -> Vec<(Vec<usize>, f64)> {
    let mut flows = Vec::new();
    for times in case.first_times() {
        let mut paths: Vec<_> = times.keys().map(|&origin| vec![origin]).collect();
        while let Some(path) = paths.pop() {
            let (origin, last) = (path[0], path[path.len() - 1]);
            if path.len() > 1 && query.origins[origin] && query.receivers[last] {
                let age = (query.at - times[&origin]) as f64;
                flows.push((path.clone(), query.half_life.map_or(1.0, |h| libm::exp2(-age / h))));
            }
            for (&next, &time) in &times {
                let in_time = (1..=query.tau).contains(&(time - times[&last])) && time <= query.at;
                if in_time && case.ties.contains(&(last, next)) {
                    paths.push([&path[..], &[next]].concat());
                }
            }
        }
    }
    flows
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn exact_matches_a_listing_of_paths(
        case in Case::any(7, 3, 10),
        at in 3..12_i64,
        half_life in prop::option::of(0.5..5.0),
        tau in 1..12_i64,
        origins in prop::collection::vec(prop::bool::weighted(0.8), 7),
        receivers in prop::collection::vec(prop::bool::weighted(0.8), 7),
    ) {
        let query = Query { origins, receivers, tau, ..everything(&case, at, half_life) };
        let (sums, flows) = (sums(&case, &query), list_flows(&case, &query));
        let agrees = |sum: Wide, keep: &dyn Fn(&[usize]) -> bool| {
            let listed: f64 = flows.iter().filter(|(path, _)| keep(path)).map(|flow| flow.1).sum();
            (sum.to_f64().unwrap() - listed).abs() <= 1e-12 * listed
        };
        for person in 0..case.people {
            prop_assert!(agrees(sums.sent[person], &|path| path[0] == person));
            prop_assert!(agrees(sums.received[person], &|path| path.last() == Some(&person)));
        }
        for (edge, (u, v)) in case.edges().into_iter().enumerate() {
            prop_assert!(agrees(sums.crossing[edge], &|path| path.windows(2).any(|hop| hop == [u, v])));
        }
    }
}

#[test]
fn shares_stay_right_past_the_range_of_f64() {
    let people = 1100;
    let ties = (0..people).flat_map(|v| (0..v).map(move |u| (u, v))).collect();
    let case = Case { people, ties, actions: (0..people).map(|p| (p, 0, p as Time)).collect() };
    let sent = sums(&case, &everything(&case, 2000, None)).sent;
    let total: Wide = sent.iter().copied().sum();
    assert_eq!(total.to_f64(), None);
    assert!((total.log10().unwrap() - 1100.0 * std::f64::consts::LOG10_2).abs() < 1e-9);
    assert!((sent[0].share_of(total) - 0.5).abs() < 1e-12);
}
