//! Four topics at a time, in vector registers.
//!
//! Only operations that IEEE 754 fixes are used, so every platform gets the same digits.

use wide::bytemuck::cast;
use wide::{f32x4, i32x4};

/// One value for each of four topics.
pub(super) type Four = f32x4;

pub(super) const WIDTH: usize = 4;

/// The natural logarithm of positive, normal numbers, to about seven digits.
#[inline(always)]
pub(super) fn ln(values: Four) -> Four {
    // Splits off a power of two, which leaves a number between the roots of a half and of two.
    let root_of_half = i32x4::splat(std::f32::consts::FRAC_1_SQRT_2.to_bits() as i32);
    let bits: i32x4 = cast(values);
    let power: i32x4 = (bits - root_of_half) >> 23;
    let rest: Four = cast(bits - (power << 23));
    // ln x = 2 artanh((x - 1) / (x + 1)).
    let ratio = (rest - Four::ONE) / (rest + Four::ONE);
    let square = ratio * ratio;
    let series = ((square * (2.0 / 7.0) + 2.0 / 5.0) * square + 2.0 / 3.0) * square + 2.0;
    power.round_float() * std::f32::consts::LN_2 + ratio * series
}

/// e to a power of 0 or less, to about six digits. Below a millionth it is 0, which changes nothing learned.
#[inline(always)]
pub(super) fn share_of_gap(gaps: Four) -> Four {
    const NEGLIGIBLE: f32 = -14.0;
    let in_twos = gaps.fast_max(Four::splat(NEGLIGIBLE)) * std::f32::consts::LOG2_E;
    let power = (in_twos - 0.5).fast_trunc_int();
    let rest = (in_twos - power.round_float()) * std::f32::consts::LN_2;
    let terms = [1.0 / 120.0, 1.0 / 24.0, 1.0 / 6.0, 0.5, 1.0, 1.0];
    let series = terms.into_iter().fold(Four::splat(1.0 / 720.0), |sum, term| sum * rest + term);
    let two_to_power: Four = cast((power + i32x4::splat(127)) << 23);
    (series * two_to_power) & gaps.simd_gt(Four::splat(NEGLIGIBLE))
}

/// The logarithm of the product of factors from 1e-9 to 1, with one logarithm for every four.
#[inline(always)]
pub(super) fn ln_of_product<T>(sources: &[T], factor: impl Fn(&T) -> Four) -> Four {
    let (fours, rest) = sources.as_chunks::<4>();
    let mut sum = ln(rest.iter().fold(Four::ONE, |product, source| product * factor(source)));
    for [a, b, c, d] in fours {
        sum += ln((factor(a) * factor(b)) * (factor(c) * factor(d)));
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shares_have_six_digits() {
        for gap in (0..1400).map(|step| -(step as f32) / 100.0) {
            let found = share_of_gap(Four::splat(gap)).to_array()[0];
            assert!((found / libm::expf(gap) - 1.0).abs() < 2e-6, "{gap}: {found}");
        }
        assert_eq!(
            share_of_gap(Four::from_array([0.0, -14.0, -1e30, f32::NEG_INFINITY])).to_array(),
            [1.0, 0.0, 0.0, 0.0]
        );
    }

    #[test]
    fn logarithms_have_seven_digits() {
        for step in 0..5000 {
            let value = libm::expf(-(step as f32) / 60.0);
            let (found, wanted) = (ln(Four::splat(value)).to_array()[0], libm::logf(value));
            assert!((found - wanted).abs() <= 3e-7 * wanted.abs().max(0.5), "{value}: {found}");
        }
        let product = ln_of_product(&[1e-9; 11], |&factor| Four::splat(factor));
        assert!((product.to_array()[3] - 11.0 * libm::logf(1e-9)).abs() < 1e-4);
    }
}
