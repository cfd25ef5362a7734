mod evidence;
mod exact;
mod sketches;
mod statistics;

use crate::generate::{Recipe, World};
use crate::read::{Input, read};
use crate::{Duration, Engine, Progress, Time};

/// A dataset of plain independent cascades, whose graph's weights are the true probabilities.
fn generated(recipe: &Recipe) -> Engine {
    let world = World::new(&Recipe { connected_bonus: 0.0, topics: 0, ..recipe.clone() }).unwrap();
    let (mut truth, mut log) = (Vec::new(), Vec::new());
    world.write_truth(&mut truth).unwrap();
    world.write_log(&mut log, &Progress::silent()).unwrap();
    let inputs = vec![Input::graph("truth", &truth[..]), Input::log("log", &log[..])];
    Engine::new(read(inputs, &Progress::silent()).unwrap().dataset)
}

fn duration(units: Time) -> Option<Duration> {
    units.to_string().parse().ok()
}

/// The true tau of generated data.
fn one_day() -> Option<Duration> {
    "1d".parse().ok()
}
