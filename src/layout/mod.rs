//! Where to draw each person, and which ties to draw.
//!
//! The file's own coordinates come first. Otherwise a small network gets one force layout, and a
//! large one an island for each community.

mod backbone;
mod fit;
mod forces;
mod given;
mod islands;
mod quadtree;
mod spacing;

use std::f32::consts::PI;

use forces::Simulation;
use serde::{Deserialize, Serialize};

use crate::data::Lists;
use crate::people::{communities, neighbours};
use crate::{Dataset, Parameter, Person, Progress, Result, sort};

type Point = [f32; 2];

/// Successive turns by this angle never line up, and so fill a disc evenly.
const GOLDEN_ANGLE: f32 = PI * 0.763_932;
const STEPS: u64 = 300;
const STEPS_PER_DRAFT: u64 = 10;
/// With more people, one force layout is a hairball.
const MOST_IN_ONE_PIECE: usize = 500;
/// With more people, arrowheads on every tie are clutter.
const MOST_WITH_ARROWS: usize = 12;

/// A picture of the network.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// Each person's place, from -1 to 1 along both axes, with y downward.
    pub points: Vec<Point>,
    /// The least and the most that the width may be, as a multiple of the height.
    pub aspects: (f32, f32),
    /// What decided the places.
    pub placing: Placing,
    /// The tied pairs to draw, each once whichever way its ties run.
    pub pairs: Vec<(Person, Person)>,
    /// How many tied pairs there are in all.
    pub pair_count: u64,
    /// In a very small network, the ties that are not returned, as source and target.
    pub one_way: Vec<(Person, Person)>,
}

/// A way to place people.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Placing {
    /// By the file's own coordinates.
    Coordinates,
    /// By one force layout.
    Forces,
    /// With each community apart.
    Islands,
}

/// `draft` sees the drawing now and then while it settles.
pub(crate) fn draw(
    dataset: &Dataset,
    progress: &Progress,
    draft: &mut dyn FnMut(&Drawing),
) -> Result<Drawing> {
    let neighbours = neighbours(&dataset.graph);
    let (pairs, pair_count) = (backbone::pairs(&neighbours), neighbours.values().len() as u64 / 2);
    let graph = &dataset.graph;
    let one_way: Vec<_> = match graph.people_count() {
        ..=MOST_WITH_ARROWS => graph
            .edges()
            .filter(|&edge| !graph.is_returned(edge))
            .map(|edge| graph.ends(edge))
            .collect(),
        _ => Vec::new(),
    };
    let drawing = |placing, mut points: Vec<Point>| {
        let aspect = fit::to_edges(&mut points);
        let stretch = match placing {
            Placing::Coordinates => 1.0,
            Placing::Forces => 1.6,
            Placing::Islands => 1.25,
        };
        let aspects = (aspect / stretch, aspect * stretch);
        Drawing {
            points,
            aspects,
            placing,
            pairs: pairs.clone(),
            pair_count,
            one_way: one_way.clone(),
        }
    };
    if let Some(places) = given::places(dataset) {
        return Ok(drawing(Placing::Coordinates, fit::with_the_rest_below(&places)));
    }
    let placing =
        if neighbours.len() > MOST_IN_ONE_PIECE { Placing::Islands } else { Placing::Forces };
    let draft = &mut |points: &[Point]| draft(&drawing(placing, points.into()));
    let points = if placing == Placing::Islands {
        let communities = communities::detect(&neighbours, Parameter::SEED.default(), progress)?;
        islands::arrange(&neighbours, &communities, progress, draft)?
    } else {
        in_one_piece(&neighbours, progress, draft)?
    };
    Ok(drawing(placing, points))
}

