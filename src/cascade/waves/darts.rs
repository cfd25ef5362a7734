//! Poisson sampling of a person's live ties, which never looks at the failed ones.
//!
//! A tie of probability p is live when a Poisson count of mean -ln(1 - p) is not zero. So one
//! Poisson number of "darts" serves all of a person's ties, each landing on a tie by an alias table
//! of those means, and two on one tie do no harm. A person takes O(1 + their live ties) on average.

use rand::Rng;

use super::alias::Tables;
use super::pile::{Pile, Turns};
use super::{Running, Visit};
use crate::data::{Lists, Person};
use crate::random::Random;

/// Above this probability a tie is cheaper to decide by a coin of its own.
const STRONG: f64 = 0.5;
/// The most darts that a person throws on average: e to this power still fits an `f32`.
const MOST_DARTS: f64 = 80.0;
const TWO_TO_32: f64 = (1_u64 << 32) as f64;

pub(super) struct Darts {
    rows: Vec<Row>,
    tables: Tables,
    /// Strong ties: live when 32 random bits are at most the number.
    coins: Lists<(Person, u32)>,
    repeats: bool,
}

/// Where a person's ties lie.
struct Row {
    /// One over the chance of throwing no dart.
    odds: f32,
    first_cell: u32,
    cells: u32,
    has_coins: bool,
}

/// A person whose Poisson count is being drawn, by Knuth's method: `odds` starts at e^mean, is
/// multiplied by a uniform number before each dart, and the darts end when it falls to 1.
#[derive(Clone, Copy, Default)]
struct Throw {
    odds: f32,
    first_cell: u32,
    cells: u32,
    lane: u32,
}

/// Working memory, which carries unfinished throwers from one step to the next.
#[derive(Default)]
pub(super) struct Throws {
    turns: Turns<Throw>,
    with_coins: Pile<Visit>,
}

impl Throws {
    pub fn is_empty(&self) -> bool {
        self.turns.now.is_empty()
    }
}

impl Darts {
    /// Each tie is live on its own. Ties come strongest first.
    pub fn independent(ties: &Lists<(Person, f64)>) -> Self {
        let mut darts = Self::empty(ties, true);
        let (mut weak, mut known) = (Vec::new(), (0.0, 0.0));
        for ties in ties.iter() {
            // One dart decides a lone tie of any strength, which is quicker than a coin.
            if let [only] = ties {
                weak.push(*only);
                darts.push(1.0 / (1.0 - only.1), &[], &mut weak);
                continue;
            }
            let mut total = 0.0;
            for &(person, weight) in ties.iter().rev().take_while(|tie| tie.1 <= STRONG) {
                if weight != known.0 {
                    known = (weight, -libm::log1p(-weight));
                }
                if total + known.1 > MOST_DARTS {
                    break;
                }
                total += known.1;
                weak.push((person, known.1));
            }
            weak.reverse();
            darts.push(libm::exp(total), &ties[..ties.len() - weak.len()], &mut weak);
        }
        darts
    }

    /// At most one of a person's ties is live, by weight. Ties come strongest first.
    pub fn at_most_one(ties: &Lists<(Person, f64)>) -> Self {
        let mut darts = Self::empty(ties, false);
        let mut all = Vec::new();
        for ties in ties.iter() {
            all.extend(ties);
            let none = 1.0 - ties.iter().map(|tie| tie.1).sum::<f64>();
            darts.push(1.0 / none.max(0.0), &[], &mut all);
        }
        darts
    }

    fn empty(ties: &Lists<(Person, f64)>, repeats: bool) -> Self {
        let rows = Vec::with_capacity(ties.len());
        Self { rows, tables: Tables::default(), coins: Lists::default(), repeats }
    }

    fn push(&mut self, odds: f64, strong: &[(Person, f64)], weak: &mut Vec<(Person, f64)>) {
        self.rows.push(Row {
            odds: odds as f32,
            first_cell: self.tables.len() as u32,
            cells: weak.len() as u32,
            has_coins: !strong.is_empty(),
        });
        self.coins.push(strong.iter().map(|&(person, p)| (person, (p * TWO_TO_32) as u32)));
        self.tables.push(weak);
        weak.clear();
    }

    /// Starts on the ties of `fresh`, throws one dart for each thrower, and returns the work done.
    pub fn follow(
        &self,
        fresh: &[Visit],
        running: &Running,
        Throws { turns, with_coins }: &mut Throws,
        arrivals: &mut Pile<Visit>,
        outer_rng: &mut Random,
    ) -> u64 {
        // A copy stays in registers.
        let mut rng = outer_rng.clone();
        let rows = &self.rows[..];
        let is_running = |lane: u32| running.has(lane);
        turns.now.extend_where(fresh, |&Visit { person, lane }| {
            let Row { odds, first_cell, cells, .. } = rows[person.index()];
            let odds = odds * uniform(rng.next_u32());
            (Throw { odds, first_cell, cells, lane }, (odds > 1.0) & is_running(lane))
        });
        let mut steps = fresh.len() + turns.now.len();

        let mut land = |throw: &Throw| {
            let bits = rng.next_u64();
            let person = self.tables.draw(throw.first_cell, throw.cells, bits as u32);
            (Visit { person, lane: throw.lane }, (bits >> 32) as u32)
        };
        if self.repeats {
            turns.advance_yielding(arrivals, |throw| {
                let (arrival, bits) = land(throw);
                let odds = throw.odds * uniform(bits);
                // A second dart at a table of one cell would change nothing.
                (
                    arrival,
                    Throw { odds, ..*throw },
                    (odds > 1.0) & (throw.cells > 1) & is_running(throw.lane),
                )
            });
        } else {
            arrivals.extend(turns.now.iter().map(|throw| land(throw).0));
            turns.now.clear();
        }

        if !self.coins.values().is_empty() {
            let tosses =
                |visit: &Visit| rows[visit.person.index()].has_coins & is_running(visit.lane);
            with_coins.extend_where(fresh, |visit| (*visit, tosses(visit)));
            for &Visit { person, lane } in with_coins.iter() {
                let coins = self.coins.get(person.index());
                arrivals.extend_where(coins, |&(person, most)| {
                    (Visit { person, lane }, rng.next_u32() <= most)
                });
                steps += coins.len();
            }
            with_coins.clear();
        }
        *outer_rng = rng;
        steps as u64
    }
}

/// Strictly between 0 and 1, in steps of about 1e-7.
#[inline]
fn uniform(bits: u32) -> f32 {
    (bits >> 8 | 1) as f32 / (1 << 24) as f32
}
