//! The formats of network programs.

use super::*;

#[test]
fn each_format_gives_its_ties() {
    let cases = [
        (
            r#"<?xml version="1.0" encoding="ISO-8859-1"?><graphml>
            <key id="d0" for="node" attr.name="name"/>
            <key id="d1" for="edge" attr.name="weight"><default>0.25</default></key>
            <graph edgedefault="undirected">
            <node id="n0"><data key="d0">Zoë &amp; Co</data></node><node id="n1"/><node id="n2"/>
            <edge source="n0" target="n1" directed="true"><data key="d1">0.5</data></edge>
            <edge source="n1" target="n2"/></graph></graphml>"#,
            "Zoë & Co>n1:0.5 n1>n2:0.25 n2>n1:0.25",
        ),
        (
            r#"<gexf><graph defaultedgetype="directed"><nodes><node id="0" label="Ann"/><node id="1"/>
            </nodes><edges><edge source="0" target="1" weight="2"/><edge source="1" target="0"/>
            </edges></graph></gexf>"#,
            "Ann>1:2 1>Ann:1",
        ),
        (
            "Creator \"me\"\ngraph\n[ node [ id 1 label \"A ] &#233;\" graphics [ id 9 ] ] node [ id 2 ]\n\
             edge [ source 1 target 2 value 3 ] directed 1 ]",
            "A ] é>2:3",
        ),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "1>2 2>1"),
        (
            "% x\n*Vertices 3\n1 \"Ann Lee\" 0.1 0.2\n*Arcs\n1 2 0.5\n*Edges\n2 3\n",
            "Ann Lee>2:0.5 2>3:1 3>2:1",
        ),
        ("*vertices 3\n*Arcslist\n1 2 3\n", "1>2 1>3"),
        ("*Vertices 2\n*Matrix\n0 0\n1 0\n", "2>1"),
        ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.5\n2 3 0\n", "1>2:0.5"),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", "1>2 2>1"),
        ("%%MatrixMarket matrix array real general\n2 2\n0\n0.5\n0\n0\n", "2>1:0.5"),
        (
            r#"{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0,"value":2}]}"#,
            "b>a:2",
        ),
        (
            r#"{"directed":false,"links":[{"source":1,"target":5}],"nodes":[{"id":5},{"id":1}]}"#,
            "1>5 5>1",
        ),
        (
            r#"{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}"#,
            "a>b",
        ),
    ];
    check(&cases, |file| dropped(&[file]), Outcome::ties);
}

#[test]
fn nodes_without_ties_and_ties_without_nodes_both_count() {
    let outcome = graph("<gexf><node id='a'/><node id='z'/>\n<edge source='a' target='b'/></gexf>");
    assert_eq!(outcome.people(), 3);
    assert_eq!(outcome.notice("undeclared_nodes").examples, ["line 2: b"]);
    assert_eq!(graph("*Vertices 5\n*Arcs\n1 2\n").people(), 5);
}

#[test]
fn the_non_numbers_that_python_writes_into_json_are_missing_values() {
    let cases = [
        (r#"{"nodes":[{"id":"NaN","x":NaN}],"links":[{"source":"NaN","target":"b"}]}"#, "NaN>b"),
        (r#"[{"source":"a\" NaN","target":"b","x":[-Infinity,Infinity]}]"#, "a\" NaN>b"),
        ("{\"source\":1,\"target\":2,\"weight\":NaN}\n{\"source\":2,\"target\":NaN}\n", "1>2"),
    ];
    check(&cases, |file| graph(file), Outcome::ties);
}

#[test]
fn broken_files_are_refused() {
    graph("<gexf>\n<node id='a'/>\n<edges>").assert_refused(&["line 3", "cut off"]);
    graph("<gexf><a></b></gexf>").assert_refused(&["XML is broken"]);
    graph("graph [\nnode [ id 1 ").assert_refused(&["line 2", "cut off"]);
    graph("*Vertices 4000000000\n*Arcs\n1 2\n").assert_refused(&["4,000,000,000 people"]);
    graph("%%MatrixMarket matrix coordinate\n2 3 1\n1 2\n").assert_refused(&["not square"]);
    log("graph [ node [ id 1 ] ]").assert_refused(&["swapped"]);
}

#[test]
fn sizes_past_a_limit_are_refused() {
    for (start, repeated) in [("graph [", " a ["), ("<gexf>", "<a>"), ("[{\"a\":", "[")] {
        graph(format!("{start}{}", repeated.repeat(200))).assert_refused(&["100 levels"]);
    }
    graph(format!("a,b\nc,{}\n", "d".repeat(2 << 20))).assert_refused(&["line 2", "1 MB"]);
    graph(format!("a,b\n{}\n", "c,".repeat(200_000))).assert_refused(&["line 2", "cells"]);
    let endless_string = std::io::Read::chain(&b"[{\"a\":\n\""[..], std::io::repeat(b'c'));
    outcome(vec![Input::graph("g", endless_string)]).assert_refused(&["line 2", "1 MB"]);
    let endless = std::io::Read::chain(&b"a,b\n"[..], std::io::repeat(b'c'));
    outcome(vec![Input::graph("g", endless)]).assert_refused(&["line 2", "32 MB"]);
    let settings = Settings { max_rows: Some(2), ..Settings::default() };
    let inputs = vec![Input::graph("g", &b"a,b\nb,c\nc,d\n"[..])];
    Outcome(read_with(inputs, &settings, &Progress::silent()))
        .assert_refused(&["ripplescope command"]);
}
