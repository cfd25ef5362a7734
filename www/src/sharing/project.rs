//! Has a worker make a project file.

use protocol::project::Pack;
use ripplescope::project::About;
use web_sys::Blob;

use super::{Choices, EMBED};
use crate::examples::DATASET;
use crate::import::Source;
use crate::workers::{Event, Ticket};

/// Calls `done` with the file, unless the ticket is dropped first.
pub fn pack(
    source: &Source,
    mut choices: Choices,
    done: impl Fn(Result<Blob, String>) + 'static,
) -> Ticket {
    // The file holds the data itself, so it needs no way to make it again.
    choices.0.retain(|key, _| key != "example" && key != DATASET && !key.starts_with("planted."));
    choices.leave_lesson();
    choices.0.remove(EMBED);
    let mut about = About::new(source.title.clone(), choices.0, source.notices.clone());
    about.credit.clone_from(&source.credit);
    // The ticket holds the listener, and with it the worker.
    let queue = source.data.own_queue();
    queue.clone().submit(&Pack(about), &[], move |event| match event {
        Event::Done((), file) => {
            queue.rest();
            done(file.ok_or_else(|| "The browser has no room for the file.".into()))
        }
        Event::Failed(message) => done(Err(message)),
        Event::Progress(_) | Event::Draft(()) => {}
    })
}
