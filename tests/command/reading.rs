use crate::support::{Folder, column, expected};

#[test]
fn research_data_has_the_expected_size() {
    for (folder, case) in expected("influence.json") {
        let size = folder.ask("inspect");
        for key in ["people", "edges", "actions", "items"] {
            assert_eq!(size[key], case[key], "{key} of {}", case["data"]);
        }
    }
}

#[test]
fn repeats_and_loops_are_counted() {
    let folder = Folder::with(&[("g.csv", "source,target\na,b\na,b\na,b\na,a\n")]);
    let size = folder.json("inspect --graph g.csv");
    assert_eq!(size["edges"], 1);
    assert_eq!(column(&size["notices"], "count"), [1, 2]);
}
