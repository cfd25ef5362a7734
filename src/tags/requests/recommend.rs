//! The k tags that give one person the largest spread.

use serde::{Deserialize, Serialize};

use super::TagSet;
use super::method::Prepared;
use super::reach::length;
use super::{
    Rival, SearchReport, SearchSettings, Standing, TagsAnswer, TagsMethod, TopicModel, Topics,
};
use crate::engine::{Request, Work};
use crate::spread::requests::{Diffusion, Model, ReachRangeRequest};
use crate::stats::interval::Z;
use crate::tags::learn::tag_uses;
use crate::tags::race::{Ranking, Sizes, Track};
use crate::tags::search::{BestEffort, Outcome, Set, binomial, purest_sets};
use crate::tags::{TopicTables, leading};
use crate::text::{count, counted, number};
use crate::{Dataset, Error, Notice, Parameter, Person, Result, sort};

/// The runners-up are the next so many finalists, and the best of as many other topics.
const RUNNERS_UP: usize = 3;

/// Asks what one person should post about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TagsRequest {
    /// Who posts.
    pub person: Person,
    /// How many tags.
    pub k: usize,
    /// The topic model.
    pub topics: Topics,
    /// How things spread: `Ic`, or `Lt` with the ties' chances as weights.
    #[serde(default)]
    pub model: Model,
    /// How sets are searched.
    pub search: SearchSettings,
    /// How many cascades measure the answer. By default, as many as the effort allows.
    pub runs: Option<u64>,
    /// The random seed.
    pub seed: u64,
}

impl TagsRequest {
    /// How many tags to choose.
    pub const K: Parameter<usize> =
        Parameter::new("The number of tags", 3, "How many tags to choose").at_least(1).at_most(20);
}

impl Default for TagsRequest {
    fn default() -> Self {
        let (person, topics, search) = Default::default();
        Self {
            person,
            k: Self::K.default(),
            topics,
            model: Model::Ic,
            search,
            runs: None,
            seed: Parameter::SEED.default(),
        }
    }
}

impl Request for TagsRequest {
    type Answer = TagsAnswer;

    fn answer(&self, work: Work<'_>) -> Result<TagsAnswer> {
        work.dataset.require_people(&[self.person])?;
        let budget = self.search.effort.budget(work.dataset.graph.edge_count());
        let length = length(self.runs, budget.measure)?;
        let (handle, prepared) = self.prepare(work)?;
        let (model, graph) = (&*handle.0, &work.dataset.graph);
        let popular = most_used(work.dataset, model, None, self.k);
        let habitual = most_used(work.dataset, model, Some(self.person), self.k);
        let is_silent = |edge| model.of_edge(edge).iter().all(|&chance| chance == 0.0);
        let reaches_nobody = graph.outgoing(self.person).all(is_silent);

        let mut outcome = match reaches_nobody {
            true => Outcome { is_complete: true, ..Outcome::default() },
            false => self.shortlist(work, &handle, &prepared)?,
        };
        // No recommendation should lose to what the person would have done anyway.
        for usual in [&popular, &habitual] {
            if usual.len() == self.k && !outcome.finalists.contains(usual) {
                outcome.finalists.push(usual.clone());
            }
        }
        let track = Track {
            graph,
            model,
            slots: prepared.slots.as_deref(),
            sender: self.person,
            seed: self.seed,
            progress: work.progress,
        };
        let ranking = track.race(outcome.finalists.clone(), budget.race)?;

        let places = shown_places(model, &ranking);
        let mut sets: Vec<_> = places.iter().map(|&place| ranking.sets[place].clone()).collect();
        sets.extend([popular, habitual].into_iter().filter(|set| !set.is_empty()));
        let sizes = track.measure(&sets, length, |_| ())?;
        let lost = &ranking.sets[ranking.unseparated..];
        let mut rivals = (sets.iter().zip(&sizes)).map(|(set, own)| {
            rival(&handle, set, own, &sizes[0], lost.contains(set), reaches_nobody)
        });
        let mut runners_up: Vec<_> = rivals.by_ref().take(places.len()).collect();
        let best = runners_up.remove(0);
        sort::falling(&mut runners_up, |set| set.spread);

        let mut answer = TagsAnswer {
            best,
            runners_up,
            popular: rivals.next().expect("some tags are the most used"),
            habitual: rivals.next(),
            reaches_nobody,
            runs: sizes[0].runs() as u64,
            tau: work.topics_tau(&self.topics)?,
            search: report(&prepared, binomial(model.tags.len(), self.k), &outcome, &ranking),
            notices: Vec::new(),
        };
        answer.notices = notices(self, &answer, model);
        Ok(answer)
    }
}

impl TagsRequest {
    /// The request for how far this person's true mean reach with some tags could be off.
    pub fn reach_range(&self, tags: &[String]) -> ReachRangeRequest {
        let tags = Some(TagSet { tags: tags.into(), topics: self.topics.clone() });
        let diffusion =
            Diffusion { model: self.model, tags, seed: self.seed, ..Diffusion::default() };
        ReachRangeRequest { seeds: vec![self.person], diffusion, audience: Vec::new() }
    }

