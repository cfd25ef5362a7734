//! A list that grows at the end and forgets from the start, while positions stay the same.

use std::ops::{Index, Range};

pub(super) struct Tape<T> {
    forgotten: u32,
    values: Vec<T>,
}

impl<T> Tape<T> {
    pub fn new() -> Self {
        Self { forgotten: 0, values: Vec::new() }
    }

    /// The position that the next value gets.
    #[inline]
    pub fn end(&self) -> u32 {
        self.forgotten + self.values.len() as u32
    }

    #[inline]
    pub fn push(&mut self, value: T) {
        self.values.push(value);
    }

    #[inline]
    pub fn slice(&self, range: Range<u32>) -> &[T] {
        &self.values[(range.start - self.forgotten) as usize..(range.end - self.forgotten) as usize]
    }

    /// Frees the values before `position` once they are the greater part, so each moves about once.
    pub fn forget_before(&mut self, position: u32) {
        let stale = (position - self.forgotten) as usize;
        if stale > self.values.len() / 2 {
            self.values.drain(..stale);
            self.forgotten = position;
        }
    }

    pub fn forget_all(&mut self) {
        *self = Self { forgotten: self.end(), values: Vec::new() };
    }

    pub fn clear(&mut self) {
        self.forgotten = 0;
        self.values.clear();
    }

    #[cfg(test)]
    pub fn held(&self) -> usize {
        self.values.len()
    }
}

impl<T> Index<u32> for Tape<T> {
    type Output = T;

    #[inline]
    fn index(&self, position: u32) -> &T {
        &self.values[(position - self.forgotten) as usize]
    }
}
