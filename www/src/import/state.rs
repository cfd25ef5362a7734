//! The open dataset, and the reading of the next one.

use std::rc::Rc;

use ripplescope::Notice;
use ripplescope::read::Preview;
use yew::prelude::*;

use super::opening::{Current, Opening, Reading, start};
use super::selection::Selection;
use crate::examples::Example;
use crate::sharing::{Address, Custody};
use crate::workers::{Status, Work};
use crate::workspace::Data;

/// Notices that mean the files may have been misread, which opens their previews unasked.
const DOUBTS: &[&str] = &[
    "bad_rows",
    "bad_weights",
    "counts_line",
    "encoding",
    "guessed_columns",
    "lost_digits",
    "mixed_times",
    "no_header",
    "skipped_files",
    "complete_network",
    "hidden_sheets",
    "hyperedges",
    "little_propagation",
    "odd_ids",
    "other_networks",
    "relations",
    "two_kinds",
    "uncalculated_formulas",
];

/// Files, and how they were understood. An example or a project has none.
#[derive(Default, PartialEq)]
pub struct Attempt {
    pub selection: Selection,
    pub previews: Vec<Preview>,
}

/// A dataset with where it came from.
#[derive(PartialEq)]
pub struct Source {
    pub data: Data,
    pub title: String,
    /// Who collected the data, if a project says.
    pub credit: String,
    pub example: Option<Example>,
    pub attempt: Rc<Attempt>,
    pub notices: Vec<Notice>,
    pub custody: Custody,
}

#[derive(Clone, PartialEq)]
pub struct Import {
    pub source: Option<Rc<Source>>,
    /// The user's own data. The page holds on to it while an example is open.
    pub own: Option<Rc<Source>>,
    /// Makes that the source again.
    pub resume: Callback<()>,
    /// The last files, if they gave no dataset.
    pub failed: Option<Rc<Attempt>>,
    pub work: Work,
    pub open: Callback<Opening>,
    pub is_reviewing: bool,
    /// Shows or hides the previews and the summary. Hiding them gives up on files that failed.
    pub review: Callback<bool>,
}

#[derive(Clone, PartialEq)]
pub struct State {
    source: Option<Rc<Source>>,
    own: Option<Rc<Source>>,
    failed: Option<Rc<Attempt>>,
    status: Status,
    is_reviewing: bool,
}

pub enum Change {
    Status(Status),
    Review(bool),
    Opened(Rc<Source>),
    Resumed,
    Refused(Rc<Attempt>, String),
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
            Change::Opened(source) => {
                let is_doubtful =
                    source.notices.iter().any(|notice| DOUBTS.contains(&&*notice.kind));
                next.is_reviewing |= is_doubtful && !source.attempt.previews.is_empty();
                match (&source.example, &next.own) {
                    (None, _) => next.own = Some(source.clone()),
                    (Some(_), Some(own)) => own.data.rest(),
                    (Some(_), None) => {}
                }
                (next.source, next.failed, next.status) = (Some(source), None, Status::Settled);
            }
            Change::Resumed => {
                (next.source, next.failed, next.status) = (next.own.clone(), None, Status::Settled);
            }
            Change::Refused(attempt, message) => {
                next.is_reviewing = !attempt.previews.is_empty();
                (next.failed, next.status) =
                    (next.is_reviewing.then_some(attempt), Status::Failed(message));
            }
        }
        Rc::new(next)
    }
}

#[hook]
pub fn use_import(address: &Address) -> Import {
    let state = use_reducer(|| State {
        source: None,
        own: None,
        failed: None,
        status: Status::Working(None),
        is_reviewing: false,
    });
    let reading: Reading = use_mut_ref(|| None);
    let attempted = use_mut_ref(|| None);

    let open = {
        let (change, reading, attempted) = (state.dispatcher(), reading.clone(), attempted.clone());
        let attempt =
            state.source.as_ref().map(|source| source.attempt.clone()).unwrap_or_default();
        let address = address.clone();
        use_callback(
            Current { attempt, own: state.own.clone() },
            move |opening: Opening, current| {
                attempted.replace(Some(opening.clone()));
                start(opening, current, &reading, change.clone(), address.clone());
            },
        )
    };

    let (on_resume, abandoned) = (state.dispatcher(), reading.clone());
    let resume = Callback::from(move |()| {
        abandoned.take();
        on_resume.dispatch(Change::Resumed);
    });
    let (on_cancel, on_review) = (state.dispatcher(), state.dispatcher());
    let cancel = Callback::from(move |()| {
        reading.take();
        on_cancel.dispatch(Change::Status(Status::Cancelled));
    });
    let again = open.clone();
    let retry = Callback::from(move |()| {
        attempted.take().into_iter().for_each(|opening| again.emit(opening))
    });
    Import {
        source: state.source.clone(),
        own: state.own.clone(),
        resume,
        failed: state.failed.clone(),
        work: Work { status: state.status.clone(), cancel, retry },
        open,
        is_reviewing: state.is_reviewing,
        review: Callback::from(move |is_shown| on_review.dispatch(Change::Review(is_shown))),
    }
}
