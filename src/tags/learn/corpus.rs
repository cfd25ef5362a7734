//! What each item tells: its tags, and the trials of its cascade.

use crate::data::{Action, Cascade, Edge, Graph, Lists, Log, Person, TieRule};
use crate::influence::{Counts, by_follower};
use crate::tags::model::weigh_uses;
use crate::{Progress, Result, Time};

/// The evidence, by item.
///
/// Most trials fail, so failures are not listed: every tie out of an actor failed, unless it is
/// `void` or a cause.  That makes a step of EM linear in the actions and the ties, and not in the trials.
pub(crate) struct Corpus<'a> {
    pub graph: &'a Graph,
    /// The names of the tags that are kept, sorted.
    pub vocabulary: Vec<String>,
    /// Each kept tag of the item, with its weight.
    pub tags: Lists<(u32, f64)>,
    pub actors: Lists<Person>,
    /// The edges out of an actor that had no trial: the follower had acted, or the tie was not there.
    pub void: Lists<u32>,
    /// The item's propagated actions, as positions in `causes`.
    pub propagations: Lists<usize>,
    /// The edges that may have caused each propagated action.
    pub causes: Lists<u32>,
}

impl<'a> Corpus<'a> {
    /// `kept` are the log's tags to model, sorted.
    pub fn new(
        graph: &'a Graph,
        log: &'a Log,
        kept: &[usize],
        tau: Time,
        rule: TieRule,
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
        let mut cascade = Cascade::new(graph).under(rule);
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
        let actions = cascade.actions();
        self.actors.push(actions.iter().map(|action| action.person));
        self.void.push(cascade.void_edges().map(|edge| edge.index() as u32));
        let first = self.causes.len();
        for causes in (0..actions.len()).map(|position| cascade.causes(position)) {
            if !causes.is_empty() {
                self.causes.push(causes.iter().map(|cause| cause.edge.index() as u32));
            }
        }
        self.propagations.push(first..self.causes.len());
    }

    pub fn items(&self) -> usize {
        self.actors.len()
    }

    /// Each edge's propagations and trials in some items, whatever their topics.
    pub fn counts(&self, items: &[usize]) -> Counts {
        let edges = self.graph.edge_count();
        let (mut actions, mut void) = (vec![0; self.graph.people_count()], vec![0; edges]);
        let (mut propagated, mut contested) = (vec![0; edges], Lists::default());
        for &item in items {
            self.actors.get(item).iter().for_each(|person| actions[person.index()] += 1);
            self.void.get(item).iter().for_each(|&edge| void[edge as usize] += 1);
            for causes in self.causes_in(item) {
                causes.iter().for_each(|&edge| propagated[edge as usize] += 1);
                if causes.len() > 1 {
                    contested.push(causes.iter().map(|&edge| Edge::new(edge as usize)));
                }
            }
        }
        let trials = self
            .graph
            .edges()
            .map(|edge| actions[self.graph.ends(edge).0.index()] - void[edge.index()]);
        Counts {
            propagated,
            trials: trials.collect(),
            either: Vec::new(),
            contested: by_follower(self.graph, &contested),
            responses: 0,
        }
    }

    /// The possible causes of each of the item's propagated actions.
    #[inline]
    pub fn causes_in(&self, item: usize) -> impl Iterator<Item = &[u32]> {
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

/// For each of the log's tags, how many different items carry it.
pub(crate) fn tag_items(log: &Log) -> Vec<u64> {
    let (mut items, mut last_item) =
        (vec![0; log.tag_names().len()], vec![None; log.tag_names().len()]);
    for item in log.items() {
        for &tag in log.all_actions(item).iter().flat_map(|action| log.tags(action)) {
            items[tag as usize] += u64::from(last_item[tag as usize].replace(item) != Some(item));
        }
    }
    items
}
