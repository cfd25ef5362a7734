use std::io::{BufRead, BufReader};
use std::process::Stdio;

use ripplescope::Choice;
use ripplescope::request::spread::SeedsMethod;
use serde_json::json;

use crate::support::{Folder, assert_near, column, shared};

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

fn methods() -> impl Iterator<Item = &'static str> {
    SeedsMethod::ALL.iter().map(|method| method.name())
}

/// hub reaches 4 people for certain, mid 3, and low 2.
fn stars() -> Folder {
    let graph =
        "source,target,weight\nhub,h1,1\nhub,h2,1\nhub,h3,1\nmid,m1,1\nmid,m2,1\nlow,l1,1\n";
    Folder::with(&[
        ("g.csv", graph),
        ("people.txt", "\u{feff}l1\r\n\r\nlow\r\n"),
        ("none.txt", "\n"),
    ])
}

#[test]
fn every_method_takes_extreme_weights_and_too_many_seeds() {
    let folder = funnel();
    for method in methods() {
        for flags in ["--weights 0 --model lt", "--weights 1"] {
            let line = format!(
                "seeds --graph g.csv -k 9 --effort 0.01 --runs 50 --method {method} {flags}"
            );
            let answer = folder.json(&line);
            assert_eq!(answer["seeds"].as_array().unwrap().len(), 4, "{line}");
            assert_eq!(
                (&answer["spread"], &answer["certificate"]),
                (&json!(4.0), &json!(1.0)),
                "{line}"
            );
        }
    }
}

#[test]
fn every_method_takes_a_network_with_no_ties() {
    let folder = Folder::with(&[("g.csv", "source,target\na,a\nb,b\nc,c\n")]);
    for method in methods() {
        let answer =
            folder.json(&format!("seeds --graph g.csv -k 2 --effort 0.1 --method {method}"));
        assert_eq!(answer["spread"], 2.0, "{method}");
        assert_near(&answer["certificate"], 0.98, 0.02);
    }
}

#[test]
fn every_method_keeps_and_excludes() {
    let folder = stars();
    for method in methods() {
        let flags = "-k 2 --keep l1 --exclude hub --effort 0.1";
        let seeds =
            &folder.json(&format!("seeds --graph g.csv {flags} --method {method}"))["seeds"];
        assert!(seeds[0] == "l1" && seeds[1] != "hub", "{method}: {seeds}");
        assert!(
            seeds[1] == "mid" || ["random", "marginal"].contains(&&*method.to_string()),
            "{method}: {seeds}"
        );
    }
}

#[test]
fn an_audience_steers_the_choice_and_alone_is_counted() {
    let folder = stars();
    for method in ["certified", "ldag", "pmia", "greedy", "spin"] {
        let answer = folder
            .json(&format!("seeds --graph g.csv -k 1 --audience @people.txt --method {method}"));
        assert_eq!(
            (&answer["seeds"], &answer["spread"]),
            (&json!(["low"]), &json!(2.0)),
            "{method}"
        );
    }
    let blind = folder.run("seeds --graph g.csv -k 1 --audience l1 --method degree --format json");
    assert!(blind.stderr.contains("without regard to the audience"));
    assert_eq!((&blind.json()["spread"], &blind.json()["certificate"]), (&json!(0.0), &json!(0.0)));
}

#[test]
fn the_table_says_what_each_seed_adds() {
    let csv = stars().run("seeds --graph g.csv -k 2 --format csv").stdout;
    let numbers =
        |line: &str| line.split(',').skip(1).map(|n| n.parse().unwrap()).collect::<Vec<f64>>();
    assert_eq!(csv.lines().next(), Some("person,gain,spread,standard_error"));
    assert_eq!(
        csv.lines().skip(1).map(numbers).collect::<Vec<_>>(),
        [[4.0, 4.0, 0.0], [3.0, 7.0, 0.0]]
    );
}

#[test]
fn anyones_seeds_get_a_certificate() {
    let certificate = &stars().json("spread --graph g.csv --seeds low --certify")["certificate"];
    assert_near(certificate, 2.0 / 4.0 - 0.02, 0.02);
}

