//! What a dataset's times mean.

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use serde::{Deserialize, Serialize};

use super::{DateOrder, Decimal, Duration, TimeUnit, WrittenDate};
use crate::{Choice, Error, Result, text};

/// A moment or a delay, in whole ticks of a dataset's [`Clock`], so that comparisons are exact.
pub type Time = i64;

/// No time or delay is larger, so that the sum or difference of two never overflows.
pub(crate) const MAX_TIME: Time = (1 << 62) - 1;

/// Plain numbers that span less than this are more likely steps than seconds.
const SPAN_OF_SECONDS: f64 = 100_000.0;

/// Converts between ticks and the times and durations that people read and type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Clock {
    pub(crate) unit: TimeUnit,
    /// A tick is the unit divided by ten this many times.
    pub(crate) decimals: u8,
}

impl Clock {
    /// The longest whole delay that is no longer than `duration`.
    pub fn ticks(self, duration: Duration) -> Time {
        let ticks = self.fractional_ticks(duration);
        // 0.29 * 100 falls a hair short of 29.
        let is_whole = (ticks - ticks.round()).abs() <= ticks * 4.0 * f64::EPSILON;
        (if is_whole { ticks.round() } else { ticks } as Time).min(MAX_TIME)
    }

    /// Reads a moment: a number in the log's own unit, or a date where the log has dates.
    pub fn parse(self, text: &str) -> Result<Time> {
        let refuse = |expected| Error::setting("A time", expected, format!("\"{text}\""));
        if let Some(number) = Decimal::parse(text.trim()) {
            return Ok(number.ticks(self.decimals));
        }
        let date = WrittenDate::parse(text.trim());
        let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
        let seconds = match orders.map(|order| date.as_ref()?.seconds(order)) {
            [Some(one), Some(other)] if one != other => {
                return Err(refuse("a date that can be read one way only, like 2024-03-01"));
            }
            [Some(seconds), _] | [_, Some(seconds)] => seconds,
            _ => return Err(refuse("a number, or a date like 2024-03-01 or 2024-03-01T14:30")),
        };
        let moment = self.unit.of_date(seconds);
        let ticks = moment.map(|moment| moment.ticks(self.decimals));
        ticks.ok_or_else(|| refuse("a number, as the log has no dates"))
    }

    /// Writes a moment as a date where the log has dates, else as a number.
    pub fn format(self, time: Time) -> String {
        let Some(date) = self.date(time) else { return self.exact(time).to_string() };
        let (year, month, day) = (date.year(), date.month(), date.day());
        format!("{year:04}-{month:02}-{day:02} {:02}:{:02}", date.hour(), date.minute())
    }

    /// What the times are, in a few words: `Unix milliseconds`.
    pub fn describe(self) -> &'static str {
        if self.unit == TimeUnit::Seconds { "Dates or Unix seconds" } else { self.unit.about() }
    }

    /// A moment in the log's own unit, with every digit.
    pub(crate) fn exact(self, time: Time) -> Decimal {
        Decimal { digits: time, decimals: self.decimals }
    }

    fn date(self, time: Time) -> Option<DateTime> {
        let decimals = self.unit.unix_decimals()? + self.decimals;
        let seconds = i128::from(time).div_euclid(10_i128.pow(decimals.into()));
        Some(Offset::UTC.to_datetime(Timestamp::from_second(seconds as i64).ok()?))
    }

    /// Writes a delay briefly, in a log that lasts for `span`: `3.5 h`, or `2` among step numbers.
    #[doc(hidden)]
    pub fn format_delay(self, delay: Time, span: Time) -> String {
        let units = delay as f64 / self.ticks_per_unit();
        if !self.counts_seconds(span) {
            return text::number(units);
        }
        let units = units * self.unit.seconds();
        let (length, name) = [(86_400.0, "d"), (3_600.0, "h"), (60.0, "min")]
            .into_iter()
            .find(|&(length, _)| units.abs() >= length)
            .unwrap_or((1.0, "s"));
        format!("{} {name}", text::number(units / length))
    }

    /// The shortest round duration that covers `delay`, in a log that lasts for `span`.
    #[doc(hidden)]
    pub fn round_up(self, delay: Time, span: Time) -> Duration {
        const MINUTE: f64 = 60.0;
        const HOUR: f64 = 60.0 * MINUTE;
        const DAY: f64 = 24.0 * HOUR;
        const ROUND_LENGTHS: [(f64, &[u16]); 3] = [
            (MINUTE, &[1, 2, 5, 10, 15, 30]),
            (HOUR, &[1, 2, 3, 6, 12]),
            (DAY, &[1, 2, 3, 5, 7, 14, 30, 60, 90, 180, 365]),
        ];
        let units = delay.max(1) as f64 / self.ticks_per_unit();
        if !self.counts_seconds(span) {
            return Duration::bare(round_up_to_one_digit(units));
        }
        let units = units * self.unit.seconds();
        if units <= 30.0 {
            return Duration::from_seconds(round_up_to_one_digit(units));
        }
        let round = ROUND_LENGTHS
            .iter()
            .flat_map(|&(unit, amounts)| {
                amounts.iter().map(move |&amount| unit * f64::from(amount))
            })
            .find(|&seconds| seconds >= units);
        Duration::from_seconds(round.unwrap_or((units / (365.0 * DAY)).ceil() * 365.0 * DAY))
    }

    /// `duration` in ticks, not rounded.
    pub(crate) fn fractional_ticks(self, duration: Duration) -> f64 {
        duration.in_unit(self.unit.seconds()) * self.ticks_per_unit()
    }

    fn counts_seconds(self, span: Time) -> bool {
        match self.unit {
            TimeUnit::Plain => span as f64 / self.ticks_per_unit() >= SPAN_OF_SECONDS,
            unit => unit != TimeUnit::Years,
        }
    }

    fn ticks_per_unit(self) -> f64 {
        10_u64.pow(self.decimals.into()) as f64
    }
}

fn round_up_to_one_digit(value: f64) -> f64 {
    let exponent = libm::log10(value).floor();
    let digit = (value / libm::pow(10.0, exponent) - 1e-9).ceil();
    // Going through text gives 0.3 where multiplying gives 0.30000000000000004.
    format!("{digit}e{exponent}").parse().unwrap_or(value)
}
