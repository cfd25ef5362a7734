mod evaluation;
mod live;
mod questions;
mod stream;

use crate::support::{Folder, assert_near, column, expected};

#[test]
#[ignore = "needs the research data"]
fn research_data_gives_the_expected_influencers() {
    for (folder, case) in expected("flows.json") {
        let keywords = case["keywords"][0].as_str().map(|word| format!("--keywords {word}"));
        let answer = folder.ask(&format!("flows --top 5 {}", keywords.unwrap_or_default()));
        let total = case["total_flow"].as_f64().unwrap();
        assert_near(&answer["total_flow"], total, total * 1e-12);
        assert_eq!(
            column(&answer["influencers"], "person"),
            column(&case["influencers"], "person")
        );
        for (rank, share) in column(&case["influencers"], "share").iter().enumerate() {
            assert_near(&answer["influencers"][rank]["share"], share.as_f64().unwrap(), 1e-9);
        }
    }
}

#[test]
fn each_flag_narrows_or_weighs_the_flows() {
    let cases = [
        ("", 5.0),
        ("--keywords x", 4.0),
        ("--keywords x,y,x", 5.0),
        ("--keywords-from tags", 4.0),
        ("--at 2", 1.0),
        ("--from bob", 1.0),
        ("--from ann --to cy", 3.0),
        ("--tau 1", 4.0),
        ("--keywords #X", 4.0),
        ("--at 0", 0.0),
        ("--keywords x --at 3 --half-life 1", 3.0 * 0.25 + 0.5),
        ("--keywords x --at 13 --half-life 1", (3.0 * 0.25 + 0.5) / 1024.0),
        ("--max-hops 1", 4.0),
        ("--discount 0.5", 4.0 * 0.5 + 0.25),
    ];
    let folder = Folder::triangle();
    for (flags, total) in cases {
        for method in ["exact", "tree"] {
            let answer = folder.ask(&format!("flows --method {method} {flags}"));
            assert_eq!(answer["total_flow"], total, "{method} {flags}");
        }
    }
}

#[test]
fn an_unknown_keyword_gets_the_nearest() {
    let line = "flows --graph graph.csv --log log.csv --keywords-from tags --keywords bleu";
    Folder::triangle().run(line).assert_fails(1, &["\"bleu\"", "nearest: \"blue\""]);
}

#[test]
fn only_the_tree_counts_repeats_and_dates_them_by_the_latest_origin() {
    let log = "user,item,time\nann,x,1\nbob,x,2\nann,x,3\nbob,x,4\n";
    let folder = Folder::with(&[("graph.csv", "source,target\nann,bob\n"), ("log.csv", log)]);
    assert_eq!(folder.ask("flows --half-life 1")["total_flow"], 0.125);
    assert_eq!(folder.ask("flows --half-life 1 --method tree")["total_flow"], 0.125 + 0.5);
}

#[test]
fn a_tree_that_prunes_says_so() {
    let folder = Folder::triangle();
    let tree = "flows --graph graph.csv --log log.csv --format json --keywords x --method tree";
    for (flags, total, is_pruned) in [
        ("--max-paths 0", 4.0, false),
        ("--max-paths 4", 4.0, false),
        ("--max-paths 3 --alpha 1", 3.0, true),
        ("--max-paths 3 --alpha 0.3", 1.0, true),
        ("--discount 0.5 --threshold 0.3", 1.5, false),
    ] {
        let outcome = folder.run(&format!("{tree} {flags}"));
        assert_eq!(outcome.json()["total_flow"], total, "{flags}");
        assert_eq!(outcome.stderr.contains("let go of"), is_pruned, "{flags}");
    }
}

#[test]
fn flows_too_faint_for_f64_are_null_and_keep_their_shares() {
    let folder = Folder::triangle();
    for flags in ["--at 10003", "--at 10003 --method tree", "--at 4000000000000000000"] {
        let answer = folder.ask(&format!("flows --keywords x --half-life 1 {flags}"));
        assert!(answer["total_flow"].is_null() && answer["influencers"][0]["flow"].is_null());
        assert!(answer["log10_total_flow"].as_f64().unwrap() < -3010.0);
        assert_near(&answer["influencers"][0]["share"], 0.6, 1e-12);
    }
}

#[test]
fn senseless_settings_are_refused() {
    let folder = Folder::triangle();
    for (flags, words) in [
        ("--discount 0", "discount must be above 0"),
        ("--discount -1", "discount must be above 0"),
        ("--discount NaN", "discount must be above 0"),
        ("--max-hops 0", "from 1 to 100"),
        ("--alpha 1.5", "Alpha must be"),
        ("--threshold 2", "threshold must be"),
        ("--half-life 1e-300", "half-life must be"),
        ("timeline --steps 0", "steps must be"),
        ("timeline --since 5 --at 2", "first time must be"),
        ("evaluate --earlier 1", "earlier part must be"),
        ("evaluate --relevant 0", "1 or more"),
        ("pruning --alphas 0", "Alpha must be"),
    ] {
        let line = format!("flows {flags} --graph graph.csv --log log.csv");
        folder.run(&line).assert_fails(2, &[words]);
    }
}
