//! What all the files of one reading add up to.

use std::cell::Cell;
use std::rc::Rc;

use super::input::Role;
use super::labels::NameTable;
use super::shapes::{Matrix, Roster, SeenMessages};
use super::stream::Stream;
use super::times::Timeline;
use super::unpack::{self, Counted, Origin};
use super::{Input, Preview, Reading, Settings, checks, infer, labels, limits};
use crate::data::Builder;
use crate::{Error, Notice, Progress, Result, text};

pub(super) struct Intake<'a> {
    pub builder: Builder,
    pub timeline: Timeline,
    pub notices: Vec<Notice>,
    pub previews: Vec<Preview>,
    /// Where actions go, if not to the builder.
    pub stream: Option<Stream<'a>>,
    /// Whether to look at the remaining files after a faulty one, for their previews.
    pub goes_on: bool,
    pub first_error: Option<Error>,
    /// The roles in which files were handed in.
    pub roles: Vec<Role>,
    /// These wait for the end, as other files decide whom their rows stand for.
    pub matrices: Vec<Matrix>,
    pub name_tables: Vec<NameTable>,
    pub rosters: Vec<Roster>,
    pub seen_messages: SeenMessages,
    /// How many lines of cascades there have been, which numbers the next one's item.
    pub cascades: u64,
    /// The files whose content suggests the other of graph and log.
    pub doubted: Vec<(Role, String)>,
    settings: Settings,
    progress: Progress<'a>,
    bytes_read: Rc<Cell<u64>>,
    bytes_in_all: u64,
}

impl<'a> Intake<'a> {
    pub fn new(inputs: &[Input<'_>], settings: &Settings, progress: Progress<'a>) -> Self {
        Self {
            builder: Builder::default(),
            timeline: Timeline::default(),
            notices: Vec::new(),
            previews: Vec::new(),
            stream: None,
            goes_on: false,
            first_error: None,
            roles: inputs.iter().filter_map(|input| input.role).collect(),
            matrices: Vec::new(),
            name_tables: Vec::new(),
            rosters: Vec::new(),
            seen_messages: SeenMessages::default(),
            cascades: 0,
            doubted: Vec::new(),
            settings: settings.clone(),
            progress,
            bytes_read: Rc::default(),
            bytes_in_all: inputs.iter().map(|input| input.size).sum::<Option<_>>().unwrap_or(0),
        }
    }

    pub fn take_all(&mut self, inputs: Vec<Input<'_>>) -> Result<()> {
        for (index, input) in inputs.into_iter().enumerate() {
            let Input { name, role, bytes, options, part_options, .. } = input;
            let origin = Origin::new(index, name, role, &options, &part_options);
            unpack::read(&mut Counted::new(bytes, self.bytes_read.clone()), &origin, self)?;
        }
        self.first_error.take().map_or(Ok(()), Err)
    }

    /// Reports progress, and fails once there are too many rows.
    pub fn check(&self) -> Result<()> {
        let (mark, most) = (self.builder.mark(), self.settings.max_rows.unwrap_or(limits::ROWS));
        if mark.ties as u64 + mark.actions as u64 > most {
            let most = text::count(most);
            let cause = format!("there are more than {most} ties and actions, the limit here");
            let cure = match self.settings.max_rows {
                Some(_) => "Use the ripplescope command, which reads larger files",
                None => "Read a part of the data",
            };
            return Err(Error::file(None, cause, cure));
        }
        self.progress.report("Reading", self.bytes_read.get(), self.bytes_in_all)
    }

    pub fn finish(mut self) -> Result<Reading> {
        self.builder.settle();
        checks::swapped(&self.doubted, &mut self.notices);
        let clock = self.timeline.unify(&mut self.builder, &mut self.notices);
        for matrix in self.matrices {
            matrix.add_to(&mut self.builder, &self.rosters)?;
        }
        for table in self.name_tables {
            self.notices.push(table.apply(&mut self.builder));
        }
        self.notices.extend(labels::match_log_to_labels(&mut self.builder));
        let strangers = checks::strangers(&self.builder)?;
        self.progress.report("Sorting", 0, 0)?;
        let (mut dataset, merges) = self.builder.finish(clock);
        if dataset.people.len() == 0 {
            return Err(Error::data("The files hold nobody", "Add a network or a log"));
        }

        let mut notices = self.notices;
        notices.extend(merges.into_iter().chain(strangers));
        notices.extend(checks::suspect_names(&dataset));
        notices.extend(checks::weights(&mut dataset, self.settings.scale_weights)?);
        if !dataset.graph.is_given() && !dataset.log.is_empty() {
            notices.extend(infer::add_ties(&mut dataset, self.settings.inference, &self.progress)?);
        }
        Ok(Reading { dataset, notices })
    }
}
