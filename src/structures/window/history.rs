//! The actions that an instance can still hold, and the edges among them.

use std::ops::{Index, Range};

use super::tape::Tape;
use crate::{Person, Time};

pub(in crate::structures) struct Recent {
    pub person: Person,
    pub time: Time,
    causes: Range<u32>,
}

/// Actions are numbered from 0 as they arrive.
pub(in crate::structures) struct History {
    actions: Tape<Recent>,
    causes: Tape<u32>,
    oldest: u32,
}

impl History {
    pub(super) fn new() -> Self {
        Self { actions: Tape::new(), causes: Tape::new(), oldest: 0 }
    }

    /// The actions that point to an action, earliest first.
    #[inline]
    pub fn causes(&self, action: u32) -> &[u32] {
        self.causes.slice(self[action].causes.clone())
    }

    /// The actions that are not forgotten.
    #[inline]
    pub fn reach(&self) -> Range<u32> {
        self.oldest..self.actions.end()
    }

    #[cfg(test)]
    pub fn held(&self) -> usize {
        self.actions.held() + self.causes.held()
    }

    pub(super) fn push(&mut self, person: Person, time: Time, causes: &[u32]) {
        let start = self.causes.end();
        causes.iter().for_each(|&cause| self.causes.push(cause));
        self.actions.push(Recent { person, time, causes: start..self.causes.end() });
    }

    /// `time` is no later than the last action's.
    pub(super) fn forget_before(&mut self, time: Time) {
        while self[self.oldest].time < time {
            self.oldest += 1;
        }
        self.causes.forget_before(self[self.oldest].causes.start);
        self.actions.forget_before(self.oldest);
    }

    /// Frees the memory, and keeps the numbering.
    pub(super) fn forget_all(&mut self) {
        self.oldest = self.actions.end();
        self.actions.forget_all();
        self.causes.forget_all();
    }

    /// Keeps the memory, and numbers from 0 again.
    pub(super) fn clear(&mut self) {
        self.oldest = 0;
        self.actions.clear();
        self.causes.clear();
    }
}

impl Index<u32> for History {
    type Output = Recent;

    #[inline]
    fn index(&self, action: u32) -> &Recent {
        &self.actions[action]
    }
}
