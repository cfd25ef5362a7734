use ripplescope::request::flows::{EvaluationRequest, FlowsRequest};
use ripplescope::{Choice, Engine};

use crate::failure::Failure;
use crate::flags;
use crate::output::{Report, Table, note};
use crate::session::ask;

/// Ranks people on the earlier part of the log, and scores flows and baselines on the later part
#[derive(clap::Args)]
pub struct Evaluate {
    #[arg(long, value_name = "PART", default_value_t = EvaluationRequest::default().earlier)]
    #[arg(help = flags::about(EvaluationRequest::EARLIER))]
    earlier: f64,
    /// Only the N people with the most later propagations are relevant [default: all with any, or the top
    /// fifth where that would be most people]
    #[arg(long, value_name = "N")]
    relevant: Option<usize>,
    /// A column of numbers in the table of people, such as citations, that says who is relevant instead
    #[arg(long, value_name = "COLUMN", conflicts_with = "earlier")]
    truth: Option<String>,
    /// Gives the baselines every tie, and not just those whose ends share a keyword
    #[arg(long)]
    every_tie: bool,
    /// Writes the points of each precision-recall curve in place of the scores
    #[arg(long)]
    curves: bool,
}

impl Evaluate {
    pub fn report(self, engine: &Engine, flows: FlowsRequest) -> Result<Report, Failure> {
        let mut request = EvaluationRequest::default();
        request.flows = flows;
        request.earlier = self.earlier;
        request.relevant = self.relevant;
        request.every_tie = self.every_tie;
        request.truth = self.truth;
        let answer = ask(engine, &request)?;
        if answer.is_narrowed {
            note(
                "notice: Most people would count as relevant, so only the top fifth do. --relevant sets their number.",
            );
        }

        let table = if self.curves {
            let points = answer.scores.iter().flat_map(|score| {
                let name = score.ranker.name();
                let points = score.curve.iter();
                points
                    .map(move |p| [name.into(), p.rank.into(), p.precision.into(), p.recall.into()])
            });
            Table::new("curves", ["name", "rank", "precision", "recall"], points)
        } else {
            let scores = answer.scores.iter().map(|score| {
                let recall = score.curve.last().map_or(0.0, |point| point.recall);
                let (area, error) = (score.area.into(), score.standard_error.into());
                [
                    score.ranker.name().into(),
                    area,
                    error,
                    score.precision_at_ten.into(),
                    recall.into(),
                ]
            });
            let columns = ["name", "area", "standard_error", "precision_at_ten", "recall"];
            Table::new("rankings", columns, scores)
        };
        Ok(Report::default()
            .field("split", engine.dataset().clock().format_exactly(answer.split))
            .field("tau", answer.tau.to_string())
            .field("relevant", answer.relevant)
            .field("chance", answer.chance)
            .table(table))
    }
}
