//! How far one person gets with given tags.

use serde::{Deserialize, Serialize};

use super::{Effort, Topics};
use crate::cascade::Model;
use crate::engine::{Request, Work};
use crate::tags::race::{Length, Track};
use crate::{Error, Parameter, Person, Result, sort};

const MOST_RUNS: u64 = 10_000_000;

/// Asks whom one person reaches with some tags.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TagReachRequest {
    /// Who posts.
    pub person: Person,
    /// The tags. With none, topics count as their prior says.
    pub tags: Vec<String>,
    /// The topic model.
    pub topics: Topics,
    /// How things spread: `Ic` or `Lt`.
    #[serde(default)]
    pub model: Model,
    /// How much work it may take.
    pub effort: Effort,
    /// How many cascades to run. By default, as many as the effort allows.
    pub runs: Option<u64>,
    /// The random seed.
    pub seed: u64,
}

impl Default for TagReachRequest {
    fn default() -> Self {
        let (person, tags, topics, effort) = Default::default();
        Self {
            person,
            tags,
            topics,
            model: Model::Ic,
            effort,
            runs: None,
            seed: Parameter::SEED.default(),
        }
    }
}

/// Whom some tags reach.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TagReach {
    /// The expected number of people reached, the sender included.
    pub spread: f64,
    /// Its standard error.
    pub standard_error: f64,
    /// The numbers of people between which nine cascades in ten end.
    pub usual: (u32, u32),
    /// How many cascades were run.
    pub runs: u64,
    /// p(topic | tags). All 0 where no topic can produce them.
    pub topic_shares: Vec<f64>,
    /// Everyone else who was ever reached, with the share of cascades that did, the largest first.
    pub reached: Vec<(Person, f64)>,
}

impl Request for TagReachRequest {
    type Answer = TagReach;

    fn answer(&self, work: Work<'_>) -> Result<TagReach> {
        work.dataset.require_people(&[self.person])?;
        let length =
            length(self.runs, self.effort.budget(work.dataset.graph.edge_count()).measure)?;
        let handle = work.topic_model(&self.topics)?;
        let (model, graph, set) = (&*handle.0, &work.dataset.graph, handle.find(&self.tags)?);
        let topic_shares = model.posterior(&set);

        let slots = work.slots(&handle, self.model)?;
        let track = Track {
            graph,
            model,
            slots: slots.as_deref(),
            sender: self.person,
            seed: self.seed,
            progress: work.progress,
        };
        let mut hits = vec![0_u32; graph.people_count()];
        let count =
            |reached: &[Person]| reached[1..].iter().for_each(|person| hits[person.index()] += 1);
        let sizes = track.measure(&[set], length, count)?.remove(0);
        let (spread, runs) = (sizes.spread(), sizes.runs());
        let shares =
            graph.people().zip(hits).map(|(person, hits)| (person, f64::from(hits) / runs as f64));
        let mut reached: Vec<_> = shares.filter(|(_, share)| *share > 0.0).collect();
        sort::falling(&mut reached, |&(_, share)| share);
        Ok(TagReach {
            spread: spread.value,
            standard_error: spread.error,
            usual: sizes.usual(),
            runs: runs as u64,
            topic_shares,
            reached,
        })
    }
}

pub(super) fn length(runs: Option<u64>, budget: u64) -> Result<Length> {
    match runs {
        None => Ok(Length::Probes(budget)),
        Some(runs @ 2..=MOST_RUNS) => Ok(Length::Runs(runs as usize)),
        Some(runs) => Err(Error::setting("The number of runs", "from 2 to 10,000,000", runs)),
    }
}
