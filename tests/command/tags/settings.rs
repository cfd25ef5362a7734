//! Words as tags, the threshold model and sweeps.

use crate::support::{Folder, assert_near, column};

const MODEL: &str = r#"{"version": 1, "prior": [0.5, 0.5], "tags": {"jazz": [1, 0], "live": [0.5, 0.5], "metal": [0, 1]},
    "edges": [{"source": "a", "target": "b", "probabilities": [1, 0]}, {"source": "a", "target": "c", "probabilities": [0.5, 0]},
              {"source": "b", "target": "c", "probabilities": [0.5, 0]}]}"#;

#[test]
fn under_thresholds_two_halves_make_a_whole() {
    let folder = Folder::with(&[("model.json", MODEL)]);
    let tags = "tags --topic-model model.json --user a -k 1";
    assert_near(&folder.json(&format!("{tags} --model lt"))["spread"], 3.0, 1e-9);
    assert_near(&folder.json(tags)["spread"], 2.75, 0.01);
    folder.run(&format!("{tags} --model lt --method index")).assert_fails(2, &["mc or tree"]);
    folder.run(&format!("{tags} --model sir")).assert_fails(2, &["ic or lt"]);
}

#[test]
fn a_sweep_lists_each_value() {
    let folder = Folder::with(&[("model.json", MODEL)]);
    let sweep = |setting: &str| {
        folder.json(&format!("tags --topic-model model.json --user a -k 1 --sweep {setting}"))["sweep"].clone()
    };
    assert_eq!(column(&sweep("k"), "tags"), ["jazz", "jazz;live", "jazz;live;metal"]);
    let by_epsilon = sweep("epsilon");
    assert_eq!(column(&by_epsilon, "epsilon"), [0.9, 0.7, 0.5, 0.3]);
    assert!(column(&by_epsilon, "samples").is_sorted_by(|a, b| a.as_u64() < b.as_u64()));
}

#[test]
fn words_can_be_tags() {
    let chat = "author,time,text\nann,1,the kites fly\nbob,2,@ann kites #sky\n";
    let folder = Folder::with(&[("chat.csv", chat)]);
    let tags = |flags: &str| {
        let model =
            folder.json(&format!("topics --log chat.csv --item-kind words --min-uses 1 {flags}"));
        Vec::from_iter(model["tags"].as_object().unwrap().keys().cloned())
    };
    assert_eq!(tags(""), ["sky"]);
    assert_eq!(tags("--words-as-tags"), ["fly", "kites", "sky"]);
}
