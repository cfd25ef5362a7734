//! Collects rows in any order, and makes a dataset that does not show which.

use std::collections::BTreeMap;
use std::ops::Range;

use super::attributes::AttributeRows;
use super::graph::{ALWAYS, TieRow};
use super::interner::Interner;
use super::{
    Action, Clock, Dataset, Graph, Item, Lists, Log, Names, Person, Responses, Time, tags,
};
use crate::Notice;
use crate::text::counted;

/// The names of this many actions or ties are looked up together.
const BATCH: usize = 128;

/// Where a person's number belongs, once their name has been looked up.
#[derive(Clone, Copy)]
enum Place {
    Action(usize),
    Source(usize),
    Target(usize),
}

/// How many ties and actions a builder held at some moment.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    pub ties: usize,
    pub actions: usize,
}

/// A dataset in the making.
#[derive(Default)]
pub(crate) struct Builder {
    people: Interner<Place>,
    items: Interner,
    tag_sets: Interner,
    no_tags: Option<u32>,
    /// By person, as far as the last one that a network names.
    in_network: Vec<bool>,
    ties: Vec<TieRow>,
    /// The ties after so many may still hold stand-ins for their people.
    settled_ties: usize,
    self_loops: u64,
    /// The first few people with a loop.
    loopers: Vec<String>,
    actions: Vec<Action>,
    action_items: Vec<u32>,
    /// Positions in `actions`, each with the id of whom that action reshares or answers.
    responses: Vec<(usize, Box<str>)>,
    attributes: AttributeRows,
    /// What to call people, items and tags, by id.
    pub person_labels: BTreeMap<String, String>,
    pub item_labels: BTreeMap<String, String>,
    pub tag_labels: BTreeMap<String, String>,
    /// Ids in the network, each with the id under which the same person acts.
    pub aliases: BTreeMap<String, String>,
}

impl Builder {
    /// Adds someone who may have no ties, as a network's list of nodes does.
    pub fn add_person(&mut self, id: &str) -> Person {
        let person = Person::new(self.people.intern(id) as usize);
        self.note_in_network(person);
        person
    }

    #[inline]
    fn note_in_network(&mut self, person: Person) {
        if self.in_network.len() <= person.index() {
            self.in_network.resize(person.index() + 1, false);
        }
        self.in_network[person.index()] = true;
    }

    /// Adds a tie along which `source` can influence `target`.
    pub fn add_tie(&mut self, source: &str, target: &str, weight: Option<f64>, time: Option<Time>) {
        let (weight, time) = (weight.unwrap_or(f64::NAN), time.unwrap_or(ALWAYS));
        if source != target {
            let mut later = |id, place| Person::new(self.people.intern_later(id, place) as usize);
            let at = self.ties.len();
            let (source, target) =
                (later(source, Place::Source(at)), later(target, Place::Target(at)));
            self.ties.push(TieRow { source, target, weight, time, is_mirror: false });
            if self.ties.len() >= self.settled_ties + BATCH {
                self.settle();
            }
            return;
        }
        self.add_person(source);
        self.self_loops += 1;
        if self.loopers.len() < Notice::EXAMPLES {
            self.loopers.push(format!("{source} → {source}"));
        }
    }

    /// Adds a tie along which each can influence the other.
    pub fn add_mutual_tie(
        &mut self,
        one: &str,
        other: &str,
        weight: Option<f64>,
        time: Option<Time>,
    ) {
        self.add_tie(one, other, weight, time);
        if let Some(&tie) = self.ties.last().filter(|_| one != other) {
            // It gets its people when the tie is settled.
            self.ties.push(TieRow { is_mirror: true, ..tie });
        }
    }

    /// Adds an action. `tags` are separated by `;`.
    #[inline]
    pub fn add_action(&mut self, person: &str, item: &str, time: Time, tags: &str) {
        let at = self.actions.len();
        let person = Person::new(self.people.intern_later(person, Place::Action(at)) as usize);
        let tag_set = match tags {
            "" => *self.no_tags.get_or_insert_with(|| self.tag_sets.intern("")),
            _ => self.tag_sets.intern_later(tags, at),
        };
        self.actions.push(Action { time, person, tag_set });
        self.action_items.push(self.items.intern_later(item, at));
        if self.actions.len().is_multiple_of(BATCH) {
            self.settle();
        }
    }

    /// Records that the action added last reshares or answers the person with this id.
    /// It adds nobody, and no tie.
    pub fn add_source(&mut self, id: &str) {
        self.responses.extend(self.actions.len().checked_sub(1).map(|last| (last, id.into())));
    }

    /// Gives someone a value in a column, as text or as a number written out. It adds nobody, and
    /// an empty value is none. Coordinates go in the columns `x` and `y`, with `y` upward.
    pub fn add_attribute(&mut self, person_id: &str, column: &str, value: &str) {
        self.attributes.add(person_id, column, value);
    }

