//! Dates as people and programs write them. The calendar itself is jiff's.

use jiff::civil::DateTime;
use jiff::tz::Offset;

use super::Decimal;
use crate::choice::choice;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const FILLERS: [&str; 7] = ["t", "at", "of", "st", "nd", "rd", "th"];

/// The zones of RFC 2822 and central Europe, with their hours east of UTC.
const ZONES: [(&str, i64); 14] = [
    ("z", 0),
    ("utc", 0),
    ("gmt", 0),
    ("ut", 0),
    ("est", -5),
    ("edt", -4),
    ("cst", -6),
    ("cdt", -5),
    ("mst", -7),
    ("mdt", -6),
    ("pst", -8),
    ("pdt", -7),
    ("cet", 1),
    ("cest", 2),
];

choice! {
    /// How to read a date such as `01/02/03`.
    pub enum DateOrder {
        DayFirst = "dmy", "Day, month, year";
        MonthFirst = "mdy", "Month, day, year";
        YearFirst = "ymd", "Year, month, day";
    }
}

/// The parts of a date, before it is known which number is the day.
#[derive(Default)]
pub(crate) struct WrittenDate {
    /// Each with its count of digits.
    numbers: [(i32, usize); 3],
    count: usize,
    month: Option<i32>,
    /// Hours, minutes, seconds and nanoseconds.
    clock: Option<[i32; 4]>,
    /// Seconds east of UTC.
    offset: Option<i64>,
    /// What follows the first number.
    pub separator: u8,
}

impl WrittenDate {
    pub fn parse(text: &str) -> Option<Self> {
        let mut date = Self::default();
        let mut rest = text.as_bytes();
        while let Some(&byte) = rest.first() {
            match byte {
                b'0'..=b'9' => date.read_number(&mut rest)?,
                b'a'..=b'z' | b'A'..=b'Z' => {
                    date.read_word(take(&mut rest, u8::is_ascii_alphabetic))?;
                }
                b'+' | b'-' if date.clock.is_some() => date.read_offset(&mut rest)?,
                // A zone's name, after its offset.
                b'[' | b'(' if date.offset.is_some() => break,
                b' ' | b'-' | b'/' | b'.' | b',' | b'_' => rest = &rest[1..],
                _ => {
                    let marks = ["年", "月", "日", "\u{a0}", "\u{202f}"];
                    rest = marks.iter().find_map(|mark| rest.strip_prefix(mark.as_bytes()))?;
                }
            }
        }
        (date.count > 0).then_some(date)
    }

    /// Whether it says how far from UTC it is.
    pub fn has_zone(&self) -> bool {
        self.offset.is_some()
    }

    /// Whether the year is written with two digits.
    pub fn has_short_year(&self) -> bool {
        self.numbers.iter().all(|&(_, digits)| digits <= 2)
    }

    /// Seconds since 1970, taking a date with no zone as UTC.
    pub fn seconds(&self, order: DateOrder) -> Option<Decimal> {
        let [first, second, third] = self.numbers;
        let (year, month, day) = match (self.month, self.count, first.1 == 4, order) {
            (Some(month), 1, true, _) => (first, month, 1),
            (Some(month), 2, true, _) => (first, month, second.0),
            (Some(month), 2, false, _) => (second, month, first.0),
            (None, 2, true, _) if self.separator != b'.' => (first, second.0, 1),
            (None, 2, false, _) if self.separator == b'/' && second.1 == 4 => (second, first.0, 1),
            (None, 3, true, _) | (None, 3, _, DateOrder::YearFirst) => (first, second.0, third.0),
            (None, 3, _, DateOrder::DayFirst) => (third, second.0, first.0),
            (None, 3, _, DateOrder::MonthFirst) => (third, first.0, second.0),
            _ => return None,
        };
        let year = match year {
            (year, 4) => year,
            (year, 2) => year + if year < 69 { 2000 } else { 1900 },
            _ => return None,
        };
        let [hour, minute, second, nanosecond] = self.clock.unwrap_or_default();
        let small = |value: i32| i8::try_from(value).ok();
        let (month, day, hour, minute) = (small(month)?, small(day)?, small(hour)?, small(minute)?);
        let second = if second == 60 { 59 } else { small(second)? };
        let civil = DateTime::new(year as i16, month, day, hour, minute, second, 0).ok()?;
        let seconds = Offset::UTC.to_timestamp(civil).ok()?.as_second() - self.offset.unwrap_or(0);
        if nanosecond == 0 {
            return Some(Decimal::whole(seconds));
        }
        Decimal::new(i128::from(seconds) * 1_000_000_000 + i128::from(nanosecond), -9)
    }

