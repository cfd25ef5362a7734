//! Jobs that make a dataset with no file: a generated world, or a drawing.

use ripplescope::Dataset;
use ripplescope::generate::{Recipe, World};
use serde::{Deserialize, Serialize};

use crate::import::{Opened, hand_over};
use crate::{Desk, Job};

crate::job::jobs!(; Make);

/// Makes a dataset, and attaches its snapshot to the answer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Make {
    Generated(Recipe),
    Drawn {
        /// Each name, with its place.
        people: Vec<(String, f64, f64)>,
        ties: Vec<(String, String)>,
    },
}

impl Job for Make {
    const NAME: &'static str = "Make";
    type Answer = Opened;

    fn run(&self, desk: &Desk, _draft: &mut dyn FnMut(&Opened)) -> Result<Opened, String> {
        let dataset = match self.clone() {
            Self::Generated(recipe) => {
                World::new(&recipe).and_then(|world| world.dataset(false, desk.progress))
            }
            Self::Drawn { people, ties } => {
                let network =
                    Dataset::builder().people(people.iter().map(|(name, ..)| name)).ties(ties);
                people
                    .iter()
                    .fold(network, |network, (name, x, y)| {
                        network.attribute(name, "x", x).attribute(name, "y", y)
                    })
                    .build()
            }
        };
        let outcome = dataset
            .map_err(|error| error.to_string())
            .and_then(|dataset| hand_over(dataset, Vec::new(), &mut [], desk));
        Ok(Opened { replaces_earlier: false, previews: Vec::new(), outcome, project: None })
    }
}
