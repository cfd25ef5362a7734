//! Many samples of one size, over all time or over a window, and the memory that they take.

use super::bottom::{Entry, Sample, Who};
use super::window;
use crate::Time;

/// What a sample takes besides its entries, with its place in a table. The same on every platform.
const BYTES_PER_SAMPLE: u64 = 80;

#[derive(Clone)]
pub(crate) struct Shelf<W> {
    samples: Vec<Sample<W>>,
    /// How many entries each sample keeps.
    size: usize,
    window: Option<Time>,
    latest: Time,
    /// The room of all samples, in entries.
    room: u64,
}

impl<W: Who> Shelf<W> {
    pub fn new(samples: usize, size: usize, window: Option<Time>) -> Self {
        let samples = vec![Sample::default(); samples];
        Self { samples, size, window, latest: Time::MIN, room: 0 }
    }

    pub fn len(&self) -> usize {
        self.samples.len()
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn bytes(&self) -> u64 {
        self.room * size_of::<Entry<W>>() as u64 + self.len() as u64 * BYTES_PER_SAMPLE
    }

    /// Adds an empty sample, and returns its slot.
    pub fn open(&mut self) -> usize {
        self.samples.push(Sample::default());
        self.len() - 1
    }

    /// Moves the window on.
    #[inline]
    pub fn advance(&mut self, time: Time) {
        self.latest = self.latest.max(time);
    }

    /// The latest time that lies outside the window.
    pub fn expired(&self) -> Time {
        self.window.map_or(Time::MIN, |window| self.latest.saturating_sub(window))
    }

    #[inline]
    pub fn add(&mut self, slot: usize, entry: Entry<W>) {
        let sample = &mut self.samples[slot];
        if entry.hash < sample.limit {
            if sample.entries.len() == sample.entries.capacity() {
                self.make_room(slot);
            }
            self.samples[slot].entries.push(entry);
        }
    }

    /// Moves the window on with each entry, and adds it to the sample in its slot.
    ///
    /// Nearly every entry lands on memory that is not in the cache. Loops without branches let
    /// those misses overlap, which [`Self::add`] alone does not.
    pub fn add_all(&mut self, mut placed: Vec<(usize, Entry<W>)>) {
        let (mut wanted, mut latest) = (0, self.latest);
        for index in 0..placed.len() {
            let (slot, entry) = placed[index];
            placed[wanted] = (slot, entry);
            wanted += usize::from(entry.hash < self.samples[slot].limit);
            latest = latest.max(entry.time);
        }
        placed.truncate(wanted);
        let ends = placed.iter().filter_map(|&(slot, _)| self.samples[slot].entries.last());
        std::hint::black_box(ends.fold(0, |seen, end| seen ^ end.hash));
        for (slot, entry) in placed {
            self.advance(entry.time);
            self.add(slot, entry);
        }
        self.advance(latest);
    }

    /// Whether an action on the item is known to be a repeat. In a window, none is.
    pub fn is_repeat(&mut self, slot: usize, hash: u64) -> bool {
        self.window.is_none() && self.samples[slot].holds(hash, self.size)
    }

    /// The most entries that a sample holds.
    pub fn fullest(&self) -> usize {
        self.samples.iter().map(Sample::len).max().unwrap_or(0)
    }

    /// Makes every sample what it would have been at this smaller size.
    pub fn shrink(&mut self, size: usize) {
        self.size = size;
        let expired = self.expired();
        for sample in &mut self.samples {
            match self.window {
                Some(_) => window::prune(&mut sample.entries, size, expired),
                None => sample.settle(size),
            }
            sample.entries.shrink_to_fit();
        }
        self.room = self.samples.iter().map(|sample| sample.entries.capacity() as u64).sum();
    }

    /// The samples, settled.
    pub fn finish(mut self) -> Vec<Sample<W>> {
        let expired = self.expired();
        for sample in &mut self.samples {
            sample.entries.retain(|entry| entry.time > expired);
            sample.settle(self.size);
        }
        self.samples
    }

    #[cold]
    fn make_room(&mut self, slot: usize) {
        let expired = self.expired();
        let sample = &mut self.samples[slot];
        self.room -= sample.entries.capacity() as u64;
        if self.window.is_some() {
            let entries = &mut sample.entries;
            window::prune(entries, self.size, expired);
            let room = Sample::<W>::room(entries.len());
            entries.shrink_to(room);
            entries.reserve_exact(room - entries.len());
        } else {
            sample.make_room(self.size);
        }
        self.room += sample.entries.capacity() as u64;
    }
}
