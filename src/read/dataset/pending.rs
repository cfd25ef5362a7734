//! What waits for the end of a reading, as other files decide whom its rows stand for.

use super::intake::Intake;
use super::messages::Messages;
use super::shapes::adoptions::Roster;
use super::shapes::matrix::Matrix;
use super::shapes::names;
use super::shapes::names::NameTable;
use super::{checks, doubts, spellings, weights};
use crate::{Dataset, Error, Notice, Result};

#[derive(Default)]
pub struct Pending {
    pub matrices: Vec<Matrix>,
    pub name_tables: Vec<NameTable>,
    pub rosters: Vec<Roster>,
    pub messages: Messages,
    /// How many lines of cascades there have been.
    pub cascades: u64,
}

impl Pending {
    /// Joins this to all that was taken in.
    pub fn finish(self, mut intake: Intake<'_>) -> Result<(Dataset, Vec<Notice>)> {
        checks::swapped(&intake.doubted, &mut intake.notices);
        let clock = intake.timeline.unify(&mut intake.builder, &mut intake.notices);
        for matrix in self.matrices {
            matrix.add_to(&mut intake.builder, &self.rosters)?;
        }
        intake.builder.settle();
        for table in self.name_tables {
            intake.notices.push(table.apply(&mut intake.builder));
        }
        intake.notices.extend(names::match_log_to_labels(&mut intake.builder));
        if intake.settings.merge_names {
            intake.notices.extend(spellings::merge(&mut intake.builder));
        }
        intake.notices.extend(weights::fill_gaps(&mut intake.builder));
        intake.notices.extend(weights::add_up_counts(&mut intake.builder));
        let strangers = checks::strangers(&intake.builder)?;
        intake.progress.report("Sorting", 0, 0)?;
        let (mut dataset, merges) = intake.builder.finish(clock);
        if dataset.people.len() == 0 {
            return Err(Error::data("The files hold nobody", "Add a network or a log"));
        }

        let mut notices = intake.notices;
        notices.extend(merges.into_iter().chain(strangers));
        notices.extend(spellings::suspects(&dataset));
        notices.extend(weights::check(&mut dataset, intake.settings.scale_weights)?);
        notices.extend(doubts::all(&dataset, intake.has_tie_columns, intake.has_assumed_direction));
        Ok((dataset, notices))
    }
}
