//! One cascade a line: people and their times by turns, perhaps after an id with no time.

use std::collections::BTreeSet;

use crate::Result;
use crate::data::Decimal;
use crate::read::Shape;
use crate::read::input::Role;
use crate::read::limits;
use crate::read::notes::Kind;
use crate::read::part::{Part, Refusal};
use crate::read::table::trim;
use crate::read::text::Text;

/// How many lines tell whether a file holds cascades.
const TRIAL_LINES: usize = 200;

const OPENING_IDS: Kind = Kind(
    "opening_ids",
    "1 cascade opens with an id that has no time, which was skipped",
    "{} cascades open with an id that has no time, which was skipped",
);
const CUT_OFF: Kind =
    Kind("cut_off", "the last line is cut off, and its last entry was skipped", "");

fn words(line: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    line.split([' ', '\t', ',', ';', ':', '\n']).map(trim).filter(|word| !word.is_empty())
}

fn is_content(line: &str) -> bool {
    !line.starts_with(['#', '%']) && words(line).next().is_some()
}

fn trial_lines(head: &str) -> impl Iterator<Item = &str> + Clone {
    head.lines().filter(|line| is_content(line)).take(TRIAL_LINES)
}

/// Whether these first lines of a file are cascades, and not rows of a table.
pub(in crate::read) fn are_in(head: &str, role: Option<Role>) -> bool {
    let (mut lengths, mut lines, mut timed, mut sorted, mut grouped) =
        (BTreeSet::new(), 0, 0, 0, 0);
    let mut odd = 0;
    for line in trial_lines(head) {
        let length = words(line).count();
        let times: Option<Vec<_>> =
            words(line).rev().step_by(2).take(length / 2).map(Decimal::parse).collect();
        let times = times.filter(|times| !times.is_empty());
        if lines == 0 && times.is_none() {
            return false;
        }
        lengths.insert(length);
        lines += 1;
        odd += length % 2;
        timed += usize::from(times.is_some());
        sorted += usize::from(times.is_some_and(|times| {
            times.is_sorted_by(|later, earlier| later.as_f64() >= earlier.as_f64())
        }));
        // As in `a 1,b 2` or `a,1 b,2`: one mark within the pairs, and another between them.
        let is_paired = |between| {
            line.trim()
                .split(between)
                .filter(|group| !group.is_empty())
                .skip(1)
                .all(|group| words(group).count() == 2)
                && line.trim().trim_end_matches(between).contains(between)
        };
        grouped += usize::from(length >= 4 && (is_paired(',') || is_paired(' ')));
    }
    let most = |count: usize| count * 10 >= lines * 9 || count + 1 == lines && count > 1;
    let (longest, varies) = (lengths.last().copied().unwrap_or(0), lengths.len() > 1);
    let has_one_parity = most(odd) || most(lines - odd);
    let is_log = role == Some(Role::Log);
    let is_long_and_uneven = varies && longest >= 5 && has_one_parity && (most(sorted) || is_log);
    let is_grouped = grouped > 0 && (varies && longest >= 5 || is_log && most(grouped));
    most(timed) && (is_long_and_uneven || is_grouped && has_one_parity)
}

pub(in crate::read) fn read(text: &mut Text<'_>, part: &mut Part<'_, '_>) -> Result<()> {
    part.preview.format = "Text".into();
    if !part.takes_shape(Shape::Cascades)? {
        return Ok(());
    }
    let lines = trial_lines(text.head());
    let odd = lines.clone().filter(|line| words(line).count() % 2 == 1).count();
    let opens_with_id = odd * 2 > lines.clone().count();
    let ends_with_comma = lines.clone().next().is_some_and(|line| line.trim_end().ends_with(','));
    for line in lines {
        part.preview.show_row([line]);
        words(line)
            .skip(1 + usize::from(opens_with_id))
            .step_by(2)
            .for_each(|time| part.times.observe(time, 0));
    }
    part.times.decide()?;

    let mut times = Vec::new();
    while let Some((number, line)) = text.next_line()? {
        if !is_content(line) {
            continue;
        }
        let item = format!("c{}", part.intake.cascades);
        part.intake.cascades += 1;
        let mut entries: Vec<_> = words(line).collect();
        if entries.iter().any(|entry| entry.len() > limits::FIELD) {
            return Err(limits::too_long(Some(number), "an id", limits::FIELD));
        }
        let is_last = !line.ends_with('\n') && part.preview.row_count > 0;
        let has_opening = if is_last { opens_with_id } else { entries.len() % 2 == 1 };
        if has_opening {
            part.notes.count(OPENING_IDS, number, entries.remove(0));
        }
        if is_last
            && !entries.is_empty()
            && (entries.len() % 2 == 1 || ends_with_comma && !line.trim_end().ends_with(','))
        {
            let whole = (entries.len() - 1) / 2 * 2;
            part.notes.count(CUT_OFF, number, entries.split_off(whole).join(" "));
        }
        let mut take = || -> Result<(), Refusal> {
            if has_opening != opens_with_id {
                return Err("a person or a time is missing".into());
            }
            times.clear();
            for pair in entries.chunks_exact(2) {
                times.push(part.times.parse(pair[1])?);
            }
            let mut actions = entries.iter().step_by(2).zip(&times);
            Ok(actions.try_for_each(|(person, &time)| part.action(person, &item, time, ""))?)
        };
        let outcome = take();
        part.tally(outcome, number, line.trim_end())?;
    }
    Ok(())
}
