//! Streams, and rankings judged by an outside truth.

use serde_json::json;

use crate::support::{Folder, assert_near, column};

#[test]
fn a_stream_ranks_as_the_tree_does_on_the_whole_log() {
    let folder = Folder::empty();
    folder.json("generate --people 80 --items 150 --out .");
    for flags in ["", "--half-life 3d --discount 0.5 --max-paths 5", "--at 2025-06-01 --tau 2h"] {
        let (streamed, held) = (
            folder.ask(&format!("flows --stream {flags}")),
            folder.ask(&format!("flows --method tree {flags}")),
        );
        assert_eq!(streamed["at"], held["at"]);
        assert_near(
            &streamed["log10_total_flow"],
            held["log10_total_flow"].as_f64().unwrap(),
            1e-9,
        );
        assert_eq!(
            column(&streamed["influencers"], "person")[..5],
            column(&held["influencers"], "person")[..5]
        );
    }
}

#[test]
fn a_stream_keeps_its_rankings_on_the_way_and_says_what_it_passed_over() {
    let log = "user,item,time\nann,x,1\nbob,x,2\nbob,y,11\ncy,y,12\nbob,z,13\ncy,z,14\nzed,x,40\n";
    let folder = Folder::with(&[
        ("graph.csv", "source,target\nann,bob\nbob,cy\n"),
        ("log.csv", log),
        ("late.csv", "user,item,time\nann,x,5\nbob,x,2\n"),
    ]);
    let history = &folder.ask("flows --stream --every 10")["history"];
    assert_eq!(column(history, "at"), ["2", "14", "14"]);
    assert_eq!(column(history, "person"), ["ann", "bob", "ann"]);
    let outcome = folder.run("flows --stream --keywords x,X --graph graph.csv --log log.csv");
    assert!(
        outcome.stderr.contains("1 action is by people who are not")
            && outcome.stderr.contains("used \"X\""),
        "{}",
        outcome.stderr
    );
    folder
        .run("flows --stream --graph graph.csv --log late.csv")
        .assert_fails(1, &["Sort the messages"]);
    folder
        .run("flows --stream --preset recent --graph graph.csv --log log.csv")
        .assert_fails(2, &["--preset recent"]);
}

#[test]
fn an_attribute_can_say_who_is_relevant() {
    let folder = Folder::triangle();
    std::fs::write(
        folder.path().join("people.csv"),
        "id,citations,town\nann,0,a\nbob,9,b\ncy,0,c\n",
    )
    .unwrap();
    let answer = folder.ask("flows evaluate --truth citations --names people.csv");
    // Ann starts the most flow, and so bob is found second.
    assert_eq!((&answer["relevant"], &answer["rankings"][0]["area"]), (&json!(1), &json!(0.5)));
    folder
        .run("flows evaluate --truth town --names people.csv --graph graph.csv --log log.csv")
        .assert_fails(1, &["holds text"]);
}

#[test]
fn where_nearly_everyone_passes_things_on_only_the_top_fifth_count() {
    let folder = Folder::empty();
    folder.json("generate --out .");
    let answer = folder.ask("flows evaluate");
    assert_eq!(answer["relevant"], 32);
    assert!(folder.ask("flows evaluate --relevant 160")["chance"].as_f64().unwrap() > 0.8);
}

#[test]
fn the_papers_bound_stands_beside_the_loss() {
    let losses = &Folder::triangle().ask("flows pruning --sizes 100000 --alphas 0.5")["losses"];
    // The paper's own example.
    assert_near(&losses[0]["paper_bound"], 0.06, 0.001);
}
