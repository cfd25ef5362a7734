//! Walker's alias tables: one of many people, by weight, in constant time.

use std::hint::select_unpredictable;

use crate::data::Person;

/// Many tables, end to end. Each cell is an equal share of its table's probability.
#[derive(Default)]
pub(super) struct Tables {
    /// The cells while every table is even, which leaves a third as much to keep in the cache.
    even: Vec<Person>,
    /// All the cells, once any table is not.
    split: Vec<Cell>,
}

#[derive(Clone, Copy)]
struct Cell {
    owner: Person,
    /// The owner's part, out of 2^32.
    part: u32,
    /// Who has the rest.
    other: Person,
}

impl Cell {
    fn whole(owner: Person) -> Self {
        Self { owner, part: u32::MAX, other: owner }
    }
}

impl Tables {
    pub fn len(&self) -> usize {
        self.even.len() + self.split.len()
    }

    /// Draws from the table of `len` cells at `start`, with 32 random bits.
    #[inline(always)]
    pub fn draw(&self, start: u32, len: u32, bits: u32) -> Person {
        let place = u64::from(bits) * u64::from(len);
        let cell = start as usize + (place >> 32) as usize;
        match self.split.get(cell) {
            Some(&Cell { owner, part, other }) => {
                select_unpredictable(place as u32 <= part, owner, other)
            }
            None => self.even[cell],
        }
    }

    /// Adds a table for positive weights in falling order, which are used up.
    pub fn push(&mut self, ties: &mut [(Person, f64)]) {
        if self.split.is_empty() && ties.iter().all(|tie| tie.1 == ties[0].1) {
            return self.even.extend(ties.iter().map(|tie| tie.0));
        }
        self.split.extend(self.even.drain(..).map(Cell::whole));
        let mean = ties.iter().map(|tie| tie.1).sum::<f64>() / ties.len() as f64;
        let mut close = |(owner, weight): (Person, f64), other: Person| {
            self.split.push(Cell {
                owner,
                part: (weight / mean * (1_u64 << 32) as f64) as u32,
                other,
            });
            mean - weight
        };
        // The heaviest who is left fills up the lightest's cell, until it is light enough to need
        // filling itself.
        let (mut heavy, mut end) = (0, ties.len());
        while heavy + 1 < end {
            let light = if ties[heavy].1 < mean {
                heavy += 1;
                heavy - 1
            } else {
                end -= 1;
                end
            };
            ties[heavy].1 -= close(ties[light], ties[heavy].0);
        }
        if let Some(&last) = ties.get(heavy) {
            close(last, last.0);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn cells_add_up_to_the_weights(mut weights in prop::collection::vec(1..40_u32, 0..30)) {
            weights.sort_by(|a, b| b.cmp(a));
            let cube = |weight: &u32| f64::from(weight.pow(3));
            let mut ties: Vec<_> = (0..).map(Person::new).zip(weights.iter().map(cube)).collect();
            let mut tables = Tables::default();
            tables.push(&mut ties);
            prop_assert_eq!(tables.len(), weights.len());

            let mut shares = vec![0.0; weights.len()];
            for Cell { owner, part, other } in tables.even.into_iter().map(Cell::whole).chain(tables.split) {
                let first = f64::from(part) / f64::from(u32::MAX);
                shares[owner.index()] += first;
                shares[other.index()] += 1.0 - first;
            }
            let mean = weights.iter().map(cube).sum::<f64>() / weights.len() as f64;
            for (share, weight) in shares.iter().zip(&weights) {
                prop_assert!((share - cube(weight) / mean).abs() < 1e-7);
            }
        }
    }
}
