use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use ripplescope::request::influence::{
    Estimator, InfluenceRequest, PersonInfluence, Prior, Sketch, SketchedEdge, export,
};
use ripplescope::{Choice, Dataset, Duration, text};

use super::sketching::Sketching;
use crate::failure::Failure;
use crate::flags::{self, choice};
use crate::output::{Cell, Report, Table, note};
use crate::session::{Session, ask};

/// Who sways whom: a probability and its 95% interval for each tie along which something propagated
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    ripplescope influence --graph graph.csv --log log.csv --tau 30d\n  \
    zcat huge.csv.gz | ripplescope influence --graph graph.csv --log - --sketch linear --memory 1GB")]
pub struct Influence {
    /// How a tie's propagations become a probability [default: em, or jaccard with a sketch]
    #[arg(long, value_parser = choice::<Estimator>())]
    estimator: Option<Estimator>,
    #[arg(help = flags::prior_help())]
    #[arg(long, value_name = "TRIALS")]
    prior: Option<Prior>,
    /// What to list
    #[arg(long, value_enum, default_value_t = List::Edges)]
    list: List,
    /// Also writes the network with its probabilities to this file, for Gephi
    #[arg(long, value_name = "FILE")]
    gexf: Option<PathBuf>,
    /// Estimates jaccard in one pass, without holding the log in memory
    #[arg(long, value_parser = sketch_or_none(), default_value = "none")]
    sketch: SketchOrNone,
    #[command(flatten)]
    sketching: Sketching,
    /// Holds the log in memory and sorts it by time, before it goes through the sketch
    #[arg(long)]
    sort: bool,
}

/// Named so that clap takes `none` for a value, and not for an absent flag.
type SketchOrNone = Option<Sketch>;

fn sketch_or_none() -> impl TypedValueParser<Value = SketchOrNone> {
    let none = PossibleValue::new("none").help("Exact values, from the whole log");
    let sketches =
        Sketch::ALL.iter().map(|kind| PossibleValue::new(kind.name()).help(kind.about()));
    PossibleValuesParser::new([none].into_iter().chain(sketches)).map(|name| Sketch::named(&name))
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum List {
    /// Ties, strongest first
    Edges,
    /// People, by the actions of others that they are credited with
    Influencers,
    /// People, by their chance of following a friend
    Influenced,
}

impl Influence {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        self.gexf.iter().try_for_each(|path| session.inputs.check_output(path, true))?;
        let report = match self.sketch {
            None => self.exact(session)?,
            Some(sketch) => self.sketched(sketch, session)?,
        };
        session.output.print(&report)
    }

    fn exact(&self, session: &Session) -> Result<Report, Failure> {
        if self.sketching.sizes_a_sketch() {
            note("notice: There is no --sketch, so the values are exact and no size applies.");
        }
        let engine = session.inputs.open()?;
        let dataset = engine.dataset();
        let mut request = InfluenceRequest::default();
        request.tau = session.tau;
        request.estimator = self.estimator.unwrap_or_default();
        request.prior = self.prior.unwrap_or_default();
        request.window = self.sketching.window;
        request.until = self.sketching.until(dataset.clock())?;
        request.seed = session.seed;
        let answer = ask(&engine, &request)?;

        if answer.responses > 0 {
            note(format_args!(
                "notice: {} of the propagations are responses on record: their tie was made after its source acted. No test counts them as evidence.",
                text::count(answer.responses)
            ));
        }
        let edges: Vec<_> = answer.edges.iter().map(SketchedEdge::from).collect();
        let table = match self.list {
            List::Edges => {
                let [columns @ .., _sampled] = EDGE_COLUMNS;
                let row = |edge| {
                    let [cells @ .., _sampled] = edge_row(dataset, edge);
                    cells
                };
                Table::new("edges", columns, edges.iter().map(row))
            }
            List::Influencers => people_table("influencers", dataset, &answer.influencers),
            List::Influenced => people_table("influenced", dataset, &answer.influenced),
        };
        let report = self.begin_report(dataset, &edges, answer.tau, request.estimator)?;
        Ok(report
            .field("prior", answer.prior)
            .field("propagated", answer.propagated)
            .field("responses", answer.responses)
            .field("lead", answer.lead.to_string())
            .table(table))
    }

    fn sketched(&self, sketch: Sketch, session: &Session) -> Result<Report, Failure> {
        let conflicts = [
            (self.estimator.is_some_and(|given| given != Estimator::Jaccard), "--estimator"),
            (self.prior.is_some(), "--prior"),
            (self.list != List::Edges, "--list"),
        ];
        if let Some((_, flag)) = conflicts.iter().find(|conflict| conflict.0) {
            return Err(Failure::Usage(format!(
                "A sketch estimates jaccard for each tie, and nothing else. Leave out {flag}, or --sketch."
            )));
        }
        let holds_log = self.sort || session.inputs.is_project();
        let engine = if holds_log { session.inputs.open() } else { session.inputs.open_graph() }?;
        let dataset = engine.dataset();
        let answer = if holds_log {
            ask(&engine, &self.sketching.request(sketch, session, dataset, dataset.clock())?)?
        } else {
            self.sketching.stream(sketch, session, dataset)?
        };
        self.sketching.check_promise(sketch, dataset, &answer)?;
        if answer.unknown > 0 {
            note(format_args!(
                "notice: {} unknown: the sketch holds too little of them. More --bins would help.",
                text::counted(answer.unknown, "tie is", "ties are")
            ));
        }
        let rows = answer.edges.iter().map(|edge| edge_row(dataset, edge));
        Ok((self.begin_report(dataset, &answer.edges, answer.tau, Estimator::Jaccard)?)
            .field("sketch", sketch.to_string())
            .field("sketch_size", u64::from(answer.size))
            .field("memory", answer.memory)
            .field("actions", answer.actions)
            .field("overflowed", answer.overflowed)
            .field("unknown", answer.unknown)
            .table(Table::new("edges", EDGE_COLUMNS, rows)))
    }

    /// Writes the GEXF file if one is wanted, and gives the fields that every report has.
    fn begin_report(
        &self,
        dataset: &Dataset,
        edges: &[SketchedEdge],
        tau: Duration,
        estimator: Estimator,
    ) -> Result<Report, Failure> {
        if let Some(path) = &self.gexf {
            std::fs::write(path, export::gexf(dataset, edges, estimator, tau))
                .map_err(|error| Failure::file("write", path, &error))?;
        }
        Ok(Report::default()
            .field("tau", tau.to_string())
            .field("window", self.sketching.window.map(|window| window.to_string()))
            .field("estimator", estimator.to_string()))
    }
}

const EDGE_COLUMNS: [&str; 8] =
    ["source", "target", "probability", "low", "high", "propagated", "trials", "sampled"];

fn edge_row(dataset: &Dataset, edge: &SketchedEdge) -> [Cell; 8] {
    [
        Cell::person(dataset, edge.source),
        Cell::person(dataset, edge.target),
        edge.probability.into(),
        edge.low.into(),
        edge.high.into(),
        edge.propagated.into(),
        edge.trials.into(),
        edge.sampled.into(),
    ]
}

fn people_table(name: &'static str, dataset: &Dataset, people: &[PersonInfluence]) -> Table {
    let rows = people.iter().map(|one| {
        [
            Cell::person(dataset, one.person),
            one.credit.into(),
            one.trials.into(),
            one.probability.into(),
            one.low.into(),
            one.high.into(),
        ]
    });
    Table::new(name, ["person", "credit", "trials", "probability", "low", "high"], rows)
}
