//! Where the people, ties and actions of one file, sheet or archived file go.

use std::borrow::Cow;
use std::fmt::Display;

use super::intake::Intake;
use super::timeline::Span;
use crate::data::Decimal;
use crate::read::formats::Row;
use crate::read::formats::cells::is_nobody;
use crate::read::notes::Notes;
use crate::read::origin::Origin;
use crate::read::records::Table;
use crate::read::roles::{Extent, TimeColumn};
use crate::read::source::{Refusal, Source};
use crate::read::{Direction, Shape};
use crate::unicode::composed;
use crate::{Error, Result};

/// How many rows pass between reports of progress.
const ROWS_PER_CHECK: u64 = 8192;

pub struct Part<'p, 'a> {
    pub intake: &'p mut Intake<'a>,
    pub source: Source<'p>,
    pub times: TimeColumn,
    span: Span,
}

impl<'p, 'a> Part<'p, 'a> {
    /// Runs `work` on a new part, and hands its results to the intake.
    pub fn read(
        origin: &'p Origin<'_>,
        intake: &'p mut Intake<'a>,
        work: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let options = origin.options();
        if let Some(stream) = &mut intake.stream {
            stream.unit = None;
        }
        let mut part = Self {
            source: Source::new(origin),
            times: TimeColumn::new(options),
            span: Span::new(intake.builder.mark()),
            intake,
        };
        let outcome = if options.shape == Some(Shape::Skip) {
            part.source.preview.shape = Some(Shape::Skip);
            Ok(())
        } else {
            work(&mut part)
                .and_then(|()| part.source.check_rows())
                .and_then(|()| part.intake.check())
        };
        part.close(outcome)
    }

    fn close(mut self, mut outcome: Result<()>) -> Result<()> {
        if let Err(Error::File { cause, .. }) = &outcome
            && self.source.is_one_of_many
            && self.source.preview.shape.is_none()
        {
            self.source.notes = Notes::default();
            self.source.skip(cause);
            outcome = Ok(());
        }
        if let Some(role) = self.source.role.filter(|_| self.source.belies_role) {
            self.intake.doubted.push((role, self.source.preview.name.clone()));
        }
        let unit =
            self.times.conclude(self.span.extent, &mut self.source.preview, &mut self.source.notes);
        self.intake.timeline.add(
            self.span,
            self.intake.builder.mark(),
            unit,
            &mut self.source.notes,
        );
        self.intake.notices.extend(self.source.notes.into_notices(&self.source.preview.name));
        let outcome = outcome.map_err(|error| error.in_file(&self.source.preview.name));
        self.source.preview.error = outcome.as_ref().err().map(|error| error.worded(|_| ""));
        self.intake.previews.push(self.source.preview);
        match outcome {
            Err(error @ Error::File { .. }) if self.intake.goes_on => {
                self.intake.first_error.get_or_insert(error);
                Ok(())
            }
            outcome => outcome,
        }
    }

    /// Counts a row as read or as bad, and reports progress now and then.
    #[inline]
    pub fn tally(
        &mut self,
        outcome: Result<(), Refusal>,
        line: u64,
        shown: impl Display,
    ) -> Result<()> {
        self.source.tally(outcome, line, shown)?;
        if self.source.rows_seen().is_multiple_of(ROWS_PER_CHECK) {
            self.intake.check()?;
        }
        Ok(())
    }

    /// Hands each row of a table to `take`, and counts it as read or as bad.
    #[inline]
    pub fn for_each(
        &mut self,
        mut table: Table<'_>,
        mut take: impl FnMut(&mut Self, &Row) -> Result<(), Refusal>,
    ) -> Result<()> {
        let mut row = Row::default();
        while self.take_batch(&mut table, &mut row, &mut take)? {}
        Ok(())
    }

    /// Returns whether more rows may follow.
    ///
    /// Browsers optimise WebAssembly only between calls, so one loop over all rows would stay slow.
    #[inline(never)]
    fn take_batch(
        &mut self,
        table: &mut Table<'_>,
        row: &mut Row,
        take: &mut impl FnMut(&mut Self, &Row) -> Result<(), Refusal>,
    ) -> Result<bool> {
        const ROWS: usize = 4096;
        for _ in 0..ROWS {
            if !table.next_row(row, &mut self.source.notes)? {
                return Ok(false);
            }
            let outcome =
                match table.fault(row).map_or_else(|| take(self, row), |fault| Err(fault.into())) {
                    Err(Refusal::Bad(_))
                        if row.is_unfinished
                            && row.len() < table.width
                            && self.source.preview.row_count > 0 =>
                    {
                        Err("the last line is cut off".into())
                    }
                    outcome => outcome,
                };
            self.tally(outcome, row.line, &*row)?;
        }
        Ok(true)
    }

    /// Takes in the extent of times whose rows are added later, so that their unit is told.
    pub fn cover(&mut self, extent: Extent) {
        self.span.extent = extent;
    }

    pub fn person(&mut self, id: &str, label: &str) {
        let id = clean(id);
        self.intake.builder.add_person(&id);
        if !label.is_empty() && label != id {
            self.intake.builder.person_labels.insert(id.into(), label.into());
        }
    }

    pub fn attribute(&mut self, id: &str, name: &str, value: &str) {
        if !is_nobody(value) {
            self.intake.builder.add_attribute(&clean(id), name, &clean(value));
        }
    }

    /// Adds a tie between two ids in the file's order, which runs as the file `says` by default.
    pub fn tie(
        &mut self,
        ends: [&str; 2],
        weight: Option<f64>,
        time: Option<Decimal>,
        says: Direction,
    ) {
        let direction = self.source.options.direction.unwrap_or(says);
        if self.source.preview.tie.is_none() && ends[0] != ends[1] {
            self.source.preview.tie = Some((ends[0].into(), ends[1].into(), direction));
        }
        self.directed_tie(ends, weight, time, direction);
    }

    pub fn directed_tie(
        &mut self,
        ends: [&str; 2],
        weight: Option<f64>,
        time: Option<Decimal>,
        direction: Direction,
    ) {
        if self.intake.stream.is_none() {
            let builder = &mut self.intake.builder;
            let time = time.map(|time| self.span.ticks(time, builder));
            direction.add_tie(builder, [&clean(ends[0]), &clean(ends[1])], weight, time);
        }
    }

    #[inline]
    pub fn action(&mut self, person: &str, item: &str, time: Decimal, tags: &str) -> Result<()> {
        let (person, item) = (clean(person), clean(item));
        if let Some(stream) = &mut self.intake.stream {
            return stream.push(&person, &item, time, &self.times);
        }
        let builder = &mut self.intake.builder;
        let time = self.span.ticks(time, builder);
        builder.add_action(&person, &item, time, &clean(tags));
        Ok(())
    }
}

/// A name with its accents composed, and without the `'` that kept it from being a formula.
#[inline]
pub fn clean(name: &str) -> Cow<'_, str> {
    let name = match name.as_bytes() {
        [b'\'', b'=' | b'+' | b'-' | b'@', ..] => &name[1..],
        _ => name,
    };
    if name.is_ascii() { name.into() } else { composed(name) }
}
