//! The open dataset, and the reading of the next one.

use std::cell::RefCell;
use std::rc::Rc;

use protocol::import::{Earlier, Open, Opened};
use ripplescope::Notice;
use ripplescope::generate::Recipe;
use ripplescope::read::Preview;
use web_sys::{Blob, File};
use yew::prelude::*;

use super::selection::Selection;
use crate::link::{Event, Lane, Status, Ticket, Work};
use crate::workspace::Data;

/// Notices that mean the files may have been misread, which opens their previews unasked.
const DOUBTS: [&str; 9] = [
    "bad_rows",
    "bad_weights",
    "counts_line",
    "encoding",
    "guessed_columns",
    "lost_digits",
    "mixed_times",
    "no_header",
    "skipped_files",
];

/// What to open.
#[derive(Clone, PartialEq)]
pub enum Opening {
    Example,
    /// New files, which join the open ones if they bring what those lack, and else replace them.
    Dropped(Vec<File>),
    /// Just these files, read as the user says.
    Chosen(Selection),
}

/// Files, and how they were understood. The example has none.
#[derive(Default, PartialEq)]
pub struct Attempt {
    pub selection: Selection,
    pub previews: Vec<Preview>,
}

/// A dataset with where it came from.
#[derive(PartialEq)]
pub struct Source {
    pub data: Data,
    pub attempt: Rc<Attempt>,
    pub notices: Vec<Notice>,
}

#[derive(Clone, PartialEq)]
pub struct Import {
    pub source: Option<Rc<Source>>,
    /// The last files, if they gave no dataset.
    pub failed: Option<Rc<Attempt>>,
    pub work: Work,
    pub open: Callback<Opening>,
    pub is_reviewing: bool,
    /// Shows or hides the previews and the summary. Hiding them gives up on files that failed.
    pub review: Callback<bool>,
}

impl Import {
    pub fn data(&self) -> Option<Data> {
        self.source.as_ref().map(|source| source.data.clone())
    }
}

#[derive(Clone, PartialEq)]
struct State {
    source: Option<Rc<Source>>,
    failed: Option<Rc<Attempt>>,
    status: Status,
    is_reviewing: bool,
}

enum Change {
    Status(Status),
    Review(bool),
    /// The files that were sent, how many of them were open before, and what came of them.
    Read(Selection, usize, Box<Opened>, Option<Blob>),
}

impl Reducible for State {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut next = Rc::unwrap_or_clone(self);
        match change {
            Change::Status(status) => next.status = status,
            Change::Review(is_reviewing) => {
                next.is_reviewing = is_reviewing;
                if !is_reviewing && next.failed.take().is_some() {
                    next.status = Status::Settled;
                }
            }
            Change::Read(mut selection, earlier, opened, snapshot) => {
                if opened.replaces_earlier {
                    selection = Selection::default().with_files(selection.files.split_off(earlier));
                }
                let attempt = Rc::new(Attempt { selection, previews: opened.previews });
                let no_room = || "The browser has no room for the dataset.".to_owned();
                match opened.outcome.and_then(|read| Ok((read, snapshot.ok_or_else(no_room)?))) {
                    Ok(((overview, notices), snapshot)) => {
                        next.is_reviewing |=
                            notices.iter().any(|notice| DOUBTS.contains(&&*notice.kind));
                        let data = Data::new(overview, snapshot);
                        next.source = Some(Rc::new(Source { data, attempt, notices }));
                        (next.failed, next.status) = (None, Status::Settled);
                    }
                    Err(message) => {
                        (next.failed, next.status) = (Some(attempt), Status::Failed(message));
                        next.is_reviewing = true;
                    }
                }
            }
        }
        Rc::new(next)
    }
}

/// Each reading has a worker of its own, whose memory goes when it ends.
type Reading = Rc<RefCell<Option<(Lane, Ticket)>>>;

#[hook]
pub fn use_import() -> Import {
    let state = use_reducer(|| State {
        source: None,
        failed: None,
        status: Status::Working(None),
        is_reviewing: false,
    });
    let reading: Reading = use_mut_ref(|| None);
    let attempted = use_mut_ref(|| Opening::Example);

    let open = {
        let (change, reading, attempted) = (state.dispatcher(), reading.clone(), attempted.clone());
        let current =
            state.source.as_ref().map(|source| source.attempt.clone()).unwrap_or_default();
        use_callback(current, move |opening: Opening, current| {
            attempted.replace(opening.clone());
            start(opening, current, &reading, change.clone());
        })
    };
    {
        let open = open.clone();
        use_effect_with((), move |()| open.emit(Opening::Example));
    }

    let (on_cancel, on_review) = (state.dispatcher(), state.dispatcher());
    let cancel = Callback::from(move |()| {
        reading.take();
        on_cancel.dispatch(Change::Status(Status::Cancelled));
    });
    let retry = open.reform(move |()| attempted.borrow().clone());
    Import {
        source: state.source.clone(),
        failed: state.failed.clone(),
        work: Work { status: state.status.clone(), cancel, retry },
        open,
        is_reviewing: state.is_reviewing,
        review: Callback::from(move |is_shown| on_review.dispatch(Change::Review(is_shown))),
    }
}

/// The one place where a dataset is opened.
fn start(
    opening: Opening,
    current: &Attempt,
    reading: &Reading,
    change: UseReducerDispatcher<State>,
) {
    if !matches!(opening, Opening::Chosen(_)) {
        change.dispatch(Change::Review(false));
    }
    change.dispatch(Change::Status(Status::Working(None)));
    let (selection, earlier) = match opening {
        Opening::Example => Default::default(),
        Opening::Chosen(selection) => (selection, Earlier::default()),
        Opening::Dropped(files) => {
            let shapes = current.previews.iter().filter_map(|preview| preview.shape).collect();
            (
                current.selection.with_files(files),
                Earlier { count: current.selection.files.len(), shapes },
            )
        }
    };
    let (files, earlier_count) = (selection.files.clone(), earlier.count);
    let job = if files.is_empty() {
        Open::Example(Recipe::default())
    } else {
        Open::Files(selection.choices.clone(), earlier)
    };
    let (lane, finished) = (Lane::new(None), Rc::downgrade(reading));
    let ticket = lane.submit(&job, &files, move |event| {
        change.dispatch(match event {
            Event::Progress(stage) => {
                return change.dispatch(Change::Status(Status::Working(Some(stage))));
            }
            Event::Draft(_) => return,
            Event::Done(opened, snapshot) => {
                Change::Read(selection.clone(), earlier_count, Box::new(opened), snapshot)
            }
            Event::Failed(message) => Change::Status(Status::Failed(message)),
        });
        finished.upgrade().map(|reading| reading.take());
    });
    reading.replace(Some((lane, ticket)));
}
