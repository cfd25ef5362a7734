//! What other commands take from a topic model.

use super::{MODEL, with_model};
use crate::support::{Folder, assert_near};

#[test]
fn tags_give_spread_its_weights() {
    let folder = with_model(MODEL);
    let answer =
        folder.json("spread --topic-model model.json --seeds ann --tags jazz,metal --runs 40000");
    // The two tags leave the topics level.
    assert_near(&answer["spread"], 1.0 + 0.45 + 0.45 * 0.25, 0.02);
    assert_eq!(answer["weights"], "tags");
    assert_eq!(folder.json("seeds --topic-model model.json -k 1 --tags punk")["seeds"][0], "dee");
    folder
        .run("spread --topic-model model.json --seeds ann --tags jaz")
        .assert_fails(1, &["\"jazz\""]);
}

#[test]
fn flows_are_weighed_by_their_keywords_share_in_a_topic() {
    let log = "user,item,time,tags\nann,x,1,jazz\nbob,x,2,jazz\ndee,y,1,punk\nann,y,2,punk\n";
    let graph = "source,target\nann,bob\nbob,cy\ndee,ann\n";
    let folder = Folder::with(&[("model.json", MODEL), ("graph.csv", graph), ("log.csv", log)]);
    // Jazz is 6/7 the first topic, and punk is wholly the second. Each has one flow.
    for (flags, total) in [
        ("--topic 1", 6.0 / 7.0),
        ("--topic 2", 1.0 / 7.0 + 1.0),
        ("--topic 1,2", 2.0),
        ("--topic 2 --keywords-from tags --method tree", 1.0 / 7.0 + 1.0),
        ("--topic-of jazz", 6.0 / 7.0 * 6.0 / 7.0 + 1.0 / 7.0 * 8.0 / 7.0),
    ] {
        let answer = folder.ask(&format!("flows --topic-model model.json {flags}"));
        assert_near(&answer["total_flow"], total, 1e-9);
    }
    let outcome =
        folder.run("flows --graph graph.csv --log log.csv --topic-model model.json --topic 3");
    outcome.assert_fails(2, &["from 1 to 2"]);
}
