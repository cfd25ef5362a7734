//! Rows and columns, whatever they were saved as.

use std::collections::VecDeque;

use super::platforms::Platform;
use crate::Result;
use crate::read::Direction;
use crate::read::formats::cells::is_missing;
use crate::read::formats::vocabulary::known_names;
use crate::read::formats::{Row, Rows};
use crate::read::notes::{Kind, Notes};

/// Guesses are made from this many rows, or this many bytes of them.
const SAMPLE_ROWS: usize = 1000;
const SAMPLE_BYTES: usize = 8 << 20;

const REPEATED_HEADERS: Kind = Kind(
    "repeated_headers",
    "the header comes again among the rows, and was skipped",
    "the header comes again {} times among the rows, and was skipped",
);

const UNQUOTED_COMMAS: Kind = Kind(
    "unquoted_commas",
    "1 row has more cells than columns, and the extra commas were taken as part of its text",
    "{} rows have more cells than columns, and the extra commas were taken as part of their texts",
);

pub struct Table<'r> {
    /// The columns' names, or no cells if there are none.
    pub header: Row,
    /// Whether the format itself says that the first row is a header.
    pub is_keyed: bool,
    /// The first rows that hold something.
    pub sample: VecDeque<Row>,
    /// Whether the sample is all the rows.
    pub is_complete: bool,
    /// How many cells a row may have.
    pub width: usize,
    /// Which way the file's comments or settings say that ties run.
    pub direction: Option<Direction>,
    /// Whether faulty rows are handed on too, for shapes in which a row's place matters.
    pub keeps_every_row: bool,
    /// The platform whose messages the rows are.
    pub platform: Option<&'static Platform>,
    /// The column that a row's extra cells belong to.
    overflow: Option<usize>,
    /// A comment that names columns.
    pub(super) commented_header: Option<Row>,
    rest: &'r mut dyn Rows,
}

impl<'r> Table<'r> {
    pub fn new(rest: &'r mut dyn Rows, notes: &mut Notes) -> Result<Self> {
        let mut table = Self {
            header: Row::default(),
            is_keyed: false,
            sample: VecDeque::new(),
            is_complete: false,
            width: 0,
            direction: None,
            keeps_every_row: false,
            platform: None,
            overflow: None,
            commented_header: None,
            rest,
        };
        let mut bytes = 0;
        while table.sample.len() < SAMPLE_ROWS && bytes < SAMPLE_BYTES {
            let Some(row) = table.look_further(notes)? else { break };
            bytes += row.size();
        }
        Ok(table)
    }

    /// Adds a row to the sample, unless there are no more.
    pub fn look_further(&mut self, notes: &mut Notes) -> Result<Option<&Row>> {
        let mut row = Row::default();
        while !self.is_complete && row.width() == 0 {
            self.is_complete = !self.rest.next(&mut row, notes)?;
        }
        Ok((!self.is_complete).then(|| &*self.sample.push_back_mut(row)))
    }

    /// Takes the direction and the header that SNAP, KONECT and NumPy put in comments.
    pub fn learn_from_comments(&mut self, comments: Vec<Row>) {
        let is_mutual = |comment: &Row| {
            let text = comment.to_string().to_lowercase();
            let word = text.split([' ', ',', '\t']).next();
            word == Some("sym") || word == Some("undirected")
        };
        self.direction = comments.iter().any(is_mutual).then_some(Direction::Both);
        let names_all =
            |comment: &Row| known_names(comment) >= comment.width().saturating_sub(1).max(2);
        self.commented_header = comments.into_iter().rfind(names_all);
    }

    /// The sample's cells in one column that hold something.
    pub fn column(&self, index: usize) -> impl Iterator<Item = &str> + Clone {
        let sound = self.sample.iter().filter(|row| row.fault.is_none());
        sound.map(move |row| row.get(index)).filter(|cell| !is_missing(cell))
    }

    /// Fills `row` with the next that holds data, or returns false at the end.
    #[inline(always)]
    pub fn next_row(&mut self, row: &mut Row, notes: &mut Notes) -> Result<bool> {
        loop {
            if let Some(sampled) = self.sample.pop_front() {
                *row = sampled;
            } else if self.is_complete || !self.rest.next(row, notes)? {
                return Ok(false);
            }
            if row.width() == 0 {
                continue;
            }
            if let Some(at) = self.overflow {
                rejoin(row, at, self.width, notes);
            }
            let is_header = row.get(0) == self.header.get(0) && row.iter().eq(self.header.iter());
            if !is_header || self.keeps_every_row {
                return Ok(true);
            }
            notes.count(REPEATED_HEADERS, row.line, &*row);
        }
    }

    /// Gives the extra cells of each row to a column of text, which was saved with no quotes.
    pub fn overflow_into(&mut self, at: usize, notes: &mut Notes) {
        self.overflow = Some(at);
        self.sample.iter_mut().for_each(|row| rejoin(row, at, self.width, notes));
    }

    /// Whether a column holds codes of two capitals, among which `NA` is Namibia.
    pub fn has_codes(&self, index: usize) -> bool {
        let is_code =
            |cell: &str| cell.len() == 2 && cell.bytes().all(|byte| byte.is_ascii_uppercase());
        self.column(index).next().is_some() && self.column(index).all(is_code)
    }

    /// Why a row cannot be used, whatever its cells mean.
    #[inline]
    pub fn fault(&self, row: &Row) -> Option<&'static str> {
        let is_too_wide = row.len() > self.width && row.width() > self.width;
        row.fault
            .or(is_too_wide.then_some("there are more cells than columns"))
            .filter(|_| !self.keeps_every_row)
    }
}

fn rejoin(row: &mut Row, at: usize, width: usize, notes: &mut Notes) {
    if row.width() > width && at < width {
        row.join(at..=at + row.len() - width);
        notes.count(UNQUOTED_COMMAS, row.line, row.get(at));
    }
}