    fn read_number(&mut self, rest: &mut &[u8]) -> Option<()> {
        let digits = take(rest, u8::is_ascii_digit);
        let has_day = self.count + usize::from(self.month.is_some()) == 3;
        match (digits.len(), self.clock) {
            (1 | 2, None) if rest.first() == Some(&b':') || has_day => {
                let mut clock = [value(digits), 0, 0, 0];
                for part in &mut clock[1..3] {
                    if let [b':', b'0'..=b'9', ..] = rest {
                        *rest = &rest[1..];
                        *part = value(take(rest, u8::is_ascii_digit));
                    }
                }
                if let [b'.' | b',', b'0'..=b'9', ..] = rest {
                    *rest = &rest[1..];
                    let fraction = take(rest, u8::is_ascii_digit);
                    clock[3] = value(fraction) * 10_i32.pow(9 - fraction.len().min(9) as u32);
                }
                self.clock = Some(clock);
            }
            (6, None) if has_day => self.clock = Some(compact_clock(digits)),
            (8 | 14, None) if self.count == 0 => {
                let part = |from: usize, to: usize| (value(&digits[from..to]), to - from);
                (self.numbers, self.count) = ([part(0, 4), part(4, 6), part(6, 8)], 3);
                self.clock = (digits.len() == 14).then(|| compact_clock(&digits[8..]));
            }
            (1..=4, _) => {
                *self.numbers.get_mut(self.count)? = (value(digits), digits.len());
                if self.count == 0 {
                    self.separator = rest.first().copied().unwrap_or_default();
                }
                self.count += 1;
            }
            _ => return None,
        }
        Some(())
    }

    fn read_word(&mut self, word: &[u8]) -> Option<()> {
        let is = |name: &str| word.eq_ignore_ascii_case(name.as_bytes());
        let begins = |name: &&str| word.len() >= 3 && name.get(..word.len()).is_some_and(is);
        if self.count > 0 && FILLERS.into_iter().any(is) || WEEKDAYS.iter().any(begins) {
            return Some(());
        }
        if let Some((_, hours)) = ZONES.iter().find(|(name, _)| is(name)) {
            self.offset.get_or_insert(hours * 3_600);
        } else if is("am") || is("pm") {
            let hour =
                self.clock.as_mut().map(|clock| &mut clock[0]).filter(|hour| **hour <= 12)?;
            *hour = *hour % 12 + if is("pm") { 12 } else { 0 };
        } else if self.month.replace(MONTHS.iter().position(begins)? as i32 + 1).is_some() {
            return None;
        }
        Some(())
    }

    fn read_offset(&mut self, rest: &mut &[u8]) -> Option<()> {
        let sign = if rest[0] == b'-' { -1 } else { 1 };
        *rest = &rest[1..];
        let (hours, minutes) = match take(rest, |byte| byte.is_ascii_digit() || *byte == b':') {
            [hours @ .., b':', tens, ones] | [hours @ .., tens, ones] if !hours.is_empty() => {
                (value(hours), value(&[*tens, *ones]))
            }
            [] => return None,
            hours => (value(hours), 0),
        };
        self.offset = Some(sign * (i64::from(hours) * 3_600 + i64::from(minutes) * 60));
        (hours <= 18 && minutes < 60).then_some(())
    }
}

fn take<'a>(rest: &mut &'a [u8], belongs: impl Fn(&u8) -> bool) -> &'a [u8] {
    let (taken, after) = rest.split_at(rest.iter().take_while(|byte| belongs(byte)).count());
    *rest = after;
    taken
}

/// The number that the first nine digits make.
fn value(digits: &[u8]) -> i32 {
    digits.iter().take(9).fold(0, |sum, byte| sum * 10 + i32::from(byte - b'0'))
}

fn compact_clock(digits: &[u8]) -> [i32; 4] {
    [value(&digits[..2]), value(&digits[2..4]), value(&digits[4..]), 0]
}
