//! Where to draw each person: a force layout, with those who have no ties in a ring around it.

mod fit;
mod forces;
mod quadtree;
mod spacing;

use std::f32::consts::PI;

use forces::Simulation;

use crate::data::{Graph, Person};
use crate::{Progress, Result, sort};

type Point = [f32; 2];

/// Successive turns by this angle never line up, and so fill a disc evenly.
const GOLDEN_ANGLE: f32 = PI * 0.763_932;
const STEPS_PER_DRAFT: u64 = 10;

/// The tied pairs of people, each once whichever way its ties run.
pub(crate) fn pairs(graph: &Graph) -> Vec<(Person, Person)> {
    let ends = graph.edges().map(|edge| graph.ends(edge));
    ends.filter(|&(a, b)| a < b || graph.edge(b, a).is_none()).collect()
}

/// Coordinates from -1 to 1 for everyone. `draft` sees them now and then while they settle.
pub(crate) fn arrange(
    graph: &Graph,
    progress: &Progress,
    draft: &mut dyn FnMut(&Vec<Point>),
) -> Result<Vec<Point>> {
    let degree = |&person: &Person| graph.followers(person).len() + graph.incoming(person).len();
    let (mut tied, alone): (Vec<_>, Vec<_>) = graph.people().partition(|person| degree(person) > 0);
    // Bodies start on a spiral, and hubs belong at its centre.
    sort::falling(&mut tied, |person| degree(person) as f64);
    let mut body_of = vec![0; graph.people_count()];
    for (body, person) in (0..).zip(&tied) {
        body_of[person.index()] = body;
    }
    let springs = pairs(graph).into_iter().map(|(a, b)| (body_of[a.index()], body_of[b.index()]));
    let mut simulation = Simulation::new(tied.len(), springs.collect());

    let everyone = |bodies: Vec<Point>| {
        let mut points = vec![[0.0; 2]; graph.people_count()];
        // The ring gets room in proportion to its people, up to a fifth of the radius.
        let ring = (alone.len() as f32 / points.len() as f32).min(0.2);
        let farthest = bodies.iter().map(|&point| length(point)).fold(f32::MIN_POSITIVE, f32::max);
        let core = if alone.is_empty() { 1.0 } else { (0.96 - ring) / farthest };
        for (person, [x, y]) in tied.iter().zip(bodies) {
            points[person.index()] = [x * core, y * core];
        }
        let inner = if tied.is_empty() { 0.0 } else { 1.0 - ring };
        for (rank, person) in alone.iter().enumerate() {
            let filled = (rank as f32 + 0.5) / alone.len() as f32;
            points[person.index()] =
                on_spiral(rank, (inner * inner * (1.0 - filled) + filled).sqrt());
        }
        points
    };

    let steps = if tied.len() > 20_000 { 120 } else { 300 };
    for step in 0..steps {
        progress.report("Arranging the network", step, steps)?;
        if step % STEPS_PER_DRAFT == 0 {
            draft(&everyone(fit::to_square(simulation.positions())));
        }
        simulation.step(step as f32 / steps as f32);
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
        let graph = Case { people, ties, actions: Vec::new() }.dataset().graph;
        arrange(&graph, &Progress::silent(), &mut |_| {}).unwrap()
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
        for (people, ties) in
            [(1, vec![]), (9, vec![]), (2, vec![(0, 1)]), (30, vec![(0, 1), (2, 3)])]
        {
            let points = arranged(people, ties);
            for (index, point) in points.iter().enumerate() {
                assert!(point.iter().all(|axis| axis.abs() <= 1.001), "{point:?}");
                assert!(!points[..index].contains(point));
            }
        }
    }
}
