//! The job that makes a dataset of the user's files.

use std::io::Read;

use ripplescope::project::{self, About};
use ripplescope::read::{
    Inference, Input, Options, Preview, Reading, Settings, Shape, read_with_previews,
};
use ripplescope::request::network::{Overview, OverviewRequest};
use ripplescope::{Dataset, Engine, Notice, Progress};
use serde::{Deserialize, Serialize};
use web_sys::File;

use crate::job::jobs;

use crate::{Desk, Job, files};

jobs!(; Open);

/// A tab has 4 GB at most, and each worker holds the dataset.
const MOST_BYTES: f64 = (1 << 30) as f64;
const MOST_ROWS: u64 = 25_000_000;

/// How much of a text file tells its shape.
const GLANCE_BYTES: u64 = 1 << 20;

/// Reads the files that come with the job, and attaches the dataset's snapshot to the answer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Open(pub Choices, pub Earlier);

/// What the user has said about some files.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// By file, then by the name of a part of it.
    pub parts: Vec<Vec<(String, Options)>>,
    pub settings: Settings,
}

/// The files at the start that are open already, and stay only if the new ones complete them.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Earlier {
    pub count: usize,
    pub shapes: Vec<Shape>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Opened {
    /// Whether the new files took the place of the earlier ones.
    pub replaces_earlier: bool,
    pub previews: Vec<Preview>,
    pub outcome: Result<(Overview, Vec<Notice>), String>,
    /// What came with the data, if the file was a project.
    pub project: Option<About>,
}

impl Job for Open {
    const NAME: &'static str = "Open";
    type Answer = Opened;

    fn run(&self, desk: &Desk, _draft: &mut dyn FnMut(&Opened)) -> Result<Opened, String> {
        let Self(choices, earlier) = self;
        let new = &desk.files[earlier.count..];
        check_size(new)?;
        if let Some(file) = new.iter().find(|file| project::is_project(files::open(file))) {
            return open_project(file, desk);
        }
        let replaces_earlier = earlier.count > 0 && !completes(&earlier.shapes, new);
        let (mut previews, reading) = if replaces_earlier {
            read_files(new, &Choices::default(), desk.progress)
        } else {
            check_size(desk.files)?;
            read_files(desk.files, choices, desk.progress)
        };
        let outcome = reading.and_then(|Reading { dataset, notices, .. }| {
            hand_over(dataset, notices, &mut previews, desk)
        });
        Ok(Opened { replaces_earlier, previews, outcome, project: None })
    }
}

fn open_project(file: &File, desk: &Desk) -> Result<Opened, String> {
    let (dataset, mut about) =
        project::read(&file.name(), files::open(file)).map_err(|error| error.to_string())?;
    let outcome = hand_over(dataset, std::mem::take(&mut about.notices), &mut [], desk);
    Ok(Opened { replaces_earlier: true, previews: Vec::new(), outcome, project: Some(about) })
}

fn check_size(all: &[File]) -> Result<(), String> {
    if all.iter().map(|file| files::unpacked_size(file)).sum::<f64>() <= MOST_BYTES {
        return Ok(());
    }
    let message = "These files hold more than 1 GB, which is the limit in a browser. Use the \
                   ripplescope command, which reads files of any size.";
    Err(message.into())
}

fn read_files(
    all: &[File],
    choices: &Choices,
    progress: &Progress,
) -> (Vec<Preview>, Result<Reading, String>) {
    let inputs = all.iter().enumerate().map(|(index, file)| {
        Input::new(file.name(), files::open(file))
            .with_size(file.size() as u64)
            .with_part_options(choices.parts.get(index).cloned().unwrap_or_default())
    });
    let mut settings = choices.settings.clone();
    settings.max_rows = Some(MOST_ROWS);
    let (previews, reading) = read_with_previews(inputs.collect(), &settings, progress);
    (previews, reading.map_err(crate::explain))
}

/// Whether new files bring only what the earlier ones lack: a network, a log or names.
fn completes(earlier: &[Shape], new: &[File]) -> bool {
    let holds = |shapes: &[Shape]| {
        let has = |wanted: &[Shape]| shapes.iter().any(|shape| wanted.contains(shape));
        [
            has(&[
                Shape::Ties,
                Shape::Matrix,
                Shape::Neighbours,
                Shape::Groups,
                Shape::Survey,
                Shape::Messages,
            ]),
            has(&[Shape::Actions, Shape::Cascades, Shape::Adoptions, Shape::Messages]),
        ]
    };
    let shapes = |file: &File, bytes| {
        let mut settings = Settings::default();
        (settings.inference, settings.max_rows) = (Inference::Never, Some(MOST_ROWS));
        let input = Input::new(file.name(), files::open(file).take(bytes));
        let previews = read_with_previews(vec![input], &settings, &Progress::silent()).0;
        previews.into_iter().map(|preview| preview.shape).collect::<Option<Vec<_>>>()
    };
    let new = new.iter().map(|file| shapes(file, GLANCE_BYTES).or_else(|| shapes(file, u64::MAX)));
    let ([had_graph, had_log], new) = (holds(earlier), new.collect::<Option<Vec<_>>>());
    match new.map(|shapes| holds(&shapes.concat())) {
        Some([has_graph, has_log]) => !(had_graph && has_graph || had_log && has_log),
        // A file that is not understood may yet be the missing half.
        None => !(had_graph && had_log),
    }
}

/// Attaches the dataset, and words what goes with it for the page.
pub(crate) fn hand_over(
    dataset: Dataset,
    notices: Vec<Notice>,
    previews: &mut [Preview],
    desk: &Desk,
) -> Result<(Overview, Vec<Notice>), String> {
    for (first, second, _) in previews.iter_mut().filter_map(|preview| preview.tie.as_mut()) {
        for id in [first, second] {
            if let Ok(person) = dataset.person(id) {
                *id = dataset.name(person).into();
            }
        }
    }
    desk.attach(&dataset.to_snapshot());
    let overview = Engine::new(dataset).ask(&OverviewRequest).map_err(|error| error.to_string())?;
    Ok((overview, notices))
}
