use std::collections::BTreeSet;

use super::cascades::Rows;
use super::network::Network;
use super::{Recipe, World, names};
use crate::read::{Input, read};
use crate::request::influence::InfluenceRequest;
use crate::{Engine, Progress};

#[test]
fn names_are_distinct() {
    for name in [names::person, names::item] {
        assert_eq!((0..5000).map(name).collect::<BTreeSet<_>>().len(), 5000);
    }
}

#[test]
fn the_network_has_its_degree_its_communities_and_hubs() {
    let recipe = Recipe { people: 3000, degree: 8.0, ..Recipe::default() };
    let network = Network::new(&recipe);
    let inside = |(source, ties): (usize, &[(u32, f64)])| {
        ties.iter()
            .filter(|tie| network.community_of(source, 3000).contains(&(tie.0 as usize)))
            .count()
    };
    assert_eq!(network.followers.values().len(), 24_000);
    assert!(network.followers.iter().enumerate().map(inside).sum::<usize>() > 21_000);
    assert!(network.followers.iter().any(|followers| followers.len() > 80));
}

#[test]
fn a_log_has_the_asked_length_and_is_in_time_order() {
    let recipe = Recipe { actions: Some(5001), ..Recipe::default() };
    let rows: Vec<_> = Rows::new(&recipe, &Network::new(&recipe)).collect();
    assert_eq!(rows.len(), 5001);
    assert!(rows.is_sorted());
}

#[test]
fn em_finds_the_planted_probabilities() {
    let world =
        World::new(&Recipe { people: 60, items: 20_000, starters: 1.0, ..Recipe::default() })
            .unwrap();
    let (mut truth, mut log) = (Vec::new(), Vec::new());
    world.write_truth(&mut truth).unwrap();
    world.write_log(&mut log, &Progress::silent()).unwrap();
    let inputs = vec![Input::graph("truth", &truth[..]), Input::log("log", &log[..])];
    let engine = Engine::new(read(inputs, &Progress::silent()).unwrap().dataset);

    let edges = engine
        .ask(&InfluenceRequest { tau: Some(world.tau()), ..Default::default() })
        .unwrap()
        .edges;
    let graph = &engine.dataset().graph;
    let planted =
        |source, target| graph.weights().unwrap()[graph.edge(source, target).unwrap().index()];
    let error: f64 =
        edges.iter().map(|e| (e.probability - planted(e.source, e.target)).abs()).sum();
    assert!(
        edges.len() > 300 && error / (edges.len() as f64) < 0.02,
        "{error} over {}",
        edges.len()
    );
}
