//! What each item tells: its tags, and the trials of its cascade.

use crate::data::{Action, Cascade, Edge, Graph, Lists, Log, Person};
use crate::tags::model::weigh_uses;
use crate::{Progress, Result, Time};

/// The evidence, by item.
///
/// Most trials fail, so failures are not listed: every tie out of an actor failed, unless it is
/// `void` or a cause. That makes a step of EM linear in the actions and not in the trials.
pub(crate) struct Corpus<'a> {
    pub graph: &'a Graph,
    /// The names of the tags that are kept, sorted.
    pub vocabulary: Vec<String>,
    /// Each kept tag of the item, with its weight.
    pub tags: Lists<(u32, f64)>,
    pub actors: Lists<Person>,
    /// Ties out of an actor that had no trial, because the follower had already acted.
    pub void: Lists<Edge>,
    /// The item's propagated actions, as positions in `causes`.
    pub propagations: Lists<usize>,
    /// The ties that may have caused each propagated action.
    pub causes: Lists<Edge>,
}

impl<'a> Corpus<'a> {
    /// `kept` are the log's tags to model, sorted.
    pub fn new(
        graph: &'a Graph,
        log: &'a Log,
        kept: &[usize],
        tau: Time,
        progress: &Progress,
    ) -> Result<Self> {
        let mut corpus = Self {
            graph,
            vocabulary: kept.iter().map(|&tag| log.tag_names().get(tag).into()).collect(),
            tags: Lists::default(),
            actors: Lists::default(),
            void: Lists::default(),
            propagations: Lists::default(),
            causes: Lists::default(),
        };
        let mut cascade = Cascade::new(graph);
        for item in log.items() {
            progress.report(
                "Finding propagations",
                item.index() as u64,
                log.items().len() as u64,
            )?;
            let used = log.all_actions(item).iter().flat_map(|action| log.tags(action));
            let tags = used.filter_map(|&tag| kept.binary_search(&(tag as usize)).ok());
            corpus.tags.push(weigh_uses(tags.collect()));
            cascade.load(log.first_actions(item), tau);
            corpus.add_cascade(&cascade);
        }
        Ok(corpus)
    }

    fn add_cascade(&mut self, cascade: &Cascade) {
        let (graph, actions) = (self.graph, cascade.actions());
        self.actors.push(actions.iter().map(|action| action.person));
        self.void.push(actions.iter().flat_map(|action| {
            let too_late = |friend| cascade.time_of(friend).is_some_and(|time| time >= action.time);
            graph.incoming(action.person).iter().filter(move |tie| too_late(tie.0)).map(|tie| tie.1)
        }));
        let first = self.causes.len();
        for causes in (0..actions.len()).map(|position| cascade.causes(position)) {
            if !causes.is_empty() {
                self.causes.push(causes.iter().map(|cause| cause.edge));
            }
        }
        self.propagations.push(first..self.causes.len());
    }

    pub fn items(&self) -> usize {
        self.actors.len()
    }

    /// The possible causes of each of the item's propagated actions.
    pub fn causes_in(&self, item: usize) -> impl Iterator<Item = &[Edge]> {
        self.propagations.get(item).iter().map(|&action| self.causes.get(action))
    }
}

/// For each of the log's tags, how many of the chosen actions carry it.
pub(crate) fn tag_uses(log: &Log, is_chosen: impl Fn(&Action) -> bool) -> Vec<u64> {
    let mut uses = vec![0; log.tag_names().len()];
    let actions = log.items().flat_map(|item| log.all_actions(item));
    for &tag in actions.filter(|action| is_chosen(action)).flat_map(|action| log.tags(action)) {
        uses[tag as usize] += 1;
    }
    uses
}
