//! Readings that are refused or flagged, and their innocent twins that are not.

use super::*;

fn kinds(outcome: &Outcome) -> Vec<&str> {
    outcome.0.as_ref().unwrap().notices.iter().map(|notice| &*notice.kind).collect()
}

fn rows(count: usize, row: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| row(index) + "\n").collect()
}

#[test]
fn text_that_is_no_table_is_refused_by_its_looks() {
    let cases = [
        ("Roses are red\nViolets are very blue\nSugar is sweet\nAnd so are you\n", "sentences"),
        (
            "It was a dark and stormy night, and the rain fell in torrents\nWe all went out to see the tide, but it was gone\n",
            "sentences",
        ),
        ("name: demo\nversion: two\nowner: ann\n", "settings"),
        ("[10:01] <ann> hi there\n[10:02] <bob> hello\n[10:03] <ann> so what now\n", "chat"),
        ("int main() {\nint x = 1;\nreturn x;\n}\n", "code"),
        (
            "1\n00:00:01,000 --> 00:00:02,000\nHello you\n\n2\n00:00:03,000 --> 00:00:04,000\nBye\n",
            "subtitles",
        ),
    ];
    for (text, looks) in cases {
        dropped(&[text]).assert_refused(&["does not look like a table", looks]);
    }
}

#[test]
fn doubtful_networks_are_flagged_and_sound_ones_are_not() {
    let cases = [
        ("two_kinds", rows(8, |i| format!("p{i},g{}", i % 3))),
        ("one_way_ties", rows(8, |i| format!("p{i},p{}", i + 1))),
        ("odd_ids", rows(8, |i| format!("t1_abc{i},t1_abc{}", i + 1))),
        ("odd_ids", rows(8, |i| format!("1{i}/03/2025,p{i}"))),
        ("complete_network", rows(25, |i| format!("p{},p{}", i / 5, i % 5))),
    ];
    let sound = graph(rows(8, |i| format!("p{i},p{}\np{},p{i}", i + 1, i + 1)));
    assert_eq!(kinds(&sound), [""; 0]);
    for (kind, ties) in cases {
        graph(format!("source,target\n{ties}")).notice(kind);
    }
    let stated = graph(format!("follower,followee\n{}", rows(8, |i| format!("p{i},p{}", i + 1))));
    assert_eq!(kinds(&stated), ["direction"]);
}

#[test]
fn a_log_that_runs_against_its_network_is_flagged() {
    let ties = rows(60, |i| format!("p{i},p{}", i + 1));
    let flagged = |time: fn(usize) -> usize| {
        let log = format!("user,item,time\n{}", rows(61, |i| format!("p{i},x,{}", time(i))));
        kinds(&pair(&ties, &log)).contains(&"little_propagation")
    };
    assert!(flagged(|i| 100 - i) && !flagged(|i| i));
}

#[test]
fn a_matrix_with_a_stray_column_is_not_taken_as_ties() {
    dropped(&[",Chess,Judo,note\nAnn,1,0,new\nBob,1,1,\nCy,0,1,\n"])
        .assert_refused(&["like a matrix"]);
}

#[test]
fn a_log_is_never_a_table_of_names() {
    log("id,name\n1,Ann\n2,Bob\n").assert_refused(&["given as the log"]);
}

#[test]
fn one_bad_weight_costs_no_other() {
    assert_eq!(
        graph("a,b,0.1\nb,c,oops\nc,d,0.3\nd,e,0.9\n").ties(),
        "a>b:0.1 b>c:0.3 c>d:0.3 d>e:0.9"
    );
    assert_eq!(graph("a,b,0.2\na,b,0.3\n").ties(), "a>b:0.3");
    assert_eq!(graph("% sym\na b 3\nb a 3\n").ties(), "a>b:3 b>a:3");
}

#[test]
fn people_joined_by_no_break_spaces_are_flagged_and_a_name_with_one_is_not() {
    let joined = graph("ann bob cy\nbob\u{a0}cy\ncy di\ndi eve ann\neve ann\n");
    assert_eq!(joined.notice("odd_ids").examples, ["bob\u{a0}cy"]);
    assert!(!kinds(&graph("source,target\nAnn\u{a0}Li,bob\n")).contains(&"odd_ids"));
}

#[test]
fn a_table_of_people_names_those_whom_it_adds() {
    let outcome =
        dropped(&["source,target\n1,2\n", "id,name,age\n1,Ann,30\n2,Bob,40\nTotal,,70\n"]);
    let notice = outcome.notice("names");
    assert!(
        notice.message.ends_with("It adds 1 person with no tie or action.")
            && notice.examples == ["Total"]
    );
}
