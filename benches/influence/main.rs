//! The sketches on a generated stream: speed beside a bare CSV pass, memory and error.
//!
//! `cargo bench --bench influence -- [speed|memory|variants]`

#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Instant;

use ripplescope::read::{self, Input};
use ripplescope::request::influence::{
    AccuracyRequest, Estimator, InfluenceRequest, Sketch, SketchRequest, SketchStream,
};
use ripplescope::text::bytes;
use ripplescope::{Dataset, Engine, Progress};

const SIZE: u32 = 1024;

fn main() {
    let parts: Vec<_> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let is_wanted = |part: &str| parts.is_empty() || parts.iter().any(|word| word == part);
    if is_wanted("speed") {
        let (network, (_, log)) = generate(10_000, 30_000_000);
        speed(&network, &log);
    }
    if is_wanted("memory") {
        memory(&generate(1000, 1).0, 4_000_000);
    }
    if is_wanted("variants") {
        let (network, files) = generate(1000, 3_000_000);
        let engine = support::engine(&files);
        variants(&engine, &network, &files.1);
        overflowed_pearson(&engine, &files.1);
    }
}

/// A network by itself, and the files of that network and its log.
fn generate(people: usize, actions: u64) -> (Dataset, (Vec<u8>, Vec<u8>)) {
    let files = support::files(people, actions);
    let ties = vec![Input::graph("graph.csv", &files.0[..])];
    (read::read(ties, &Progress::silent()).unwrap().dataset, files)
}

fn settings(sketch: Sketch, window: Option<&str>, size: u32) -> SketchRequest {
    let mut settings = SketchRequest::default();
    (settings.sketch, settings.size) = (sketch, Some(size));
    settings.tau = "1d".parse().ok();
    settings.window = window.and_then(|window| window.parse().ok());
    settings
}

fn all_variants(size: u32) -> impl Iterator<Item = SketchRequest> {
    let sketches = [Sketch::Superlinear, Sketch::Linear, Sketch::Sublinear].into_iter();
    sketches.flat_map(move |sketch| [None, Some("180d")].map(|span| settings(sketch, span, size)))
}

fn label(settings: &SketchRequest) -> String {
    let model = if settings.window.is_some() { "sliding" } else { "landmark" };
    format!("{:<12} {model:<9}", settings.sketch.to_string())
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let started = Instant::now();
    (black_box(work()), started.elapsed().as_secs_f64())
}

/// The seconds that it takes to read the log into a sketch, and to estimate every tie from that.
fn pass(network: &Dataset, log: &[u8], settings: &SketchRequest) -> (f64, f64) {
    let (inputs, progress) = (vec![Input::log("log.csv", log)], Progress::silent());
    let start = |clock| SketchStream::new(settings, clock, Some(network));
    let push = |stream: &mut SketchStream, row: read::Streamed| {
        stream.push(row.person, row.item, row.time)
    };
    let (stream, reading) = timed(|| read::stream(inputs, &progress, start, push).unwrap().0);
    (reading, timed(|| stream.finish(network, &progress).unwrap()).1)
}

fn speed(network: &Dataset, log: &[u8]) {
    let bare = || {
        let (mut reader, mut row) = (csv::Reader::from_reader(log), csv::ByteRecord::new());
        while reader.read_byte_record(&mut row).unwrap() {
            black_box(&row);
        }
    };
    let bare = (0..3).map(|_| timed(bare).1).fold(f64::INFINITY, f64::min);
    println!(
        "30,000,000 actions by 10,000 people, {}: bare csv {bare:.2} s",
        bytes(log.len() as u64)
    );
    for size in [SketchRequest::DEFAULT_SIZE, SIZE] {
        let runs = (0..3).map(|_| pass(network, log, &settings(Sketch::Linear, None, size)));
        let (reading, query) = runs.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        let (ratio, whole) = (reading / bare, (reading + query) / bare);
        println!(
            "linear, size {size}: {reading:.2} s = {ratio:.2} x bare (target 3); \
             with the query of {query:.2} s, {whole:.2} x"
        );
    }
}

