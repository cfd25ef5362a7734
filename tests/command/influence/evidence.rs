use crate::support::{Folder, column};

#[test]
#[ignore = "needs the research data"]
fn em_beats_one_rate_on_research_data() {
    for (name, tau) in [("twitter", "25h"), ("christianity", "365d"), ("lastfm", "365d")] {
        let folder = Folder::research(name);
        let scores = &folder.ask(&format!("validate --tau {tau} --shuffles 19"))["estimators"];
        assert_eq!(column(scores, "name"), ["em", "jaccard", "bernoulli", "uniform", "activity"]);
        let lead = |key| scores[0][key].as_f64().unwrap() - scores[3][key].as_f64().unwrap();
        assert!(lead("auc") > 0.0 && lead("log_loss") < 0.0, "{name}: {scores}");
    }
}

#[test]
#[ignore = "needs the research data"]
fn em_is_not_called_clearly_better_than_a_baseline_that_nearly_matches_it() {
    let answer = Folder::research("christianity").ask("validate --shuffles 19");
    let words = answer["predictions"].as_str().unwrap();
    assert!(words.contains("only a little better than people's activity alone"), "{words}");
    assert!(words.contains("later actions, not measurably better than one rate"), "{words}");
}

#[test]
fn validation_finds_generated_influence_with_any_number_of_threads() {
    let folder = Folder::empty();
    folder.json(
        "generate --out . --people 80 --items 200 --probability 0.2 --connected-bonus 0 --topics 0",
    );
    let answer = folder.ask("validate --tau 1d --threads 1");
    assert_eq!(answer, folder.ask("validate --tau 1d --threads 3"));
    assert_eq!([&answer["training_items"], &answer["held_out_items"]], [160, 40]);
    assert_eq!(answer["shuffle"]["p_value"], 0.005);
    assert!(answer["shuffle"]["conclusion"].as_str().unwrap().contains("not proof"));
    assert_eq!(column(&answer["cascades"], "real").len(), 40);
    assert_eq!(folder.ask("influence --tau 1d --prior auto")["prior"], 5.0);
}

#[test]
fn one_item_has_no_marks_and_mutual_friends_no_verdict() {
    let log = "user,item,time\na,x,1\nb,x,2\n";
    let folder = Folder::with(&[("graph.csv", "source,target\na,b\nb,a\n"), ("log.csv", log)]);
    let outcome = folder.run("validate --graph graph.csv --log log.csv --format json");
    assert!(outcome.stderr.contains("single item"));
    assert!(outcome.json()["estimators"][0]["auc"].is_null());
    assert_eq!(outcome.json()["shuffle"]["verdict"], "untestable");
}

#[test]
fn delays_are_split_at_tau() {
    let log = "user,item,time\na,x,0\nb,x,2\na,y,0\nb,y,3\na,z,0\nb,z,40\n";
    let answer = Folder::with(&[("graph.csv", "source,target\na,b\n"), ("log.csv", log)])
        .ask("delays --tau 3");
    assert_eq!([&answer["actions"], &answer["within_tau"]], [3, 2]);
    assert_eq!(column(&answer["delays"], "tau")[..3], ["within", "within", "beyond"]);
}

#[test]
fn senseless_settings_are_refused() {
    for (flags, word) in
        [("--holdout 1", "holdout"), ("--shuffles 3", "19"), ("--prior NaN", "prior")]
    {
        let line = format!("validate --graph graph.csv --log log.csv {flags}");
        Folder::triangle().run(&line).assert_fails(2, &[word]);
    }
}
