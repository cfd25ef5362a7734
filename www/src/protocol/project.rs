//! Jobs about project files and made-up worlds.

use ripplescope::generate::{Recipe, World};
use ripplescope::project::{self, About};
use ripplescope::read::{Input, Reading, read};
use ripplescope::request::recovery::{Recovery, RecoveryRequest};
use ripplescope::{Engine, Progress};
use serde::{Deserialize, Serialize};

use crate::job::jobs;
use crate::{Desk, Job};

jobs!(; Pack, Recover);

type Failure = Box<dyn std::error::Error>;

/// Makes a project file of the open dataset, and attaches it to the answer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pack(pub About);

impl Job for Pack {
    const NAME: &'static str = "Pack";
    type Answer = ();

    fn run(&self, desk: &Desk, _draft: &mut dyn FnMut(&())) -> Result<(), String> {
        let (engine, mut file) = (desk.engine()?, Vec::new());
        project::write(engine.dataset(), &self.0, &mut file).map_err(|error| error.to_string())?;
        desk.attach(&file);
        Ok(())
    }
}

/// Generates a world, and sets each method's answer against its truth.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Recover {
    pub recipe: Recipe,
    pub seeds: usize,
}

impl Job for Recover {
    const NAME: &'static str = "Recover";
    type Answer = Recovery;

    fn run(&self, desk: &Desk, _draft: &mut dyn FnMut(&Recovery)) -> Result<Recovery, String> {
        let recover = || -> Result<_, Failure> {
            let world = World::new(&self.recipe)?;
            let mut truth = Vec::new();
            world.write_truth(&mut truth)?;
            let engine = Engine::new(with_log(&world, &truth, desk.progress)?.dataset);
            Ok(engine.ask_with_progress(
                &RecoveryRequest { tau: world.tau(), k: self.seeds },
                desk.progress,
            )?)
        };
        recover().map_err(|error| error.to_string())
    }
}

/// Reads a generated world as its files would be read.
pub(crate) fn example(recipe: &Recipe, progress: &Progress) -> Result<Reading, Failure> {
    let (world, mut graph) = (World::new(recipe)?, Vec::new());
    world.write_graph(&mut graph)?;
    with_log(&world, &graph, progress)
}

fn with_log(world: &World, graph: &[u8], progress: &Progress) -> Result<Reading, Failure> {
    let mut log = Vec::new();
    world.write_log(&mut log, progress)?;
    Ok(read(vec![Input::graph("graph.csv", graph), Input::log("log.csv", &log[..])], progress)?)
}
