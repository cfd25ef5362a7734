//! PITEX's online samplers: Monte Carlo, reverse-reachable (RR) sets and lazy propagation.
//!
//! Each averages unbiased samples until a Chernoff bound is met. That takes O(Λ × reachable /
//! spread) samples, each O(ties looked at).

use rand::seq::IndexedRandom;

use super::lazy::Schedule;
use super::{SpreadEstimator, Walk, Workload, draw};
use crate::Person;
use crate::cascade::Attempt;
use crate::data::Graph;
use crate::random::Random;
use crate::tags::Chances;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SamplingMethod {
    MonteCarlo,
    Reverse,
    Lazy,
    /// Whole cascades of the linear threshold model.
    Thresholds,
}

/// How many samples an estimate takes.
#[derive(Clone, Copy)]
pub(crate) enum Size {
    Fixed(u64),
    /// Equation 12 divides by the unknown spread. So sampling goes on until the samples, as shares
    /// of those who can be reached, sum to 1 + (1 + epsilon) Λ, or suffice for a spread of 1.
    Enough {
        lambda: f64,
        epsilon: f64,
    },
}

pub(crate) struct OnlineSampler<'a> {
    graph: &'a Graph,
    sender: Person,
    sampling: SamplingMethod,
    size: Size,
    rng: Random,
    /// Those at the end of a path of edges with any chance: PITEX's R_W(u).
    reachable: Walk,
    walk: Walk,
    schedule: Schedule,
    /// Under thresholds: the sample in which each person last drew theirs, and how much of it is left.
    lacking: Vec<(u64, f32)>,
    samples: u64,
}

impl<'a> OnlineSampler<'a> {
    pub fn new(
        graph: &'a Graph,
        sender: Person,
        sampling: SamplingMethod,
        size: Size,
        rng: Random,
    ) -> Self {
        let [reachable, walk] = [(); 2].map(|()| Walk::new(graph.people_count()));
        let (schedule, lacking) = (Schedule::new(graph), vec![(0, 0.0); graph.people_count()]);
        Self { graph, sender, sampling, size, rng, reachable, walk, schedule, lacking, samples: 0 }
    }

    /// One unbiased estimate of the spread.
    fn sample(&mut self, chances: &mut Chances) -> usize {
        let Self { graph, sender, rng, walk, .. } = self;
        match self.sampling {
            SamplingMethod::MonteCarlo => walk
                .cascade(graph, &[*sender], |attempt| draw(rng) < chances.of(attempt.edge))
                .len(),
            SamplingMethod::Lazy => self.schedule.cascade(graph, *sender, walk, chances, rng),
            SamplingMethod::Thresholds => {
                self.samples += 1;
                let tips = |attempt: Attempt| {
                    let (sample, lacking) = &mut self.lacking[attempt.follower.index()];
                    if std::mem::replace(sample, self.samples) != self.samples {
                        *lacking = draw(rng);
                    }
                    *lacking -= chances.of(attempt.edge);
                    *lacking < 0.0
                };
                walk.cascade(graph, &[*sender], tips).len()
            }
            SamplingMethod::Reverse => {
                usize::from(self.reverse_hits(chances)) * self.reachable.met().len()
            }
        }
    }

    /// Whether the sender is in the reverse-reachable set of a random reachable person.
    fn reverse_hits(&mut self, chances: &mut Chances) -> bool {
        let Self { graph, sender, rng, walk, reachable, .. } = self;
        walk.restart(*reachable.met().choose(rng).unwrap_or(sender));
        while !walk.has_met(*sender) {
            let Some(person) = walk.take() else { return false };
            for &(friend, edge) in graph.incoming(person) {
                if draw(rng) < chances.of(edge.index()) && reachable.has_met(friend) {
                    walk.meet(friend);
                }
            }
        }
        true
    }
}

impl SpreadEstimator for OnlineSampler<'_> {
    fn estimate(&mut self, chances: &mut Chances, workload: &mut Workload) -> f64 {
        let has_chance = |attempt: Attempt| chances.of(attempt.edge) > 0.0;
        let reachable = self.reachable.cascade(self.graph, &[self.sender], has_chance).len() as f64;
        if reachable == 1.0 {
            return 1.0;
        }
        let (most, enough) = match self.size {
            Size::Fixed(samples) => (samples, f64::INFINITY),
            Size::Enough { lambda, epsilon } => {
                ((lambda * reachable).ceil() as u64, (1.0 + (1.0 + epsilon) * lambda) * reachable)
            }
        };
        self.schedule.clear();
        let (mut samples, mut sum) = (0, 0.0);
        while samples < most && sum < enough {
            sum += self.sample(chances) as f64;
            samples += 1;
        }
        // A sample that looks at no edge is work too.
        chances.probes += samples;
        workload.samples += samples;
        sum / samples as f64
    }
}
