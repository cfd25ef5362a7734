use crate::support::{Folder, assert_near, column, expected};

#[test]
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
        ("--keywords x --at 3 --half-life 1", 3.0 * 0.25 + 0.5),
    ];
    let folder = Folder::triangle();
    for (flags, total) in cases {
        assert_eq!(folder.ask(&format!("flows {flags}"))["total_flow"], total, "{flags}");
    }
}

#[test]
fn an_unknown_keyword_gets_the_nearest() {
    let line = "flows --graph graph.csv --log log.csv --keywords-from tags --keywords bleu";
    Folder::triangle().run(line).assert_fails(1, &["\"bleu\"", "nearest: \"blue\""]);
}
