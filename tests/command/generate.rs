use crate::support::Folder;

#[test]
fn generated_files_read_back_with_the_asked_size() {
    let folder = Folder::empty();
    folder.json("generate --out . --people 300 --degree 5 --actions 2000");
    let size = folder.ask("inspect");
    assert_eq!([&size["people"], &size["edges"], &size["actions"]], [300, 1500, 2000]);
    assert_eq!(folder.json("seeds --graph truth.csv")["weights"], "given");
}

#[test]
fn the_seed_decides_the_files() {
    let folder = Folder::empty();
    let [first, again, other] = [1, 1, 2].map(|seed| {
        folder.json(&format!("generate --force --seed {seed}"));
        std::fs::read(folder.path().join("generated/log.csv")).unwrap()
    });
    assert!(first == again && first != other);
}

#[test]
fn files_are_not_replaced_unasked() {
    Folder::triangle().run("generate --out .").assert_fails(1, &["graph.csv", "--force"]);
}

#[test]
fn a_real_log_is_extended_with_items_that_spread_as_its_own_do() {
    let folder = Folder::empty();
    folder.json("generate --out . --people 80 --items 600 --connected-bonus 0 --topics 0");
    let made = folder.ask("generate --out longer --tau 1d --actions 20000");
    assert_eq!([&made["people"], &made["actions"]], [80, 20_000]);

    let rate = |path: &str| {
        let files = format!("--graph {path}/graph.csv --log {path}/log.csv");
        let propagated = &folder.json(&format!("influence --tau 1d {files}"))["propagated"];
        let actions = &folder.json(&format!("inspect {files}"))["actions"];
        propagated.as_f64().unwrap() / actions.as_f64().unwrap()
    };
    assert!((rate("longer") / rate(".") - 1.0).abs() < 0.15, "{}", rate("longer"));
}

#[test]
fn a_fitted_model_keeps_awkward_ids_and_takes_no_network_settings() {
    let graph = "source,target\n\"Lee, Ann\",@bob\n";
    let log = "user,item,time\n\"Lee, Ann\",x,1.5\n@bob,x,2\n";
    let folder = Folder::with(&[("graph.csv", graph), ("log.csv", log)]);
    folder.ask("generate --tau 1 --items 5");
    let answer = folder.json("influence --tau 1 --graph graph.csv --log generated/log.csv");
    assert_eq!(
        [&answer["edges"][0]["source"], &answer["edges"][0]["target"]],
        ["Lee, Ann", "@bob"]
    );
    assert_eq!(answer["propagated"], 5);

    let line = "generate --force --graph graph.csv --log log.csv --people 9";
    folder.run(line).assert_fails(2, &["--items"]);
}

#[test]
fn files_being_read_are_never_replaced() {
    for line in ["generate --out . --force", "influence --gexf ./log.csv"] {
        let outcome = Folder::triangle().run(&format!("{line} --graph graph.csv --log log.csv"));
        outcome.assert_fails(1, &["being read"]);
    }
}
