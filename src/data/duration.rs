//! Lengths of time as users type them.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Error, text};

/// The suffixes, their length in seconds and their names, longest unit first.
const UNITS: [(char, f64, &str); 5] = [
    ('w', 604_800.0, "week"),
    ('d', 86_400.0, "day"),
    ('h', 3_600.0, "hour"),
    ('m', 60.0, "minute"),
    ('s', 1.0, "second"),
];

/// A length of time above zero: `90s`, `15m`, `25h`, `30d`, `2w`, or a bare number in the log's unit.
///
/// ```
/// let tau: ripplescope::Duration = "30d".parse()?;
/// assert_eq!(tau.in_words(), "30 days");
/// # Ok::<(), ripplescope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Duration {
    amount: f64,
    suffix: Option<char>,
}

impl Duration {
    /// So many of the log's own unit.
    pub(crate) fn bare(amount: f64) -> Self {
        Self { amount, suffix: None }
    }

    /// So many seconds, in the longest unit up to days that divides them.
    pub(crate) fn from_seconds(seconds: f64) -> Self {
        let whole = UNITS[1..].iter().find(|(_, length, _)| (seconds / length).fract() == 0.0);
        let &(suffix, length, _) = whole.unwrap_or(&UNITS[4]);
        Self { amount: seconds / length, suffix: Some(suffix) }
    }

    /// The length in a unit that lasts `unit_seconds`.
    pub(crate) fn in_unit(self, unit_seconds: f64) -> f64 {
        self.unit().map_or(self.amount, |(_, length, _)| self.amount * length / unit_seconds)
    }

    /// The length for a sentence: `30 days`, `1 hour`, `3 time units`.
    pub fn in_words(self) -> String {
        let name = self.unit().map_or("time unit", |(_, _, name)| name);
        let plural = if self.amount == 1.0 { "" } else { "s" };
        let whole = self.amount.fract() == 0.0;
        let amount = if whole { text::number(self.amount) } else { self.amount.to_string() };
        format!("{amount} {name}{plural}")
    }

    /// Whether it is in the log's own unit.
    #[doc(hidden)]
    pub fn is_bare(self) -> bool {
        self.suffix.is_none()
    }

    fn unit(self) -> Option<(char, f64, &'static str)> {
        UNITS.into_iter().find(|&(suffix, ..)| Some(suffix) == self.suffix)
    }
}

impl FromStr for Duration {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let trimmed = text.trim();
        let number = trimmed.trim_end_matches(char::is_alphabetic);
        let word = &trimmed[number.len()..];
        let unit = UNITS.iter().find(|&&(suffix, _, name)| {
            word.chars().eq([suffix]) || word.strip_suffix('s').unwrap_or(word) == name
        });
        match number.trim_end().parse::<f64>() {
            Ok(amount)
                if amount > 0.0 && amount.is_finite() && unit.is_some() != word.is_empty() =>
            {
                Ok(Self { amount, suffix: unit.map(|&(suffix, ..)| suffix) })
            }
            _ => Err(Error::setting(
                "A duration",
                "above zero and like 90s, 15m, 25h, 30d, 2w or a bare number",
                format!("\"{text}\""),
            )),
        }
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.amount)?;
        self.suffix.map_or(Ok(()), |suffix| write!(f, "{suffix}"))
    }
}

/// As its text, such as `"30d"`.
impl Serialize for Duration {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for Duration {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn durations_are_read_in_every_unit() {
        let cases = [("90s", 90.0), ("1.5h", 5400.0), (" 2 weeks ", 1_209_600.0), ("1e3", 1000.0)];
        for (text, seconds) in cases {
            assert_eq!(text.parse::<Duration>().unwrap().in_unit(1.0), seconds, "{text}");
        }
    }

    #[test]
    fn a_duration_is_serialised_as_its_text() {
        let duration: Duration = serde_json::from_str("\"1.5 hours\"").unwrap();
        assert_eq!(serde_json::to_string(&duration).unwrap(), "\"1.5h\"");
        assert!(serde_json::from_str::<Duration>("\"-1d\"").is_err());
    }

    #[test]
    fn nonsense_is_refused() {
        for text in ["", "d", "0", "-3h", "3 months", "3M", "inf", "NaN", "1e999"] {
            assert!(text.parse::<Duration>().is_err(), "{text}");
        }
    }
}
