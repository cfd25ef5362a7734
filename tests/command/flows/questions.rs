use serde_json::json;

use crate::support::{Folder, assert_near, column};

/// Two keywords run down the chain ann, bob, cy, and `x` also takes a way round by dee.
fn chain() -> Folder {
    let graph = "source,target\nann,bob\nbob,cy\nann,dee\ndee,cy\n";
    let log = "user,item,time\nann,x,0\nbob,x,1\ndee,x,1\ncy,x,2\nann,y,4\nbob,y,5\ncy,y,6\n";
    Folder::with(&[("graph.csv", graph), ("log.csv", log)])
}

#[test]
fn both_methods_answer_each_question() {
    let folder = chain();
    for method in ["exact", "tree"] {
        let ask = |line: &str| folder.ask(&format!("flows {line} --method {method}"));

        let pairs = ask("pairs -k 3")["pairs"].take();
        assert_eq!(column(&pairs, "from"), ["ann", "ann", "bob"]);
        assert_eq!(column(&pairs, "to"), ["cy", "bob", "cy"]);
        assert_eq!(column(&pairs, "flow"), [3.0, 2.0, 2.0]);

        let link =
            json!({"from": "ann", "to": "cy", "flow": 3.0, "share": 0.5, "share_of_received": 0.5});
        assert_eq!(ask("links --from ann")["links"], json!([link]));
        assert_eq!(ask("--to cy")["influencers"][0]["share"], 0.5);

        let routes = ask("routes --from ann --to cy")["routes"].take();
        assert_eq!(column(&routes, "route"), ["ann > bob > cy", "ann > dee > cy"]);
        assert_eq!(column(&routes, "flow"), [2.0, 1.0]);
        assert_eq!(ask("routes --from cy --to ann")["routes"], json!([]));

        let keywords = ask("keywords --from ann")["keywords"].take();
        assert_eq!(column(&keywords, "keyword"), ["x", "y"]);
        assert_eq!(column(&keywords, "flow"), [4.0, 2.0]);
    }
}

#[test]
fn a_timeline_gives_gamma_and_a_persons_top_keywords() {
    let folder = chain();
    for method in ["exact", "tree"] {
        let flags = format!("--from ann --half-life 2 --since 0 --steps 4 -k 1 --method {method}");
        let answer = folder.ask(&format!("flows timeline {flags}"));
        assert_eq!(column(&answer["total"], "time"), ["0", "2", "4", "6"]);
        assert_eq!(column(&answer["total"], "flow"), [0.0, 2.0, 1.0, 1.5]);
        assert_eq!(json!(column(&answer["total"], "top_keyword")), json!([null, "x", "x", "y"]));
        assert_eq!(column(&answer["curves"], "keyword"), ["x"; 4]);
        assert_near(&answer["curves"][1]["share_of_curve"], 2.0 / 3.5, 1e-12);
        assert_near(&answer["curves"][3]["share"], 1.0 / 3.0, 1e-12);
    }
}

#[test]
fn a_timeline_spans_its_keywords_and_repeats_no_time() {
    let answer = chain().ask("flows timeline --keywords y");
    assert_eq!(column(&answer["total"], "time"), ["5", "6"]);
}

#[test]
fn pruning_loses_what_does_not_fit() {
    let answer = chain().ask("flows pruning --sizes 3,6 --alphas 1");
    let [small, large] = [0, 1].map(|row| &answer["losses"][row]);
    // Of x's six paths, the three oldest of one hop stay; y's three all fit.
    assert_near(&small["flow_lost"], 3.0 / 9.0, 1e-12);
    assert_near(&small["mean_keyword_loss"], 0.25, 1e-12);
    assert_near(&small["share_error"], 1.0 / 9.0, 1e-12);
    assert_eq!((&small["top_ten_kept"], &answer["top_size"]), (&json!(2), &json!(3)));
    assert_eq!((&large["flow_lost"], &large["top_ten_kept"]), (&json!(0.0), &json!(3)));
}
