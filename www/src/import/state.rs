//! The open dataset, and the reading of the next one.

use std::rc::Rc;

use protocol::import::{Open, Opened};
use ripplescope::Notice;
use ripplescope::generate::Recipe;
use web_sys::{File, FileList};
use yew::prelude::*;

use crate::link::{Event, Lane, Status, Ticket, Work};
use crate::workspace::Data;

/// A dataset with where it came from.
#[derive(PartialEq)]
pub struct Source {
    pub data: Data,
    /// None for the example.
    pub files: Vec<File>,
    pub notices: Vec<Notice>,
}

#[derive(Clone, PartialEq)]
pub struct Import {
    pub source: Option<Rc<Source>>,
    pub work: Work,
    /// Opens these files, or the example if there are none.
    pub open: Callback<Vec<File>>,
}

impl Import {
    pub fn data(&self) -> Option<Data> {
        self.source.as_ref().map(|source| source.data.clone())
    }
}

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files.map_or_else(Vec::new, |list| {
        (0..list.length()).filter_map(|index| list.get(index)).collect()
    })
}

#[hook]
pub fn use_import() -> Import {
    let source = use_state(|| None);
    let status = use_state_eq(|| Status::Working(None));
    // Each reading has a worker of its own, whose memory goes when it ends.
    let reading = use_mut_ref(|| None::<(Lane, Ticket)>);
    let attempted = use_mut_ref(Vec::new);

    let open = {
        let (source, status, reading, attempted) =
            (source.setter(), status.setter(), reading.clone(), attempted.clone());
        use_callback((), move |files: Vec<File>, ()| {
            status.set(Status::Working(None));
            attempted.replace(files.clone());
            let job = if files.is_empty() { Open::Example(Recipe::default()) } else { Open::Files };
            let (source, status, finished) =
                (source.clone(), status.clone(), Rc::downgrade(&reading));
            let lane = Lane::new(None);
            let ticket = lane.submit(&job, &files.clone(), move |event| {
                match event {
                    Event::Progress(stage) => return status.set(Status::Working(Some(stage))),
                    Event::Draft(_) => return,
                    Event::Done(Opened { overview, notices }, Some(snapshot)) => {
                        let data = Data::new(overview, snapshot);
                        source.set(Some(Rc::new(Source { data, files: files.clone(), notices })));
                        status.set(Status::Settled);
                    }
                    Event::Done(_, None) => status
                        .set(Status::Failed("The browser has no room for the dataset.".into())),
                    Event::Failed(message) => status.set(Status::Failed(message)),
                }
                finished.upgrade().map(|reading| reading.take());
            });
            reading.replace(Some((lane, ticket)));
        })
    };
    use_effect_with(open.clone(), |open| open.emit(Vec::new()));

    let cancel = {
        let status = status.setter();
        Callback::from(move |()| {
            reading.take();
            status.set(Status::Cancelled);
        })
    };
    let retry = open.reform(move |()| attempted.borrow().clone());
    Import {
        source: (*source).clone(),
        work: Work { status: (*status).clone(), cancel, retry },
        open,
    }
}
