//! The flags that say which flows count. Every question about flows takes them.

use std::num::NonZeroUsize;

use ripplescope::request::flows::{
    FlowsMethod, FlowsRequest, KeywordSource, PresetRequest, TreeLimits,
};
use ripplescope::request::tags::TopicChoice;
use ripplescope::{Clock, Duration, Engine, Time};

use crate::commands::tags::{ModelFlags, tag_list};
use crate::failure::Failure;
use crate::flags::{self, choice};
use crate::session::{Session, ask};

#[derive(clap::Args)]
#[command(next_help_heading = "Flows")]
pub struct Query {
    /// The keywords, separated by commas [default: all]
    #[arg(long, global = true, value_name = "WORDS")]
    keywords: Vec<String>,
    /// What counts as a keyword
    #[arg(long, global = true, value_name = "SOURCE")]
    #[arg(value_parser = choice::<KeywordSource>(), default_value_t)]
    keywords_from: KeywordSource,
    /// Only flows that start at these people
    #[arg(long, global = true, value_name = "PEOPLE")]
    from: Vec<String>,
    /// Only flows that end at these people
    #[arg(long, global = true, value_name = "PEOPLE")]
    to: Vec<String>,
    /// Only actions up to this time [default: the log's last]
    #[arg(long, global = true, value_name = "TIME", allow_negative_numbers = true)]
    at: Option<String>,
    /// The age at which a flow weighs half [default: flows do not fade]
    #[arg(long, global = true, value_name = "DURATION")]
    half_life: Option<Duration>,
    #[arg(long, global = true, value_name = "FACTOR", allow_negative_numbers = true)]
    #[arg(help = flags::help(FlowsRequest::DISCOUNT))]
    discount: Option<f64>,
    /// Takes the half-life and the discount that the page starts with, unless they are given
    #[arg(long, global = true, value_enum, default_value_t = Preset::Alike)]
    preset: Preset,
    /// Only flows of at most this many hops [default: no limit]
    #[arg(long, global = true, value_name = "N")]
    max_hops: Option<u32>,
    /// How flows are summed
    #[arg(long, global = true, value_parser = choice::<FlowsMethod>(), default_value_t)]
    method: FlowsMethod,
    #[arg(long, global = true, value_name = "N", default_value_t = TreeLimits::default().max_paths)]
    #[arg(help = flags::about(TreeLimits::MAX_PATHS))]
    max_paths: usize,
    #[arg(long, global = true, value_name = "PART", default_value_t = TreeLimits::default().alpha)]
    #[arg(help = flags::about(TreeLimits::ALPHA))]
    alpha: f64,
    #[arg(long, global = true, value_name = "WEIGHT")]
    #[arg(default_value_t = TreeLimits::default().threshold)]
    #[arg(help = flags::about(TreeLimits::THRESHOLD))]
    threshold: f64,
    /// Weighs each keyword by its share in these latent topics, numbered as `topics` lists them
    #[arg(long, global = true, value_name = "N", value_delimiter = ',')]
    topic: Vec<NonZeroUsize>,
    /// Like --topic, for the topics that these tags belong to
    #[arg(long, global = true, value_name = "TAGS")]
    topic_of: Vec<String>,
    #[command(flatten)]
    topic_flags: ModelFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Preset {
    /// Every flow counts the same
    Alike,
    /// The page's default: recent, short flows count the most
    Recent,
}

impl Query {
    /// Opens the files, which may include a topic model.
    pub fn open(self, session: &Session) -> Result<(Engine, FlowsRequest), Failure> {
        let (engine, topics) = self.topic_flags.open(session, None)?;
        let mut choice = TopicChoice::default();
        choice.chosen = self.topic.iter().map(|number| number.get() - 1).collect();
        (choice.tags, choice.topics) = (tag_list(&self.topic_of)?, topics);
        if self.topic.is_empty() && self.topic_of.is_empty() {
            self.topic_flags.explain_if_given("--topic or --topic-of");
        }
        let mut request = self.request(&engine, session, true)?;
        request.topic = (!choice.chosen.is_empty() || !choice.tags.is_empty()).then_some(choice);
        Ok((engine, request))
    }

    /// Refuses what needs the whole log.
    pub fn check_for_stream(&self, session: &Session) -> Result<(), Failure> {
        let needs_log = [
            (self.keywords_from == KeywordSource::Tags, "--keywords-from tags"),
            (self.preset == Preset::Recent, "--preset recent"),
            (!self.topic.is_empty() || !self.topic_of.is_empty(), "--topic and --topic-of"),
            (session.inputs.is_project(), "--project"),
        ];
        match needs_log.iter().find(|(is_given, _)| *is_given) {
            Some((_, flag)) => Err(Failure::Usage(format!(
                "A stream never holds the log, which {flag} would need. Leave out one or the other."
            ))),
            None => Ok(()),
        }
    }

    pub fn at(&self, clock: Clock) -> ripplescope::Result<Option<Time>> {
        self.at.as_deref().map(|time| clock.parse(time)).transpose()
    }

    /// Unless the engine `has_log`, the time is left for when the log's clock is known.
    pub fn request(
        &self,
        engine: &Engine,
        session: &Session,
        has_log: bool,
    ) -> Result<FlowsRequest, Failure> {
        let dataset = engine.dataset();
        let is_keyword = |text: &str| match self.keywords_from {
            KeywordSource::Tags => dataset.tags().any(|tag| tag == text),
            _ => dataset.items().any(|item| item == text),
        };
        let mut request = FlowsRequest::default();
        request.keywords = flags::split(&self.keywords, is_keyword).map(String::from).collect();
        request.keywords_from = self.keywords_from;
        request.from = flags::people(dataset, &self.from)?;
        request.to = flags::people(dataset, &self.to)?;
        request.at = if has_log { self.at(dataset.clock())? } else { None };
        request.half_life = self.half_life;
        request.tau = session.tau;
        request.discount = self.discount;
        request.max_hops = self.max_hops;
        if self.preset == Preset::Recent {
            let preset = ask(engine, &PresetRequest::default())?;
            request.half_life = request.half_life.or(preset.half_life);
            request.discount = request.discount.or(preset.discount);
        }
        request.method = self.method;
        request.without_ties = true;
        request.tree.max_paths = self.max_paths;
        request.tree.alpha = self.alpha;
        request.tree.threshold = self.threshold;
        Ok(request)
    }
}
