//! The manual's worked examples: their commands run as printed, and give the numbers in the text.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::{Folder, assert_near, column};

/// Several standard errors of a spread that is simulated among five people.
const SIMULATED: f64 = 0.06;

/// One page's section "Worked example".
struct Example {
    text: String,
    folder: Folder,
    /// The JSON of each of its commands, in order.
    answers: Vec<Value>,
}

impl Example {
    fn on(page: &str) -> Self {
        let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
        let file = |name| (name, fs::read(docs.join("example").join(name)).unwrap());
        let folder = Folder::with(&["graph.csv", "log.csv", "topics.json"].map(file));
        let page = fs::read_to_string(docs.join(page)).unwrap();
        let text = page.split("\n## ").find(|part| part.starts_with("Worked example")).unwrap();
        let commands = text.lines().filter_map(|line| line.strip_prefix("ripplescope "));
        let answers = commands.map(|line| folder.json(line)).collect();
        Self { text: text.into(), folder, answers }
    }

    /// Asserts that the text gives this number, and that it is `found`, rounded.
    #[track_caller]
    fn says(&self, number: &str, found: &Value) {
        let decimals = number.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        self.says_about(number, found, 0.5 / f64::from(10_u32.pow(decimals as u32)));
    }

    #[track_caller]
    fn says_about(&self, number: &str, found: &Value, tolerance: f64) {
        let words = self.text.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
        let mut numbers = words.map(|word| word.trim_end_matches('.'));
        assert!(numbers.any(|word| word == number), "the text has no {number}");
        assert_near(found, number.parse().unwrap(), tolerance);
    }
}

/// The row of a JSON list that has this value under this key.
#[track_caller]
fn row<'a>(rows: &'a Value, key: &str, value: &str) -> &'a Value {
    rows.as_array().unwrap().iter().find(|row| row[key] == value).unwrap()
}

#[test]
fn replay() {
    let example = Example::on("replay.md");
    let answer = &example.answers[0];
    assert_eq!(column(&answer["adopters"], "exposure"), [0.0, 1.0, 1.0, 0.5]);
    let sources = [None, Some("ann"), Some("ann"), None].map(Value::from);
    assert_eq!(column(&answer["adopters"], "source"), sources);
    assert_eq!(column(&answer["periods"], "hazard")[..3], [1.0 / 5.0, 1.0 / 4.0, 1.0 / 3.0]);
}

#[test]
fn influence() {
    let example = Example::on("influence.md");
    let with_prior = example.folder.ask("influence --tau 2 --prior 2");
    let answers = [&example.answers[0], &example.answers[1], &with_prior];
    for (source, target, estimates) in [
        ("ann", "bob", ["0.75", "0.75", "0.64"]),
        ("ann", "cy", ["0.50", "0.50", "0.43"]),
        ("bob", "cy", ["0.33", "0.00", "0.25"]),
        ("cy", "di", ["0.50", "0.50", "0.46"]),
    ] {
        for (answer, estimate) in answers.into_iter().zip(estimates) {
            let mut edges = answer["edges"].as_array().unwrap().iter();
            let edge = edges.find(|edge| edge["source"] == source && edge["target"] == target);
            example.says(estimate, &edge.unwrap()["probability"]);
        }
    }
    example.says("0.28", &answers[0]["edges"][0]["low"]);
    example.says("0.98", &answers[0]["edges"][0]["high"]);
}

#[test]
fn evidence() {
    let example = Example::on("evidence.md");
    let [five, _, _, news, both] = &example.answers[..] else { panic!("five commands") };
    assert_eq!(five["evidence"]["races"], 3);
    assert_eq!(five["evidence"]["verdict"], "untestable");
    for (world, odds_ratio, verdict) in [(news, "1.1", "no_evidence"), (both, "2.7", "influence")] {
        example.says("0.005", &world["shuffle"]["p_value"]);
        example.says(odds_ratio, &world["evidence"]["odds_ratio"]);
        assert_eq!(world["evidence"]["verdict"], verdict);
    }
}

