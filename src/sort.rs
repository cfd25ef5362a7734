//! Stable sorts that share their machine code.
//!
//! Each use of the standard library's sorts with a new type or closure adds some 5 kB to the page.
//! These sort positions instead. Inner loops, which they would slow down, keep the standard ones.

use std::cmp::Ordering;

/// Sorts by falling score.
pub fn falling<T>(values: &mut [T], score: impl Fn(&T) -> f64) {
    rising(values, |value| -score(value));
}

/// Sorts by rising score.
pub fn rising<T>(values: &mut [T], score: impl Fn(&T) -> f64) {
    if values.len() > 1 {
        arrange(values, &order_by_score(&mut values.iter().map(score)));
    }
}

/// Sorts by rising key.
pub fn by_key<T, K: Ord>(values: &mut [T], key: impl Fn(&T) -> K) {
    by(values, |one, other| key(one).cmp(&key(other)));
}

/// Sorts by a comparison.
pub fn by<T>(values: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let order = order_by(values.len(), &|one, other| compare(&values[one], &values[other]));
    arrange(values, &order);
}

/// A score to twelve digits, so that sums which differ only by rounding rank as equal.
#[inline]
pub(crate) fn rounded(score: f64) -> f64 {
    f64::from_bits((score.to_bits() + 0x800) & !0xfff)
}

fn order_by(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<_> = (0..length).collect();
    order.sort_unstable_by(|&one, &other| compare(one, other).then(one.cmp(&other)));
    order
}

fn order_by_score(scores: &mut dyn Iterator<Item = f64>) -> Vec<usize> {
    // As numbers, these bits sort as `f64::total_cmp` does.
    let key = |score: f64| match score.is_sign_negative() {
        true => !score.to_bits(),
        false => score.to_bits() | 1 << 63,
    };
    let mut keyed: Vec<_> = scores.map(key).zip(0_usize..).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, position)| position).collect()
}

/// Moves the value at `order[place]` to each `place`, one cycle at a time.
fn arrange<T>(values: &mut [T], order: &[usize]) {
    let mut is_done = vec![false; values.len()];
    for start in 0..values.len() {
        let mut place = start;
        while !std::mem::replace(&mut is_done[place], true) && order[place] != start {
            values.swap(place, order[place]);
            place = order[place];
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn they_agree_with_the_standard_sort(
            scores in prop::collection::vec(prop::sample::select(&[-2.5, -0.0, 0.0, 1e-300, 1.0, f64::INFINITY][..]), 0..60),
        ) {
            let numbered: Vec<_> = scores.into_iter().zip(0..).collect();
            let [mut expected, mut by_score, mut by_comparison] = [(); 3].map(|()| numbered.clone());
            expected.sort_by(|a, b| b.0.total_cmp(&a.0));
            falling(&mut by_score, |pair| pair.0);
            by(&mut by_comparison, |a, b| b.0.total_cmp(&a.0));
            prop_assert_eq!(&by_score, &expected);
            prop_assert_eq!(&by_comparison, &expected);
        }
    }
}
