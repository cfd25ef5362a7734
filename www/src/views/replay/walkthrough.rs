//! Exposure and sources, worked through on four people.

use crate::learn::walkthroughs::{Step, Walkthrough};

pub const REPLAY: Walkthrough = Walkthrough {
    name: "Exposure",
    steps: &[
        Step {
            text: "Ana, Ben and Cy take up jazz on days 1, 2 and 3. Di never does. An arrow leads from each friend to whoever can see them.",
            people: ["day 1", "day 2", "day 3", ""],
            ties: [""; 4],
        },
        Step {
            text: "Exposure is the share of someone's friends who were earlier. Their exposure on the day they adopt is called their threshold. Ana has no friends to wait for.",
            people: ["0", "1 of 1", "2 of 2", ""],
            ties: [" ", " ", " ", ""],
        },
        Step {
            text: "Ben can only have had it from Ana. Cy has two possible sources, and gets the one whose tie is stronger over all items. Both are guesses: they may all have heard it on the radio.",
            people: [" ", " ", " ", ""],
            ties: ["source", "?", "?", ""],
        },
        Step {
            text: "The hazard of a day is its new adopters, over those who had not adopted yet. Here it rises, though just one adopts each day.",
            people: ["1 of 4", "1 of 3", "1 of 2", ""],
            ties: [""; 4],
        },
    ],
    paper: "Valente, Network Models of the Diffusion of Innovations, 1995.",
};
