//! The topic model's file.

use super::{MODEL, with_model};

#[test]
fn a_malformed_model_gets_a_message_that_names_the_field() {
    let cases = [
        (r#""version": 1"#, r#""version": 2"#, "version 2, and this Ripplescope reads version 1"),
        (r#""version": 1"#, r#""version": "one""#, "field version must be 1"),
        (r#""version": 1,"#, "", "field version is missing"),
        ("[0.5, 0.5]", "[0.5, 0.9]", "field prior sums to 1.4"),
        ("[0.5, 0.5]", "[1.5, -0.5]", "field prior[0] must be a number from 0 to 1"),
        ("[0.5, 0.5]", "[]", "field prior must be a list"),
        ("[0.6, 0.1]", "[0.6]", "field tags.jazz must be a list of 2"),
        ("[0.6, 0.1]", r#"[0.6, "x"]"#, "field tags.jazz[1]"),
        (r#""tags""#, r#""words""#, "field tags is missing"),
        (r#""edges""#, r#""ties""#, "field edges is missing"),
        ("[0.5, 0.0]", "[0.5, 7]", "field edges[1].probabilities[1]"),
        (r#""source": "bob", "#, "", "field edges[1].source is missing"),
        (
            r#""dee", "target": "ann""#,
            r#""ann", "target": "bob""#,
            "edges[2], from ann to bob, repeats",
        ),
        (r#"["eve"]"#, "[[]]", "field people[0]"),
        ("]}]}", "", "not a topic model"),
        (MODEL, "[1]", "not an object"),
        (MODEL, "", "not a topic model"),
    ];
    for (good, bad, words) in cases {
        assert!(MODEL.contains(good), "{good}");
        let outcome = with_model(&MODEL.replacen(good, bad, 1))
            .run("tags --topic-model model.json --user ann");
        outcome.assert_fails(1, &["model.json", words]);
    }
}

#[test]
fn a_model_of_another_network_is_refused() {
    let folder = with_model(MODEL);
    std::fs::write(folder.path().join("graph.csv"), "source,target\nann,bob\n").unwrap();
    let outcome = folder.run("tags --topic-model model.json --graph graph.csv --user ann");
    outcome.assert_fails(1, &["edges[1], from bob to cy", "without a network"]);
}
