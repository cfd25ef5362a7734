//! Sketches sized from the error that is wanted.

use crate::support::Folder;

#[test]
fn an_error_sets_the_size_and_a_budget_that_undercuts_it_is_told_of() {
    let folder = Folder::triangle();
    let wanted = "influence --sketch linear --error 0.5 --confidence 0.94 --least-probability 0.1";
    // 2.5 / (0.25 × 0.1) × ln(2 × 3 / 0.06) is 460.5.
    assert_eq!(folder.ask(wanted)["sketch_size"], 461);
    folder.json("generate --people 30 --items 3000 --out big");
    let cramped =
        folder.run(&format!("{wanted} --memory 40kB --graph big/graph.csv --log big/log.csv"));
    assert!(cramped.stderr.contains("not promised"), "{}", cramped.stderr);
}