#[test]
fn details_give_chances_and_outcomes() {
    let answer = funnel().json("spread --graph g.csv --seeds a,b,c --details");
    assert_eq!(column(&answer["chances"], "person"), ["a", "b", "c", "t"]);
    assert_near(&answer["chances"][3]["chance"], 0.875, 0.015);
    assert_eq!(column(&answer["outcomes"], "reached"), [3, 4]);
    assert_near(&answer["outcomes"][0]["runs"], 1250.0, 150.0);
}

#[test]
fn bad_requests_name_their_cure() {
    let cases: [(&str, i32, &[&str]); 10] = [
        ("spread --seeds hubb", 1, &["hubb", "nearest", "\"hub\""]),
        ("seeds --exclude mud", 1, &["\"mid\""]),
        ("seeds --keep hub --exclude hub", 1, &["both kept and excluded"]),
        ("seeds --audience @none.txt", 1, &["none.txt names nobody"]),
        ("seeds -k 1 --keep hub,mid", 2, &["at least the 2 seeds kept"]),
        ("seeds -k 0", 2, &["1 or more"]),
        ("seeds --confidence 99", 2, &["0.999"]),
        ("seeds --effort NaN", 2, &["effort"]),
        ("seeds --memory 0", 2, &["above zero"]),
        ("seeds --threshold 0", 2, &["above 0"]),
    ];
    let folder = stars();
    for (line, status, words) in cases {
        folder.run(&format!("{line} --graph g.csv")).assert_fails(status, words);
    }
}

#[test]
fn threads_change_no_method() {
    let folder = Folder::empty();
    folder.json("generate --out .");
    for method in ["ldag-random", "pmia", "greedy", "spin"] {
        let flags = format!("--graph graph.csv --runs 300 --effort 0.1 --method {method}");
        let with = |threads| folder.json(&format!("seeds {flags} --threads {threads}"));
        assert_eq!(with(1), with(3), "{method}");
    }
}

#[test]
fn a_slow_method_says_so_before_it_starts() {
    let folder = funnel();
    let mut command = folder.command("seeds --graph g.csv --method greedy --greedy-runs 400000000");
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map_while(Result::ok);
    let warned = lines.any(|line| line.contains("greedy will take roughly"));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(warned);
}

/// The best known spreads are 966 and 1300.
#[test]
#[ignore = "needs the research data"]
fn nethept_gets_nearly_the_best_known_spread() {
    let graph = shared("data/graphs/nethept.csv");
    let folder = Folder::with(&[("g.csv", std::fs::read(graph).unwrap())]);
    for (flags, best, share) in [
        ("--model ic", 966.0, 0.995),
        ("--model lt", 1300.0, 0.995),
        ("--model lt --method ldag", 1300.0, 0.975),
    ] {
        let answer = folder.json(&format!("seeds --graph g.csv -k 50 --runs 10000 {flags}"));
        let figure = |key: &str| answer[key].as_f64().unwrap();
        assert!(figure("spread") >= share * best, "{flags}: {answer}");
        assert!(figure("spread_at_least") < figure("spread") && figure("optimum_at_most") > best);
        assert!(figure("certificate") > 0.65, "{flags}: {answer}");
    }
}

#[test]
fn thresholds_on_a_dag_have_an_exact_spread() {
    let folder = Folder::with(&[
        ("dag.csv", "source,target\na,b\na,c\nb,c\nc,a\n"),
        ("cycle.csv", "source,target\na,b\nb,c\nc,b\n"),
    ]);
    let spread = |graph: &str, model: &str| {
        folder.json(&format!("spread --seeds a --weights 0.4 --graph {graph} --model {model}"))
    };
    assert_near(&spread("dag.csv", "lt")["exact_spread"], 1.0 + 0.4 + 0.4 + 0.16, 1e-12);
    assert!(
        spread("cycle.csv", "lt")["exact_spread"].is_null()
            && spread("dag.csv", "ic")["exact_spread"].is_null()
    );
}
