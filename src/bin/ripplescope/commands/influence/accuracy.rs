use ripplescope::request::influence::{self, AccuracyRequest, Sketch};

use super::sketching::Sketching;
use crate::failure::Failure;
use crate::flags::choice;
use crate::output::{Cell, Report, Table};
use crate::session::{Session, ask};

const COLUMNS: [&str; 7] =
    ["sketch_size", "memory", "unknown", "relative_error", "pearson", "spearman", "coverage"];

/// A sketch's error against its memory, on the ties whose exact jaccard is 0.05 or more
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ripplescope accuracy --graph graph.csv --log log.csv --sketch sublinear"
)]
pub struct Accuracy {
    /// The kind of sketch
    #[arg(long, value_parser = choice::<Sketch>(), default_value_t)]
    sketch: Sketch,
    #[command(flatten)]
    sketching: Sketching,
}

impl Accuracy {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let mut request = AccuracyRequest::default();
        request.sketch = self.sketching.request(
            self.sketch,
            session,
            engine.dataset(),
            engine.dataset().clock(),
        )?;
        let answer = ask(&engine, &request)?;

        let chosen = COLUMNS.into_iter().zip(row(&answer.chosen)).collect();
        let report = Report::default()
            .field("tau", answer.tau.to_string())
            .field("sketch", self.sketch.to_string())
            .field("edges", answer.edges)
            .field("chosen", Cell::Group(chosen))
            .table(Table::new("sizes", COLUMNS, answer.curve.iter().map(row)));
        session.output.print(&report)
    }
}

fn row(accuracy: &influence::Accuracy) -> [Cell; 7] {
    [
        u64::from(accuracy.size).into(),
        accuracy.memory.into(),
        accuracy.unknown.into(),
        accuracy.relative_error.into(),
        accuracy.pearson.into(),
        accuracy.spearman.into(),
        accuracy.coverage.into(),
    ]
}
