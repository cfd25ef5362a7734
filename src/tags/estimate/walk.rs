//! Breadth-first search, which every estimator does in its own way.

use rand::RngExt;

use crate::Person;
use crate::random::Random;

/// The people met so far, in order.
pub(crate) struct Walk {
    /// Each person's place in `met`, from 1, or 0.
    places: Vec<u32>,
    met: Vec<Person>,
    left: usize,
}

impl Walk {
    pub fn new(people: usize) -> Self {
        Self { places: vec![0; people], met: Vec::new(), left: 0 }
    }

    pub fn restart(&mut self, person: Person) {
        self.met.drain(..).for_each(|person| self.places[person.index()] = 0);
        self.left = 0;
        self.meet(person);
    }

    /// Queues someone who is new, and returns their position in [`Self::met`].
    #[inline]
    pub fn meet(&mut self, person: Person) -> usize {
        let place = &mut self.places[person.index()];
        if *place == 0 {
            self.met.push(person);
            *place = self.met.len() as u32;
        }
        *place as usize - 1
    }

    #[inline]
    pub fn has_met(&self, person: Person) -> bool {
        self.places[person.index()] != 0
    }

    /// The next person whose ties have not been followed.
    #[inline]
    pub fn take(&mut self) -> Option<Person> {
        let person = *self.met.get(self.left)?;
        self.left += 1;
        Some(person)
    }

    pub fn met(&self) -> &[Person] {
        &self.met
    }
}

/// The paper's c(e): an edge is live when this is below its chance.
#[inline]
pub(crate) fn draw(rng: &mut Random) -> f32 {
    rng.random()
}
