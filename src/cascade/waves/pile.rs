//! A list that takes or leaves an item without a branch.

use std::ops::Deref;

#[derive(Default)]
pub(super) struct Pile<T> {
    /// Longer than the list, so that an item can be written before it is known to be wanted.
    room: Vec<T>,
    len: usize,
}

impl<T: Copy + Default> Pile<T> {
    #[inline(always)]
    pub fn extend(&mut self, items: impl ExactSizeIterator<Item = T>) {
        let count = items.len();
        self.reserve(count);
        self.room[self.len..].iter_mut().zip(items).for_each(|(place, item)| *place = item);
        self.len += count;
    }

    /// Adds what `make` gives for each source, where it comes with `true`.
    #[inline(always)]
    pub fn extend_where<S>(&mut self, sources: &[S], mut make: impl FnMut(&S) -> (T, bool)) {
        self.reserve(sources.len());
        let (room, mut len) = (&mut self.room[..], self.len);
        for source in sources {
            let (item, is_wanted) = make(source);
            room[len] = item;
            len += usize::from(is_wanted);
        }
        self.len = len;
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline(always)]
    fn reserve(&mut self, more: usize) {
        if self.room.len() < self.len + more {
            self.room.resize(self.len + more + 1024, T::default());
        }
    }
}

impl<T> Deref for Pile<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.room[..self.len]
    }
}

/// Tasks that take a varying number of turns, each of which is one pass over them all.
#[derive(Default)]
pub(super) struct Turns<T> {
    pub now: Pile<T>,
    next: Pile<T>,
}

impl<T: Copy + Default> Turns<T> {
    /// Moves each task on, and keeps those for which `advance` gives `true`. Each yields one item.
    #[inline(always)]
    pub fn advance_yielding<U: Copy + Default>(
        &mut self,
        yielded: &mut Pile<U>,
        mut advance: impl FnMut(&T) -> (U, T, bool),
    ) {
        self.advance_offering(yielded, |task| {
            let (item, task, goes_on) = advance(task);
            ((item, true), (task, goes_on))
        });
    }

    /// The same, where an item is taken only if it comes with `true`.
    #[inline(always)]
    pub fn advance_offering<U: Copy + Default>(
        &mut self,
        taken: &mut Pile<U>,
        mut advance: impl FnMut(&T) -> ((U, bool), (T, bool)),
    ) {
        taken.reserve(self.now.len());
        let (room, mut len) = (&mut taken.room[..], taken.len);
        self.next.clear();
        self.next.extend_where(&self.now, |task| {
            let ((item, is_wanted), next) = advance(task);
            room[len] = item;
            len += usize::from(is_wanted);
            next
        });
        taken.len = len;
        std::mem::swap(&mut self.now, &mut self.next);
    }
}
