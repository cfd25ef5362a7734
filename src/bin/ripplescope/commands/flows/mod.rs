//! Commands about where keywords travel.

mod evaluate;
mod pairs;
mod pruning;
mod query;
mod ranking;
mod routes;
mod timeline;

use ripplescope::request::flows::{FlowsMethod, FlowsRequest, TreeLimits};

use crate::failure::Failure;
use crate::output::note;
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
        explain_tree(&flows, question.as_ref());
        let (engine, top) = (&engine, session.output.top());
        let report = match question {
            None => ranking::people(engine, &flows),
            Some(Question::Keywords) => ranking::keywords(engine, &flows),
            Some(Question::Pairs(pairs)) => pairs.report(engine, flows, top, false),
            Some(Question::Links(pairs)) => pairs.report(engine, flows, top, true),
            Some(Question::Routes(routes)) => routes.report(engine, flows, top),
            Some(Question::Timeline(timeline)) => timeline.report(engine, flows),
            Some(Question::Evaluate(evaluate)) => evaluate.report(engine, flows),
            Some(Question::Pruning(pruning)) => pruning.report(engine, flows),
        };
        session.output.print(&report?)
    }
}

/// Tells of bounds that do nothing, and of those whose losses the answer does not count.
fn explain_tree(flows: &FlowsRequest, question: Option<&Question>) {
    let is_tree = flows.method == FlowsMethod::Tree;
    match question {
        Some(Question::Pruning(_)) => {}
        _ if !is_tree && flows.tree != TreeLimits::default() => {
            note("notice: --max-paths, --alpha and --threshold apply only to --method tree.");
        }
        Some(Question::Timeline(_) | Question::Evaluate(_))
            if is_tree && flows.tree.max_paths > 0 =>
        {
            note("notice: The tree prunes paths past --max-paths, so flows may be too low.");
        }
        _ => {}
    }
}
