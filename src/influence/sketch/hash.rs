//! Names as random 64-bit numbers, the same on every platform.

use crate::random::mix;

/// One of a family of hash functions, picked by a seed.
#[derive(Clone, Copy)]
pub(crate) struct Hasher(u64);

impl Hasher {
    pub fn new(seed: u64) -> Self {
        Self(mix(seed))
    }

    #[inline]
    pub fn hash(self, name: &str) -> u64 {
        let bytes = name.as_bytes();
        let start = self.0.wrapping_mul(2 * bytes.len() as u64 + 1);
        // The last word overlaps the one before it, which is quicker than padding it.
        let (state, last) = match (bytes.last_chunk(), bytes.first_chunk(), bytes.last_chunk()) {
            (Some(&last), ..) => {
                let (words, _) = bytes[..bytes.len() - 1].as_chunks();
                let absorb = |state, word: &[u8; 8]| mix(state ^ u64::from_le_bytes(*word));
                (words.iter().fold(start, absorb), u64::from_le_bytes(last))
            }
            (_, Some(&low), Some(&high)) => {
                let [low, high] = [low, high].map(|half| u64::from(u32::from_le_bytes(half)));
                (start, high << 32 | low)
            }
            _ => (start, bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte))),
        };
        // The largest value stands for "no limit".
        mix(state ^ last).min(u64::MAX - 1)
    }
}