    /// Looks up the names of the latest ties and actions, which [`Self::people`] and its kin lack until then.
    pub fn settle(&mut self) {
        self.people.settle(|place, number| {
            *match place {
                Place::Action(at) => &mut self.actions[at].person,
                Place::Source(at) => &mut self.ties[at].source,
                Place::Target(at) => &mut self.ties[at].target,
            } = Person::new(number as usize);
        });
        for at in std::mem::replace(&mut self.settled_ties, self.ties.len())..self.ties.len() {
            if self.ties[at].is_mirror {
                let TieRow { source, target, .. } = self.ties[at - 1];
                (self.ties[at].source, self.ties[at].target) = (target, source);
            }
            self.note_in_network(self.ties[at].source);
            self.note_in_network(self.ties[at].target);
        }
        self.tag_sets.settle(|at, number| self.actions[at].tag_set = number);
        self.items.settle(|at, number| self.action_items[at] = number);
    }

    pub fn has_network(&self) -> bool {
        !self.in_network.is_empty() || !self.ties.is_empty()
    }

    pub fn mark(&self) -> Mark {
        Mark { ties: self.ties.len(), actions: self.actions.len() }
    }

    /// Changes the times of the rows that were added between two marks.
    pub fn map_times(&mut self, Range { start, end }: Range<Mark>, change: impl Fn(Time) -> Time) {
        let ties = self.ties[start.ties..end.ties].iter_mut().map(|tie| &mut tie.time);
        let actions = self.actions[start.actions..end.actions].iter_mut();
        let times =
            ties.filter(|time| **time != ALWAYS).chain(actions.map(|action| &mut action.time));
        times.for_each(|time| *time = change(*time));
    }

    /// The ties so far. Reordering them spoils any [`Mark`].
    pub fn ties_mut(&mut self) -> &mut [TieRow] {
        self.settle();
        &mut self.ties
    }

    /// Makes one action of those since a mark that differ in their tags alone. Returns how many went.
    pub fn join_tags(&mut self, since: Mark) -> u64 {
        self.settle();
        let before = self.actions.len();
        let key = |item: u32, action: &Action| (item, action.time, action.person);
        let moved = self.responses.partition_point(|&(at, _)| at < since.actions);
        let keys: Vec<_> = (self.responses[moved..].iter())
            .map(|&(at, _)| key(self.action_items[at], &self.actions[at]))
            .collect();
        let rows =
            self.action_items.drain(since.actions..).zip(self.actions.drain(since.actions..));
        let joined = tags::join(rows.collect(), &mut self.tag_sets);
        for ((at, _), own) in self.responses[moved..].iter_mut().zip(keys) {
            *at = since.actions + joined.partition_point(|(item, action)| key(*item, action) < own);
        }
        for (item, action) in joined {
            self.action_items.push(item);
            self.actions.push(action);
        }
        (before - self.actions.len()) as u64
    }

    /// Each id so far, whether a network names it, and whether it acts.
    pub fn people(&self) -> impl Iterator<Item = (&str, bool, bool)> {
        debug_assert_eq!(self.settled_ties, self.ties.len());
        let mut acts = vec![false; self.people.iter().len()];
        self.actions.iter().for_each(|action| acts[action.person.index()] = true);
        let in_network = self.in_network.iter().copied().chain(std::iter::repeat(false));
        self.people.iter().zip(in_network).zip(acts).map(|((id, is_in), acts)| (id, is_in, acts))
    }

    pub fn items(&self) -> impl Iterator<Item = &str> {
        self.items.iter()
    }

    /// The tags so far, some more than once.
    pub fn tags(&self) -> impl Iterator<Item = &str> {
        self.tag_sets.iter().flat_map(tags::each)
    }

    pub fn finish(mut self, clock: Clock) -> (Dataset, Vec<Notice>) {
        self.settle();
        let (people, person_ranks) = self.finish_people();
        let mut labels = Names::default();
        for id in people.iter().filter(|_| !self.person_labels.is_empty()) {
            labels.push(self.person_labels.get(id).map_or("", String::as_str));
        }

        let mut notices = Vec::new();
        if self.self_loops > 0 {
            let message =
                format!("{} dropped.", counted(self.self_loops, "self-loop", "self-loops"));
            let notice = Notice::new("self_loops", self.self_loops, message);
            notices.push(notice.with_examples(self.loopers.drain(..)));
        }
        let mut ties = std::mem::take(&mut self.ties);
        for tie in &mut ties {
            (tie.source, tie.target) =
                (renumber(tie.source, &person_ranks), renumber(tie.target, &person_ranks));
        }
        // Two ids that were one person may have been tied.
        ties.retain(|tie| tie.source != tie.target);
        notices.extend(merge_repeats(&mut ties, &people));
        notices.extend(missing_weights(&ties));
        let graph = Graph::new(people.len(), &ties, self.has_network());
        drop(ties);

        let aliases = std::mem::take(&mut self.aliases);
        let find = |id: &str| people.find(aliases.get(id).map_or(id, String::as_str));
        let (attributes, conflicts) =
            std::mem::take(&mut self.attributes).finish(people.len(), find);
        notices.extend(conflicts);
        let (log, responses) = self.into_log(people.len(), &person_ranks, find);
        let repeats = (log.action_count() - log.first_action_count()) as u64;
        if repeats > 0 {
            let repeated = counted(repeats, "repeated action", "repeated actions");
            let message = format!("{repeated} found: only a person's earliest on an item counts.");
            notices.push(Notice::new("repeated_actions", repeats, message));
        }
        (Dataset { people, labels, graph, log, clock, attributes, responses }, notices)
    }

