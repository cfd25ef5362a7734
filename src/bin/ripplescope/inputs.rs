//! The flags that name files and say how to read them.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use ripplescope::read::{Input, read};
use ripplescope::{Engine, Notice};

use crate::failure::Failure;
use crate::output::{notify, with_progress};

#[derive(clap::Args)]
#[command(next_help_heading = "Input")]
pub struct Inputs {
    /// A file of ties: source,target[,weight][,time]. May be repeated; - is standard input
    #[arg(long, global = true, value_name = "FILE")]
    graph: Vec<PathBuf>,
    /// A file of actions: user,item,time[,tags]. May be repeated; - is standard input
    #[arg(long, global = true, value_name = "FILE")]
    log: Vec<PathBuf>,
}

impl Inputs {
    /// Reads the files, and shows their notices.
    pub fn open(&self) -> Result<Engine, Failure> {
        let (engine, notices) = self.open_quietly()?;
        notify(&notices);
        Ok(engine)
    }

    /// Reads the files, and returns their notices.
    pub fn open_quietly(&self) -> Result<(Engine, Vec<Notice>), Failure> {
        let mut inputs = Vec::new();
        for path in &self.graph {
            inputs.push(Input::graph(path.display().to_string(), open(path)?));
        }
        for path in &self.log {
            inputs.push(Input::log(path.display().to_string(), open(path)?));
        }
        if inputs.is_empty() {
            return Err(Failure::Usage(
                "There is nothing to read. Give --graph FILE, --log FILE or both.".into(),
            ));
        }
        let reading = with_progress(|progress| read(inputs, progress))?;
        Ok((Engine::new(reading.dataset), reading.notices))
    }
}

fn open(path: &Path) -> Result<Box<dyn Read>, Failure> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| Failure::file("open", path, &error))?))
}
