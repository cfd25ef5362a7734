//! Ties inferred from generated cascades, against the network that made them.

use std::collections::BTreeSet;

use ripplescope::Progress;
use ripplescope::generate::{Recipe, World};
use ripplescope::read::{Input, read, write_graph};

const PEOPLE: usize = 1000;

pub fn report() {
    println!("actions a person  influence  true ties  inferred  precision  recall");
    let usual = 0.13;
    for (actions, probability) in [(10, usual), (30, usual), (100, usual), (300, usual), (100, 0.0)]
    {
        let mut recipe = Recipe::default();
        (recipe.people, recipe.degree) = (PEOPLE, 7.0);
        (recipe.connected_bonus, recipe.topics) = (0.0, 0);
        recipe.actions = Some(actions * PEOPLE as u64);
        recipe.probability = probability;
        let (world, mut graph, mut log) = (World::new(&recipe).unwrap(), Vec::new(), Vec::new());
        world.write_graph(&mut graph).unwrap();
        world.write_log(&mut log, &Progress::silent()).unwrap();
        let (real, inferred) = (ties(&graph), ties(&log));
        let right = inferred.intersection(&real).count() as f64;
        let (real, inferred) = (real.len(), inferred.len());
        let (precision, recall) = (right / inferred.max(1) as f64, right / real as f64);
        println!(
            "{actions:<17} {probability:<10} {real:<10} {inferred:<9} {precision:<10.2} {recall:.2}"
        );
    }
}

/// The ties of one file's dataset, as rows of a clean graph.
fn ties(file: &[u8]) -> BTreeSet<String> {
    let reading = read(vec![Input::new("file", file)], &Progress::silent()).unwrap();
    let mut graph = Vec::new();
    write_graph(&reading.dataset, &mut graph).unwrap();
    let graph = String::from_utf8(graph).unwrap();
    graph.lines().filter(|line| !line.starts_with('#')).skip(1).map(String::from).collect()
}
