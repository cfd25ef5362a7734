//! Has a worker make a project file.

use protocol::project::Pack;
use ripplescope::project::About;
use web_sys::Blob;

use super::Choices;
use crate::import::Source;
use crate::link::{Event, Ticket};

/// Calls `done` with the file, unless the ticket is dropped first.
pub fn pack(
    source: &Source,
    mut choices: Choices,
    done: impl Fn(Result<Blob, String>) + 'static,
) -> Ticket {
    // The file holds the data itself, so it needs no way to make it again.
    choices.0.retain(|key, _| key != "example" && !key.starts_with("planted."));
    choices.leave_lesson();
    let about =
        About { title: source.title.clone(), settings: choices.0, notices: source.notices.clone() };
    // The ticket holds the listener, and with it the worker.
    let lane = source.data.own_lane();
    lane.clone().submit(&Pack(about), &[], move |event| match event {
        Event::Done((), file) => {
            lane.rest();
            done(file.ok_or_else(|| "The browser has no room for the file.".into()))
        }
        Event::Failed(message) => done(Err(message)),
        Event::Progress(_) | Event::Draft(()) => {}
    })
}
