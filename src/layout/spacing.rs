//! Nudges crowded people apart, so that each can be seen and clicked.

use super::{Point, length};
use crate::data::Lists;

/// The wanted gap, as a part of what an even grid over the whole square would give.
const GAP: f32 = 0.62;
const ROUNDS: usize = 60;
/// With more people, single dots cannot be told apart anyway.
const MOST_PEOPLE: usize = 20_000;

/// Points start and end from -1 to 1.
pub(super) fn make_room(points: &mut [Point]) {
    if !(2..=MOST_PEOPLE).contains(&points.len()) {
        return;
    }
    let gap = GAP * 2.0 / (points.len() as f32).sqrt();
    let side = (2.0 / gap) as usize + 1;
    let cell_of = |point: Point| point.map(|axis| (((axis + 1.0) / gap) as usize).min(side - 1));
    let around = |at: usize| at.saturating_sub(1)..side.min(at + 2);
    for _ in 0..ROUNDS {
        let cells = points.iter().map(|&point| cell_of(point)).zip(0..);
        let grid = Lists::grouped(side * side, cells.map(|([x, y], index)| (y * side + x, index)));
        for a in 0..points.len() {
            let [x, y] = cell_of(points[a]);
            let near = around(y).flat_map(|y| around(x).map(move |x| y * side + x));
            for &b in near.flat_map(|cell| grid.get(cell)).filter(|&&b| b > a) {
                push_apart(points, a, b, gap);
            }
        }
    }
    // Holding people inside the square while they move would line them up along its sides.
    for axis in 0..2 {
        let farthest = points.iter().map(|point| point[axis].abs()).fold(1.0, f32::max);
        points.iter_mut().for_each(|point| point[axis] /= farthest);
    }
}

fn push_apart(points: &mut [Point], a: usize, b: usize, gap: f32) {
    let between = [0, 1].map(|axis| points[b][axis] - points[a][axis]);
    let distance = length(between).max(gap / 100.0);
    if distance < gap {
        for (axis, between) in between.into_iter().enumerate() {
            let push = between / distance * (gap - distance) / 2.0;
            points[a][axis] -= push;
            points[b][axis] += push;
        }
    }
}
