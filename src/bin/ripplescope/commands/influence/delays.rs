use ripplescope::request::influence::DelaysRequest;

use crate::failure::Failure;
use crate::output::{Cell, Report, Table};
use crate::session::{Session, ask};

/// How soon people follow their friends, and how much of that tau holds
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ripplescope delays --graph graph.csv --log log.csv")]
pub struct Delays {}

impl Delays {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let mut request = DelaysRequest::default();
        request.tau = session.tau;
        let answer = ask(&engine, &request)?;

        let clock = engine.dataset().clock();
        let delay =
            |delay| Cell::from(clock.units(delay)).labelled(clock.format_delay(delay, answer.span));
        let rows = answer.bars.iter().map(|bar| {
            let side = if bar.up_to <= clock.ticks(answer.tau) { "within" } else { "beyond" };
            [delay(bar.above), delay(bar.up_to), bar.actions.into(), side.into()]
        });
        let report = Report::default()
            .field("tau", answer.tau.to_string())
            .field("actions", answer.actions)
            .field("within_tau", answer.within_tau)
            .field("median", answer.median.map(delay))
            .table(Table::new("delays", ["above", "up_to", "actions", "tau"], rows));
        session.output.print(&report)
    }
}
