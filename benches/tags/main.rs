//! Learning and every method of choosing tags, on one thread.
//!
//! It runs on the Last.fm research data, and on generated data where that is absent. With `-- sparse` it
//! runs on a large, sparse, generated network.

mod methods;
mod queries;

use std::path::{Path, PathBuf};
use std::time::Instant;

use ripplescope::generate::{Recipe, World};
use ripplescope::read::{Input, read};
use ripplescope::request::network::OverviewRequest;
use ripplescope::request::tags::{TagsRequest, TopicModel, Topics, TopicsRequest};
use ripplescope::{Engine, Person, Progress};

/// Everyone with a follower, in the paper's groups: the top 1% by followers, the next 9%, the rest.
pub struct Groups([Vec<Person>; 3]);

impl Groups {
    fn of(engine: &Engine) -> Self {
        let followers = engine.ask(&OverviewRequest).unwrap().followers;
        let mut people: Vec<_> =
            engine.dataset().people().filter(|p| followers[p.index()] > 0).collect();
        people.sort_by_key(|person| std::cmp::Reverse(followers[person.index()]));
        let (high, middle) = (people.len().div_ceil(100), people.len() / 10);
        Self([&people[..high], &people[high..middle], &people[middle..]].map(<[_]>::to_vec))
    }

    /// So many people from each group, evenly spaced.
    pub fn sample(&self, count: usize) -> [Vec<Person>; 3] {
        let spaced = |group: &Vec<Person>| {
            (0..count).map(|index| group[(2 * index + 1) * group.len() / (2 * count)]).collect()
        };
        self.0.each_ref().map(spaced)
    }
}

fn main() {
    #[cfg(feature = "threads")]
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().unwrap();
    if std::env::args().any(|argument| argument == "sparse") {
        return sparse();
    }
    let engine = open();
    let groups = Groups::of(&engine);
    let [fifty, many] = [50, 250].map(|tags| learn(&engine, tags));
    queries::by_group(&engine, &groups, &fifty);
    queries::growth(&engine, &groups, [&fifty, &many]);
    methods::compare(&engine, &groups, &fifty);
}

/// Every method on a network shaped like the paper's Twitter data, which has 1.2 ties for each person.
fn sparse() {
    let mut recipe = Recipe::default();
    (recipe.people, recipe.degree, recipe.topics) = (200_000, 1.2, 10);
    let mut json = Vec::new();
    World::new(&recipe).unwrap().write_topics(&mut json).unwrap();
    let (network, model) = TopicModel::read("topics.json", &json).unwrap();
    println!(
        "{} generated people, {} ties, {} tags",
        network.people().len(),
        network.ties().len(),
        model.tags().len()
    );
    let (engine, mut request) = (Engine::new(network), TagsRequest::default());
    (request.topics, request.search.memory) = (Topics::Given(model), 2 << 30);
    methods::compare(&engine, &Groups::of(&engine), &request);
}

fn open() -> Engine {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let folder = std::env::var_os("RIPPLESCOPE_SHARED").map_or_else(beside, PathBuf::from);
    let files =
        ["graph.csv", "log.csv"].map(|file| std::fs::read(folder.join("data/lastfm").join(file)));
    let (graph, log) = match files {
        [Ok(graph), Ok(log)] => (graph, log),
        _ => generated(),
    };
    let inputs = vec![Input::graph("graph.csv", &graph[..]), Input::log("log.csv", &log[..])];
    Engine::new(read(inputs, &Progress::silent()).unwrap().dataset)
}

fn generated() -> (Vec<u8>, Vec<u8>) {
    println!("The research data is absent, so these figures are for generated data.");
    let mut recipe = Recipe::default();
    (recipe.people, recipe.actions, recipe.topics) = (2000, Some(85_000), 20);
    let (world, mut graph, mut log) = (World::new(&recipe).unwrap(), Vec::new(), Vec::new());
    world.write_graph(&mut graph).unwrap();
    world.write_log(&mut log, &Progress::silent()).unwrap();
    (graph, log)
}

/// A request with a model of 20 topics and so many tags.
fn learn(engine: &Engine, tags: usize) -> TagsRequest {
    let mut learning = TopicsRequest::default();
    (learning.learning.topics, learning.learning.max_tags) = (Some(20), tags);
    let (answer, ms) = timed(|| engine.ask(&learning).unwrap());
    let held_out = &answer.held_out[1];
    println!(
        "20 topics, {tags} tags, tau {}: learned and tested in {ms:.0} ms; held-out gain {:.2} ± {:.2}, \
         of cascades alone {:.3} ± {:.3}",
        answer.tau,
        held_out.gain,
        held_out.gain_error,
        held_out.cascade_gain,
        held_out.cascade_gain_error
    );
    let mut request = TagsRequest::default();
    request.topics = Topics::Given(answer.model);
    request
}

/// What `work` returns, and its milliseconds.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64() * 1e3)
}
