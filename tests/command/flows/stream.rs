use ripplescope::read::{Input, read};
use ripplescope::request::flows::{FlowStream, FlowsMethod, FlowsRequest};
use ripplescope::{Engine, Progress};

const MESSAGES: [(&str, &str, i64); 7] = [
    ("ann", "y", 1),
    ("bob", "y", 2),
    ("bob", "x", 2),
    ("ann", "y", 3),
    ("cy", "y", 4),
    ("cy", "x", 4),
    ("bob", "y", 6),
];

fn engine() -> Engine {
    let graph = "source,target\nann,bob\nbob,cy\nbob,ann\n";
    let rows = MESSAGES.map(|(person, keyword, time)| format!("{person},{keyword},{time}\n"));
    let log = format!("user,item,time\n{}", rows.concat());
    let inputs = vec![Input::graph("graph", graph.as_bytes()), Input::log("log", log.as_bytes())];
    Engine::new(read(inputs, &Progress::silent()).unwrap().dataset)
}

#[test]
fn a_stream_answers_as_the_tree_does_on_the_whole_log() {
    let engine = engine();
    for (keywords, at) in [(vec![], None), (vec!["y".into()], None), (vec![], Some(5))] {
        let mut request = FlowsRequest::default();
        (request.keywords, request.at, request.method) = (keywords, at, FlowsMethod::Tree);
        (request.half_life, request.tree.max_paths) = (Some("1".parse().unwrap()), 3);
        let mut stream = FlowStream::new(engine.dataset(), &request).unwrap();
        for (id, keyword, time) in MESSAGES {
            stream.push(engine.dataset().person(id).unwrap(), keyword, time).unwrap();
        }
        assert!((1..=4).contains(&stream.path_count()));
        assert_eq!(stream.answer(), engine.ask(&request).unwrap());
    }
}

#[test]
fn a_stream_refuses_a_message_out_of_order() {
    let engine = engine();
    let ann = engine.dataset().person("ann").unwrap();
    let mut stream = FlowStream::new(engine.dataset(), &FlowsRequest::default()).unwrap();
    stream.push(ann, "x", 5).unwrap();
    assert!(stream.push(ann, "x", 4).unwrap_err().to_string().contains("Sort the messages"));
}
