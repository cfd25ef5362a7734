//! STRIP's sketches: `jaccard` in one pass and bounded memory.

mod answer;
mod refusals;
mod stream;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use answer::{SketchAnswer, SketchedEdge};
pub use stream::SketchStream;

use crate::choice::choice;
use crate::data::Item;
use crate::request::{Request, Work};
use crate::{Duration, Person, Result, Time};

const ROWS_PER_REPORT: usize = 1 << 14;
/// A replay shows at most this many drafts, with at least so many rows between them.
const DRAFTS: usize = 6;
const ROWS_PER_DRAFT: usize = 16 * ROWS_PER_REPORT;

choice! {
    /// What a sketch spends its memory on.
    pub enum Sketch {
        Linear = "linear", "A sample of each person's actions; takes rows in any order";
        Superlinear = "superlinear", "Also a count for each tie: the most accurate, but needs rows in time order";
        Sublinear = "sublinear", "Samples that people share: fixed memory, for ties between the most active";
    }
}

/// The settings of a sketch.
///
/// Give it to a [`SketchStream`] to pass a log through without holding it. Asked of an
/// [`Engine`](crate::Engine), it passes the dataset's own log through in time order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SketchRequest {
    /// The longest delay that counts as influence. By default it is chosen from the data.
    pub tau: Option<Duration>,
    /// The kind of sketch.
    pub sketch: Sketch,
    /// How many actions to keep for each person: 256, or as many as `memory` allows.
    pub size: Option<u32>,
    /// A budget in bytes. The size is lowered whenever the sketch would outgrow it.
    pub memory: Option<u64>,
    /// How many bins the sublinear sketch has: 1,000, or fewer in a small budget.
    pub bins: Option<u32>,
    /// Counts only the actions within this long of the end.
    pub window: Option<Duration>,
    /// The end: later actions do not count. By default it is the log's last time.
    pub until: Option<Time>,
    /// Keeps only so many of the strongest ties.
    pub top: Option<usize>,
    /// The random seed, which picks the hash function.
    pub seed: u64,
}

impl SketchRequest {
    /// The size of a sketch that is given neither a size nor a budget.
    pub const DEFAULT_SIZE: u32 = 256;
}

impl Default for SketchRequest {
    fn default() -> Self {
        Self {
            tau: None,
            sketch: Sketch::default(),
            size: None,
            memory: None,
            bins: None,
            window: None,
            until: None,
            top: None,
            seed: 1,
        }
    }
}

impl Request for SketchRequest {
    type Answer = SketchAnswer;

    fn answer(&self, work: Work<'_>) -> Result<SketchAnswer> {
        self.replay(work, None)
    }

    fn answer_with_drafts(
        &self,
        work: Work<'_>,
        draft: &mut dyn FnMut(&SketchAnswer),
    ) -> Result<SketchAnswer> {
        self.replay(work, Some(draft))
    }
}

impl SketchRequest {
    fn replay(
        &self,
        work: Work<'_>,
        mut draft: Option<&mut dyn FnMut(&SketchAnswer)>,
    ) -> Result<SketchAnswer> {
        let Work { dataset, progress, .. } = work;
        dataset.require_graph_and_log()?;
        let settings = Self { tau: Some(work.tau(self.tau)?), ..self.clone() };
        let mut stream = SketchStream::new(&settings, dataset.clock, Some(dataset))?;
        let (rows, items) = (work.rows_by_time()?, dataset.log.item_names());
        let rows_per_draft = rows.len().div_ceil(DRAFTS).max(ROWS_PER_DRAFT);
        for (done, &(time, person, item)) in rows.iter().enumerate() {
            if done % ROWS_PER_REPORT == 0 {
                progress.report("Sketching", done as u64, rows.len() as u64)?;
            }
            if let Some(draft) = &mut draft
                && done > 0
                && done % rows_per_draft == 0
            {
                draft(&stream.estimate(dataset, progress)?);
            }
            stream.push(dataset.id(person), items.get(item.index()), time)?;
        }
        stream.finish(dataset, progress)
    }
}

impl Work<'_> {
    fn rows_by_time(self) -> Result<Arc<Vec<(Time, Person, Item)>>> {
        #[derive(PartialEq)]
        struct RowsByTime;

        let log = &self.dataset.log;
        self.memo.get(RowsByTime, || {
            let mut rows = Vec::with_capacity(log.action_count());
            for item in log.items() {
                rows.extend(log.all_actions(item).iter().map(|a| (a.time, a.person, item)));
            }
            rows.sort_unstable();
            Ok(rows)
        })
    }
}
