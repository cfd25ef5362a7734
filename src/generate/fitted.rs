//! A cascade model fitted to a real log, after STRIP's experiments.

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::data::{Cascade, Lists};
use crate::influence::{Counts, em, items};
use crate::random::Random;
use crate::{Dataset, Progress, Result, Time, sort};

/// How items start in a real log.
pub(super) struct Starts {
    /// Each person's chance of taking an item up on their own, highest first, without the zeros.
    chances: Vec<(f64, u32)>,
    /// For each such action, the time since its item's first.
    offsets: Vec<Time>,
    /// Each item's first time, in order.
    launches: Vec<Time>,
}

/// Each person's followers with `em`'s chance of swaying them, and how items start.
pub(super) fn fit(
    dataset: &Dataset,
    tau: Time,
    progress: &Progress,
) -> Result<(Lists<(u32, f64)>, Starts)> {
    let (graph, items) = (&dataset.graph, items::all(&dataset.log));
    let counts = Counts::new(graph, &items, tau, progress)?;
    let probabilities = em::fit(&counts, em::DEFAULT_PRIOR, progress)?;
    let mut followers = Lists::default();
    for person in graph.people() {
        let targets = graph.followers(person).iter().map(|target| target.index() as u32);
        followers.push(targets.zip(probabilities[graph.outgoing(person)].iter().copied()));
    }

    let mut cascade = Cascade::new(graph);
    let mut started = vec![0_u64; graph.people_count()];
    let (mut offsets, mut launches) = (Vec::new(), Vec::new());
    for actions in items.iter().filter(|actions| !actions.is_empty()) {
        cascade.load(actions, tau);
        launches.push(actions[0].time);
        for (position, action) in actions.iter().enumerate() {
            if cascade.causes(position).is_empty() {
                started[action.person.index()] += 1;
                offsets.push(action.time - actions[0].time);
            }
        }
    }
    launches.sort_unstable();
    let chances = started.iter().map(|&count| count as f64 / launches.len() as f64).zip(0..);
    let mut chances: Vec<_> = chances.filter(|&(chance, _)| chance > 0.0).collect();
    sort::falling(&mut chances, |&(chance, _)| chance);
    Ok((followers, Starts { chances, offsets, launches }))
}

impl Starts {
    /// The launch time of the item that lies `share` of the way through the log.
    pub fn launch(&self, share: f64) -> Time {
        let place = share * (self.launches.len() - 1) as f64;
        let (before, after) = (self.launches[place as usize], self.launches[place.ceil() as usize]);
        (before + ((after - before) as f64 * place.fract()) as Time).min(after)
    }

    /// Tosses everyone's coin, again if no one's comes up, and gives each starter a time.
    pub fn starters(&self, launch: Time, rng: &mut Random) -> Vec<(Time, u32)> {
        let mut starters = Vec::new();
        while starters.is_empty() {
            // Skips ahead as if all had the last chance seen, which is at least their own.
            let (mut next, mut bound) = (0_usize, 1.0_f64);
            loop {
                let skipped = libm::log(1.0 - rng.random::<f64>()) / libm::log1p(-bound);
                next = next.saturating_add(skipped as usize);
                let Some(&(chance, person)) = self.chances.get(next) else { break };
                if rng.random::<f64>() * bound < chance {
                    let offset = self.offsets.choose(rng).copied().unwrap_or(0);
                    starters.push((launch.saturating_add(offset), person));
                }
                (next, bound) = (next + 1, chance);
            }
        }
        starters
    }
}
