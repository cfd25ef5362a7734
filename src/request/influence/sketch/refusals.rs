//! Why a stream cannot go on.

use std::collections::BTreeSet;

use super::Sketch;
use crate::text::bytes;
use crate::{Clock, Dataset, Error, Time, text};

/// How many ids are shown when none of the log's is in the network.
const EXAMPLES: usize = 3;

pub(super) fn over_budget(sketch: Sketch, budget: u64, actions: u64) -> Error {
    let (budget, actions) = (bytes(budget), text::counted(actions, "action", "actions"));
    Error::data(
        format!("After {actions}, the {sketch} sketch does not fit in {budget} at any useful size"),
        match sketch {
            Sketch::Sublinear => "Allow more memory, or use fewer bins",
            _ => "Allow more memory, or use the sublinear sketch",
        },
    )
}

#[cold]
pub(super) fn disorder(action: u64, time: Time, latest: Time, clock: Clock) -> Error {
    Error::data(
        format!(
            "The superlinear sketch needs the log in time order, but action {} ({}) is earlier \
             than the one before it ({})",
            text::count(action),
            clock.format(time),
            clock.format(latest)
        ),
        "Use the linear sketch, which takes any order, or sort the log in memory first (--sort)",
    )
}

pub(super) fn strangers(ids: &[String], network: &Dataset) -> Error {
    let list = |ids: Vec<&str>| format!("\"{}\"", ids.join("\", \""));
    let lower: BTreeSet<_> = ids.iter().map(|id| id.to_lowercase()).collect();
    let differs_in_case = network.people.iter().any(|id| lower.contains(&id.to_lowercase()));
    Error::data(
        format!(
            "No one in the log is in the network. The log has ids such as {}, and the network {}",
            list(ids.iter().take(EXAMPLES).map(String::as_str).collect()),
            list(network.people.iter().take(EXAMPLES).collect())
        ),
        if differs_in_case {
            "They differ in letter case: write them the same way in both files"
        } else {
            "Use the same ids in both files, and check which column holds the person"
        },
    )
}
