//! The layouts that a table can have, one file for each.

pub mod actions;
pub mod adoptions;
pub mod cascades;
pub mod lists;
pub mod matrix;
pub mod names;
pub mod survey;
pub mod ties;

use std::borrow::Cow;

use super::part::Part;
use crate::read::formats::Row;
use crate::read::formats::cells::is_nobody;
use crate::read::notes::Kind;
use crate::read::records::Table;
use crate::read::roles::Columns;
use crate::read::roles::survey::whole;
use crate::read::{Column, limits};

const NOBODY: Kind = Kind(
    "nobody",
    "1 row has a mark such as NA in place of a person or an item, and was skipped",
    "{} rows have a mark such as NA in place of a person or an item, and were skipped",
);

/// How a table's cells stand for people.
#[derive(Clone, Copy)]
struct Ids {
    /// The column within whose groups the ids are counted.
    group: Option<usize>,
    are_codes: bool,
}

impl Ids {
    fn new(table: &Table<'_>, columns: &Columns, role: Column, part: &mut Part<'_, '_>) -> Self {
        let ids = Self {
            group: columns.get(Column::Group),
            are_codes: table.has_codes(columns.at(role)),
        };
        if let (Some(group), Some(first)) = (ids.group, table.sample.front()) {
            let (heading, example) =
                (table.header.get(group), ids.of(first.get(columns.at(role)), first));
            let sentence = format!(
                "ids start again in each \"{heading}\", so people are known by both, as in {example}"
            );
            part.source.notes.tell("ids_within_groups", 1, sentence);
        }
        ids
    }

    #[inline]
    fn of<'a>(self, id: &'a str, row: &Row) -> Cow<'a, str> {
        match self.group {
            None => id.into(),
            Some(group) => within_group(row.get(group), id).into(),
        }
    }

    /// Whether a cell says that there is nobody, which is then counted.
    #[inline(always)]
    fn is_nobody(self, cell: &str, row: &Row, part: &mut Part<'_, '_>) -> bool {
        let lacks_group =
            self.group.is_some_and(|at| row.get(at).is_empty() || is_nobody(row.get(at)));
        let is_nobody = lacks_group || is_nobody(cell) && !(self.are_codes && cell == "NA");
        if is_nobody {
            count_nobody(row, part);
        }
        is_nobody
    }
}

#[cold]
fn count_nobody(row: &Row, part: &mut Part<'_, '_>) {
    part.source.notes.count(NOBODY, row.line, row);
}

#[cold]
fn within_group(group: &str, id: &str) -> String {
    format!("{}-{}", whole(group), whole(id))
}

/// The columns with a heading and no role, which hold people's attributes.
fn attribute_columns(table: &Table<'_>, columns: &Columns) -> Vec<(usize, String)> {
    let group = columns.get(Column::Group);
    let headed = columns.free().chain(group).map(|at| (at, table.header.get(at).to_owned()));
    headed.filter(|(_, heading)| !heading.is_empty()).take(limits::ATTRIBUTES).collect()
}

/// A cell that must hold something.
#[inline]
pub fn required<'a>(cell: &'a str, fault: &'static str) -> Result<&'a str, &'static str> {
    if cell.is_empty() { Err(fault) } else { Ok(cell) }
}
