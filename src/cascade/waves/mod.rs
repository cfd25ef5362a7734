//! Cascades in up to 256 random worlds at once, forwards or backwards.
//!
//! A lone cascade is a chain of unpredictable branches and dependent loads. With many worlds in one
//! queue, each stage is a long loop with neither. [`models`](super::models) is the plain twin.

mod alias;
mod darts;
mod pile;
mod slots;

use rand::Rng;

use super::Model;
use crate::cascade::{Direction, weighted_ties};
use crate::data::{Graph, Person};
use crate::random::Random;
use darts::{Darts, Throws};
use pile::Pile;
use slots::{Slots, Tries};

/// How many cascades run at once.
pub(crate) const MOST_LANES: usize = 64;
/// Most reverse sets are tiny, so it takes more of them to keep the loops long.
const MOST_REVERSE_LANES: usize = 256;
/// Large networks get fewer lanes, so that a batch that reaches everyone is still this small.
const MOST_VISITS: usize = 1 << 22;
/// The visits followed at a time: few enough that what they lead to stays in the nearest cache.
const STRIDE: usize = 512;

/// Someone reached in one of the worlds.
#[derive(Clone, Copy, Default)]
pub(crate) struct Visit {
    pub person: Person,
    pub lane: u32,
}

impl Visit {
    #[inline(always)]
    fn bit(self, lanes: usize) -> usize {
        self.person.index() * lanes + self.lane as usize
    }
}

/// For each lane, whether it has yet to meet a stop.
struct Running([bool; MOST_REVERSE_LANES]);

impl Running {
    const ALL: Self = Self([true; MOST_REVERSE_LANES]);

    #[inline(always)]
    fn has(&self, lane: u32) -> bool {
        self.0[lane as usize % MOST_REVERSE_LANES]
    }
}

/// A weighted network, laid out for drawing its live ties in one direction.
pub(crate) struct WorldSampler {
    people: usize,
    most_lanes: usize,
    ties: Ties,
}

enum Ties {
    Darts(Darts),
    Slots(Slots),
}

impl WorldSampler {
    /// For cascades. Under LT, each person's incoming weights must sum to at most 1.
    pub fn forward(graph: &Graph, weights: &[f64], model: Model) -> Self {
        let ties = match model {
            Model::Lt => Ties::Slots(Slots::new(graph, weights)),
            _ => {
                Ties::Darts(Darts::independent(&weighted_ties(graph, weights, Direction::Forward)))
            }
        };
        Self { people: graph.people_count(), most_lanes: MOST_LANES, ties }
    }

    /// For reverse-reachable sets: everyone from whom a cascade would have come to a person.
    pub fn backward(graph: &Graph, weights: &[f64], model: Model) -> Self {
        let incoming = weighted_ties(graph, weights, Direction::Backward);
        let darts = match model {
            Model::Lt => Darts::at_most_one(&incoming),
            _ => Darts::independent(&incoming),
        };
        Self {
            people: graph.people_count(),
            most_lanes: MOST_REVERSE_LANES,
            ties: Ties::Darts(darts),
        }
    }

    pub fn people(&self) -> usize {
        self.people
    }

    /// How many worlds to run at once.
    pub fn lanes(&self) -> usize {
        (MOST_VISITS / self.people.max(1)).clamp(1, self.most_lanes)
    }

    /// Working memory. A world ends as soon as it reaches one of `stops`.
    pub fn waves(&self, stops: &[Person]) -> Waves<'_> {
        let mut is_stop = vec![false; self.people];
        stops.iter().for_each(|stop| is_stop[stop.index()] = true);
        Waves {
            ties: &self.ties,
            is_stop,
            lanes: self.lanes(),
            seen: vec![0; (self.people * self.lanes()).div_ceil(64)],
            running: Running::ALL,
            worlds: [0; MOST_LANES],
            visits: Pile::default(),
            arrivals: Pile::default(),
            throws: Throws::default(),
            tries: Tries::default(),
            steps: 0,
        }
    }
}

/// One batch of worlds.
pub(crate) struct Waves<'a> {
    ties: &'a Ties,
    is_stop: Vec<bool>,
    lanes: usize,
    /// By person, then lane: a bit for having been reached.
    seen: Vec<u64>,
    running: Running,
    worlds: [u32; MOST_LANES],
    visits: Pile<Visit>,
    /// The far ends of live ties, who may have been reached already.
    arrivals: Pile<Visit>,
    throws: Throws,
    tries: Tries,
    steps: u64,
}

impl Waves<'_> {
    /// Starts new worlds, in which nobody has been reached.
    pub fn reset(&mut self, rng: &mut Random) {
        if self.visits.len() > self.seen.len() / 4 {
            self.seen.fill(0);
        } else {
            self.visits.iter().for_each(|visit| self.seen[visit.bit(self.lanes) / 64] = 0);
        }
        self.visits.clear();
        (self.running, self.steps) = (Running::ALL, 0);
        if let Ties::Slots(_) = self.ties {
            self.worlds.fill_with(|| rng.next_u32());
        }
    }

    /// Tells one person in each of the first lanes, and returns all who are newly reached.
    pub fn tell(
        &mut self,
        people: impl ExactSizeIterator<Item = Person>,
        rng: &mut Random,
    ) -> &[Visit] {
        let starts = people.enumerate().map(|(lane, person)| Visit { person, lane: lane as u32 });
        self.arrivals.extend(starts);
        let first = self.visits.len();
        let mut next = first;
        loop {
            self.admit_arrivals();
            let fresh = &self.visits[next..self.visits.len().min(next + STRIDE)];
            if fresh.is_empty() && self.throws.is_empty() && self.tries.is_empty() {
                return &self.visits[first..];
            }
            next += fresh.len();
            self.steps += match self.ties {
                Ties::Darts(darts) => {
                    darts.follow(fresh, &self.running, &mut self.throws, &mut self.arrivals, rng)
                }
                Ties::Slots(slots) => {
                    slots.follow(fresh, &self.worlds, &mut self.tries, &mut self.arrivals)
                }
            };
        }
    }

    fn admit_arrivals(&mut self) {
        let (seen, is_stop, lanes) = (&mut self.seen[..], &self.is_stop[..], self.lanes);
        let running = &mut self.running.0;
        self.visits.extend_where(&self.arrivals, |&visit| {
            let (bit, is_running) =
                (visit.bit(lanes), &mut running[visit.lane as usize % MOST_REVERSE_LANES]);
            let word = &mut seen[bit / 64];
            let new = u64::from(*is_running) << (bit % 64) & !*word;
            *word |= new;
            if is_stop[visit.person.index()] {
                *is_running = false;
            }
            (visit, new != 0)
        });
        self.arrivals.clear();
    }

    /// Everyone reached in these worlds.
    pub fn visits(&self) -> &[Visit] {
        &self.visits
    }

    /// Whether a lane has met a stop.
    #[inline]
    pub fn has_stopped(&self, lane: u32) -> bool {
        !self.running.has(lane)
    }

    /// How many lanes have.
    pub fn stopped(&self) -> u64 {
        self.running.0.iter().map(|&is_running| u64::from(!is_running)).sum()
    }

    /// The work done in these worlds, in units of a few nanoseconds.
    pub fn steps(&self) -> u64 {
        self.steps
    }
}
