//! Numbers exactly as they were written, so that no time is rounded on its way to ticks.

use std::fmt;

use super::Time;
use super::clock::MAX_TIME;

/// The most decimals that a time keeps.
pub(crate) const MAX_DECIMALS: u8 = 15;

/// `digits` divided by ten `decimals` times.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Decimal {
    pub digits: i64,
    pub decimals: u8,
}

impl Decimal {
    pub fn whole(digits: i64) -> Self {
        Self { digits, decimals: 0 }
    }

    /// `digits` times ten to the `exponent`, without the decimals that do not fit.
    pub fn new(mut digits: i128, mut exponent: i32) -> Option<Self> {
        let fits = |digits: i128| digits.unsigned_abs() <= MAX_TIME as u128;
        while exponent < 0
            && (digits % 10 == 0 || !fits(digits) || exponent < -i32::from(MAX_DECIMALS))
        {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        if exponent > 0 {
            digits = digits.checked_mul(10_i128.checked_pow(exponent as u32)?)?;
        }
        fits(digits).then_some(Self { digits: digits as i64, decimals: (-exponent).max(0) as u8 })
    }

    /// Reads `12`, `-0.5`, `0,5` or `1.284967588e+9`.
    #[inline]
    pub fn parse(text: &str) -> Option<Self> {
        if (1..=18).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
            let digits = text.bytes().fold(0, |sum, byte| sum * 10 + i64::from(byte - b'0'));
            return Some(Self::whole(digits));
        }
        Self::parse_any(text)
    }

    fn parse_any(text: &str) -> Option<Self> {
        let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let unsigned = number.strip_prefix(['-', '+']).unwrap_or(number);
        let (whole, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let (mut digits, mut exponent) = (0_i128, i32::from(exponent.parse::<i8>().ok()?));
        for (position, byte) in whole.bytes().chain(fraction.bytes()).enumerate() {
            let digit = i128::from(char::from(byte).to_digit(10)?);
            let has_room = digits < 10_i128.pow(30) && exponent > -200;
            if has_room {
                digits = digits * 10 + digit;
            }
            match (has_room, position < whole.len()) {
                (true, false) => exponent -= 1,
                (false, true) => return None,
                _ => {}
            }
        }
        Self::new(if number.starts_with('-') { -digits } else { digits }, exponent)
    }

    /// The number in ticks of so many decimals, cut toward zero and held within [`MAX_TIME`].
    #[inline]
    pub fn ticks(self, decimals: u8) -> Time {
        if decimals == self.decimals {
            self.digits
        } else if decimals < self.decimals {
            self.digits / power(self.decimals - decimals)
        } else {
            self.digits.saturating_mul(power(decimals - self.decimals)).clamp(-MAX_TIME, MAX_TIME)
        }
    }

    /// The most decimals with which numbers of this size fit in ticks.
    pub fn room(self) -> u8 {
        let above = self.ticks(0).abs() + 1;
        ((MAX_TIME / above).max(1).ilog10() as u8).min(MAX_DECIMALS)
    }

    pub fn as_f64(self) -> f64 {
        self.digits as f64 / power(self.decimals) as f64
    }
}

fn power(exponent: u8) -> i64 {
    10_i64.pow(exponent.into())
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, unit) = (self.digits.abs(), power(self.decimals));
        write!(f, "{}{}", if self.digits < 0 { "-" } else { "" }, size / unit)?;
        if size % unit == 0 {
            return Ok(());
        }
        let fraction = format!("{:0width$}", size % unit, width = self.decimals.into());
        write!(f, ".{}", fraction.trim_end_matches('0'))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_exactly() {
        let cases = [
            ("1.284967588e+9", "1284967588"),
            ("1700000000.123456789", "1700000000.123456789"),
            ("1700000000123456789", "1700000000123456789"),
            ("-0,50", "-0.5"),
            ("12.0", "12"),
            (".5E-2", "0.005"),
            ("0.1234567890123456789012345678901234567890", "0.123456789012345"),
        ];
        for (text, exact) in cases {
            assert_eq!(Decimal::parse(text).unwrap().to_string(), exact);
        }
        for text in ["", "-", ".", "1e", "e5", "1.2.3", "NaN", "inf", "1e19", "1 2", "--1"] {
            assert_eq!(Decimal::parse(text), None, "{text}");
        }
    }
}
