//! What a window knows about each person: whether they have acted, and their open exposures.

use foldhash::fast::FixedState;
use hashbrown::HashMap;

use crate::Person;

#[derive(Clone, Default)]
pub(in crate::structures) struct Follower {
    pub(super) own_action: Option<u32>,
    /// How many of `friends` have expired.
    closed: u32,
    pub(super) friends: Vec<u32>,
}

impl Follower {
    /// The friends whose exposures are open, up to the action `end`.
    #[inline]
    pub(super) fn open_before(&self, end: u32) -> &[u32] {
        let open = &self.friends[self.closed as usize..];
        if open.last().is_none_or(|&last| last < end) {
            return open;
        }
        &open[..open.partition_point(|&friend| friend < end)]
    }

    #[inline]
    pub(super) fn close(&mut self, count: usize) {
        self.closed += count as u32;
        if self.closed as usize > self.friends.len() / 2 {
            self.friends.drain(..std::mem::take(&mut self.closed) as usize);
        }
    }
}

pub(in crate::structures) trait People {
    fn get(&mut self, person: Person) -> &mut Follower;

    /// Called when an exposure has closed, in case nothing is left to keep.
    fn tidy(&mut self, _person: Person) {}
}

/// A place for everyone: the quickest, for one item at a time.
impl People for Vec<Follower> {
    #[inline]
    fn get(&mut self, person: Person) -> &mut Follower {
        &mut self[person.index()]
    }
}

/// Only the adopters and the exposed, for many items at once.
pub(in crate::structures) type Sparse = HashMap<Person, Follower, FixedState>;

impl People for Sparse {
    fn get(&mut self, person: Person) -> &mut Follower {
        self.entry(person).or_default()
    }

    fn tidy(&mut self, person: Person) {
        let Some(follower) = self.get_mut(&person).filter(|follower| follower.friends.is_empty())
        else {
            return;
        };
        follower.friends = Vec::new();
        if follower.own_action.is_none() {
            self.remove(&person);
        }
    }
}
