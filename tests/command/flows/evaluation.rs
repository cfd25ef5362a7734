use serde_json::json;

use crate::support::{Folder, column};

/// Before time 10 hub's followers come first and ann leads; later, only ann's and new's uses spread.
fn folder() -> Folder {
    let graph = "source,target\nann,bob\nhub,bob\nhub,cy\nhub,dee\nnew,cy\n";
    let log = "user,item,time\nann,x,1\nbob,x,2\ncy,x,2\nhub,x,3\ndee,x,4\nann,y,5\nbob,y,6\n\
               ann,z,11\nnew,z,11\nbob,z,12\ncy,z,12\nhub,z,13\ndee,z,19\n";
    Folder::with(&[("graph.csv", graph), ("log.csv", log)])
}

#[test]
fn rankings_are_scored_on_later_propagations() {
    let answer = folder().ask("flows evaluate --at 10 --tau 2");
    assert_eq!((&answer["relevant"], &answer["chance"]), (&json!(2), &json!(0.2)));
    let names =
        ["flows", "pmia", "degree-discount", "pagerank", "degree", "weighted-degree", "activity"];
    assert_eq!(column(&answer["rankings"], "name"), names);
    assert_eq!(column(&answer["rankings"], "area"), [0.5, 0.25, 0.25, 0.25, 0.25, 0.25, 0.5]);

    let curves =
        folder().ask("flows evaluate --at 10 --tau 2 --curves --every-tie")["curves"].take();
    let of_degree = curves.as_array().unwrap().iter().filter(|point| point["name"] == "degree");
    assert_eq!(column(&json!(Vec::from_iter(of_degree)), "recall"), [0.5, 1.0]);
}

#[test]
fn the_split_and_the_relevant_can_be_chosen() {
    let answer = folder().ask("flows evaluate --earlier 0.5 --tau 2 --relevant 1");
    assert_eq!((&answer["split"], &answer["rankings"][0]["area"]), (&json!("6"), &json!(1.0)));
}

#[test]
fn one_keyword_cannot_be_scored() {
    let line = "flows evaluate --graph graph.csv --log log.csv --keywords x";
    folder().run(line).assert_fails(1, &["nothing to score", "more keywords"]);
}
