//! From the cells of time columns to the ticks of one clock.

mod column;
mod timeline;

pub(super) use column::TimeColumn;
pub(super) use timeline::{Span, Timeline};

use crate::data::{DateOrder, Decimal, TimeUnit, WrittenDate};

pub(super) fn is_date(cell: &str) -> bool {
    let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
    let fits = |date: WrittenDate| orders.iter().any(|&order| date.seconds(order).is_some());
    Decimal::parse(cell).is_none() && WrittenDate::parse(cell).is_some_and(fits)
}

/// Whether a cell is a number or a date.
pub(super) fn is_time(cell: &str) -> bool {
    Decimal::parse(cell).is_some() || is_date(cell)
}

/// Whether a cell is a date, or a number of the size of Unix times.
pub(super) fn is_calendar_time(cell: &str) -> bool {
    Decimal::parse(cell)
        .map_or_else(|| is_date(cell), |number| unix_unit(number.ticks(0)).is_some())
}

/// The unit in which a number is a Unix time from 1989 to 2128.
fn unix_unit(number: i64) -> Option<TimeUnit> {
    match number {
        600_000_000..5_000_000_000 => Some(TimeUnit::Seconds),
        600_000_000_000..5_000_000_000_000 => Some(TimeUnit::Milliseconds),
        600_000_000_000_000..5_000_000_000_000_000 => Some(TimeUnit::Microseconds),
        600_000_000_000_000_000.. => Some(TimeUnit::Nanoseconds),
        _ => None,
    }
}

/// The whole parts of the least and the greatest of some numbers, and the most decimals.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    least: i64,
    most: i64,
    pub decimals: u8,
}

impl Default for Extent {
    fn default() -> Self {
        Self { least: i64::MAX, most: i64::MIN, decimals: 0 }
    }
}

impl Extent {
    /// Takes in a number. Returns whether that changed anything.
    #[inline]
    fn cover(&mut self, number: Decimal) -> bool {
        let whole = number.ticks(0);
        let is_new = whole < self.least || whole > self.most || number.decimals > self.decimals;
        if is_new {
            (self.least, self.most) = (self.least.min(whole), self.most.max(whole));
            self.decimals = self.decimals.max(number.decimals);
        }
        is_new
    }

    fn is_empty(self) -> bool {
        self.least > self.most
    }

    /// The whole part of the number farthest from zero, without its sign.
    pub fn size(self) -> Decimal {
        Decimal::whole(if self.is_empty() { 0 } else { self.most.max(-self.least) })
    }

    /// The unit that numbers of this extent suggest. `is_date` is whether their header says "date".
    fn unit(self, is_date: bool) -> TimeUnit {
        let within = |least, most| self.least >= least && self.most <= most && !self.is_empty();
        match unix_unit(self.most) {
            Some(unit) => unit,
            None if within(1800, 2100) && self.decimals == 0 => TimeUnit::Years,
            None if within(30_000, 55_000) && (is_date || self.decimals > 0) => TimeUnit::Excel,
            None => TimeUnit::Plain,
        }
    }
}
