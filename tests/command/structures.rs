use serde_json::Value;

use crate::support::{Folder, column, expected};

#[test]
fn research_data_gives_the_expected_counts() {
    for (folder, case) in expected("structures.json") {
        for inactive in ["once", "published"] {
            let tau = case["tau"].as_str().unwrap();
            let answer =
                folder.ask(&format!("structures --method basic --tau {tau} --inactive {inactive}"));
            let counts = |key| Value::from(column(&answer["patterns"], key));
            assert_eq!(counts("active"), case["active"], "{} at {tau}", case["data"]);
            assert_eq!(
                counts("inactive"),
                case[format!("inactive_{inactive}")],
                "{} at {tau}",
                case["data"]
            );
        }
    }
}

#[test]
fn a_pattern_with_no_instances_has_no_probability() {
    let patterns = &Folder::triangle().ask("structures --tau 5")["patterns"];
    assert_eq!(
        column(patterns, "probability")[..4],
        [0.8.into(), Value::Null, Value::Null, 1.into()].map(|p: Value| Value::from(p.as_f64()))
    );
}
