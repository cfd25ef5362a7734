//! Sizes far above real use, past which a file is refused before it can exhaust the machine.

use crate::Error;

const MB: usize = 1 << 20;

/// The longest cell, in bytes.
pub(super) const FIELD: usize = MB;
/// The longest line, or XML tag. A line may hold a whole cascade.
pub(super) const LINE: usize = 32 * MB;
/// The most cells in a row.
pub(super) const COLUMNS: usize = 100_000;
/// The largest single JSON value. Lists and JSON Lines are read one element at a time.
pub(super) const JSON_VALUE: usize = 128 * MB;
/// How deep JSON, XML and GML may nest.
pub(super) const NESTING: usize = 100;
/// How deep archives may lie within archives.
pub(super) const ARCHIVE_NESTING: usize = 3;
/// The largest zip or workbook, which must be held whole.
pub(super) const ARCHIVE: usize = 1024 * MB;
/// The most files in a zip.
pub(super) const ARCHIVED_FILES: usize = 10_000;
/// How many people a file may declare by a count alone, beyond two for each tie.
pub(super) const UNLISTED_PEOPLE: u64 = 1_000_000;
/// Indexes are 32 bits wide.
pub(super) const ROWS: u64 = 2_000_000_000;

/// Real tables shrink about 3 to 30 times; a file made to exhaust memory, a thousand times.
const EXPANSION: u64 = 200;

/// Whether so many unpacked bytes are more than any but a small file may have.
pub(super) fn is_dense(packed: u64, unpacked: u64) -> bool {
    unpacked > packed.saturating_mul(EXPANSION)
}

/// Fails if `packed` bytes should not unpack to so many.
pub(super) fn check_unpacked(packed: u64, unpacked: u64) -> Result<(), Error> {
    if !is_dense(packed, unpacked) || unpacked <= 16 * MB as u64 {
        return Ok(());
    }
    let cause = format!("it unpacks to more than {EXPANSION} times its size, which is the limit");
    Err(Error::file(None, cause, "If you trust it, unpack it and open what is inside"))
}

/// The error for `what` being longer than `limit` bytes.
pub(super) fn too_long(line: Option<u64>, what: &str, limit: usize) -> Error {
    let cause = format!("{what} is longer than {} MB, which is the limit", limit / MB);
    Error::file(line, cause, "Check that this is the right file, or split it")
}

pub(super) fn too_wide(line: u64) -> Error {
    let cause = format!("a row has more than {COLUMNS} cells, which is the limit");
    Error::file(Some(line), cause, "Save the data with one tie or action a row")
}

pub(super) fn too_deep(line: u64) -> Error {
    let cause = format!("it nests more than {NESTING} levels deep, which is the limit");
    Error::file(Some(line), cause, "Check that this is the right file")
}