/// A force layout, with those who have no ties in rows below it.
fn in_one_piece(
    neighbours: &Lists<u32>,
    progress: &Progress,
    draft: &mut dyn FnMut(&[Point]),
) -> Result<Vec<Point>> {
    let degree = |&person: &usize| neighbours.get(person).len();
    let mut tied: Vec<_> = (0..neighbours.len()).filter(|person| degree(person) > 0).collect();
    // Bodies start on a spiral, and hubs belong at its centre.
    sort::falling(&mut tied, |person| degree(person) as f64);
    let mut body_of = vec![None; neighbours.len()];
    (0..).zip(&tied).for_each(|(body, &person)| body_of[person] = Some(body));
    let ties = tied.iter().flat_map(|&a| neighbours.get(a).iter().map(move |&b| (a, b as usize)));
    let springs = ties.filter(|(a, b)| a < b).filter_map(|(a, b)| body_of[a].zip(body_of[b]));
    let mut simulation = Simulation::new(tied.len(), springs.collect());

    let everyone = |bodies: Vec<Point>| {
        let places: Vec<_> =
            body_of.iter().map(|body| body.map(|it| bodies[it as usize])).collect();
        fit::with_the_rest_below(&places)
    };
    for step in 0..STEPS {
        progress.report("Arranging the network", step, STEPS)?;
        if step % STEPS_PER_DRAFT == 0 {
            draft(&everyone(fit::to_square(simulation.positions())));
        }
        simulation.step(step as f32 / STEPS as f32);
    }
    let mut bodies = fit::to_square(simulation.positions());
    spacing::make_room(&mut bodies);
    Ok(everyone(bodies))
}

fn length([x, y]: Point) -> f32 {
    (x * x + y * y).sqrt()
}

fn on_spiral(rank: usize, radius: f32) -> Point {
    let angle = (rank as f64 * f64::from(GOLDEN_ANGLE) % std::f64::consts::TAU) as f32;
    [radius * libm::cosf(angle), radius * libm::sinf(angle)]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Case;

    fn arranged(people: usize, ties: Vec<(usize, usize)>) -> Vec<Point> {
        let dataset = Case { people, ties, actions: Vec::new() }.dataset();
        let Drawing { points, aspects, .. } =
            draw(&dataset, &Progress::silent(), &mut |_| {}).unwrap();
        let aspect = (aspects.0 * aspects.1).sqrt();
        points.iter().map(|[x, y]| [x * aspect.min(1.0), y / aspect.max(1.0)]).collect()
    }

    #[test]
    fn coordinates_keep_their_shape_with_north_up() {
        let mut builder = Dataset::builder().people(["a", "b", "c"]);
        for (id, x, y) in [("a", 5e8, 0.0), ("b", 5e8 + 4.0, 0.0), ("c", 5e8 + 1.0, 2.0)] {
            builder = builder.attribute(id, "x", x).attribute(id, "y", y);
        }
        let drawing = draw(&builder.build().unwrap(), &Progress::silent(), &mut |_| {}).unwrap();
        assert_eq!(drawing.points, [[-1.0, 1.0], [1.0, 1.0], [-0.5, -1.0]]);
        assert_eq!(drawing.aspects, (2.0, 2.0));
    }

    #[test]
    fn in_a_large_network_everyone_is_nearest_to_one_of_their_own_community() {
        let pairs = (0..600).flat_map(|a| (0..a).map(move |b| (a, b)));
        let ties = pairs.filter(|(a, b)| a % 10 == b % 10 || a - b == 1).collect();
        let points = arranged(600, ties);
        for (a, [x, y]) in points.iter().enumerate() {
            let distance = |&b: &usize| length([points[b][0] - x, points[b][1] - y]);
            let nearest =
                (0..600).filter(|&b| b != a).min_by(|b, c| distance(b).total_cmp(&distance(c)));
            assert_eq!(nearest.unwrap() % 10, a % 10);
        }
    }

    #[test]
    fn two_cliques_with_one_bridge_come_apart() {
        let all_pairs = (0..20).flat_map(|a| (0..20).map(move |b| (a, b)));
        let points =
            arranged(20, all_pairs.filter(|(a, b)| a % 2 == b % 2).chain([(0, 1)]).collect());
        let distance = |a: usize, b: usize| {
            libm::hypotf(points[a][0] - points[b][0], points[a][1] - points[b][1])
        };
        for person in 2..18 {
            assert!(distance(person, person + 2) < distance(person, person + 1), "{person}");
        }
    }

    #[test]
    fn everyone_has_a_place_of_their_own_in_the_square() {
        for (people, ties) in [
            (1, vec![]),
            (9, vec![]),
            (2, vec![(0, 1)]),
            (30, vec![(0, 1), (2, 3)]),
            (700, vec![(0, 1)]),
        ] {
            let points = arranged(people, ties);
            for (index, point) in points.iter().enumerate() {
                assert!(point.iter().all(|axis| axis.abs() <= 1.001), "{point:?}");
                assert!(!points[..index].contains(point));
            }
        }
    }
}
