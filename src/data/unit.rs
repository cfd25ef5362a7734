//! What 1 stands for in a column of times.

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::Offset;

use super::Decimal;
use crate::choice::choice;

const DAY: f64 = 86_400.0;

/// 1970-01-01 as spreadsheets count days.
const SERIAL_OF_1970: f64 = 25_569.0;

choice! {
    /// What 1 stands for in a column of numeric times.
    pub enum TimeUnit {
        Plain = "plain", "Step numbers, or seconds from an unknown start";
        Seconds = "seconds", "Unix seconds";
        Milliseconds = "milliseconds", "Unix milliseconds";
        Microseconds = "microseconds", "Unix microseconds";
        Nanoseconds = "nanoseconds", "Unix nanoseconds";
        Minutes = "minutes", "Minutes from an unknown start";
        Hours = "hours", "Hours from an unknown start";
        Days = "days", "Days from an unknown start";
        Years = "years", "Calendar years";
        Excel = "excel", "Spreadsheet day numbers";
    }
}

impl TimeUnit {
    /// The length of 1, in seconds.
    pub(crate) fn seconds(self) -> f64 {
        match self {
            Self::Plain | Self::Seconds => 1.0,
            Self::Milliseconds => 1e-3,
            Self::Microseconds => 1e-6,
            Self::Nanoseconds => 1e-9,
            Self::Minutes => 60.0,
            Self::Hours => 3_600.0,
            Self::Days | Self::Excel => DAY,
            Self::Years => 365.0 * DAY,
        }
    }

    /// For the units of Unix time, how many decimals of a second 1 is.
    pub(crate) fn unix_decimals(self) -> Option<u8> {
        match self {
            Self::Seconds => Some(0),
            Self::Milliseconds => Some(3),
            Self::Microseconds => Some(6),
            Self::Nanoseconds => Some(9),
            _ => None,
        }
    }

    /// A time of this unit in seconds: since 1970, where the unit has a known start.
    pub(crate) fn to_seconds(self, time: Decimal) -> Option<Decimal> {
        let (digits, exponent) = (i128::from(time.digits), -i32::from(time.decimals));
        match (self, self.unix_decimals()) {
            (_, Some(decimals)) => Decimal::new(digits, exponent - i32::from(decimals)),
            // A serial's decimals only come near the time of day that was typed.
            (Self::Excel, _) => {
                Decimal::new(((time.as_f64() - SERIAL_OF_1970) * DAY).round() as i128, 0)
            }
            (Self::Years, _) => {
                let first_day = Date::new(time.ticks(0).try_into().ok()?, 1, 1).ok()?;
                let start = Offset::UTC.to_timestamp(first_day.into()).ok()?;
                let rest = (time.as_f64().fract() * self.seconds()).round() as i64;
                Some(Decimal::whole(start.as_second() + rest))
            }
            _ => Decimal::new(digits * self.seconds() as i128, exponent),
        }
    }

    /// Seconds since 1970 in this unit, if it has a known start.
    pub(crate) fn of_date(self, seconds: Decimal) -> Option<Decimal> {
        if self == Self::Years {
            let moment = Timestamp::from_second(seconds.ticks(0)).ok()?;
            return Some(Decimal::whole(Offset::UTC.to_datetime(moment).year().into()));
        }
        let exponent = i32::from(self.unix_decimals()?) - i32::from(seconds.decimals);
        Decimal::new(seconds.digits.into(), exponent)
    }
}
