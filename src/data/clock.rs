//! What a dataset's times mean.

use serde::{Deserialize, Serialize};

use super::Duration;
use crate::{Error, Result, text};

/// A moment or a delay, in whole ticks of a dataset's [`Clock`], so that comparisons are exact.
pub type Time = i64;

/// No time or delay is larger, so that the sum or difference of two never overflows.
pub(crate) const MAX_TIME: Time = (1 << 62) - 1;

/// Plain numbers that span less than this are more likely steps than seconds.
const SPAN_OF_SECONDS: f64 = 100_000.0;

/// What 1 stands for in a file's time column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum TimeUnit {
    /// Numbers of no recognisable unit. They are seconds when a duration names a unit.
    #[default]
    Plain,
    /// Seconds since 1970, UTC.
    Seconds,
}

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
        let date = || {
            let civil = text.parse::<jiff::civil::DateTime>().ok();
            let utc = || jiff::tz::Offset::UTC.to_timestamp(civil?).ok();
            Some(text.parse::<jiff::Timestamp>().ok().or_else(utc)?.as_second() as f64)
        };
        let number = text.parse::<f64>().ok().filter(|number| number.is_finite());
        match number.or_else(date) {
            Some(units) => Ok(((units * self.ticks_per_unit()) as Time).clamp(-MAX_TIME, MAX_TIME)),
            None => Err(Error::setting("A time", "a number or a date", format!("\"{text}\""))),
        }
    }

    /// Writes a moment as a date where the log has dates, else as a number.
    pub fn format(self, time: Time) -> String {
        let units = time as f64 / self.ticks_per_unit();
        match (self.unit, jiff::Timestamp::from_second(units.floor() as i64)) {
            (TimeUnit::Seconds, Ok(moment)) => moment.strftime("%Y-%m-%d %H:%M").to_string(),
            _ => units.to_string(),
        }
    }

    /// Writes a delay briefly, in a log that lasts for `span`: `3.5 h`, or `2` among step numbers.
    #[doc(hidden)]
    pub fn format_delay(self, delay: Time, span: Time) -> String {
        let units = delay as f64 / self.ticks_per_unit();
        if !self.counts_seconds(span) {
            return text::number(units);
        }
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
        duration.in_unit(1.0) * self.ticks_per_unit()
    }

    fn counts_seconds(self, span: Time) -> bool {
        self.unit != TimeUnit::Plain || span as f64 / self.ticks_per_unit() >= SPAN_OF_SECONDS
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
