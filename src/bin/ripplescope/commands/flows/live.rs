//! Influencers tracked while a log streams past.

use ripplescope::request::flows::{FlowStream, FlowsAnswer, FlowsMethod, FlowsRequest};
use ripplescope::{Clock, Dataset, Duration, Error, Time, read, text};

use super::query::Query;
use super::ranking;
use crate::failure::Failure;
use crate::output::{Cell, Report, Table, note, notify, with_progress};
use crate::session::Session;

/// How many influencers each look at a stream keeps, and how many it names as it goes.
const KEPT: usize = 10;
const NAMED: usize = 3;

#[derive(clap::Args)]
#[command(next_help_heading = "Streaming")]
pub struct Live {
    /// Reads a log in time order once, through the tree, and never holds it
    #[arg(long)]
    pub stream: bool,
    /// With --stream, also ranks the influencers whenever so much of the log's time has passed
    #[arg(long, value_name = "DURATION", requires = "stream")]
    every: Option<Duration>,
}

struct Tracker<'a> {
    network: &'a Dataset,
    flows: FlowsRequest,
    stream: FlowStream<'a>,
    clock: Clock,
    /// In ticks.
    period: Option<Time>,
    next_look: Option<Time>,
    history: Vec<[Cell; 5]>,
}

impl Live {
    pub fn report(&self, query: Query, session: &Session) -> Result<Report, Failure> {
        query.check_for_stream(session)?;
        let (engine, logs) = (session.inputs.open_graph()?, session.inputs.logs()?);
        let network = engine.dataset();
        let mut flows = query.request(&engine, session, false)?;
        flows.method = FlowsMethod::Tree;
        let start = |clock: Clock| {
            flows.at = query.at(clock)?;
            let period = self.every.map(|every| clock.ticks(every).max(1));
            let stream = FlowStream::with_clock(network, &flows, clock)?;
            Ok(Tracker {
                network,
                flows,
                stream,
                clock,
                period,
                next_look: None,
                history: Vec::new(),
            })
        };
        let (tracker, notices) =
            with_progress(|progress| read::stream(logs, progress, start, Tracker::push))?;
        notify(&notices);
        let Tracker { flows, stream, clock, history, .. } = tracker;
        let report = ranking::people(network, clock, &flows, &stream.finish()?);
        Ok(match self.every {
            Some(_) => report.table(Table::new(
                "history",
                ["at", "rank", "person", "flow", "share"],
                history,
            )),
            None => report,
        })
    }
}

impl Tracker<'_> {
    fn push(&mut self, row: read::Streamed<'_>) -> Result<(), Error> {
        if let Some(period) = self.period.filter(|_| self.flows.at.is_none_or(|at| row.time <= at))
        {
            let due = *self.next_look.get_or_insert(row.time.saturating_add(period));
            if row.time >= due {
                self.look(&self.stream.answer());
                self.next_look =
                    Some((row.time - (row.time - due) % period).saturating_add(period));
            }
        }
        self.stream.push_named(row.person, row.item, row.time)
    }

    fn look(&mut self, answer: &FlowsAnswer) {
        let leaders = answer.influencers.iter().take(NAMED);
        let leaders: Vec<_> = leaders
            .map(|one| format!("{} {}", self.network.name(one.person), text::percent(one.share)))
            .collect();
        if !leaders.is_empty() {
            note(format_args!("{}: {}", self.clock.format(answer.at), leaders.join(", ")));
        }
        self.history.extend(answer.influencers.iter().take(KEPT).zip(1_u64..).map(
            |(one, rank)| {
                let at = self.clock.format_exactly(answer.at).into();
                [
                    at,
                    rank.into(),
                    Cell::person(self.network, one.person),
                    one.flow.into(),
                    one.share.into(),
                ]
            },
        ));
    }
}
