//! Numbers with an `f64`'s digits and a far wider range, since paths multiply and weights decay.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul};

use crate::sort;

/// A number that is zero or positive: `mantissa * 2^exponent`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Wide {
    /// From 1 up to 2, or 0.
    mantissa: f64,
    exponent: i64,
}

impl Wide {
    pub const ZERO: Self = Self { mantissa: 0.0, exponent: i64::MIN / 4 };
    pub const ONE: Self = Self { mantissa: 1.0, exponent: 0 };

    /// `value` is finite, and zero or positive.
    pub fn new(value: f64) -> Self {
        let (fraction, exponent) = libm::frexp(value);
        Self::normalised(fraction * 2.0, i64::from(exponent) - 1)
    }

    /// Two to the given power.
    pub fn exp2(power: f64) -> Self {
        let power = power.clamp(-1e17, 1e17);
        Self::normalised(libm::exp2(power - power.floor()), power.floor() as i64)
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    /// Without the last bits, in which sums that should be equal differ.
    #[inline]
    pub fn rounded(self) -> Self {
        Self::normalised(sort::rounded(self.mantissa), self.exponent)
    }

    /// The number, unless it is too large or too small for an `f64`.
    pub fn to_f64(self) -> Option<f64> {
        let value = scale(self.mantissa, self.exponent);
        (self.is_zero() || value.is_normal()).then_some(value)
    }

    /// The common logarithm, unless the number is zero.
    pub fn log10(self) -> Option<f64> {
        let scaled =
            || libm::log10(self.mantissa) + self.exponent as f64 * std::f64::consts::LOG10_2;
        (!self.is_zero()).then(|| self.to_f64().map_or_else(scaled, libm::log10))
    }

    /// `self / whole`, and 0 where `whole` is 0.
    pub fn share_of(self, whole: Self) -> f64 {
        if whole.is_zero() {
            return 0.0;
        }
        scale(self.mantissa / whole.mantissa, self.exponent - whole.exponent)
    }

    /// `mantissa` is 0, or from 1 up to 4. Whether it carries is a coin toss, so nothing branches on it.
    #[inline]
    fn normalised(mantissa: f64, exponent: i64) -> Self {
        let carry = mantissa.to_bits() >> 62;
        let mantissa = f64::from_bits(mantissa.to_bits() - (carry << 52));
        let exponent = if mantissa == 0.0 { Self::ZERO.exponent } else { exponent + carry as i64 };
        Self { mantissa, exponent }
    }

    /// The mantissa that goes with an exponent no smaller than the number's own.
    #[inline]
    fn aligned_to(self, exponent: i64) -> f64 {
        // Past a gap of 64 the number is lost in rounding anyway.
        let gap = (exponent - self.exponent).min(64) as u64;
        self.mantissa * f64::from_bits((1023 - gap) << 52)
    }
}

fn scale(mantissa: f64, exponent: i64) -> f64 {
    libm::ldexp(mantissa, exponent.clamp(-5000, 5000) as i32)
}

impl Eq for Wide {}

impl Ord for Wide {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        (self.exponent, self.mantissa.to_bits()).cmp(&(other.exponent, other.mantissa.to_bits()))
    }
}

impl PartialOrd for Wide {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for Wide {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::normalised(self.aligned_to(exponent) + other.aligned_to(exponent), exponent)
    }
}

impl AddAssign for Wide {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::normalised(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Sum for Wide {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}
