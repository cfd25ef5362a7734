use serde_json::json;

use crate::support::{Folder, assert_near};

fn funnel() -> Folder {
    Folder::with(&[("g.csv", "source,target,weight\na,t,0.5\nb,t,0.5\nc,t,0.5\n")])
}

#[test]
fn each_kind_of_weights_gives_its_own_spread() {
    let cases = [
        ("--seeds a,b,c", 3.875),
        ("--seeds a,b --model lt", 2.0 + 2.0 / 3.0),
        ("--seeds a --weights indegree", 1.0 + 1.0 / 3.0),
        ("--seeds a,a --weights 0.1", 1.1),
        ("--seeds a,b,c --weights random --model lt", 4.0),
    ];
    for (flags, spread) in cases {
        assert_near(
            &funnel().json(&format!("spread --graph g.csv {flags}"))["spread"],
            spread,
            0.02,
        );
    }
}

#[test]
fn weights_are_learned_where_there_is_a_log() {
    assert_eq!(Folder::triangle().ask("spread --seeds ann")["weights"], "learned");
}

#[test]
fn scaling_for_lt_is_noticed() {
    assert!(
        funnel().run("spread --graph g.csv --seeds a --model lt").stderr.contains("scaled down")
    );
}

#[test]
fn more_seeds_than_people_means_everyone() {
    let answer = funnel().json("seeds --graph g.csv -k 9 --method ldag");
    assert_eq!((&answer["seeds"], &answer["spread"]), (&json!(["a", "b", "c", "t"]), &json!(4.0)));
}
