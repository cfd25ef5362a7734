use crate::support::{Folder, column};

const FIXTURE: &[u8] = include_bytes!("../fixtures/version-1.ripplescope");

#[test]
fn a_project_gives_its_data_and_its_tau() {
    let folder = Folder::with(&[("p", FIXTURE)]);
    let answer = folder.json("influence --project p");
    assert_eq!(
        (&answer["tau"], column(&answer["edges"], "target")),
        (&"2s".into(), vec!["b".into()])
    );
    assert_eq!(folder.json("influence --project p --tau 0.25")["propagated"], 0);
}

#[test]
fn commands_that_stream_take_a_project_too() {
    let folder = Folder::with(&[("p", FIXTURE)]);
    let sketched = folder.json("influence --project p --sketch linear");
    assert_eq!(column(&sketched["edges"], "target"), ["b"]);
    assert_eq!(folder.json("structures --project p --stream")["patterns"][0]["active"], 1);
}

#[test]
fn a_damaged_or_misplaced_project_is_named_as_such() {
    let folder = Folder::with(&[("cut", &FIXTURE[..FIXTURE.len() - 20]), ("p", FIXTURE)]);
    folder.run("inspect --project cut").assert_fails(1, &["cut", "damaged"]);
    folder.run("inspect --graph p").assert_fails(1, &["--project"]);
}
