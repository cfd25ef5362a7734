//! Work in blocks, on threads where there are any.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::{Progress, Result};

/// Runs `work` on `0..count` in ranges of `block`, and returns the results in order.
///
/// The blocks do not depend on the number of threads, so neither does anything folded from their
/// results. `scratch` makes reusable working memory, which must not affect a result.
pub(crate) fn map_blocks<S, T: Send>(
    stage: &str,
    progress: &Progress,
    count: usize,
    block: usize,
    scratch: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, Range<usize>) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let done = AtomicU64::new(0);
    let run = |scratch: &mut S, index: usize| {
        let start = index * block;
        let range = start..start + block.min(count - start);
        let size = range.len() as u64;
        let result = work(scratch, range)?;
        progress.report(stage, done.fetch_add(size, Ordering::Relaxed) + size, count as u64)?;
        Ok(result)
    };
    let blocks = 0..count.div_ceil(block);

    #[cfg(feature = "threads")]
    if rayon::current_num_threads() > 1 {
        use rayon::prelude::*;
        return blocks.into_par_iter().map_init(&scratch, run).collect();
    }
    let mut scratch = scratch();
    blocks.map(|index| run(&mut scratch, index)).collect()
}
