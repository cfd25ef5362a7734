//! Files that a release saved open whole, and its answers still hold.

use crate::{json, this_build};

const FILES: &str = "--graph graph.csv --log log.csv";

#[test]
fn the_released_project_holds_its_data_and_its_tau() {
    let of_project = json(this_build(), "influence --project settings-in-every-view.ripplescope");
    assert_eq!(of_project, json(this_build(), &format!("influence {FILES} --tau 2d")));
    assert_eq!(of_project["tau"], "2d");
}

#[test]
fn the_released_topic_model_opens_alone_and_beside_its_data() {
    let ask = |files: &str| {
        let mut command = std::process::Command::new(this_build());
        command.current_dir(crate::fixtures()).args(["tags", "--user", "Ada Alder"]);
        command.args(["--topic-model", "topic-model.json", "--format", "json"]);
        let output = command.args(files.split_whitespace()).output().unwrap();
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()
    };
    for files in ["", FILES] {
        let answer = ask(files);
        assert_eq!(answer["tags"], serde_json::json!(["concerts", "robots", "science"]));
        assert!((answer["spread"].as_f64().unwrap() - 4.25).abs() < 0.1, "{answer}");
    }
}

/// These figures change if the key of a random stream does.
#[test]
fn a_seed_gives_the_released_samples() {
    let cases = [
        ("validate --shuffles 19", "/shuffle/mean", 332.2105263157895),
        ("structures --method s3", "/patterns/0/active", 479.01234567901236),
    ];
    for (question, key, released) in cases {
        let answer = json(this_build(), &format!("{question} {FILES}"));
        assert_eq!(
            answer.pointer(key).and_then(|found| found.as_f64()),
            Some(released),
            "{question}"
        );
    }
}

/// Cascades are drawn differently than in that release, so its digits hold only to sampling error.
#[test]
fn the_released_seeds_are_still_chosen() {
    let answer = json(this_build(), &format!("seeds --weights indegree --effort 0.1 {FILES}"));
    let released = ["Yara Birch", "Ada Alder", "Jun Juniper", "Vera Yew", "Mateo Moss"];
    assert_eq!(answer["seeds"], serde_json::json!(released));
    for (key, released) in
        [("spread", 20.78), ("spread_at_least", 19.53), ("optimum_at_most", 28.65)]
    {
        assert!((answer[key].as_f64().unwrap() - released).abs() < 0.3, "{answer}");
    }
}
