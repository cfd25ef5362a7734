//! STRIP: `jaccard` from one pass over a log that is never held, by bottom-k min-hash.
//!
//! Every item gets a random hash, and each person keeps the k actions with the smallest. Two
//! people's samples are then samples of the same items, so they can be compared. An action takes
//! amortised O(log k), a tie's estimate O(k), and n people O(nk) memory.

pub(crate) mod accuracy;
mod answer;
mod bottom;
mod follows;
mod hash;
mod histogram;
mod overlap;
mod refusals;
mod regime;
mod settings;
mod shelf;
mod sizing;
mod stream;
mod window;

pub use answer::{SketchAnswer, SketchedEdge};
pub(crate) use bottom::Sample;
pub(crate) use follows::Follows;
pub(crate) use hash::Hasher;
pub(crate) use histogram::BoundedCount;
pub(crate) use overlap::Overlap;
pub(crate) use regime::{Hashed, Regime, Samples};
pub use settings::{Sketch, SketchRequest};
pub use sizing::SketchPromise;
pub use stream::SketchStream;

use super::delays;
use crate::data::{Action, Graph};
use crate::{Clock, Duration, Person, Progress, Result, Time};

/// A sketch that is given no tau chooses one from at most this many actions.
const ACTIONS_FOR_TAU: usize = 500_000;

/// The tau that some `(item, time, person)` actions suggest, in a log that lasts for `span`.
fn suggest_tau(
    graph: &Graph,
    mut rows: Vec<(u64, Time, Person)>,
    clock: Clock,
    span: Time,
) -> Result<Duration> {
    rows.sort_unstable();
    let action = |&(_, time, person): &(u64, Time, Person)| {
        let mut action = Action::default();
        (action.time, action.person) = (time, person);
        action
    };
    let items: Vec<Vec<_>> =
        rows.chunk_by(|a, b| a.0 == b.0).map(|item| item.iter().map(action).collect()).collect();
    let items: Vec<_> = items.iter().map(Vec::as_slice).collect();
    let delays = delays::since_latest_friend(graph, &items, &Progress::silent())?;
    Ok(delays::tau_for(delays, clock, span))
}
