//! From an axis's values to places along it, and the ticks to label.

use super::plot::{Axis, Format};

/// Round delays in seconds, for axes on which powers of ten would read as 2.78 h.
const ROUND_DELAYS: [&str; 12] =
    ["1s", "10s", "1m", "10m", "1h", "6h", "1d", "7d", "30d", "90d", "365d", "3650d"];

pub struct Scale<'a> {
    axis: &'a Axis,
    /// The ends, as logarithms on a logarithmic axis.
    low: f64,
    high: f64,
}

impl<'a> Scale<'a> {
    /// A scale over all of `values` that it can show, with `margin` of its length spare at each end.
    pub fn new(axis: &'a Axis, values: impl Iterator<Item = f64>, margin: f64) -> Self {
        let mut scale = Self { axis, low: 0.0, high: 1.0 };
        let placed =
            values.chain(axis.including.iter().copied()).filter_map(|value| scale.warp(value));
        let (low, high) = placed
            .fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        if low <= high {
            let spare = if low < high { (high - low) * margin } else { low.abs().max(2.0) / 2.0 };
            let starts_at_zero =
                low == 0.0 && !axis.is_logarithmic && axis.including.contains(&0.0);
            (scale.low, scale.high) =
                (if starts_at_zero { 0.0 } else { low - spare }, high + spare);
        }
        scale
    }

    /// How far along the axis a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> Option<f64> {
        Some((self.warp(value)? - self.low) / (self.high - self.low))
    }

    /// About `wanted` round values, each with its label.
    pub fn ticks(&self, wanted: usize) -> Vec<(f64, String)> {
        let mut values = match &self.axis.format {
            Format::Names(names) => {
                return names.iter().zip(0..).map(|(name, at)| (at.into(), name.clone())).collect();
            }
            Format::Delay(clock, span)
                if self.axis.is_logarithmic && clock.format_delay(1, *span).contains(' ') =>
            {
                ROUND_DELAYS
                    .iter()
                    .filter_map(|text| Some(clock.ticks(text.parse().ok()?) as f64))
                    .collect()
            }
            _ if self.axis.is_logarithmic => self.decades(),
            _ => self.even_steps(wanted),
        };
        let is_shown = |value: &f64| {
            self.share(*value).is_some_and(|share| (-1e-9..=1.0 + 1e-9).contains(&share))
        };
        values.retain(is_shown);
        // One label alone gives no scale.
        if values.len() < 2 && !self.axis.is_logarithmic {
            values = self.even_steps(2 * wanted + 1).into_iter().filter(is_shown).collect();
        }
        if let (Format::Moment(calendar), ..2) = (&self.axis.format, values.len()) {
            let (start, delay) =
                (self.low + (self.high - self.low) / 10.0, ((self.high - self.low) * 0.7).round());
            if delay >= 1.0 {
                let later = format!("{} later", calendar.delay(delay as i64));
                return vec![(start, self.label(start)), (start + delay, later)];
            }
        }
        let stride = values.len().div_ceil(wanted + 1).max(1);
        values.into_iter().step_by(stride).map(|value| (value, self.label(value))).collect()
    }

    fn label(&self, value: f64) -> String {
        let label = self.axis.format.write(value);
        match &self.axis.format {
            Format::Moment(calendar) => {
                // Over many days, the hour says nothing.
                let day = |time: f64| {
                    let moment = calendar.moment(time as i64);
                    Some(moment.split_once(' ').filter(|parts| parts.1.contains(':'))?.0.to_owned())
                };
                let is_long = day(self.low) != day(self.low + (self.high - self.low) / 8.0);
                if is_long { day(value).unwrap_or(label) } else { label }
            }
            _ => without_trailing_zeros(&label),
        }
    }

    fn decades(&self) -> Vec<f64> {
        let digits: &[f64] = if self.high - self.low < 2.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let powers = self.low.floor() as i32..=self.high.ceil() as i32;
        powers
            .flat_map(|power| digits.iter().map(move |digit| digit * 10_f64.powi(power)))
            .collect()
    }

    fn even_steps(&self, wanted: usize) -> Vec<f64> {
        let unit = if let Format::Moment(calendar) = self.axis.format {
            calendar.unit() as f64
        } else {
            1.0
        };
        let least = (self.high - self.low) / wanted.max(1) as f64 / unit;
        let power = 10_f64.powf(least.log10().floor());
        let round =
            [1.0, 2.0, 5.0].map(|digit| digit * power).into_iter().find(|&step| step >= least);
        let step = match &self.axis.format {
            Format::Whole | Format::Moment(_) => round.unwrap_or(10.0 * power).max(1.0) * unit,
            Format::Delay(clock, span) => {
                clock.ticks(clock.round_up(least.ceil() as i64, *span)).max(1) as f64
            }
            _ => round.unwrap_or(10.0 * power),
        };
        let first = (self.low / step).ceil();
        (0..=wanted + 1).map(|index| (first + index as f64) * step).collect()
    }

    fn warp(&self, value: f64) -> Option<f64> {
        Some(if self.axis.is_logarithmic { value.log10() } else { value })
            .filter(|value| value.is_finite())
    }
}

/// `0.500` as `0.5`, and `5.0%` as `5%`.
fn without_trailing_zeros(label: &str) -> String {
    let end = label.find([' ', '%', 'e']).unwrap_or(label.len());
    let (number, unit) = label.split_at(end);
    let number = if number.contains('.') {
        number.trim_end_matches('0').trim_end_matches('.')
    } else {
        number
    };
    format!("{number}{unit}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: &Axis, values: &[f64]) -> Vec<String> {
        Scale::new(axis, values.iter().copied(), 0.0)
            .ticks(4)
            .into_iter()
            .map(|tick| tick.1)
            .collect()
    }

    #[test]
    fn ticks_are_round() {
        assert_eq!(
            labels(&Axis::new("", Format::Percent), &[0.0, 0.17]),
            ["0%", "5%", "10%", "15%"]
        );
        assert_eq!(labels(&Axis::new("", Format::Whole), &[0.0, 2.0]), ["0", "1", "2"]);
        assert_eq!(
            labels(&Axis::new("", Format::Number).logarithmic(), &[0.05, 0.0, 200.0]),
            ["0.1", "1", "10", "100"]
        );
    }

    #[test]
    fn an_axis_has_more_than_one_label() {
        let axis = Axis::new("", Format::Whole);
        assert!(Scale::new(&axis, [26.0, 74.0].into_iter(), 0.0).ticks(2).len() > 1);
    }

    #[test]
    fn odd_values_still_give_a_scale() {
        for values in [&[][..], &[3.0], &[f64::NAN, f64::INFINITY]] {
            assert!(!labels(&Axis::new("", Format::Number), values).is_empty());
        }
    }
}
