//! `tags` and `topics`.

mod file;
mod settings;
mod uses;

use serde_json::json;

use crate::support::{Folder, assert_near, column};

/// A model of version 1. It must open for as long as the project lives.
const MODEL: &str = include_str!("model-v1.json");

fn with_model(model: &str) -> Folder {
    Folder::with(&[("model.json", model)])
}

fn example() -> Folder {
    let folder = Folder::empty();
    folder.json("generate --out . --force --people 40 --items 600");
    folder
}

#[test]
fn every_method_finds_the_best_tag_from_a_model_alone() {
    let folder = with_model(MODEL);
    for method in ["auto", "mc", "rr", "lazy", "tree", "index", "index-pruned", "index-delayed"] {
        let answer = folder
            .json(&format!("tags --topic-model model.json --user ann -k 1 --method {method}"));
        assert_eq!(answer["tags"], json!(["blues"]), "{method}");
        assert_near(&answer["spread"], 1.0 + 0.8 + 0.8 * 0.5, 0.01);
        assert_eq!(answer["search"]["ended"], "complete");
    }
}

#[test]
fn tags_that_no_topic_produces_move_nobody() {
    let answer = with_model(MODEL).json("tags --topic-model model.json --user ann -k 4");
    assert_eq!((&answer["spread"], &answer["standard_error"]), (&json!(1.0), &json!(0.0)));
}

#[test]
fn ties_and_people_who_reach_nobody_are_named() {
    let folder = with_model(MODEL);
    // With blues in a set, jazz and metal make no difference.
    let tied = folder.run("tags --topic-model model.json --user ann -k 2 --format json");
    assert!(tied.stderr.contains("told apart from 1 runner-up"), "{}", tied.stderr);
    assert_eq!(column(&tied.json()["rivals"], "verdict")[..2], ["tied", "behind"]);
    for person in ["cy", "eve"] {
        let silent =
            folder.run(&format!("tags --topic-model model.json --user {person} --format json"));
        assert!(silent.stderr.contains("reaches nobody"), "{}", silent.stderr);
        assert_eq!(silent.json()["spread"], 1.0);
    }
}

#[test]
fn the_default_method_heeds_the_memory() {
    let folder = with_model(MODEL);
    let line = "tags --topic-model model.json --user ann -k 1";
    assert_eq!(folder.json(line)["search"]["method"], "index-pruned");
    assert_eq!(folder.json(&format!("{line} --memory 0.001"))["search"]["method"], "tree");
    folder
        .run(&format!("{line} --memory 0.001 --method index"))
        .assert_fails(1, &["1 kB", "--memory"]);
}

#[test]
fn bad_settings_are_named() {
    let folder = with_model(MODEL);
    for (flags, status, words) in [
        ("--user anne", 1, "\"ann\""),
        ("--user ann -k 0", 2, "from 1 to 20"),
        ("--user ann -k 5", 2, "the 4 that the model has"),
        ("--user ann --epsilon 1", 2, "Epsilon"),
        ("--user ann --delta 0", 2, "Delta"),
        ("--user ann --runs 1", 2, "runs"),
        ("--user ann --topics 2", 2, "--topic-model"),
    ] {
        folder
            .run(&format!("tags --topic-model model.json {flags}"))
            .assert_fails(status, &[words]);
    }
}

#[test]
fn a_log_without_usable_tags_says_what_it_lacks() {
    let line = "topics --graph graph.csv --log log.csv";
    let folder = Folder::triangle();
    folder.run(line).assert_fails(1, &["too rare", "--min-uses"]);
    folder.run(&format!("{line} --topics 0")).assert_fails(2, &["number of topics"]);
    let kept = folder.run(&format!("{line} --min-uses 2 --topics 2 --format json"));
    assert!(kept.stderr.contains("1 rare tag is left out"), "{}", kept.stderr);
    assert_eq!(kept.json()["tags"], json!({"red": [1.0, 1.0]}));
    std::fs::write(folder.path().join("log.csv"), "user,item,time\nann,x,1\nbob,x,2\n").unwrap();
    folder.run(line).assert_fails(1, &["no tags", "column"]);
}

#[test]
fn a_saved_model_gives_the_answer_of_a_learned_one_on_any_threads() {
    let folder = example();
    let model = folder.ask("topics --save model.json");
    assert_eq!(model["prior"].as_array().unwrap().len(), 4);
    assert_eq!(column(&model["held_out"], "topics")[..4], [1, 2, 3, 4]);
    let person = model["edges"][0]["source"].as_str().unwrap();
    let ask = |flags: &str| {
        let mut command = folder.command(&format!("tags --effort quick --format json {flags}"));
        crate::support::Outcome::of(command.args(["--user", person])).json()
    };
    let mut learned = ask("--graph graph.csv --log log.csv --threads 1");
    assert_eq!(learned["tau"].take(), "1d");
    assert_eq!(
        learned,
        ask("--graph graph.csv --log log.csv --topic-model model.json --threads 3")
    );
    assert_eq!(column(&learned["rivals"], "kind").last().unwrap(), "habitual");
    let alone = ask("--topic-model model.json");
    assert_near(&alone["spread"], learned["spread"].as_f64().unwrap(), 0.1);
}

#[test]
fn usual_tags_that_are_fewer_and_reach_more_are_ahead() {
    let model = r#"{"version": 1, "prior": [0.5, 0.5], "tags": {"x": [0.9, 0.1], "y": [0.01, 0.9]},
        "edges": [{"source": "a", "target": "b", "probabilities": [0.9, 0.0]}]}"#;
    let log = "user,item,time,tags\na,post,1,x\n";
    let folder = Folder::with(&[("m", model), ("g", "a,b\n"), ("l", log)]);
    let answer = folder.json("tags --topic-model m --graph g --log l --user a -k 2");
    assert_eq!(column(&answer["rivals"], "verdict"), ["tied", "ahead"]);
    folder.run("spread --topic-model m --seeds a --tags ,").assert_fails(2, &["empty"]);
}
