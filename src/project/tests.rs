use proptest::prelude::*;

use super::*;
use crate::Progress;
use crate::read::Input;
use crate::testing::{Case, seeded};

/// A file of format 1, which must never be changed.
const FIXTURE: &[u8] = include_bytes!("../../tests/fixtures/version-1.ripplescope");

/// Likewise, of format 2.
const FIXTURE_2: &[u8] = include_bytes!("../../tests/fixtures/version-2.ripplescope");

fn saved(dataset: &Dataset) -> Vec<u8> {
    let mut file = Vec::new();
    write(dataset, &About::default(), &mut file).unwrap();
    file
}

/// A fixture with one piece of its text replaced.
fn edited(fixture: &[u8], old: &str, new: &str) -> Vec<u8> {
    let text = io::read_to_string(MultiGzDecoder::new(fixture)).unwrap();
    assert!(text.contains(old), "{old}");
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(text.replacen(old, new, 1).as_bytes()).unwrap();
    packer.finish().unwrap()
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn a_dataset_comes_back_as_it_was(case in Case::any(8, 4, 10)) {
        let file = saved(&case.dataset());
        prop_assert!(is_project(&file[..]));
        prop_assert_eq!(read("p", &file[..]).unwrap().0, case.dataset());
    }
}

#[test]
fn a_file_of_format_1_opens_whole() {
    let graph = "source,target,weight,time\na,b,0.5,1700000000\nb,c,0.25,1700000001\n";
    let log = "user,item,time,tags\na,x,1700000002.5,red;blue\nb,x,1700000003,\na,x,1700000009,red\nd,y,1700000004,\n";
    let inputs = vec![
        Input::graph("g", graph.as_bytes()),
        Input::log("l", log.as_bytes()),
        Input::names("n", "id,name\na,Ána\n".as_bytes()),
    ];
    let (dataset, about) = read("p", FIXTURE).unwrap();
    assert_eq!(dataset, crate::read::read(inputs, &Progress::silent()).unwrap().dataset);
    assert_eq!(
        (&*about.title, &*about.settings["tau"], about.notices[0].count),
        ("Three friends", "2s", 1)
    );
}

#[test]
fn a_file_of_format_2_opens_whole() {
    let built = Dataset::builder()
        .ties([("a", "b"), ("b", "c")])
        .actions([("a", "x", 1), ("c", "x", 2)])
        .response("b", "x", 2, "a")
        // Only an earliest action keeps its source.
        .response("c", "x", 3, "b")
        .attribute("a", "age", 31)
        .attribute("c", "age", 4.5)
        .attribute("b", "village", "São João");
    let built = built.build().unwrap();
    let (dataset, about) = read("p", FIXTURE_2).unwrap();
    assert_eq!((&dataset, &*about.credit), (&built, "Made up for this test"));
    assert_eq!(read("p", &saved(&built)[..]).unwrap().0, built);
    assert_eq!(Dataset::from_snapshot(&built.to_snapshot()), Some(built));
}

#[test]
fn a_newer_damaged_or_foreign_file_is_refused_with_its_cause() {
    let mut flipped = FIXTURE.to_vec();
    flipped[FIXTURE.len() - 6] ^= 1;
    let cases = [
        (edited(FIXTURE, r#""version":1"#, r#""version":3"#), "newer"),
        (edited(FIXTURE, "[0,1,0.5,", "[0,9,0.5,"), "ties"),
        (edited(FIXTURE, r#""a","b""#, r#""b","a""#), "people"),
        (edited(FIXTURE_2, r#"["31","","#, r#"["31","#), "attributes"),
        (edited(FIXTURE_2, "[[0,1,0]]", "[[0,1,7]]"), "responses"),
        (FIXTURE[..FIXTURE.len() / 2].to_vec(), "damaged"),
        (flipped, "damaged"),
        (b"source,target\na,b\n".to_vec(), "not a project"),
    ];
    for (file, cause) in cases {
        let message = read("p", &file[..]).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_log_of_one_repeated_row_opens_again() {
    let rows = std::iter::repeat_n(("ann", "jazz", 1_700_000_000), 1_400_000);
    let (dataset, mut file) =
        (Dataset::builder().ties([("ann", "bob")]).actions(rows).build().unwrap(), Vec::new());
    write(&dataset, &About::default(), &mut file).unwrap();
    assert!(read("regular", &file[..]).unwrap().0 == dataset);
}
