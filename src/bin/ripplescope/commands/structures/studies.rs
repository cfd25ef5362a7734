//! The paper's three studies, on the user's data.

use ripplescope::Duration;
use ripplescope::request::structures::{
    Inactive, PredictionRequest, SamplersRequest, TauCurveRequest,
};

use super::count::{data, estimate};
use crate::failure::Failure;
use crate::flags::choice;
use crate::output::{Report, Table};
use crate::session::{Session, ask};

/// How each pattern's probability changes with tau
#[derive(clap::Args)]
#[command(after_help = "Example:
  ripplescope structures-tau --graph graph.csv --log log.csv --taus 1h,1d,7d,30d")]
pub struct Taus {
    /// The taus, separated by commas [default: up to nine around --tau]
    #[arg(long, value_name = "DURATIONS", value_delimiter = ',')]
    taus: Vec<Duration>,
    /// How people who did not act are counted
    #[arg(long, value_parser = choice::<Inactive>(), default_value_t)]
    inactive: Inactive,
}

impl Taus {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let mut request = TauCurveRequest::default();
        (request.taus, request.around, request.inactive) = (self.taus, session.tau, self.inactive);
        let points = ask(&session.inputs.open()?, &request)?.points;
        let patterns = points.first().map_or(0, |point| point.patterns.len());
        let rows = (0..patterns).flat_map(|index| {
            points.iter().map(move |point| {
                let pattern = &point.patterns[index];
                [
                    pattern.id.as_str().into(),
                    point.tau.to_string().into(),
                    pattern.active.into(),
                    pattern.inactive.into(),
                    pattern.probability.into(),
                    pattern.interval.map(|ends| ends.0).into(),
                    pattern.interval.map(|ends| ends.1).into(),
                    data(pattern),
                ]
            })
        });
        let columns = ["id", "tau", "active", "inactive", "probability", "low", "high", "data"];
        session.output.print(&Report::default().table(Table::new("points", columns, rows)))
    }
}

/// The error of the pattern samplers S1, S2 and S3 against the work that they do
#[derive(clap::Args)]
#[command(after_help = "Example:
  ripplescope structures-samplers --graph graph.csv --log log.csv --tau 30d")]
pub struct Samplers;

impl Samplers {
    pub fn run(session: &Session) -> Result<(), Failure> {
        let mut request = SamplersRequest::default();
        (request.tau, request.seed) = (session.tau, session.seed);
        let answer = ask(&session.inputs.open()?, &request)?;
        let rows = answer.trials.iter().map(|trial| {
            [
                trial.method.to_string().into(),
                trial.p.into(),
                trial.q.into(),
                trial.listed.into(),
                trial.error.into(),
                trial.standard_error.into(),
            ]
        });
        let columns = ["method", "p", "q", "listed", "error", "standard_error"];
        let report = Report::default()
            .field("tau", answer.tau.to_string())
            .field("instances", answer.instances)
            .field("patterns_judged", answer.patterns)
            .table(Table::new("trials", columns, rows));
        let probabilities = answer.probabilities.iter().map(|row| {
            [row.pattern.as_str().into(), row.exact.into(), row.sampled.into(), row.error().into()]
        });
        let runs = answer.trials.iter().flat_map(|trial| {
            trial.runs.iter().map(|run| {
                [
                    trial.method.to_string().into(),
                    trial.p.into(),
                    trial.q.into(),
                    trial.listed.into(),
                    run.pattern.as_str().into(),
                    run.run.into(),
                    run.error.into(),
                ]
            })
        });
        let report = report
            .table(Table::new("probabilities", ["id", "exact", "sampled", "error"], probabilities))
            .table(Table::new("runs", ["method", "p", "q", "listed", "id", "run", "error"], runs));
        session.output.print(&report)
    }
}

/// Whether the patterns help to predict who acts, on held-out items
#[derive(clap::Args)]
#[command(after_help = "Example:
  ripplescope structures-predict --graph graph.csv --log log.csv --tau 30d")]
pub struct Predict;

impl Predict {
    pub fn run(session: &Session) -> Result<(), Failure> {
        let mut request = PredictionRequest::default();
        (request.tau, request.seed) = (session.tau, session.seed);
        let answer = ask(&session.inputs.open()?, &request)?;
        let rows = answer.groups.iter().map(|group| {
            [
                group.name.as_str().into(),
                group.f1.into(),
                group.auc.value.into(),
                group.auc.low.into(),
                group.auc.high.into(),
                group.patterns.join(" ").into(),
            ]
        });
        let columns = ["name", "f1", "auc", "auc_low", "auc_high", "patterns"];
        let verdict = if answer.structure_helps { "helps" } else { "no_evidence" };
        let report = Report::default()
            .field("tau", answer.tau.to_string())
            .field("verdict", verdict)
            .field("auc_gain", estimate(answer.gain))
            .field("training_items", answer.training_items)
            .field("training_cases", answer.training_cases)
            .field("test_items", answer.test_items)
            .field("test_cases", answer.test_cases)
            .table(Table::new("groups", columns, rows))
            .table(
                Table::new(
                    "attributes",
                    ["attribute"],
                    answer.attributes.iter().map(|name| [name.as_str().into()]),
                )
                .json_as_list(),
            );
        session.output.print(&report)
    }
}
