//! Commands about where keywords travel.

mod evaluate;
mod live;
mod pairs;
mod pruning;
mod query;
mod ranking;
mod routes;
mod timeline;

use ripplescope::request::flows::{FlowsMethod, FlowsRequest, TreeLimits};

use crate::failure::Failure;
use crate::output::note;
use crate::session::{Session, ask};

#[derive(clap::Subcommand)]
pub enum Command {
    Flows(Flows),
}

/// Where keywords travelled, and who sent them
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ripplescope flows --graph graph.csv --log log.csv --keywords jazz --half-life 2w
  ripplescope flows routes --graph graph.csv --log log.csv --from ann --to cy --discount 0.5
  zcat huge.csv.gz | ripplescope flows --graph graph.csv --log - --stream --half-life 1d --every 1w")]
pub struct Flows {
    #[command(subcommand)]
    question: Option<Question>,
    #[command(flatten)]
    query: query::Query,
    #[command(flatten)]
    live: live::Live,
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
        let Self::Flows(Flows { question, query, live }) = self;
        if live.stream {
            return match question {
                None => session.output.print(&live.report(query, session)?),
                Some(_) => Err(Failure::Usage(
                    "A stream only ranks people. Leave out --stream, or the question.".into(),
                )),
            };
        }
        let (engine, flows) = query.open(session)?;
        explain_tree(&flows, question.as_ref());
        let (clock, engine, top) = (engine.dataset().clock(), &engine, session.output.top());
        let report = match question {
            None => Ok(ranking::people(engine.dataset(), clock, &flows, &ask(engine, &flows)?)),
            Some(Question::Keywords) => Ok(ranking::keywords(clock, &flows, &ask(engine, &flows)?)),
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
