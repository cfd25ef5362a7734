use ripplescope::request::influence::{Estimator, InfluenceRequest};

use crate::failure::Failure;
use crate::flags::choice;
use crate::output::{Report, Table};
use crate::session::{Session, ask};

/// Who sways whom: a probability for each tie along which something propagated
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ripplescope influence --graph graph.csv --log log.csv --tau 30d"
)]
pub struct Influence {
    /// How a tie's propagations become a probability
    #[arg(long, value_parser = choice::<Estimator>(), default_value_t)]
    estimator: Estimator,
    /// How many trials em's prior is worth [default: 10]
    #[arg(long, value_name = "TRIALS")]
    prior: Option<f64>,
}

impl Influence {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let mut request = InfluenceRequest::default();
        request.tau = session.tau;
        request.estimator = self.estimator;
        request.prior = self.prior;
        let answer = ask(&engine, &request)?;

        let id = |person| engine.dataset().id(person).into();
        let columns = ["source", "target", "probability", "propagated", "trials"];
        let rows = answer.edges.iter().map(|edge| {
            [
                id(edge.source),
                id(edge.target),
                edge.probability.into(),
                edge.propagated.into(),
                edge.trials.into(),
            ]
        });
        let report = Report::default()
            .field("tau", answer.tau.to_string())
            .field("estimator", self.estimator.to_string())
            .field("propagated", answer.propagated)
            .table(Table::new("edges", columns, rows));
        session.output.print(&report)
    }
}