#[test]
fn structures() {
    let example = Example::on("structures.md");
    for (id, active, inactive, probability) in [("C4", 1, 2, "0.33"), ("C1", 7, 8, "0.47")] {
        let pattern = row(&example.answers[0]["patterns"], "id", id);
        assert_eq!(pattern["active"], active);
        assert_eq!(pattern["inactive"], inactive);
        assert_eq!(pattern["data"], "too_little");
        example.says(probability, &pattern["probability"]);
    }
}

#[test]
fn flows() {
    let example = Example::on("flows.md");
    let [plain, discounted] = &example.answers[..] else { panic!("two commands") };
    for (person, count, weight) in [("ann", "5", "1.625"), ("bob", "2", "0.75"), ("cy", "1", "0.5")]
    {
        example.says(count, &row(&plain["influencers"], "person", person)["flow"]);
        example.says(weight, &row(&discounted["influencers"], "person", person)["flow"]);
    }
    assert_near(&row(&plain["influenced"], "person", "di")["flow"], 4.0, 1e-9);
    example.says("1.25", &row(&discounted["influenced"], "person", "cy")["flow"]);
    example.says("1.125", &row(&discounted["influenced"], "person", "di")["flow"]);
}

#[test]
fn spread() {
    let example = Example::on("spread.md");
    example.says_about("2.59", &example.answers[0]["spread"], SIMULATED);
    assert_eq!(example.answers[1]["seeds"], Value::from(["ann", "eve"]));
    for (second, alone, with_ann) in [
        ("bob", "1.88", "3.31"),
        ("cy", "1.75", "3.25"),
        ("di", "1.50", "3.63"),
        ("eve", "1.50", "3.78"),
    ] {
        for (seeds, spread) in [(second.into(), alone), (format!("ann,{second}"), with_ann)] {
            let line = format!("spread --graph graph.csv --weights 0.5 --seeds {seeds}");
            example.says_about(spread, &example.folder.json(&line)["spread"], SIMULATED);
        }
    }
}

#[test]
fn models() {
    let example = Example::on("models.md");
    let [cascade, block, _] = &example.answers[..] else { panic!("three commands") };
    assert_eq!(column(&cascade["reached"], "person"), ["ann", "bob", "cy"]);
    assert_eq!(column(&cascade["reached"], "step"), [0, 1, 2]);
    assert_eq!(cascade["cluster"], Value::from(["di", "eve"]));
    assert_eq!(block["blocked"], Value::from(["cy"]));
    assert_near(&block["spread"], 2.0, 0.0);
    assert_near(&block["unblocked_spread"], 5.0, 0.0);
    for (model, bob, cy) in [("ic", "0.5", "0.625"), ("lt", "0.5", "0.75"), ("sir", "0.67", "0.79")]
    {
        let line = "spread --graph graph.csv --seeds ann --weights 0.5 --details --model";
        let answer = example.folder.json(&format!("{line} {model}"));
        for (person, chance) in [("bob", bob), ("cy", cy)] {
            example.says_about(chance, &row(&answer["chances"], "person", person)["chance"], 0.025);
        }
    }
}

#[test]
fn tags() {
    let example = Example::on("tags.md");
    assert_eq!(example.answers[0]["tags"], Value::from(["jazz"]));
    for (tag, spread) in [("jazz", "2.00"), ("live", "1.85"), ("judo", "1.46")] {
        let line = format!("spread --topic-model topics.json --seeds ann --tags {tag}");
        example.says_about(spread, &example.folder.json(&line)["spread"], SIMULATED);
    }
}

#[test]
fn people() {
    let example = Example::on("people.md");
    let people = &example.answers[0]["people"];
    assert_eq!(column(people, "betweenness"), [0.0, 0.0, 4.0, 3.0, 0.0]);
    assert_eq!(column(people, "core"), [2, 2, 2, 1, 1]);
    assert_eq!(column(people, "community"), [1, 1, 1, 2, 2]);
    example.says("0.5", &row(people, "person", "cy")["closeness"]);
    example.says("0.67", &row(people, "person", "di")["closeness"]);
}