    /// The model, and the method with its index.
    pub(super) fn prepare<'a>(&self, work: Work<'a>) -> Result<(TopicModel, Prepared<'a>)> {
        Self::K.check(self.k)?;
        let model = work.topic_model(&self.topics)?;
        if self.k > model.tags().len() {
            let expected = format!("at most the {} that the model has", model.tags().len());
            return Err(Error::setting("The number of tags", &expected, self.k));
        }
        let prepared = Prepared::new(work, &model, self.model, &self.search, self.k, self.seed)?;
        Ok((model, prepared))
    }

    pub(super) fn shortlist(
        &self,
        work: Work,
        model: &TopicModel,
        prepared: &Prepared,
    ) -> Result<Outcome> {
        let purest =
            work.memo.get((model.clone(), self.k), || Ok(purest_sets(&model.0, self.k)))?;
        let budget = self.search.effort.budget(work.dataset.graph.edge_count()).search;
        prepared.with_estimator(self.person, |estimator| {
            BestEffort::new(&model.0, self.k, estimator, budget, work.progress)
                .under(prepared.slots.as_deref())
                .run(&purest)
        })
    }
}

/// Up to `k` modelled tags that one person uses most, or exactly `k` that everyone does.
fn most_used(dataset: &Dataset, model: &TopicTables, person: Option<Person>, k: usize) -> Set {
    let log = &dataset.log;
    let counts = tag_uses(log, |action| person.is_none_or(|person| action.person == person));
    let of_tag = |name: &String| log.tag_names().find(name).map_or(0, |tag| counts[tag]);
    let uses: Vec<_> = model.tags.iter().map(of_tag).collect();
    let mut tags: Set = (0..uses.len()).filter(|&tag| person.is_none() || uses[tag] > 0).collect();
    let by_frequency = |a, b| model.frequency(b).total_cmp(&model.frequency(a));
    sort::by(&mut tags, |&a, &b| uses[b].cmp(&uses[a]).then_with(|| by_frequency(a, b)));
    tags.truncate(k);
    tags.sort_unstable();
    tags
}

fn topic_of(model: &TopicTables, set: &Set) -> Option<usize> {
    let shares = model.posterior(set);
    Some(leading(&shares)).filter(|&topic| shares[topic] > 0.0)
}

/// The places in the ranking of the winner and the runners-up.
fn shown_places(model: &TopicTables, ranking: &Ranking) -> Vec<usize> {
    let (mut places, mut topics) = (Vec::new(), Vec::new());
    for (place, set) in ranking.sets.iter().enumerate() {
        let topic = topic_of(model, set);
        if place <= RUNNERS_UP || (places.len() <= 2 * RUNNERS_UP && !topics.contains(&topic)) {
            places.push(place);
            topics.push(topic);
        }
    }
    places
}

fn rival(
    model: &TopicModel,
    set: &Set,
    own: &Sizes,
    best: &Sizes,
    has_lost: bool,
    is_exact: bool,
) -> Rival {
    let (spread, behind, topic) = (own.spread(), own.behind(best), topic_of(&model.0, set));
    Rival {
        tags: model.names(set),
        topic,
        spread: spread.value,
        standard_error: if is_exact || topic.is_none() { 0.0 } else { spread.error },
        usual: own.usual(),
        behind: behind.value,
        behind_error: if is_exact { 0.0 } else { behind.error },
        standing: match behind.value {
            gap if gap < -Z * behind.error => Standing::Ahead,
            gap if gap <= if has_lost { 0.0 } else { Z * behind.error } => Standing::Tied,
            _ => Standing::Behind,
        },
    }
}

fn report(prepared: &Prepared, sets: f64, outcome: &Outcome, ranking: &Ranking) -> SearchReport {
    let accuracy = Some(prepared.accuracy).filter(|_| prepared.method != TagsMethod::Tree);
    SearchReport {
        method: prepared.method,
        epsilon: accuracy.map(|accuracy| accuracy.epsilon),
        delta: accuracy.map(|accuracy| accuracy.delta),
        sets,
        is_complete: outcome.is_complete,
        estimated: outcome.estimated,
        ruled_out: outcome.ruled_out,
        samples: outcome.workload.samples,
        skipped: outcome.workload.skipped,
        probes: outcome.probes,
        index_bytes: prepared.bytes(),
        finalists: ranking.sets.len() as u64,
    }
}

fn notices(request: &TagsRequest, answer: &TagsAnswer, model: &TopicTables) -> Vec<Notice> {
    if answer.reaches_nobody {
        let message =
            "This person reaches nobody whatever the tags, so no set is better than another.";
        return vec![Notice::new("reaches_nobody", 1, message.into())];
    }
    let mut notices = Vec::new();
    let tied =
        answer.runners_up.iter().filter(|rival| rival.standing == Standing::Tied).count() as u64;
    if model.topics() == 1 {
        let message = "The model has a single topic, so tags make no difference.";
        notices.push(Notice::new("one_topic", 1, message.into()));
    }
    if tied > 0 {
        let sets = counted(tied, "runner-up", "runners-up");
        let message = format!("The best set cannot be told apart from {sets}.");
        notices.push(Notice::new("tied_sets", tied, message));
    }
    if answer.habitual.as_ref().is_some_and(|usual| usual.standing == Standing::Ahead) {
        let message = "This person's usual tags are fewer, and reach more. Ask for fewer tags.";
        notices.push(Notice::new("fewer_tags_reach_more", 1, message.into()));
    }
    if request.search.epsilon.is_some() && answer.search.epsilon.is_none() {
        let message = "The tree shortlisted the sets, and epsilon does not bound its error.";
        notices.push(Notice::new("epsilon_unused", 1, message.into()));
    }
    if !answer.search.is_complete {
        let message = format!(
            "The search tried {} of {} sets, so a better one may exist.",
            count(answer.search.estimated),
            number(answer.search.sets)
        );
        notices.push(Notice::new("search_cut_short", 1, message));
    }
    notices
}
