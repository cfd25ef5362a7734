use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use ripplescope::generate::{Recipe, World};

use crate::failure::Failure;
use crate::output::{Report, note, with_progress};
use crate::session::Session;

const FILES: [&str; 4] = ["graph.csv", "log.csv", "truth.csv", "topics.json"];

/// Makes up a network and a log: graph.csv, log.csv, and the truth in truth.csv and topics.json
///
/// Given --graph and --log, it keeps that network, fits a cascade model to the log, and makes up as
/// many new items as --items or --actions asks for.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  ripplescope generate --out demo --people 10000 --actions 1000000\n  \
        ripplescope generate --out longer --graph graph.csv --log log.csv --actions 30000000"
)]
pub struct Generate {
    /// The folder to write to
    #[arg(long, value_name = "FOLDER", default_value = "generated")]
    out: PathBuf,
    /// Replaces files that are already there
    #[arg(long)]
    force: bool,
    /// The number of people
    #[arg(long, value_name = "N", default_value_t = Recipe::default().people)]
    people: usize,
    /// The number of directed ties for each person, on average
    #[arg(long, default_value_t = Recipe::default().degree)]
    degree: f64,
    /// The number of communities
    #[arg(long, value_name = "N", default_value_t = Recipe::default().communities)]
    communities: usize,
    /// The share of ties that ignore communities
    #[arg(long, value_name = "SHARE", default_value_t = Recipe::default().mixing)]
    mixing: f64,
    /// The number of items
    #[arg(long, value_name = "N", default_value_t = Recipe::default().items)]
    items: usize,
    /// Instead of --items, as many items as make exactly this many actions
    #[arg(long, value_name = "N", conflicts_with = "items")]
    actions: Option<u64>,
    /// The mean of the ties' true probabilities, before each is capped at 0.95; 0 makes a world with no influence
    #[arg(long, value_name = "P", default_value_t = Recipe::default().probability)]
    probability: f64,
    /// Added to a try's chance when the person trying is tied to another active friend of the target
    #[arg(long, value_name = "P", default_value_t = Recipe::default().connected_bonus)]
    connected_bonus: f64,
    /// The number of topics, which decide an item's tags and who is persuasive about it; 0 gives no tags
    #[arg(long, value_name = "N", default_value_t = Recipe::default().topics)]
    topics: usize,
    /// How many are drawn from one community to take up each item on their own, on average
    #[arg(long, value_name = "N", default_value_t = Recipe::default().starters)]
    starters: f64,
}

impl Generate {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let [graph, log, truth, topics] = FILES.map(|name| self.out.join(name));
        for path in [&graph, &log, &truth, &topics] {
            session.inputs.check_output(path, self.force)?;
        }
        let (world, people) = self.world(session)?;
        fs::create_dir_all(&self.out)
            .map_err(|error| Failure::file("create", &self.out, &error))?;
        let edges = write(&graph, |file| world.write_graph(file))?;
        write(&truth, |file| world.write_truth(file))?;
        write(&topics, |file| world.write_topics(file))?;
        let actions =
            write(&log, |file| with_progress(|progress| world.write_log(file, progress)))?;

        if session.inputs.is_empty() && self.connected_bonus > 0.0 && self.probability > 0.0 {
            note(
                "notice: The true probabilities leave out the bonus for connected friends. \
                 For plain independent cascades, add --connected-bonus 0 --topics 0.",
            );
        }
        let wanted = (self.degree * people as f64) as u64;
        if session.inputs.is_empty() && edges < wanted {
            note(format_args!(
                "notice: The communities have room for only {edges} of the {wanted} ties. \
                 Ask for fewer --communities, a lower --degree or more --mixing."
            ));
        }
        let report = Report::default()
            .field("generated", self.out.display().to_string())
            .field("people", people as u64)
            .field("edges", edges)
            .field("actions", actions)
            .field("tau", world.tau().to_string());
        session.output.print(&report)
    }

    /// The world, and how many people it has.
    fn world(&self, session: &Session) -> Result<(World, usize), Failure> {
        let recipe = self.recipe(session);
        if session.inputs.is_empty() {
            if session.tau.is_some() {
                note("notice: --tau applies only to a model fitted to files.");
            }
            return Ok((World::new(&recipe)?, self.people));
        }
        let mut length = Recipe::default();
        (length.items, length.actions, length.seed) = (recipe.items, recipe.actions, recipe.seed);
        if recipe != length {
            return Err(Failure::Usage(
                "A model fitted to files takes its network and its probabilities from them. \
                 Give only --items or --actions, or leave the files out."
                    .into(),
            ));
        }
        let engine = session.inputs.open()?;
        let dataset = engine.dataset();
        let world =
            with_progress(|progress| World::fitted(dataset, session.tau, &recipe, progress))?;
        Ok((world, dataset.people().len()))
    }

    fn recipe(&self, session: &Session) -> Recipe {
        let mut recipe = Recipe::default();
        recipe.people = self.people;
        recipe.degree = self.degree;
        recipe.communities = self.communities;
        recipe.mixing = self.mixing;
        recipe.items = self.items;
        recipe.actions = self.actions;
        recipe.probability = self.probability;
        recipe.connected_bonus = self.connected_bonus;
        recipe.topics = self.topics;
        recipe.starters = self.starters;
        recipe.seed = session.seed;
        recipe
    }
}

fn write(path: &Path, rows: impl FnOnce(File) -> io::Result<u64>) -> Result<u64, Failure> {
    File::create(path).and_then(rows).map_err(|error| Failure::file("write", path, &error))
}
