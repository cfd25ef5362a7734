//! What each item tells: its tags, and the trials of its cascade.

use crate::data::{Action, Cascade, Graph, Lists, Log, Person};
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
    /// The rows of the ties out of an actor that had no trial, because the follower had already acted.
    pub void: Lists<u32>,
    /// The item's propagated actions, as positions in `causes`.
    pub propagations: Lists<usize>,
    /// The rows of the ties that may have caused each propagated action.
    pub causes: Lists<u32>,
    pub rows: Vec<Row>,
    /// By edge.
    pub row_of: Vec<u32>,
}

/// Ties with the same evidence, and so the same chances.
///
/// A tie that is ever void or a cause has a row of its own. A person's other ties, which only ever
/// failed, share one. In a large network those are most ties.
pub(crate) struct Row {
    pub source: Person,
    pub ties: u32,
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
            rows: Vec::new(),
            row_of: Vec::new(),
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
        corpus.number_rows();
        Ok(corpus)
    }

    /// Puts rows in the place of the edges that `void` and `causes` hold so far.
    fn number_rows(&mut self) {
        let mut is_single = vec![false; self.graph.edge_count()];
        for &edge in self.void.values().iter().chain(self.causes.values()) {
            is_single[edge as usize] = true;
        }
        for source in self.graph.people() {
            let mut shared = None;
            for edge in self.graph.outgoing(source) {
                let next = self.rows.len();
                let row = if is_single[edge] { next } else { *shared.get_or_insert(next) };
                if row == next {
                    self.rows.push(Row { source, ties: 0 });
                }
                self.rows[row].ties += 1;
                self.row_of.push(row as u32);
            }
        }
        for edge in self.void.values_mut().iter_mut().chain(self.causes.values_mut()) {
            *edge = self.row_of[*edge as usize];
        }
        // In order, each step of EM misses the cache less.
        for item in 0..self.items() {
            self.actors.get_mut(item).sort_unstable();
            self.void.get_mut(item).sort_unstable();
        }
    }

    fn add_cascade(&mut self, cascade: &Cascade) {
        let (graph, actions) = (self.graph, cascade.actions());
        self.actors.push(actions.iter().map(|action| action.person));
        self.void.push(actions.iter().flat_map(|action| {
            let too_late = |friend| cascade.time_of(friend).is_some_and(|time| time >= action.time);
            graph
                .incoming(action.person)
                .iter()
                .filter(move |tie| too_late(tie.0))
                .map(|tie| tie.1.index() as u32)
        }));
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

    /// The possible causes of each of the item's propagated actions.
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
