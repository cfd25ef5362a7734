//! The 20 patterns, and how to tell which one an instance is.

use std::sync::LazyLock;

pub(crate) const COUNT: usize = 20;

/// The edges of C1 to C20, numbered as in the authors' program. `t` is the target.
const EDGES: [&str; COUNT] = [
    "at",
    "ab bt",
    "at bt",
    "ab at bt",
    "ab bc ct",
    "ab bt ct",
    "ac bc ct",
    "at bt ct",
    "ab at bc ct",
    "ab bc bt ct",
    "ab ac bc ct",
    "ac at bc ct",
    "ab at bt ct",
    "ab ac bt ct",
    "ab at bc bt ct",
    "ab ac at bc ct",
    "ab ac bc bt ct",
    "ab ac at bt ct",
    "ac at bc bt ct",
    "ab ac at bc bt ct",
];

/// A pattern's edges as `(from, to)`, with the letters `a`, `b`, `c` and `t`.
pub(crate) fn edges(pattern: usize) -> impl Iterator<Item = (char, char)> + Clone {
    EDGES[pattern].split(' ').map(|pair| (pair.as_bytes()[0].into(), pair.as_bytes()[1].into()))
}

/// An instance's edges, with its members numbered from the target (0) back in time.
///
/// Member 1 always points to the target. Bits 0 and 1 say whether member 2 points to members 0
/// and 1; bits 2 to 4 say whether member 3 points to members 0, 1 and 2.
pub(crate) type Wiring = usize;

pub(crate) const WIRINGS: usize = 32;

/// The pattern of each wiring, or `None` where some member does not reach the target.
pub(crate) static OF_WIRING: LazyLock<[Option<usize>; WIRINGS]> = LazyLock::new(|| {
    let mut table = [None; WIRINGS];
    for pattern in 0..COUNT {
        for order in ["tabc", "tacb", "tbac", "tbca", "tcab", "tcba"] {
            if let Some(wiring) = wiring_in_order(pattern, order) {
                table[wiring] = Some(pattern);
            }
        }
    }
    table
});

/// The pattern's wiring when its letters are numbered as in `order`, if time allows that order.
fn wiring_in_order(pattern: usize, order: &str) -> Option<Wiring> {
    let members: String = order.chars().filter(|&letter| EDGES[pattern].contains(letter)).collect();
    edges(pattern).try_fold(0, |wiring, (from, to)| {
        match (members.find(from)?, members.find(to)?) {
            (1, 0) => Some(wiring),
            (2, to @ 0..2) => Some(wiring | 1 << to),
            (3, to) => Some(wiring | 4 << to),
            _ => None,
        }
    })
}
