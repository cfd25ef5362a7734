//! The page's one rule for "give or take".

use ripplescope::text::{count, number, percent};

/// Two standard errors either way hold the true mean about 19 times in 20.
const ERRORS: f64 = 2.0;

/// The ends of an estimate's 95% interval.
pub fn interval(value: f64, standard_error: f64) -> (f64, f64) {
    (value - ERRORS * standard_error, value + ERRORS * standard_error)
}

/// An estimate and half of its 95% interval, with no more decimals than that interval bears.
pub fn rounded(value: f64, standard_error: f64) -> (String, String) {
    let margin = ERRORS * standard_error;
    if margin == 0.0 {
        return (number(value), "0".into());
    }
    let decimals = [0.95, 0.095, 0.0095].iter().take_while(|&&step| margin < step).count();
    let write = |amount: f64| match decimals {
        0 => number(amount.round()),
        _ => format!("{amount:.decimals$}"),
    };
    (write(value), write(margin.max(0.001)))
}

/// The same, as `13.61 ± 0.04`.
pub fn with_margin(value: f64, standard_error: f64) -> String {
    let (value, margin) = rounded(value, standard_error);
    format!("{value} ± {margin}")
}

/// A mean that rests on a model, to two digits: `4.7`, `47`, `4,700`.
pub fn about(value: f64) -> String {
    let digits = two_digits(value);
    if digits < 10.0 && digits.fract() != 0.0 { format!("{digits:.1}") } else { number(digits) }
}

/// The same, but whole where two digits would leave the `usual` range that it is shown with.
pub fn about_within(value: f64, usual: Option<(u32, u32)>) -> String {
    let is_outside =
        |(low, high): (u32, u32)| !(low.into()..=high.into()).contains(&two_digits(value));
    if value >= 100.0 && usual.is_some_and(is_outside) {
        number(value.round())
    } else {
        about(value)
    }
}

fn two_digits(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}

/// A share with no more digits than an interval of this width bears: `5%`, `4.8%`.
pub fn known_percent(share: f64, width: f64) -> String {
    if width >= 0.02 && (0.005..0.995).contains(&share) {
        format!("{:.0}%", 100.0 * share)
    } else {
        percent(share)
    }
}

/// `, usually 30 to 66`, or nothing where nearly every outcome is the same.
pub fn usually((low, high): (u32, u32)) -> String {
    if low == high {
        String::new()
    } else {
        format!(", usually {} to {}", count(low.into()), count(high.into()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_keep_only_the_digits_that_are_known() {
        assert_eq!(
            [4.66, 3.0, 9.97, 47.4, 962.0, 4711.0].map(about),
            ["4.7", "3", "10", "47", "960", "4,700"]
        );
        assert_eq!(
            [(386, 388), (300, 400)].map(|usual| about_within(387.2, Some(usual))),
            ["387", "390"]
        );
        assert_eq!([known_percent(0.048, 0.1), known_percent(0.048, 0.004)], ["5%", "4.8%"]);
    }

    #[test]
    fn a_value_has_the_digits_of_its_margin() {
        let cases = [
            (1234.56, 6.0, "1,235 ± 12"),
            (13.612, 0.2, "13.6 ± 0.4"),
            (13.612, 0.02, "13.61 ± 0.04"),
            (3.0, 0.0, "3 ± 0"),
        ];
        for (value, standard_error, text) in cases {
            assert_eq!(with_margin(value, standard_error), text);
        }
    }
}
