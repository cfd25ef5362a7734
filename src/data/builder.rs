//! Collects rows in any order, and makes a dataset that does not show which.

use super::graph::Tie;
use super::names::Interner;
use super::{Action, Clock, Dataset, Graph, Lists, Log, Names, Person, Time};
use crate::Notice;
use crate::text::counted;

/// A dataset in the making.
#[derive(Default)]
pub(crate) struct Builder {
    people: Interner,
    items: Interner,
    tag_sets: Interner,
    ties: Vec<Tie>,
    has_graph: bool,
    self_loops: u64,
    actions: Vec<Action>,
    action_items: Vec<u32>,
}

impl Builder {
    /// Adds someone who may have no ties, as a network's list of nodes does.
    pub fn add_person(&mut self, id: &str) -> Person {
        self.has_graph = true;
        Person::new(self.people.intern(id) as usize)
    }

    /// Adds a tie along which `source` can influence `target`.
    pub fn add_tie(&mut self, source: &str, target: &str, weight: Option<f64>, time: Option<Time>) {
        let (source, target) = (self.add_person(source), self.add_person(target));
        if source == target {
            self.self_loops += 1;
        } else {
            self.ties.push(Tie { source, target, weight, time });
        }
    }

    /// Adds an action. `tags` are separated by `;`.
    pub fn add_action(&mut self, person: &str, item: &str, time: Time, tags: &str) {
        let person = Person::new(self.people.intern(person) as usize);
        self.actions.push(Action { time, person, tag_set: self.tag_sets.intern(tags) });
        self.action_items.push(self.items.intern(item));
    }

    pub fn finish(mut self, clock: Clock) -> (Dataset, Vec<Notice>) {
        let (people, person_ranks) = self.people.finish();
        let renumber = |person: Person| Person::new(person_ranks[person.index()] as usize);

        let mut ties = self.ties;
        for tie in &mut ties {
            (tie.source, tie.target) = (renumber(tie.source), renumber(tie.target));
        }
        let repeated_ties = merge_repeats(&mut ties);
        let graph = Graph::new(people.len(), &ties, self.has_graph);
        drop(ties);

        // The empty text sorts first, which makes set 0 the empty one.
        self.tag_sets.intern("");
        let (tag_texts, tag_set_ranks) = self.tag_sets.finish();
        let (tags, tag_sets) = split_tags(&tag_texts);
        let (items, item_ranks) = self.items.finish();
        let rows = self.action_items.iter().zip(&self.actions).map(|(&item, action)| {
            let (person, tag_set) =
                (renumber(action.person), tag_set_ranks[action.tag_set as usize]);
            (item_ranks[item as usize] as usize, Action { time: action.time, person, tag_set })
        });
        let actions = Lists::grouped(items.len(), rows);
        drop((self.actions, self.action_items));
        let log = Log::new(people.len(), items, actions, tags, tag_sets);

        let repeated_actions = (log.action_count() - log.first_action_count()) as u64;
        let notices = [
            ("self_loops", self.self_loops, "self-loop", "self-loops", "dropped"),
            ("repeated_edges", repeated_ties, "repeated tie", "repeated ties", "merged"),
            (
                "repeated_actions",
                repeated_actions,
                "repeated action",
                "repeated actions",
                "found: only a person's earliest on an item counts",
            ),
        ]
        .into_iter()
        .filter(|&(_, count, ..)| count > 0)
        .map(|(kind, count, one, many, fate)| {
            Notice::new(kind, count, format!("{} {fate}.", counted(count, one, many)))
        })
        .collect();
        (Dataset { people, graph, log, clock }, notices)
    }
}

/// Sorts the ties, keeps the largest weight and earliest time of each, and counts the rest.
fn merge_repeats(ties: &mut Vec<Tie>) -> u64 {
    let rows = ties.len();
    ties.sort_unstable_by_key(|tie| (tie.source, tie.target));
    ties.dedup_by(|repeat, kept| {
        let same = (repeat.source, repeat.target) == (kept.source, kept.target);
        if same {
            kept.weight = kept.weight.into_iter().chain(repeat.weight).reduce(f64::max);
            kept.time = kept.time.min(repeat.time);
        }
        same
    });
    (rows - ties.len()) as u64
}

fn split_tags(texts: &Names) -> (Names, Lists<u32>) {
    let mut interner = Interner::default();
    let mut unsorted = Lists::default();
    for text in texts.iter() {
        let tags = text.split(';').map(str::trim).filter(|tag| !tag.is_empty());
        unsorted.push(tags.map(|tag| interner.intern(tag)));
    }
    let (names, ranks) = interner.finish();
    let mut sets = Lists::default();
    for set in unsorted.iter() {
        let mut set: Vec<_> = set.iter().map(|&tag| ranks[tag as usize]).collect();
        set.sort_unstable();
        set.dedup();
        sets.push(set);
    }
    (names, sets)
}
