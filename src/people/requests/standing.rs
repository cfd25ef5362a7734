//! Each person's place in the network.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::{Request, Work};
use crate::people::{communities, cores, neighbours, pagerank, paths};
use crate::random::{Purpose, random_order};
use crate::{Parameter, Person, Result};

/// About a second's work, in ties looked at.
const QUICK_STEPS: usize = 150_000_000;
const FEWEST_QUICK_SOURCES: usize = 50;

/// Asks for everyone's centralities and community.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PeopleRequest {
    /// Estimates betweenness and closeness from so many random sources. By default they are exact.
    pub sources: Option<usize>,
    /// The random seed, for the communities and the sources.
    pub seed: u64,
}

impl PeopleRequest {
    /// The number of sources.
    pub const SOURCES: Parameter<usize> = Parameter::new(
        "The number of sources",
        1000,
        "Estimates betweenness and closeness from the paths of so many random people",
    )
    .at_least(1);

    /// With as many sources as take a few seconds in a network of so many ties.
    #[doc(hidden)]
    pub fn within_seconds(ties: u64) -> Self {
        let sources = (QUICK_STEPS / (ties as usize).max(1)).max(FEWEST_QUICK_SOURCES);
        Self { sources: Some(sources), ..Self::default() }
    }
}

impl Default for PeopleRequest {
    fn default() -> Self {
        Self { sources: None, seed: Parameter::SEED.default() }
    }
}

/// Everyone's place in the network.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PeopleAnswer {
    /// In the order of their ids.
    pub people: Vec<PersonPlace>,
    /// The number of communities. Someone with no ties is one.
    pub communities: u32,
    /// The share of ties within communities, less what chance would give.
    pub modularity: f64,
    /// The number of sources, if that was fewer than everyone.
    pub sampled_sources: Option<usize>,
}

/// One person's place in the network.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PersonPlace {
    /// Who.
    pub person: Person,
    /// The ties from them.
    pub followers: u32,
    /// The ties to them.
    pub friends: u32,
    /// Over all ordered pairs of others, the sum of their share of the shortest paths along the ties.
    pub betweenness: f64,
    /// One over the mean distance from those who can reach them, times the share who can.
    pub closeness: f64,
    /// The share of its time that a random walk along the ties spends with them.
    pub pagerank: f64,
    /// The largest k for which they are in a group whose members all have k neighbours in it.
    pub core: u32,
    /// Numbered from 1, the largest first.
    pub community: u32,
}

impl Request for PeopleRequest {
    type Answer = PeopleAnswer;

    fn answer(&self, work: Work<'_>) -> Result<PeopleAnswer> {
        work.memo.get(self.clone(), || self.measure(work)).map(Arc::unwrap_or_clone)
    }
}

impl PeopleRequest {
    fn measure(&self, work: Work<'_>) -> Result<PeopleAnswer> {
        work.dataset.require_graph()?;
        let graph = &work.dataset.graph;
        let sampled = self.sources.map(|count| Self::SOURCES.check(count)).transpose()?;
        let sampled_sources = sampled.filter(|&count| count < graph.people_count());
        let sources: Vec<_> = match sampled_sources {
            Some(count) => {
                let order = random_order(graph.people_count(), self.seed, Purpose::PATH_SOURCES);
                order.into_iter().take(count).map(Person::new).collect()
            }
            None => graph.people().collect(),
        };
        let centralities = paths::centralities(graph, &sources, work.progress)?;
        let along_ties = |person| graph.followers(person).iter().map(|&follower| (follower, 1.0));
        let (ranks, neighbours) =
            (pagerank::ranks(graph, along_ties, work.progress)?, neighbours(graph));
        let cores = cores::numbers(&neighbours);
        let found = communities::detect(&neighbours, self.seed, work.progress)?;
        let place = |person: Person| PersonPlace {
            person,
            followers: graph.followers(person).len() as u32,
            friends: graph.incoming(person).len() as u32,
            betweenness: centralities[person.index()].betweenness,
            closeness: centralities[person.index()].closeness,
            pagerank: ranks[person.index()],
            core: cores[person.index()],
            community: found[person.index()] + 1,
        };
        Ok(PeopleAnswer {
            people: graph.people().map(place).collect(),
            communities: found.iter().max().map_or(0, |last| last + 1),
            modularity: communities::modularity(&neighbours, &found),
            sampled_sources,
        })
    }
}
