use std::collections::BTreeSet;

use super::cascades::Rows;
use super::network::Network;
use super::{Recipe, World, names};
use crate::Progress;
use crate::testing::Case;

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
    let rows: Vec<_> = Rows::new(&World::new(&recipe).unwrap()).collect();
    assert_eq!(rows.len(), 5001);
    assert!(rows.is_sorted());
}

#[test]
fn a_fitted_world_starts_and_spreads_items_as_its_log_does() {
    // Of 1,000 items, person 0 starts 800 and person 2 starts 300. Person 1 follows 0 on a quarter.
    let mut actions = Vec::new();
    for item in 0..1000 {
        let takers = [(0, 0, item < 800), (1, 5, item < 200), (2, 0, item >= 700)];
        let taken = takers.into_iter().filter(|taker| taker.2);
        actions.extend(taken.map(|(person, delay, _)| (person, item, item as i64 * 100 + delay)));
    }
    let dataset = Case { people: 3, ties: vec![(0, 1)], actions }.dataset();
    let recipe = Recipe { items: 20_000, ..Recipe::default() };
    let world = World::fitted(&dataset, "10".parse().ok(), &recipe, &Progress::silent()).unwrap();
    let rows: Vec<_> = Rows::new(&world).collect();
    assert!(rows.is_sorted() && rows.iter().all(|row| (0..100_000).contains(&row.time)));

    // An item that no one starts, as 0.2 * 0.7 of them would be, is tossed again.
    for (person, chance) in [(0, 0.8), (1, 0.2), (2, 0.3)] {
        let share = rows.iter().filter(|row| row.person == person).count() as f64 / 20_000.0;
        assert!((share - chance / 0.86).abs() < 0.012, "{share} for person {person}");
    }
}

#[test]
fn the_true_topic_model_has_the_tags_of_the_log_and_averages_to_the_truth() {
    let world =
        World::new(&Recipe { people: 30, items: 300, topics: 5, ..Recipe::default() }).unwrap();
    let (mut model, mut truth, mut log) = (Vec::new(), Vec::new(), Vec::new());
    world.write_topics(&mut model).unwrap();
    world.write_truth(&mut truth).unwrap();
    world.write_log(&mut log, &Progress::silent()).unwrap();
    let model: serde_json::Value = serde_json::from_slice(&model).unwrap();
    let last_fields = |file: &[u8]| -> Vec<String> {
        str::from_utf8(file)
            .unwrap()
            .lines()
            .skip(1)
            .map(|row| row.rsplit(',').next().unwrap().into())
            .collect()
    };

    let tags = last_fields(&log).join(";");
    assert!(
        tags.split(';')
            .collect::<BTreeSet<_>>()
            .into_iter()
            .eq(model["tags"].as_object().unwrap().keys())
    );
    for (edge, weight) in model["edges"].as_array().unwrap().iter().zip(last_fields(&truth)) {
        let chances = edge["probabilities"].as_array().unwrap().iter().map(|p| p.as_f64().unwrap());
        assert!((chances.sum::<f64>() / 5.0 - weight.parse::<f64>().unwrap()).abs() < 1e-9);
    }
}

#[test]
fn a_worlds_dataset_is_what_its_files_are_read_as() {
    use crate::Choice;
    use crate::generate::{Confound, Recipe, Topology, World};
    use crate::read::{Input, read};

    let plain = Recipe { people: 60, items: 60, ..Recipe::default() };
    let confounded = Confound::ALL.iter().map(|&kind| Recipe {
        confound: Some(kind),
        topics: 0,
        connected_bonus: 0.0,
        ..plain.clone()
    });
    let textbook = Topology::ALL.iter().map(|&shape| Recipe {
        topology: Some(shape),
        degree: 4.0,
        ..plain.clone()
    });
    let silent = &crate::Progress::silent();
    for recipe in confounded.chain(textbook).chain([plain.clone()]) {
        let (world, [mut graph, mut truth, mut log, mut people]) =
            (World::new(&recipe).unwrap(), [const { Vec::new() }; 4]);
        world.write_graph(&mut graph).unwrap();
        world.write_truth(&mut truth).unwrap();
        world.write_log(&mut log, silent).unwrap();
        world.write_people(&mut people).unwrap();
        let beside = match recipe.topology {
            Some(_) => Input::names("people.csv", &people[..]),
            None => Input::log("log.csv", &log[..]),
        };
        let on_record = read(vec![Input::graph("graph.csv", &graph[..]), beside], silent).unwrap();
        assert!(world.dataset(false, silent).unwrap() == on_record.dataset, "{recipe:?}");
        let files = vec![Input::graph("truth.csv", &truth[..]), Input::log("log.csv", &log[..])];
        assert!(
            world.dataset(true, silent).unwrap() == read(files, silent).unwrap().dataset,
            "{recipe:?}"
        );
    }
}
