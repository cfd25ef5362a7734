//! Cascades of several sets of tags in the same random worlds, at about the cost of one.
//!
//! Common random numbers cancel most of the noise in a difference between two sets.

use std::ops::Range;

use rand::Rng;

use super::estimate::draw;
use super::{Mix, Slots, TopicTables};
use crate::Person;
use crate::data::Graph;
use crate::random::{Random, mix};

/// A set is a bit of a `u64`.
pub(crate) const MOST_SETS: usize = 64;
const UNKNOWN: usize = usize::MAX;

/// The draws from the first number up to the second.
#[derive(Clone, Copy)]
struct Live(f32, f32);

impl Live {
    #[inline(always)]
    fn at(self, draw: f32) -> bool {
        (draw < self.1) & (draw >= self.0)
    }
}

pub(crate) struct Joint<'a> {
    graph: &'a Graph,
    model: &'a TopicTables,
    /// Under the linear threshold model.
    slots: Option<&'a Slots>,
    sender: Person,
    mixes: Vec<Mix>,
    /// For each person who was ever reached, where their edges start in `hulls`.
    starts: Vec<usize>,
    /// For each such edge, the draws that make it live for any set.
    hulls: Vec<Live>,
    /// By such edge, then set.
    live_for: Vec<Live>,

    /// For each person, the sets that reach them in this world.
    sets: Vec<u64>,
    /// Under thresholds, what each follower's one draw is made from.
    world: u64,
    /// For each person whose edges have been drawn in this world, their part of `live`.
    drawn: Vec<Option<Range<usize>>>,
    /// Followers, each with the sets for which the edge to them is live.
    live: Vec<(Person, u64)>,
    reached: Vec<Person>,
    queue: Vec<Person>,
    /// The work done, in looks at an edge.
    pub probes: u64,
}

impl<'a> Joint<'a> {
    pub fn new(
        graph: &'a Graph,
        model: &'a TopicTables,
        slots: Option<&'a Slots>,
        sender: Person,
        sets: &[&[usize]],
    ) -> Self {
        assert!((1..=MOST_SETS).contains(&sets.len()));
        let people = graph.people_count();
        Self {
            graph,
            model,
            slots,
            sender,
            mixes: sets.iter().map(|tags| Mix::of_tags(model, tags)).collect(),
            starts: vec![UNKNOWN; people],
            hulls: Vec::new(),
            live_for: Vec::new(),
            world: 0,
            sets: vec![0; people],
            drawn: vec![None; people],
            live: Vec::new(),
            reached: Vec::new(),
            queue: Vec::new(),
            probes: 0,
        }
    }

    /// Draws a world, and sets `sizes` to the number of people that each set reaches in it.
    pub fn run(&mut self, rng: &mut Random, sizes: &mut [u32]) {
        for person in self.reached.drain(..) {
            (self.sets[person.index()], self.drawn[person.index()]) = (0, None);
        }
        self.live.clear();
        if self.slots.is_some() {
            self.world = rng.next_u64();
        }
        let all = u64::MAX >> (MOST_SETS - self.mixes.len());
        self.arrive(self.sender, all);
        let mut next = 0;
        // Someone whom more sets reach later is queued again, and their draws are used again.
        while let Some(&person) = self.queue.get(next) {
            next += 1;
            let drawn = self.drawn[person.index()].clone();
            for link in drawn.unwrap_or_else(|| self.draw_edges(person, rng)) {
                let (follower, live) = self.live[link];
                self.arrive(follower, live & self.sets[person.index()]);
            }
        }
        self.queue.clear();

        let mut by_all = 0;
        sizes.fill(0);
        for person in &self.reached {
            let mut sets = self.sets[person.index()];
            if sets == all {
                (by_all, sets) = (by_all + 1, 0);
            }
            while sets != 0 {
                sizes[sets.trailing_zeros() as usize] += 1;
                sets &= sets - 1;
            }
        }
        sizes.iter_mut().for_each(|size| *size += by_all);
        // Upkeep costs about as much as this many looks at an edge.
        self.probes += ((self.reached.len() + 1) * (8 + sizes.len())) as u64;
    }

    /// Those whom any set reached in the last world.
    pub fn reached(&self) -> &[Person] {
        &self.reached
    }

    #[inline]
    fn arrive(&mut self, person: Person, sets: u64) {
        let known = &mut self.sets[person.index()];
        if sets & !*known != 0 {
            if *known == 0 {
                self.reached.push(person);
            }
            *known |= sets;
            self.queue.push(person);
        }
    }

    fn draw_edges(&mut self, person: Person, rng: &mut Random) -> Range<usize> {
        if self.starts[person.index()] == UNKNOWN {
            self.work_out_chances(person);
        }
        let (start, first) = (self.starts[person.index()], self.live.len());
        let (followers, sets) = (self.graph.followers(person), self.mixes.len());
        // A copy can stay in registers.
        let mut local = rng.clone();
        for (place, (hull, follower)) in self.hulls[start..].iter().zip(followers).enumerate() {
            let draw = match self.slots {
                None => draw(&mut local),
                Some(_) => {
                    (mix(self.world ^ follower.index() as u64) >> 40) as f32 / (1 << 24) as f32
                }
            };
            if hull.at(draw) {
                let by_set = self.live_for[(start + place) * sets..][..sets].iter().rev();
                self.live.push((
                    *follower,
                    by_set.fold(0, |live, set| live << 1 | u64::from(set.at(draw))),
                ));
            }
        }
        *rng = local;
        self.probes += followers.len() as u64;
        self.drawn[person.index()].insert(first..self.live.len()).clone()
    }

    fn work_out_chances(&mut self, person: Person) {
        self.starts[person.index()] = self.hulls.len();
        for edge in self.graph.outgoing(person) {
            let (first, by_topic) = (self.live_for.len(), self.model.of_edge(edge));
            self.live_for.extend(self.mixes.iter().map(|mix| {
                let (start, end) = self.slots.map_or_else(
                    || (0.0, mix.chance(by_topic)),
                    |slots| slots.of(self.model, mix, edge),
                );
                Live(start, end)
            }));
            let hull = |hull: Live, set: &Live| Live(hull.0.min(set.0), hull.1.max(set.1));
            self.hulls.push(self.live_for[first..].iter().fold(Live(1.0, 0.0), hull));
            self.probes += (self.mixes.len() * by_topic.len().div_ceil(8)) as u64;
        }
    }
}
