//! Makes the most of the canvas: turns, centres and scales a layout to fill a square.

use super::{Point, length};
use crate::sort;

/// How much more one axis may be scaled than the other.
const MOST_STRETCH: f32 = 1.4;

/// The points from -1 to 1, with their longest extent lying across.
pub(super) fn to_square(points: &[Point]) -> Vec<Point> {
    if points.is_empty() {
        return Vec::new();
    }
    let count = points.len() as f32;
    let mean = [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f32>() / count);
    let mut points: Vec<_> = points.iter().map(|[x, y]| [x - mean[0], y - mean[1]]).collect();
    draw_in_strays(&mut points);
    turn_longest_axis_across(&mut points);

    let [(x, width), (y, height)] = [0, 1].map(|axis| {
        let values = points.iter().map(|point| point[axis]);
        let (low, high) =
            (values.clone().fold(f32::MAX, f32::min), values.fold(f32::MIN, f32::max));
        ((low + high) / 2.0, (high - low) / 2.0)
    });
    let least = (width.max(height) / MOST_STRETCH).max(f32::MIN_POSITIVE);
    points
        .iter()
        .map(|point| [(point[0] - x) / width.max(least), (point[1] - y) / height.max(least)])
        .collect()
}

/// The farthest tenth would otherwise shrink all the rest.
fn draw_in_strays(points: &mut [Point]) {
    let mut radii: Vec<_> = points.iter().map(|&point| length(point)).collect();
    sort::rising(&mut radii, |&radius| radius.into());
    let bulk = radii[points.len() * 9 / 10];
    for point in points.iter_mut().filter(|point| length(**point) > bulk) {
        let (radius, beyond) = (length(*point), length(*point) - bulk);
        let nearer = bulk + beyond * bulk / (bulk + 3.0 * beyond);
        *point = point.map(|axis| axis * nearer / radius);
    }
}

fn turn_longest_axis_across(points: &mut [Point]) {
    let moment = |a: usize, b: usize| points.iter().map(|point| point[a] * point[b]).sum::<f32>();
    let angle = libm::atan2f(2.0 * moment(0, 1), moment(0, 0) - moment(1, 1)) / 2.0;
    let (sine, cosine) = libm::sincosf(angle);
    for [x, y] in points {
        (*x, *y) = (*x * cosine + *y * sine, *y * cosine - *x * sine);
    }
}
