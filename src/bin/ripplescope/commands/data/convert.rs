use std::fs::{self, File};
use std::io;
use std::path::PathBuf;

use ripplescope::Dataset;
use ripplescope::read::{write_graph, write_log, write_names};
use ripplescope::request::inspect::InspectRequest;

use crate::failure::Failure;
use crate::output::{Report, Table};
use crate::session::{Session, ask};

type Writer = fn(&Dataset, File) -> io::Result<u64>;

/// Writes what the files hold as clean CSV: graph.csv, log.csv and, where it adds something, names.csv
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ripplescope convert --log tweets.jsonl --out clean")]
pub struct Convert {
    /// The folder to write to
    #[arg(long, value_name = "FOLDER", default_value = "converted")]
    out: PathBuf,
    /// Replaces files that are already there, except those being read
    #[arg(long)]
    force: bool,
}

impl Convert {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let (dataset, size) = (engine.dataset(), ask(&engine, &InspectRequest::default())?);
        let files: [(_, Writer, _); 3] = [
            ("graph.csv", write_graph, size.edges > 0),
            ("log.csv", write_log, size.actions > 0),
            ("names.csv", write_names, size.named_people + size.idle_people > 0),
        ];
        let files = files.into_iter().filter(|&(.., is_needed)| is_needed);
        let files: Vec<_> = files.map(|(name, write, _)| (self.out.join(name), write)).collect();
        files.iter().try_for_each(|(path, _)| session.inputs.check_output(path, self.force))?;
        fs::create_dir_all(&self.out)
            .map_err(|error| Failure::file("create", &self.out, &error))?;
        let mut written = Vec::new();
        for (path, write) in files {
            let rows = File::create(&path).and_then(|file| write(dataset, file));
            let rows = rows.map_err(|error| Failure::file("write", &path, &error))?;
            written.push([path.display().to_string().into(), rows.into()]);
        }
        session.output.print(&Report::default().table(Table::new(
            "files",
            ["file", "rows"],
            written,
        )))
    }
}
