use ripplescope::request::structures::{Inactive, StructuresMethod, StructuresRequest};

use crate::failure::Failure;
use crate::flags::choice;
use crate::output::{Report, Table};
use crate::session::{Session, ask};

/// Which shapes of friends get someone to act: the 20 patterns of StructInf
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ripplescope structures --graph graph.csv --log log.csv --tau 30d"
)]
pub struct Structures {
    /// How instances are counted
    #[arg(long, value_parser = choice::<StructuresMethod>(), default_value_t)]
    method: StructuresMethod,
    /// How people who did not act are counted
    #[arg(long, value_parser = choice::<Inactive>(), default_value_t)]
    inactive: Inactive,
}

impl Structures {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let mut request = StructuresRequest::default();
        request.tau = session.tau;
        request.method = self.method;
        request.inactive = self.inactive;
        let answer = ask(&engine, &request)?;

        let rows = answer.patterns.into_iter().map(|pattern| {
            let edges: Vec<_> =
                pattern.edges.iter().map(|(from, to)| format!("{from}>{to}")).collect();
            [
                pattern.id.into(),
                pattern.active.into(),
                pattern.inactive.into(),
                pattern.probability.into(),
                edges.join(" ").into(),
            ]
        });
        let columns = ["id", "active", "inactive", "probability", "shape"];
        let report = Report::default()
            .field("tau", answer.tau.to_string())
            .table(Table::new("patterns", columns, rows));
        session.output.print(&report)
    }
}
