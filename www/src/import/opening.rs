//! Has a worker read a dataset, and reports what came of it.

use std::cell::RefCell;
use std::rc::Rc;

use protocol::import::{Earlier, Open, Opened};
use web_sys::{Blob, File};
use yew::prelude::*;

use super::selection::Selection;
use super::state::{Attempt, Change, Source, State};
use crate::browser::window;
use crate::examples::{Example, shelf};
use crate::learn::Lesson;
use crate::sharing::{Address, Choices, Custody};
use crate::views::Question;
use crate::workers::{Event, Queue, Status, Ticket};
use crate::workspace::Data;
use protocol::example::Make;

/// What to open.
#[derive(Clone, PartialEq)]
pub enum Opening {
    Example(Example),
    /// An example from the shelf, once its project file has come.
    Shelved(Example, File),
    /// A work from the browser's storage: its project file, newer settings than those in it, and its id.
    Restored {
        file: File,
        choices: Choices,
        id: String,
    },
    /// New files, which join the open ones if they bring what those lack, and else replace them.
    Dropped(Vec<File>),
    /// Just these files, read as the user says.
    Chosen(Selection),
}

/// What is open already.
#[derive(Clone, PartialEq)]
pub struct Current {
    /// The files of the dataset on the screen.
    pub attempt: Rc<Attempt>,
    pub own: Option<Rc<Source>>,
}

/// Each reading has a worker of its own, whose memory goes when it ends.
pub type Reading = Rc<RefCell<Option<(Queue, Ticket)>>>;

/// The one place where a dataset is opened.
pub fn start(
    opening: Opening,
    current: &Current,
    reading: &Reading,
    change: UseReducerDispatcher<State>,
    address: Address,
) {
    if !matches!(opening, Opening::Chosen(_)) {
        change.dispatch(Change::Review(false));
    }
    change.dispatch(Change::Status(Status::Working(None)));
    if let Opening::Example(example @ Example { shelved: Some(name), .. }) = &opening {
        reading.take();
        let (example, name) = (example.clone(), name.clone());
        let (current, reading) = (current.clone(), reading.clone());
        return wasm_bindgen_futures::spawn_local(async move {
            let file = shelf::fetch(&name).await;
            let is_wanted = !address.is_private() && Example::at(&address.choices()) == example;
            match file {
                _ if !is_wanted || reading.borrow().is_some() => {}
                Ok(file) => {
                    start(Opening::Shelved(example, file), &current, &reading, change, address)
                }
                Err(message) => change.dispatch(Change::Status(Status::Failed(message))),
            }
        });
    }
    let (selection, earlier) = match opening.clone() {
        Opening::Example(_) => Default::default(),
        Opening::Restored { file, .. } | Opening::Shelved(_, file) => {
            (Selection::default().with_files(vec![file]), Earlier::default())
        }
        Opening::Chosen(selection) => (selection, Earlier::default()),
        Opening::Dropped(files) => {
            let current = &current.attempt;
            let shapes = current.previews.iter().filter_map(|preview| preview.shape).collect();
            let count = current.selection.files.len();
            (current.selection.with_files(files), Earlier { count, shapes })
        }
    };
    let (files, earlier_count) = (selection.files.clone(), earlier.count);
    let open = Open(selection.choices.clone(), earlier);
    let made = match &opening {
        Opening::Example(Example { drawing: Some(drawing), .. }) => Some(drawing.job()),
        Opening::Example(example) => Some(Make::Generated(example.recipe.clone())),
        _ => None,
    };
    let queue = if made.is_some() { Queue::new(None) } else { Queue::with_readers(None) };
    let (finished, own) = (Rc::downgrade(reading), current.own.clone());
    let listener = move |event: Event<Opened>| {
        change.dispatch(match event {
            Event::Progress(stage) => {
                return change.dispatch(Change::Status(Status::Working(Some(stage))));
            }
            Event::Draft(_) => return,
            Event::Done(opened, snapshot) => {
                let mut selection = selection.clone();
                if opened.project.is_some() {
                    selection = Selection::default();
                } else if opened.replaces_earlier {
                    selection =
                        Selection::default().with_files(selection.files.split_off(earlier_count));
                }
                // Reading the same files another way, or with more beside them, is the same work.
                let is_same_work = address.is_private()
                    && opened.project.is_none()
                    && match opening {
                        Opening::Chosen(_) => true,
                        _ => earlier_count > 0 && !opened.replaces_earlier,
                    };
                let is_replacing = opened.outcome.is_ok()
                    && !is_same_work
                    && !matches!(opening, Opening::Example(_) | Opening::Shelved(..));
                match &own {
                    Some(own) if is_replacing && !may_drop(own) => Change::Status(Status::Settled),
                    _ => {
                        let work =
                            own.as_ref().filter(|_| is_same_work).map(|own| &*own.custody.id);
                        conclude(&opening, selection, opened, snapshot, &address, work)
                    }
                }
            }
            Event::Failed(message) => Change::Status(Status::Failed(message)),
        });
        finished.upgrade().map(|reading| reading.take());
    };
    let ticket = match made {
        Some(made) => queue.submit(&made, &[], listener),
        None => queue.submit(&open, &files, listener),
    };
    reading.replace(Some((queue, ticket)));
}

