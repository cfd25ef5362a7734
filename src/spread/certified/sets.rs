//! Reverse-reachable (RR) sets: everyone from whom one random cascade would reach a random root.
//!
//! Seeds meet one with probability spread / audience. A set takes O(its live ties).

use std::iter::repeat_n;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use rand::seq::SliceRandom;

use crate::cascade::waves::{Waves, WorldSampler};
use crate::data::{Lists, Person};
use crate::parallel::map_blocks;
use crate::random::Stage;
use crate::{Progress, Result, random};

/// A block of sets takes about this many steps, or more where its index would outweigh it.
const BLOCK_STEPS: u64 = 1 << 19;
const BLOCK_STEPS_PER_PERSON: u64 = 16;
/// The sizes of at most so many sets are noted.
const SIZED_SETS: usize = 1 << 15;

/// An endless sequence of RR sets. Roots are stratified: each person of the audience is the root
/// once, in a random order, before anyone is twice in a later round. That lowers the variance.
pub(super) struct RrSource<'a> {
    sampler: &'a WorldSampler,
    roots: Vec<Person>,
    seed: u64,
    stage: Stage,
}

impl<'a> RrSource<'a> {
    /// Sources with different purposes are independent. `roots` is not empty.
    pub fn new(sampler: &'a WorldSampler, mut roots: Vec<Person>, seed: u64, stage: Stage) -> Self {
        roots.shuffle(&mut random::stream(seed, stage.purpose, u64::MAX));
        Self { sampler, roots, seed, stage }
    }

    /// How many of the first `count` sets hold one of `seeds`.
    pub fn count_met(
        &self,
        seeds: &[Person],
        count: usize,
        steps_per_set: f64,
        progress: &Progress,
    ) -> Result<u64> {
        let blocks =
            self.map_blocks(0..count, seeds, steps_per_set, progress, |waves, block| {
                let mut met = 0;
                self.draw(waves, 0..count, block, |_, waves| met += waves.stopped());
                met
            })?;
        Ok(blocks.into_iter().sum())
    }

    fn map_blocks<T: Send>(
        &self,
        sets: Range<usize>,
        stops: &[Person],
        steps_per_set: f64,
        progress: &Progress,
        work: impl Fn(&mut Waves, Range<usize>) -> T + Sync,
    ) -> Result<Vec<T>> {
        let steps = BLOCK_STEPS.max(BLOCK_STEPS_PER_PERSON * self.sampler.people() as u64);
        let block = (steps as f64 / steps_per_set).ceil() as usize;
        let scratch = || self.sampler.waves(stops);
        map_blocks(self.stage.label, progress, sets.len(), block, scratch, |waves, block| {
            Ok(work(waves, sets.start + block.start..sets.start + block.end))
        })
    }

    /// The roots of the sets of one `round`, from the set `first` on.
    ///
    /// Sets with the same root are drawn together, so that they find their people in the cache.
    fn roots_from(&self, round: Range<usize>, first: usize) -> impl Iterator<Item = Person> {
        let (passes, extra) = (round.len() / self.roots.len(), round.len() % self.roots.len());
        // The first `extra` roots of the round have one set more than the others.
        let (turn, done) = match (first - round.start).checked_sub(extra * (passes + 1)) {
            Some(later) => (extra + later / passes, later % passes),
            None => ((first - round.start) / (passes + 1), (first - round.start) % (passes + 1)),
        };
        let sets_of = move |turn: usize| {
            repeat_n(
                self.roots[(round.start + turn) % self.roots.len()],
                passes + usize::from(turn < extra),
            )
        };
        (turn..self.roots.len()).flat_map(sets_of).skip(done)
    }

    /// Draws some `sets` of a `round`, and calls `batch` with the number of the first in each batch.
    fn draw(
        &self,
        waves: &mut Waves,
        round: Range<usize>,
        sets: Range<usize>,
        mut batch: impl FnMut(u32, &Waves),
    ) {
        let mut rng = random::stream(self.seed, self.stage.purpose, sets.start as u64);
        let (mut next, mut all_roots) = (sets.start, self.roots_from(round, sets.start));
        let mut roots = Vec::new();
        while next < sets.end {
            roots.clear();
            roots.extend(all_roots.by_ref().take(self.sampler.lanes().min(sets.end - next)));
            waves.reset(&mut rng);
            waves.tell(roots.iter().copied(), &mut rng);
            batch(next as u32, waves);
            next += roots.len();
        }
    }
}