/// Memory as a stream grows in which every action is on a new item.
fn memory(network: &Dataset, actions: u64) {
    let people: Vec<_> = network.people().map(|person| network.id(person)).collect();
    println!("{actions} actions by {} people, each on a new item", people.len());
    for mut settings in all_variants(64) {
        settings.bins = Some(100);
        settings.window = settings.window.and("5d".parse().ok());
        let mut stream = SketchStream::new(&settings, Default::default(), Some(network)).unwrap();
        let quarters = [0, 1, 2, 3].map(|quarter| {
            for row in quarter * actions / 4..(quarter + 1) * actions / 4 {
                let person = people[row as usize % people.len()];
                stream.push(person, &row.to_string(), row as i64).unwrap();
            }
            bytes(stream.memory())
        });
        println!("{} size 64, after each quarter: {}", label(&settings), quarters.join(", "));
    }
}

fn variants(engine: &Engine, network: &Dataset, log: &[u8]) {
    println!("3,000,000 actions by 1,000 people; the time is at size 256, with the query");
    for mut settings in all_variants(SketchRequest::DEFAULT_SIZE) {
        settings.bins = Some(100);
        let (reading, query) = pass(network, log, &settings);
        let mut request = AccuracyRequest::default();
        (request.sketch, request.sizes) = (settings.clone(), Some(vec![64, SIZE]));
        let answer = engine.ask(&request).unwrap();
        println!("{} {:.1} s, {} ties", label(&settings), reading + query, answer.edges);
        for at in [&answer.curve[0], &answer.chosen, &answer.curve[1]] {
            let [error, pearson, spearman, coverage] =
                [at.relative_error, at.pearson, at.spearman, at.coverage]
                    .map(|x| x.unwrap_or(f64::NAN));
            println!(
                "  size {:>4}: {:>8}, error {error:.3}, Pearson {pearson:.3}, Spearman {spearman:.3}, \
                 coverage {coverage:.3}, {} unknown",
                at.size,
                bytes(at.memory),
                at.unknown
            );
        }
    }
}

/// Pearson on the hardest ties: both samples overflowed, and the true value is from 0.05 to 0.5.
fn overflowed_pearson(engine: &Engine, log: &[u8]) {
    let settings = settings(Sketch::Linear, None, SIZE);
    let mut request = InfluenceRequest::default();
    (request.estimator, request.tau) = (Estimator::Jaccard, settings.tau);
    let sketched = engine.ask(&settings).unwrap().edges;
    let estimates: BTreeMap<_, _> =
        sketched.iter().map(|edge| ((edge.source, edge.target), edge.probability)).collect();
    let mut activity = BTreeMap::<&[u8], u32>::new();
    for person in
        log.split(|&byte| byte == b'\n').filter_map(|row| row.split(|&byte| byte == b',').next())
    {
        *activity.entry(person).or_default() += 1;
    }
    let overflowed = |person| activity[engine.dataset().id(person).as_bytes()] > SIZE;
    let pairs: Vec<_> = (engine.ask(&request).unwrap().edges.iter())
        .filter(|edge| (0.05..=0.5).contains(&edge.probability))
        .filter(|edge| overflowed(edge.source) && overflowed(edge.target))
        .map(|edge| (edge.probability, estimates[&(edge.source, edge.target)].unwrap()))
        .collect();
    let mean =
        |of: &dyn Fn(&(f64, f64)) -> f64| pairs.iter().map(of).sum::<f64>() / pairs.len() as f64;
    let (x, y) = (mean(&|pair| pair.0), mean(&|pair| pair.1));
    let spread = (mean(&|pair| pair.0 * pair.0) - x * x) * (mean(&|pair| pair.1 * pair.1) - y * y);
    let pearson = (mean(&|pair| pair.0 * pair.1) - x * y) / spread.sqrt();
    println!(
        "linear, size {SIZE}, {} overflowed ties: Pearson {pearson:.4} (target 0.97)",
        pairs.len()
    );
}