/// Asks first, if the work has no copy.
fn may_drop(own: &Source) -> bool {
    let question = format!(
        "Your work on {} is not kept in this browser, and the new files will take its place. To keep it, \
         cancel and save a project, under Share. Open the new files?",
        own.title
    );
    !own.custody.is_at_risk.get() || window().confirm_with_message(&question) == Ok(true)
}

/// Makes a source of what was read. For the user's own data, the address moves on with it.
/// `work` is the id of the work that this continues.
fn conclude(
    opening: &Opening,
    selection: Selection,
    opened: Opened,
    snapshot: Option<Blob>,
    address: &Address,
    work: Option<&str>,
) -> Change {
    let Opened { previews, outcome, project, .. } = opened;
    let names: Vec<_> = match selection.choices.settings.pseudonyms {
        true => vec!["Your data, under pseudonyms".into()],
        false => selection.files.iter().map(File::name).collect(),
    };
    let attempt = Rc::new(Attempt { selection, previews });
    let no_room = || "The browser has no room for the dataset.".to_owned();
    let (data, notices) = match outcome.and_then(|read| Ok((read, snapshot.ok_or_else(no_room)?))) {
        Ok(((overview, notices), snapshot)) => (Data::new(overview, snapshot), notices),
        Err(message) => return Change::Refused(attempt, message),
    };
    let restored_from = match opening {
        Opening::Restored { id, .. } => Some(id.clone()),
        _ => None,
    };
    let custody = Custody::new(work.map(String::from), restored_from);
    let credit = project.as_ref().map(|about| about.credit.clone()).unwrap_or_default();
    let (title, saved) = project.map(|about| (about.title, Choices(about.settings))).unzip();
    let title = title.unwrap_or_else(|| names.join(", "));
    let mut source = Source { data, title, credit, example: None, attempt, notices, custody };
    match opening {
        Opening::Example(example) => {
            (source.title, source.example) = (example.heading(), Some(example.clone()));
            // How generated files were read is nothing that a visitor needs to know.
            source.notices.clear();
        }
        Opening::Shelved(example, _) => {
            source.example = Some(example.clone());
            // The link's own choices come before the project's.
            address.note(|choices| {
                let of_link = std::mem::replace(choices, saved.unwrap_or_default());
                choices.0.extend(of_link.0);
            });
            let view = Question::at(address).or_one_that_suits(&source.data).id();
            address.note(|choices| choices.set("view", Some(view)));
        }
        _ => address.go_to(first_choices(opening, saved, &source.data, address), true),
    }
    Change::Opened(Rc::new(source))
}

/// The screen on which the user's own data opens.
fn first_choices(
    opening: &Opening,
    saved: Option<Choices>,
    data: &Data,
    address: &Address,
) -> Choices {
    let lesson = Lesson::at(&address.choices()).filter(|(lesson, _)| lesson.takes_own_data);
    match (opening, saved, lesson) {
        (Opening::Restored { choices: newer, .. }, ..) => newer.clone(),
        (_, Some(saved), _) => saved,
        (.., Some((lesson, step))) => lesson.choices(step),
        _ => {
            // Reading the same files another way is no reason to lose tau.
            let is_same_data = matches!(opening, Opening::Chosen(_)) && address.is_private();
            let mut choices =
                if is_same_data { address.choices().impersonal() } else { Choices::default() };
            choices.set("view", Some(Question::at(address).or_one_that_suits(data).id()));
            choices
        }
    }
}
