//! Jobs that make a dataset.

use js_sys::{Array, Uint8Array};
use ripplescope::generate::{Recipe, World};
use ripplescope::read::{Input, Reading, read};
use ripplescope::request::network::{Overview, OverviewRequest};
use ripplescope::{Engine, Notice};
use serde::{Deserialize, Serialize};
use web_sys::Blob;

use crate::job::jobs;
use crate::{Desk, Job, files};

jobs!(; Open);

/// Makes a dataset, and attaches its snapshot to the answer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Open {
    Example(Recipe),
    /// The files that come with the job.
    Files,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub overview: Overview,
    pub notices: Vec<Notice>,
}

impl Job for Open {
    const NAME: &'static str = "Open";
    type Answer = Opened;

    fn run(&self, desk: &Desk, _draft: &mut dyn FnMut(&Opened)) -> Result<Opened, String> {
        let Reading { dataset, notices, .. } =
            self.read(desk).map_err(|error| error.to_string())?;
        let snapshot = Array::of1(&Uint8Array::from(&dataset.to_snapshot()[..]));
        desk.attachment.set(Blob::new_with_u8_array_sequence(&snapshot).ok());
        let overview =
            Engine::new(dataset).ask(&OverviewRequest).map_err(|error| error.to_string())?;
        Ok(Opened { overview, notices })
    }
}

impl Open {
    fn read(&self, desk: &Desk) -> Result<Reading, Box<dyn std::error::Error>> {
        let (mut graph, mut log) = (Vec::new(), Vec::new());
        let inputs = match self {
            Self::Files => {
                desk.files.iter().map(|file| Input::new(file.name(), files::open(file))).collect()
            }
            Self::Example(recipe) => {
                let world = World::new(recipe)?;
                world.write_graph(&mut graph)?;
                world.write_log(&mut log, desk.progress)?;
                vec![Input::graph("graph.csv", &graph[..]), Input::log("log.csv", &log[..])]
            }
        };
        Ok(read(inputs, desk.progress)?)
    }
}
