//! Bodies that repel one another, joined by springs and cooled until they rest.

use super::quadtree::Quadtree;
use super::{Point, on_spiral};

const SPRING_LENGTH: f32 = 1.0;
const REPULSION: f32 = 0.08;
/// A pull toward the centre, which keeps separate groups in sight.
const GRAVITY: f32 = 0.04;
/// The part of its speed that a body keeps from one step to the next.
const MOMENTUM: f32 = 0.7;
/// The heat at the end, against 1 at the start.
const FINAL_HEAT: f32 = 0.01;

pub(super) struct Simulation {
    positions: Vec<Point>,
    velocities: Vec<Point>,
    springs: Vec<(u32, u32)>,
    degrees: Vec<f32>,
    tree: Quadtree,
}

impl Simulation {
    pub fn new(bodies: usize, springs: Vec<(u32, u32)>) -> Self {
        let mut degrees = vec![0.0; bodies];
        for &(a, b) in &springs {
            degrees[a as usize] += 1.0;
            degrees[b as usize] += 1.0;
        }
        let positions =
            (0..bodies).map(|body| on_spiral(body, 0.5 * (body as f32 + 0.5).sqrt())).collect();
        Self {
            positions,
            velocities: vec![[0.0; 2]; bodies],
            springs,
            degrees,
            tree: Quadtree::default(),
        }
    }

    pub fn positions(&self) -> &[Point] {
        &self.positions
    }

    /// Moves every body once. `cooled` runs from 0 to 1 over the whole simulation.
    pub fn step(&mut self, cooled: f32) {
        let heat = libm::powf(FINAL_HEAT, cooled * cooled);
        self.pull_springs(heat);
        // Hubs push harder, which opens up the dense core that they would otherwise form.
        self.tree.rebuild(&self.positions, |body| 1.0 + self.degrees[body].sqrt());
        for (body, push) in self.tree.repulsions() {
            let (position, velocity) = (&mut self.positions[body], &mut self.velocities[body]);
            for axis in 0..2 {
                let force = REPULSION * push[axis] - GRAVITY * position[axis];
                velocity[axis] = (velocity[axis] + heat * force) * MOMENTUM;
                position[axis] += velocity[axis];
            }
        }
    }

    /// A spring is as stiff as its less tied end allows, and mostly moves that end.
    fn pull_springs(&mut self, heat: f32) {
        for &(a, b) in &self.springs {
            let (a, b) = (a as usize, b as usize);
            let heading =
                |body: usize, axis: usize| self.positions[body][axis] + self.velocities[body][axis];
            let gap = [0, 1].map(|axis| heading(b, axis) - heading(a, axis));
            let length = (gap[0] * gap[0] + gap[1] * gap[1]).sqrt().max(1e-3);
            let (degree_a, degree_b) = (self.degrees[a], self.degrees[b]);
            let pull = heat * (length - SPRING_LENGTH) / length / degree_a.min(degree_b);
            let share_a = degree_b / (degree_a + degree_b);
            for (axis, gap) in gap.into_iter().enumerate() {
                self.velocities[a][axis] += gap * pull * share_a;
                self.velocities[b][axis] -= gap * pull * (1.0 - share_a);
            }
        }
    }
}
