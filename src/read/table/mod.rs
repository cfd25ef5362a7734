//! Rows and columns, whatever they were saved as.

mod delimited;
mod header;
mod row;
mod split;

use std::collections::{BTreeMap, VecDeque};

pub(super) use delimited::Delimited;
pub(super) use row::{Row, trim};

use super::Direction;
use super::columns::known_names;
use super::notes::{Kind, Notes};
use super::part::{Part, Refusal};
use crate::Result;

/// Guesses are made from this many rows, or this many bytes of them.
const SAMPLE_ROWS: usize = 1000;
const SAMPLE_BYTES: usize = 8 << 20;

const REPEATED_HEADERS: Kind = Kind(
    "repeated_headers",
    "the header comes again among the rows, and was skipped",
    "the header comes again {} times among the rows, and was skipped",
);

/// A source of rows.
pub(super) trait Rows {
    /// Fills `row` with the next one, or returns false at the end.
    fn next(&mut self, row: &mut Row, notes: &mut Notes) -> Result<bool>;
}

pub(super) struct Table<'r> {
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
    /// A comment that names columns.
    commented_header: Option<Row>,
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

    /// Hands each row to `take`, and counts it as read or as bad.
    #[inline]
    pub fn for_each<'p, 'a>(
        mut self,
        part: &mut Part<'p, 'a>,
        mut take: impl FnMut(&mut Part<'p, 'a>, &Row) -> Result<(), Refusal>,
    ) -> Result<()> {
        let mut row = Row::default();
        loop {
            if let Some(sampled) = self.sample.pop_front() {
                row = sampled;
            } else if self.is_complete || !self.rest.next(&mut row, &mut part.notes)? {
                return Ok(());
            }
            let outcome = match (row.fault, row.width()) {
                (_, 0) => continue,
                _ if self.keeps_every_row => take(part, &row),
                (Some(fault), _) => Err(fault.into()),
                (_, width) if width > self.width => Err("there are more cells than columns".into()),
                _ if row.get(0) == self.header.get(0) && row.iter().eq(self.header.iter()) => {
                    part.notes.count(REPEATED_HEADERS, row.line, &row);
                    continue;
                }
                _ => take(part, &row),
            };
            let outcome = match outcome {
                Err(Refusal::Bad(_))
                    if row.is_unfinished
                        && row.len() < self.width
                        && part.preview.row_count > 0 =>
                {
                    Err("the last line is cut off".into())
                }
                outcome => outcome,
            };
            part.tally(outcome, row.line, &row)?;
        }
    }
}

/// Whether a cell that should hold a number or a time says that there is none.
pub(super) fn is_missing(cell: &str) -> bool {
    let marks = [
        "", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "inf", "infinity", "never", "-",
        ".", "{}",
    ];
    marks.iter().any(|mark| cell.eq_ignore_ascii_case(mark))
}

/// The most common value, and of several the largest.
pub(super) fn most_common<T: Ord>(values: impl Iterator<Item = T>) -> Option<T> {
    let mut counts = BTreeMap::<T, usize>::new();
    values.for_each(|value| *counts.entry(value).or_default() += 1);
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(value, _)| value)
}

/// The share of the cells that pass a test, or 0 of none.
pub(super) fn share<'a>(cells: impl Iterator<Item = &'a str>, test: impl Fn(&str) -> bool) -> f64 {
    let (passed, all) =
        cells.fold((0, 0), |(passed, all), cell| (passed + u32::from(test(cell)), all + 1));
    f64::from(passed) / f64::from(all.max(1))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::split::{split, split_with_care};
    use super::*;

    fn cells(
        mut text: &str,
        splitter: impl Fn(&str, &mut Row) -> Option<(usize, u64)>,
    ) -> Vec<Vec<String>> {
        let mut rows = Vec::new();
        while !text.is_empty() {
            let mut row = Row::default();
            text = &text[splitter(text, &mut row).unwrap().0..];
            rows.push((0..row.len()).map(|index| row.get(index).into()).collect());
        }
        rows
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn the_quick_split_equals_the_careful_one(
            text in "([ab1é,;\t \n\"{:]|2020-01-02|10:30|a{20},){0,30}",
            delimiter in prop::sample::select(&b",;\t "[..]),
        ) {
            prop_assert_eq!(
                cells(&text, |text, row| split(text, true, delimiter, row)),
                cells(&text, |text, row| split_with_care(text, true, delimiter, row))
            );
        }

        #[test]
        fn what_the_csv_crate_writes_is_read_back(
            rows in prop::collection::vec(prop::collection::vec("([aé\",]([aé\", \n]{0,4}[aé\",])?)?", 3), 1..6),
        ) {
            let mut writer = csv::Writer::from_writer(Vec::new());
            rows.iter().for_each(|row| writer.write_record(row).unwrap());
            let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
            prop_assert_eq!(cells(&text, |text, row| split(text, true, b',', row)), rows);
        }
    }
}