/// The first sets of a source, stored only as the numbers of those that hold each person.
pub(super) struct RrSets {
    pub count: usize,
    /// Those that met a seed that was already settled. They were cut short, and are not stored.
    pub settled: u64,
    pub steps: u64,
    pub bytes: u64,
    /// What each of the latest sets took.
    pub steps_per_set: f64,
    pub bytes_per_set: f64,
    blocks: Vec<Lists<u32>>,
    /// How many people each of the first sets holds.
    first_sizes: Vec<u32>,
}

impl RrSets {
    pub fn new() -> Self {
        let (steps_per_set, bytes_per_set) = (1.0, 0.0);
        Self {
            count: 0,
            settled: 0,
            steps: 0,
            bytes: 0,
            steps_per_set,
            bytes_per_set,
            blocks: vec![],
            first_sizes: vec![],
        }
    }

    /// The numbers of the sets that hold `person`, in pieces.
    pub fn holding(&self, person: Person) -> impl Iterator<Item = &[u32]> {
        self.blocks.iter().map(move |block| block.get(person.index()))
    }

    /// The share of all memberships that lies in the sets that hold `person`, judged by the first sets.
    pub fn share_with(&self, person: Person) -> f64 {
        let own =
            self.holding(person).flatten().map_while(|&set| self.first_sizes.get(set as usize));
        let size = |&size: &u32| f64::from(size);
        own.map(size).sum::<f64>() / self.first_sizes.iter().map(size).sum::<f64>().max(1.0)
    }

    /// Draws sets until there are `count`. If they pass `most_bytes`, adds none and returns false:
    /// stopping halfway would favour small sets.
    pub fn grow(
        &mut self,
        source: &RrSource,
        count: usize,
        settled: &[Person],
        most_bytes: u64,
        progress: &Progress,
    ) -> Result<bool> {
        let people = source.sampler.people();
        let bytes = AtomicU64::new(self.bytes);
        let index = |waves: &mut Waves, block: Range<usize>| {
            if bytes.load(Ordering::Relaxed) > most_bytes {
                return None;
            }
            let (mut members, mut met, mut steps) = (Vec::new(), 0, 0);
            source.draw(waves, self.count..count, block, |first, waves| {
                let kept = waves.visits().iter().filter(|visit| !waves.has_stopped(visit.lane));
                members.extend(kept.map(|visit| (visit.person, first + visit.lane)));
                met += waves.stopped();
                steps += waves.steps();
            });
            bytes.fetch_add(4 * members.len() as u64 + 8 * people as u64, Ordering::Relaxed);
            let pairs = members.iter().map(|&(person, set)| (person.index(), set));
            Some((Lists::grouped(people, pairs), met, steps))
        };
        let blocks =
            source.map_blocks(self.count..count, settled, self.steps_per_set, progress, index)?;
        let bytes = bytes.into_inner();
        if bytes > most_bytes {
            return Ok(false);
        }

        let steps_before = self.steps;
        for (block, met, steps) in blocks.into_iter().flatten() {
            if count <= SIZED_SETS {
                self.first_sizes.resize(count, 0);
                block.values().iter().for_each(|&set| self.first_sizes[set as usize] += 1);
            }
            self.blocks.push(block);
            self.settled += met;
            self.steps += steps;
        }
        let added = (count - self.count) as f64;
        self.steps_per_set = (self.steps - steps_before) as f64 / added;
        self.bytes_per_set = (bytes - self.bytes) as f64 / added;
        (self.count, self.bytes) = (count, bytes);
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::Model;
    use crate::spread::certified::CHOOSING;
    use crate::testing::Case;

    #[test]
    fn a_round_has_the_roots_that_going_round_in_turn_gives_however_it_is_cut() {
        let graph = Case { people: 5, ties: Vec::new(), actions: Vec::new() }.dataset().graph;
        let sampler = WorldSampler::backward(&graph, &[], Model::Ic);
        let source = RrSource::new(&sampler, graph.people().collect(), 1, CHOOSING);
        for round in [0..3, 3..4, 4..14, 2..19] {
            let mut roots: Vec<_> = source.roots_from(round.clone(), round.start).collect();
            for (skipped, first) in round.clone().enumerate() {
                assert!(
                    source.roots_from(round.clone(), first).eq(roots[skipped..].iter().copied())
                );
            }
            let mut in_turn: Vec<_> = round.map(|set| source.roots[set % 5]).collect();
            roots.sort_unstable();
            in_turn.sort_unstable();
            assert_eq!(roots, in_turn);
        }
    }
}
