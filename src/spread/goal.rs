//! What is wanted of a seed set, and the ways of filling one that every method shares.

use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};

use crate::data::Person;
use crate::{Progress, Result, Step, sort};

/// How many seeds, from among whom, and to reach whom. The lists hold distinct people.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Goal {
    /// The size of the seed set, with those kept.
    pub k: usize,
    /// The first seeds: at most `k`.
    pub keep: Vec<Person>,
    /// Never chosen, though they still pass things on.
    pub exclude: Vec<Person>,
    /// The people who count, in order, where not everyone does.
    pub audience: Option<Vec<Person>>,
}

/// A method that takes the best-scoring person in turn.
pub(super) trait Scores {
    fn scores(&mut self) -> &[i64];

    fn take(&mut self, seed: Person, progress: &Progress) -> Result<()>;
}

impl Goal {
    /// Any `k` people, to reach anyone.
    pub fn any(k: usize) -> Self {
        Self { k, ..Self::default() }
    }

    /// For each person, whether they may be added to those kept.
    pub(super) fn open(&self, people: usize) -> Vec<bool> {
        let mut open = vec![true; people];
        self.keep.iter().chain(&self.exclude).for_each(|person| open[person.index()] = false);
        open
    }

    /// The people who count.
    pub(super) fn targets(&self, people: usize) -> Vec<Person> {
        self.audience.clone().unwrap_or_else(|| (0..people).map(Person::new).collect())
    }

    /// Those kept, and then the first who may be chosen from an order of everyone.
    pub(super) fn first_of(&self, order: &[Person]) -> Vec<Person> {
        let open = self.open(order.len());
        let added = order.iter().filter(|person| open[person.index()]);
        self.keep.iter().chain(added).copied().take(self.k).collect()
    }

    /// Those kept, and then the best in turn. Ties go to the first id.
    pub(super) fn best_in_turn(
        &self,
        method: &mut impl Scores,
        progress: &Progress,
    ) -> Result<Vec<Person>> {
        let mut open = self.open(method.scores().len());
        let mut seeds: Vec<Person> = Vec::new();
        while seeds.len() < self.k {
            progress.report("Choosing seeds", seeds.len() as u64, self.k as u64)?;
            if let Some(&last) = seeds.last() {
                open[last.index()] = false;
                as_one_step(progress, seeds.len(), self.k, |progress| method.take(last, progress))?;
            }
            let scores = method.scores();
            let best = || (0..open.len()).rev().filter(|&at| open[at]).max_by_key(|&at| scores[at]);
            match self.keep.get(seeds.len()).copied().or_else(|| best().map(Person::new)) {
                Some(seed) => seeds.push(seed),
                None => break,
            }
        }
        Ok(seeds)
    }
}

/// Runs work that can be stopped, but whose own stages show only as seed `done` of `total`.
pub(super) fn as_one_step<T>(
    progress: &Progress,
    done: usize,
    total: usize,
    work: impl FnOnce(&Progress) -> T,
) -> T {
    let watcher = |_: Step<'_>| match progress.report("Choosing seeds", done as u64, total as u64) {
        Ok(()) => ControlFlow::Continue(()),
        Err(_) => ControlFlow::Break(()),
    };
    work(&Progress::new(&watcher))
}

/// Everyone by falling score. Ties go to the first id.
pub(super) fn ranking(scores: &[f64]) -> Vec<Person> {
    let mut order: Vec<_> = (0..scores.len()).map(Person::new).collect();
    sort::falling(&mut order, |person| scores[person.index()]);
    order
}

/// A number of people in fixed point. Sums of these are exact, so neither the order of updates nor
/// the number of threads can break a tie.
pub(super) fn fixed(people: f64) -> i64 {
    (people * (1_u64 << 32) as f64) as i64
}

/// What each person would add as a seed, summed over many threads.
pub(super) struct Gains(Mutex<Vec<i64>>);

impl Gains {
    pub fn new(people: usize) -> Self {
        Self(Mutex::new(vec![0; people]))
    }

    /// Applies the changes, and empties the list.
    pub fn apply(&self, changes: &mut Vec<(Person, i64)>) {
        let mut gains = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        changes.drain(..).for_each(|(person, change)| gains[person.index()] += change);
    }

    pub fn values(&mut self) -> &[i64] {
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner)
    }
}
