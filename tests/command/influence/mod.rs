mod evidence;
mod sizing;
mod sketches;

use crate::support::{Folder, assert_near, column, expected};

#[test]
#[ignore = "needs the research data"]
fn research_data_gives_the_expected_propagations() {
    for (folder, case) in expected("influence.json") {
        let tau = case["tau"].as_str().unwrap();
        let edges = &folder.ask(&format!("influence --estimator jaccard --tau {tau}"))["edges"];
        let sum = |key| column(edges, key).iter().map(|value| value.as_f64().unwrap()).sum();
        assert_eq!(edges.as_array().unwrap().len(), case["edges_with_propagation"]);
        assert_near(&case["propagated"], sum("propagated"), 0.0);
        assert_near(&case["jaccard_sum"], sum("probability"), 1e-6);
    }
}

#[test]
fn ties_are_ranked_by_probability_then_by_id() {
    let edges = &Folder::triangle().ask("influence --estimator bernoulli --tau 5")["edges"];
    assert_eq!(column(edges, "source"), ["ann", "bob", "ann"]);
    assert_eq!(column(edges, "probability"), [1.0, 1.0, 0.5]);
}

#[test]
fn every_tie_has_its_trials_and_an_interval_around_its_estimate() {
    for estimator in ["em", "jaccard", "bernoulli"] {
        let edges =
            &Folder::triangle().ask(&format!("influence --estimator {estimator} --tau 5"))["edges"];
        for edge in edges.as_array().unwrap() {
            let [low, value, high] =
                ["low", "probability", "high"].map(|key| edge[key].as_f64().unwrap());
            assert!(low < value && value <= high && high - low > 0.5, "{edge}");
            assert_eq!(edge["trials"], if edge["source"] == "ann" { 2 } else { 1 });
        }
    }
}

#[test]
fn a_window_holds_the_actions_later_than_its_start() {
    let propagated = |flags: &str| {
        Folder::triangle().ask(&format!("influence --tau 5 {flags}"))["propagated"].clone()
    };
    let flags = [
        "--window 6",
        "--window 5.5",
        "--window 5",
        "--window 1",
        "--window 2 --until 3",
        "--until 3",
    ];
    assert_eq!(flags.map(propagated), [4, 4, 2, 0, 1, 3]);
}

#[test]
fn people_are_ranked_both_ways() {
    let list = |name| {
        Folder::triangle().ask(&format!("influence --estimator bernoulli --tau 5 --list {name}"))
            [name]
            .clone()
    };
    assert_eq!(column(&list("influencers"), "person"), ["ann", "bob"]);
    assert_eq!(column(&list("influencers"), "credit"), [2.5, 0.5]);
    assert_eq!(column(&list("influenced"), "person"), ["cy", "bob"]);
}

#[test]
fn gexf_keeps_names_as_text() {
    let graph = "source,target\n<b>&,\"say \"\"hi\"\"\"\n";
    let log = "user,item,time\n<b>&,x,1\n\"say \"\"hi\"\"\",x,2\n<b>&,y,3\n";
    let folder = Folder::with(&[("graph.csv", graph), ("log.csv", log)]);
    folder.ask("influence --estimator jaccard --tau 1 --gexf out.gexf");
    let gexf = std::fs::read_to_string(folder.path().join("out.gexf")).unwrap();
    assert!(gexf.contains(r#"source="&#60;b&#62;&#38;" target="say &#34;hi&#34;" weight="0.5""#));
}
