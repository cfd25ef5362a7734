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
