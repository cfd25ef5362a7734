//! Jobs about project files and made-up worlds.

use ripplescope::generate::{Recipe, World};
use ripplescope::project::{self, About};

use ripplescope::Engine;
use ripplescope::request::recovery::{Recovery, RecoveryRequest};
use serde::{Deserialize, Serialize};

use crate::job::jobs;
use crate::{Desk, Job};
use ripplescope::request::influence::{Evidence, EvidenceRequest, ShuffleAnswer, ShuffleRequest};

jobs!(; Pack, Recover);

/// Few enough to follow a slider.
const SHUFFLES: u32 = 199;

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

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Recovered {
    /// Of the estimates, on the true ties.
    pub estimates: Recovery,
    /// The two tests, on the ties on record and at the tau that the data suggests.
    pub shuffle: ShuffleAnswer,
    pub evidence: Evidence,
}

impl Job for Recover {
    const NAME: &'static str = "Recover";
    type Answer = Recovered;

    fn run(&self, desk: &Desk, _draft: &mut dyn FnMut(&Recovered)) -> Result<Recovered, String> {
        let recover = || -> ripplescope::Result<_> {
            let world = World::new(&self.recipe)?;

            let engine = Engine::new(world.dataset(true, desk.progress)?);
            let estimates = engine.ask_with_progress(
                &RecoveryRequest { tau: world.tau(), k: self.seeds },
                desk.progress,
            )?;
            let on_record = Engine::new(world.dataset(false, desk.progress)?);
            let mut shuffling = ShuffleRequest::default();
            shuffling.rounds = Some(SHUFFLES);
            let shuffle = on_record.ask_with_progress(&shuffling, desk.progress)?;
            let evidence =
                on_record.ask_with_progress(&EvidenceRequest::default(), desk.progress)?;
            Ok(Recovered { estimates, shuffle, evidence })
        };
        recover().map_err(|error| error.to_string())
    }
}
