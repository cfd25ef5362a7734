use crate::support::{Folder, assert_near, column, expected};

#[test]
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
