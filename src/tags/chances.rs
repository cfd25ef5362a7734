//! The chance of each edge under one set of tags, worked out only for the edges that are met.

use super::{Slots, TopicTables};

/// Covers the rounding of `f32` sums, so that a bound stays a bound.
const ROUNDING: f32 = 1.0 + 1e-4;
/// Smaller shares change no chance that a sampler can tell, and would make slow subnormal products.
const LEAST_SHARE: f64 = 1e-12;

/// How an edge's chances under the topics become one.
pub(crate) enum Mix {
    /// Equation 1, for these shares of the topics.
    Shares(Vec<f32>),
    /// The most that any shares could give, if none is above its cap.
    Caps(Vec<f32>),
}

impl Mix {
    pub fn shares(shares: &[f64]) -> Self {
        let narrow = |&share: &f64| if share < LEAST_SHARE { 0.0 } else { share as f32 };
        Self::Shares(shares.iter().map(narrow).collect())
    }

    pub fn of_tags(model: &TopicTables, tags: &[usize]) -> Self {
        Self::shares(&model.posterior(tags))
    }

    pub fn caps(caps: &[f64]) -> Self {
        Self::Caps(caps.iter().map(|&cap| cap as f32).collect())
    }

    /// Mixes sums of chances, which may pass 1. Caps give 0, so that scaling by it leaves a bound a bound.
    #[inline]
    pub fn sum(&self, by_topic: &[f32]) -> f32 {
        match self {
            Self::Shares(shares) => dot(shares, by_topic),
            Self::Caps(_) => 0.0,
        }
    }

    /// `by_topic` holds one edge's chances.
    #[inline]
    pub fn chance(&self, by_topic: &[f32]) -> f32 {
        match self {
            Self::Shares(shares) => dot(shares, by_topic).min(1.0),
            Self::Caps(caps) => (fill_best_first(caps, by_topic) * ROUNDING).min(1.0),
        }
    }
}

/// Four running sums, so that no addition waits for the one before.
#[inline]
fn dot(left: &[f32], right: &[f32]) -> f32 {
    let ((left, left_rest), (right, right_rest)) = (left.as_chunks::<4>(), right.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (left, right) in left.iter().zip(right) {
        (0..4).for_each(|lane| sums[lane] += left[lane] * right[lane]);
    }
    let rest: f32 = left_rest.iter().zip(right_rest).map(|(left, right)| left * right).sum();
    (sums[0] + sums[1]) + (sums[2] + sums[3]) + rest
}

/// Hands out a total share of 1, to the likeliest topics first and to each at most its cap.
fn fill_best_first(caps: &[f32], by_topic: &[f32]) -> f32 {
    let (mut sum, mut left, mut above) = (0.0, 1.0_f32, f32::INFINITY);
    while left > 0.0 {
        let (mut chance, mut room) = (0.0, 0.0);
        for (&cap, &next) in caps.iter().zip(by_topic) {
            if cap > 0.0 && next < above && next >= chance {
                room = if next > chance { cap } else { room + cap };
                chance = next;
            }
        }
        if chance == 0.0 {
            break;
        }
        sum += chance * room.min(left);
        (left, above) = (left - room, chance);
    }
    sum
}

/// Remembers each edge's chance until the mix changes, and counts the work done with them.
pub(crate) struct Chances<'a> {
    model: &'a TopicTables,
    mix: Mix,
    /// Under the linear threshold model.
    pub slots: Option<&'a Slots>,
    /// For each edge, the round in which its chance was worked out, and that chance.
    known: Vec<(u64, f32)>,
    round: u64,
    /// How often an edge was looked at. Budgets are in this unit.
    pub probes: u64,
}

impl<'a> Chances<'a> {
    pub fn new(model: &'a TopicTables, mix: Mix) -> Self {
        let known = vec![(0, 0.0); model.edge_chances.len() / model.topics()];
        Self { model, mix, slots: None, known, round: 1, probes: 0 }
    }

    pub fn change(&mut self, mix: Mix) {
        self.mix = mix;
        self.round += 1;
    }

    #[inline(always)]
    pub fn of(&mut self, edge: usize) -> f32 {
        self.probes += 1;
        match self.known[edge] {
            (round, chance) if round == self.round => chance,
            _ => self.work_out(edge),
        }
    }

    fn work_out(&mut self, edge: usize) -> f32 {
        let excess = self.slots.map_or(1.0, |slots| slots.excess(&self.mix, edge));
        let chance = self.mix.chance(self.model.of_edge(edge)) / excess;
        self.known[edge] = (self.round, chance);
        chance
    }
}
