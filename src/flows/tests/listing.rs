//! The brute force: every flow, found from the rows alone.

use std::collections::BTreeMap;

use proptest::prelude::*;

use crate::data::Builder;
use crate::testing::Case;
use crate::{Clock, Dataset, Time};

pub const PEOPLE: usize = 6;

/// A dataset as rows, and a query as plain numbers.
#[derive(Clone, Debug)]
pub struct Scene {
    pub case: Case,
    /// When the tie `u -> v` is made, at `u * PEOPLE + v`.
    pub tie_times: Option<Vec<Time>>,
    /// By keyword.
    pub factors: [f64; 3],
    pub origins: Vec<bool>,
    pub receivers: Vec<bool>,
    pub at: Time,
    pub half_life: Option<f64>,
    pub discount: f64,
    pub max_hops: Option<u32>,
    pub tau: Time,
}

#[derive(Debug)]
pub struct Flow {
    pub people: Vec<usize>,
    pub weight_on_arrival: f64,
    pub weight: f64,
}

impl Scene {
    pub fn any() -> impl Strategy<Value = Self> {
        let people = || prop::collection::vec(prop::bool::weighted(0.8), PEOPLE);
        let tie_times = prop::option::of(prop::collection::vec(-8..10_i64, PEOPLE * PEOPLE));
        let weighing = (
            prop::option::of(0.5..5.0),
            prop_oneof![Just(1.0), 0.1..1.0],
            prop::option::of(1..4_u32),
            prop_oneof![Just(Time::MAX), 1..6_i64],
        );
        let factors = prop_oneof![Just([1.0; 3]), Just([0.3, 0.0, 2.0])];
        let rows = (Case::any(PEOPLE, 3, 12), tie_times);
        let query = (factors, people(), people(), 5..15_i64);
        (rows, query, weighing).prop_map(|((case, tie_times), query, weighing)| {
            let (factors, origins, receivers, at) = query;
            let (half_life, discount, max_hops, tau) = weighing;
            Self {
                case,
                tie_times,
                factors,
                origins,
                receivers,
                at,
                half_life,
                discount,
                max_hops,
                tau,
            }
        })
    }

    /// The scene with each person's first use of each keyword only.
    pub fn without_repeats(&self) -> Self {
        let mut actions = self.case.actions.clone();
        actions.sort_unstable();
        actions.dedup_by_key(|&mut (person, item, _)| (person, item));
        Self { case: Case { actions, ..self.case.clone() }, ..self.clone() }
    }

    pub fn dataset(&self) -> Dataset {
        let mut builder = Builder::default();
        for person in 0..PEOPLE {
            builder.add_person(&person.to_string());
        }
        for &(u, v) in &self.case.ties {
            builder.add_tie(&u.to_string(), &v.to_string(), None, self.tie_time(u, v));
        }
        for &(person, item, time) in &self.case.actions {
            builder.add_action(&person.to_string(), &item.to_string(), time, "");
        }
        builder.finish(Clock::default()).0
    }

    /// For each message, one flow for each path that some chain of messages brings to it.
    pub fn flows(&self) -> Vec<Flow> {
        let mut flows = Vec::new();
        for &(receiver, item, arrived) in &self.case.actions {
            let mut latest_starts = BTreeMap::new();
            let mut chains = vec![(vec![receiver], arrived)];
            while let Some((people, started)) = chains.pop() {
                for &(sender, _, sent) in self.case.actions.iter().filter(|row| row.1 == item) {
                    if (1..=self.tau).contains(&(started - sent))
                        && !people.contains(&sender)
                        && self.case.ties.contains(&(sender, people[0]))
                        && self.tie_time(sender, people[0]).is_none_or(|made| made <= started)
                    {
                        let longer = [&[sender], &people[..]].concat();
                        let latest = latest_starts.entry(longer.clone()).or_insert(sent);
                        *latest = sent.max(*latest);
                        chains.push((longer, sent));
                    }
                }
            }
            for (people, started) in latest_starts {
                let hops = people.len() as u32 - 1;
                let weight_at = |time: Time| {
                    let faded = self.half_life.map(|h| libm::exp2((started - time) as f64 / h));
                    faded.unwrap_or(1.0) * libm::pow(self.discount, hops.into())
                };
                if arrived <= self.at
                    && self.factors[item] > 0.0
                    && self.origins[people[0]]
                    && self.receivers[receiver]
                    && hops <= self.max_hops.unwrap_or(u32::MAX)
                {
                    let weight = self.factors[item] * weight_at(self.at);
                    flows.push(Flow { people, weight_on_arrival: weight_at(arrived), weight });
                }
            }
        }
        flows
    }

    fn tie_time(&self, u: usize, v: usize) -> Option<Time> {
        self.tie_times.as_ref().map(|times| times[u * PEOPLE + v])
    }
}

/// The weight of the flows under each key that `keys` gives their people.
pub fn sum_by<K: Ord>(flows: &[Flow], keys: impl Fn(&[usize]) -> Vec<K>) -> BTreeMap<K, f64> {
    let mut sums = BTreeMap::new();
    for flow in flows {
        keys(&flow.people).into_iter().for_each(|key| *sums.entry(key).or_default() += flow.weight);
    }
    sums
}
