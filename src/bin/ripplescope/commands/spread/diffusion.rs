//! What the commands about spread share.

use ripplescope::request::spread::{
    Diffusion, Model, ReachRangeRequest, Sampling, SpreadAnswer, Weights,
};
use ripplescope::request::tags::TagSet;
use ripplescope::{Dataset, Engine, Person};

use super::model::ContagionFlags;
use super::people::people;
use crate::commands::tags::{ModelFlags, tag_list};
use crate::failure::Failure;
use crate::flags::{self, bytes};
use crate::output::{Cell, Report, note, notify};
use crate::session::{Session, ask};
use ripplescope::request::influence::Prior;

#[derive(clap::Args)]
pub struct DiffusionFlags {
    #[command(flatten)]
    contagion: ContagionFlags,
    /// The ties' strengths: learned, indegree, given, random, or one number for all [default: learned
    /// with a log, else given if they are probabilities, else indegree]
    #[arg(long)]
    weights: Option<Weights>,
    #[arg(long, value_name = "TRIALS")]
    #[arg(help = flags::prior_help())]
    prior: Option<Prior>,
    /// The people who count, separated by commas, or @FILE with one on each line [default: everyone]
    #[arg(long, value_name = "PEOPLE")]
    audience: Vec<String>,
    #[arg(long, value_name = "P", default_value_t = Sampling::default().confidence)]
    #[arg(help = flags::about(Sampling::CONFIDENCE))]
    confidence: f64,
    #[arg(long, value_name = "TIMES", default_value_t = Sampling::default().effort)]
    #[arg(help = flags::about(Sampling::EFFORT))]
    effort: f64,
    #[arg(long, value_name = "SIZE", value_parser = bytes)]
    #[arg(help = format!("{} [default: {}]", Sampling::MEMORY.about(), ripplescope::text::bytes(Sampling::MEMORY.default())))]
    memory: Option<u64>,
    /// Also gives the range in which the true mean reach may lie, given how the weights were learned
    #[arg(long)]
    uncertainty: bool,
    /// Takes the ties' strengths from these tags, separated by commas, through a topic model
    #[arg(long, value_name = "TAGS", conflicts_with = "weights")]
    tags: Vec<String>,
    #[command(flatten)]
    topic_flags: ModelFlags,
}

impl DiffusionFlags {
    /// Opens the files, which may include a topic model.
    pub fn open(&self, session: &Session) -> Result<(Engine, Diffusion), Failure> {
        self.contagion.check()?;
        if self.contagion.model == Model::Threshold
            && (self.weights.is_some() || !self.tags.is_empty())
        {
            note("notice: Weights play no part under fixed thresholds.");
        }
        let (engine, topics) = self.topic_flags.open(session, self.prior.and_then(Prior::given))?;
        let mut diffusion = Diffusion::default();
        if !self.tags.is_empty() || (self.topic_flags.has_file() && self.weights.is_none()) {
            let set = diffusion.tags.insert(TagSet::default());
            (set.tags, set.topics) = (tag_list(&self.tags)?, topics);
        } else {
            self.topic_flags.explain_if_given("--tags");
        }
        self.contagion.apply(&mut diffusion, engine.dataset())?;
        diffusion.weights = self.weights;
        diffusion.tau = session.tau;
        diffusion.prior = self.prior.and_then(Prior::given);
        diffusion.seed = session.seed;
        Ok((engine, diffusion))
    }

    pub fn audience(&self, dataset: &Dataset) -> Result<Vec<Person>, Failure> {
        people(dataset, &self.audience)
    }

    pub fn sampling(&self) -> Sampling {
        let mut sampling = Sampling::default();
        sampling.confidence = self.confidence;
        sampling.effort = self.effort;
        sampling.memory = self.memory.unwrap_or(sampling.memory);
        sampling
    }

    /// Adds the range of the seeds' reach, if it is wanted.
    pub fn with_range(
        &self,
        report: Report,
        engine: &Engine,
        seeds: &[Person],
        diffusion: &Diffusion,
    ) -> Result<Report, Failure> {
        if !self.uncertainty {
            return Ok(report);
        }
        let mut request = ReachRangeRequest::default();
        (request.seeds, request.diffusion) = (seeds.into(), diffusion.clone());
        request.audience = self.audience(engine.dataset())?;
        Ok(report.field("range", range(engine, &request)?))
    }

    /// One run has no standard error, unless every run would be the same.
    pub fn error(&self, reach: &SpreadAnswer, error: f64) -> Option<f64> {
        (reach.runs > 1 || self.contagion.model == Model::Threshold).then_some(error)
    }

    /// Shows the answer's notices, and starts a report with its figures.
    pub fn report(&self, reach: &SpreadAnswer) -> Report {
        notify(&reach.notices);
        let mut report = Report::default()
            .field("spread", reach.spread)
            .field("standard_error", self.error(reach, reach.standard_error))
            .field("runs", u64::from(reach.runs));
        if let Some(spread) = reach.exact_spread {
            report = report.field("exact_spread", spread);
        }
        if let Some(spread) = reach.rival_spread {
            report = report.field("rival_spread", spread);
        }
        if let Some(number) = reach.reproduction_number {
            report = report.field("reproduction_number", number);
        }
        if let Some(certificate) = reach.certificate {
            report = report
                .field("certificate", certificate.ratio)
                .field("spread_at_least", certificate.spread_at_least)
                .field("optimum_at_most", certificate.optimum_at_most)
                .field("confidence", certificate.confidence)
                .field("samples", certificate.samples);
        }
        report
            .field("model", self.contagion.model.to_string())
            .field("weights", reach.weights.to_string())
            .field("tau", reach.tau.map(|tau| tau.to_string()))
    }
}

/// Where the true mean reach may lie.
pub fn range(engine: &Engine, request: &ReachRangeRequest) -> Result<Cell, Failure> {
    let Some(range) = ask(engine, request)? else {
        note("notice: These weights were not learned from a log, so there is no range for them.");
        return Ok(Cell::Missing);
    };
    Ok(Cell::Group(vec![
        ("low", range.low.into()),
        ("high", range.high.into()),
        ("best_guess", range.best_guess.into()),
    ]))
}
