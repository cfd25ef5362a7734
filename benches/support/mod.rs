//! Generated inputs for the benchmarks.

use ripplescope::generate::{Recipe, World};
use ripplescope::read::{Input, read};
use ripplescope::{Engine, Progress};

/// The bytes of a generated graph file, and of a log of plain independent cascades.
pub fn files(people: usize, actions: u64) -> (Vec<u8>, Vec<u8>) {
    let mut recipe = Recipe::default();
    recipe.people = people;
    recipe.actions = Some(actions);
    (recipe.degree, recipe.probability) = (7.0, 0.13);
    (recipe.connected_bonus, recipe.topics) = (0.0, 0);
    let world = World::new(&recipe).unwrap();
    let (mut graph, mut log) = (Vec::new(), Vec::new());
    world.write_graph(&mut graph).unwrap();
    world.write_log(&mut log, &Progress::silent()).unwrap();
    (graph, log)
}

/// An engine for a graph file and a log file.
pub fn engine((graph, log): &(Vec<u8>, Vec<u8>)) -> Engine {
    let inputs = vec![Input::graph("graph.csv", &graph[..]), Input::log("log.csv", &log[..])];
    Engine::new(read(inputs, &Progress::silent()).unwrap().dataset)
}
