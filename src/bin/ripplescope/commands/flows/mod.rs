//! Commands about where keywords travel.

mod evaluate;
mod pairs;
mod pruning;
mod query;
mod ranking;
mod routes;
mod timeline;

use crate::failure::Failure;
use crate::session::Session;

#[derive(clap::Subcommand)]
pub enum Command {
    Flows(Flows),
}

/// Where keywords travelled, and who sent them
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ripplescope flows --graph graph.csv --log log.csv --keywords jazz --half-life 2w
  ripplescope flows routes --graph graph.csv --log log.csv --from ann --to cy --discount 0.5")]
pub struct Flows {
    #[command(subcommand)]
    question: Option<Question>,
    #[command(flatten)]
    query: query::Query,
}

#[derive(clap::Subcommand)]
enum Question {
    /// The pairs of people between whom the most flows
    Pairs(pairs::Pairs),
    /// Links to suggest: strong flows where no tie exists
    Links(pairs::Pairs),
    Routes(routes::Routes),
    Timeline(timeline::Timeline),
    /// The keywords with the most flow; with --from, one person's
    Keywords,
    Evaluate(evaluate::Evaluate),
    Pruning(pruning::Pruning),
}

impl Command {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let Self::Flows(Flows { question, query }) = self;
        let (engine, flows) = query.open(session)?;
        let engine = &engine;
        let report = match question {
            None => ranking::people(engine, &flows),
            Some(Question::Keywords) => ranking::keywords(engine, &flows),
            Some(Question::Pairs(pairs)) => pairs.strongest(engine, flows),
            Some(Question::Links(pairs)) => pairs.untied(engine, flows),
            Some(Question::Routes(routes)) => routes.report(engine, flows),
            Some(Question::Timeline(timeline)) => timeline.report(engine, flows),
            Some(Question::Evaluate(evaluate)) => evaluate.report(engine, flows),
            Some(Question::Pruning(pruning)) => pruning.report(engine, flows),
        };
        session.output.print(&report?)
    }
}