    /// The sorted ids, and each person's index among them.
    fn finish_people(&mut self) -> (Names, Vec<u32>) {
        let people = std::mem::take(&mut self.people);
        if self.aliases.is_empty() {
            return people.finish();
        }
        let mut joined = <Interner>::default();
        let alias = |id| joined.intern(self.aliases.get(id).map_or(id, String::as_str));
        let numbers: Vec<_> = people.iter().map(alias).collect();
        let (names, ranks) = joined.finish();
        (names, numbers.iter().map(|&number| ranks[number as usize]).collect())
    }

    fn into_log(
        mut self,
        people: usize,
        person_ranks: &[u32],
        find: impl Fn(&str) -> Option<usize>,
    ) -> (Log, Responses) {
        // The empty text sorts first, which makes set 0 the empty one.
        self.tag_sets.intern("");
        let (tag_texts, tag_set_ranks) = self.tag_sets.finish();
        let (tags, tag_sets) = tags::split(&tag_texts, &self.tag_labels);
        let (items, item_ranks) = self.items.renamed(&self.item_labels).finish();
        // Grouping copies the rows, so spare room would count against the peak.
        self.actions.shrink_to_fit();
        self.action_items.shrink_to_fit();
        let rows = self.action_items.iter().zip(&self.actions).map(|(&item, action)| {
            let person = renumber(action.person, person_ranks);
            let tag_set = tag_set_ranks[action.tag_set as usize];
            (item_ranks[item as usize] as usize, Action { time: action.time, person, tag_set })
        });
        let actions = Lists::grouped(items.len(), rows);
        let responses = self.responses.iter().filter_map(|(at, source)| {
            let item = Item::new(item_ranks[self.action_items[*at] as usize] as usize);
            let Action { time, person, .. } = self.actions[*at];
            Some((item, renumber(person, person_ranks), time, Person::new(find(source)?)))
        });
        let responses = responses.collect();
        drop((self.actions, self.action_items));
        let log = Log::new(people, items, actions, tags, tag_sets);
        let responses = Responses::new(responses, &log);
        (log, responses)
    }
}

fn renumber(person: Person, ranks: &[u32]) -> Person {
    Person::new(ranks[person.index()] as usize)
}

/// Sorts the ties, keeps the largest weight and earliest time of each, and tells of the rest.
fn merge_repeats(ties: &mut Vec<TieRow>, people: &Names) -> Option<Notice> {
    let (mut repeats, mut examples) = (0, Vec::new());
    let ends = |tie: &TieRow| (tie.source.index() as u64) << 32 | tie.target.index() as u64;
    ties.sort_unstable_by_key(|tie| (ends(tie), tie.is_mirror));
    ties.dedup_by(|repeat, kept| {
        if (repeat.source, repeat.target) != (kept.source, kept.target) {
            return false;
        }
        kept.weight = kept.weight.max(repeat.weight);
        kept.time = kept.time.min(repeat.time);
        repeats += u64::from(!repeat.is_mirror);
        let ends = (kept.source, kept.target);
        if !repeat.is_mirror && examples.len() < Notice::EXAMPLES && !examples.contains(&ends) {
            examples.push(ends);
        }
        true
    });
    let id = |person: Person| people.get(person.index());
    let examples = examples.iter().map(|&(from, to)| format!("{} → {}", id(from), id(to)));
    let message = format!("{} merged.", counted(repeats, "repeated tie", "repeated ties"));
    (repeats > 0).then(|| Notice::new("repeated_edges", repeats, message).with_examples(examples))
}

fn missing_weights(ties: &[TieRow]) -> Option<Notice> {
    let missing = ties.iter().filter(|tie| tie.weight.is_nan()).count();
    (1..ties.len()).contains(&missing).then(|| {
        let ties = counted(missing as u64, "tie has", "ties have");
        let message = format!("{ties} no weight, so the others' weights are not used either.");
        Notice::new("missing_weights", missing as u64, message)
    })
}
