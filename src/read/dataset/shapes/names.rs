//! Tables that give names to the ids of people, items or tags.

use std::collections::{BTreeMap, BTreeSet};

use super::{Ids, attribute_columns};
use crate::data::Builder;
use crate::read::Column;
use crate::read::dataset::part::{Part, clean};
use crate::read::formats::cells::is_nobody;
use crate::read::notes::brief;
use crate::read::records::Table;
use crate::read::roles::Columns;
use crate::text::counted;
use crate::{Notice, Result};

#[derive(Clone, Copy, PartialEq)]
enum Named {
    People,
    Items,
    Tags,
}

pub struct NameTable {
    file: String,
    /// What the header says that the ids are of.
    says: Option<Named>,
    labels: BTreeMap<String, String>,
    /// The headings of its other columns, and each id's cells in them.
    headings: Vec<String>,
    attributes: Vec<(String, Vec<String>)>,
}

pub fn read(table: Table<'_>, columns: &Columns, part: &mut Part<'_, '_>) -> Result<NameTable> {
    let (id, name) = (columns.at(Column::Id), columns.at(Column::Name));
    let (ids, others) =
        (Ids::new(&table, columns, Column::Id, part), attribute_columns(&table, columns));
    let (mut labels, mut attributes) = (BTreeMap::new(), Vec::new());
    part.for_each(table, |part, row| {
        if row.get(id).is_empty() {
            return Err("the id is missing".into());
        }
        if ids.is_nobody(row.get(id), row, part) {
            return Ok(());
        }
        let id = clean(&ids.of(row.get(id), row)).into_owned();
        if !others.is_empty() {
            attributes.push((
                id.clone(),
                others.iter().map(|&(at, _)| clean(row.get(at)).into()).collect(),
            ));
        }
        let label: &mut String = labels.entry(id).or_default();
        // Of two names for one id, the order of the rows must not choose.
        *label = std::mem::take(label).max(clean(row.get(name)).into_owned());
        Ok(())
    })?;
    let says = match columns.name(Column::Id).trim_end_matches("id") {
        "tag" => Some(Named::Tags),
        "user" | "person" | "node" | "vertex" => Some(Named::People),
        "item" | "artist" | "movie" | "product" | "book" => Some(Named::Items),
        _ => None,
    };
    let headings = others.into_iter().map(|(_, heading)| heading).collect();
    Ok(NameTable { headings, attributes, file: part.source.preview.name.clone(), says, labels })
}

impl NameTable {
    /// Names the people, the items or the tags: whichever it covers best.
    pub fn apply(mut self, builder: &mut Builder) -> Notice {
        if builder.people().next().is_none() && self.says.is_none_or(|says| says == Named::People) {
            self.labels.keys().for_each(|id| _ = builder.add_person(id));
        }
        let cover = |ids: &mut dyn Iterator<Item = &str>| {
            let ids: BTreeSet<_> = ids.collect();
            let known = ids.iter().filter(|id| self.labels.contains_key(**id)).count();
            (known, known as f64 / (ids.len() + self.labels.len() - known).max(1) as f64)
        };
        let covers = [
            (Named::Tags, cover(&mut builder.tags())),
            (Named::Items, cover(&mut builder.items())),
            (Named::People, cover(&mut builder.people().map(|(id, ..)| id))),
        ];
        let merit = |&(named, (known, share)): &(Named, (usize, f64))| {
            f64::from(u8::from(self.says == Some(named) && known > 0)) + share
        };
        let best = covers.iter().max_by(|one, other| merit(one).total_cmp(&merit(other)));
        let &(named, (known, _)) = best.unwrap_or(&covers[2]);
        // A network's list of nodes also holds those who have no ties.
        let mut newcomers = Vec::new();
        if named == Named::People
            && known > 0
            && builder.people().any(|(_, in_network, _)| in_network)
        {
            let before: BTreeSet<_> = builder.people().map(|(id, ..)| id).collect();
            newcomers.extend(
                self.labels.keys().filter(|id| !before.contains(id.as_str())).map(|id| brief(id)),
            );
            self.labels.keys().for_each(|id| _ = builder.add_person(id));
        }
        for (id, cells) in self.attributes.iter().filter(|_| named == Named::People) {
            let given = self.headings.iter().zip(cells).filter(|(_, cell)| !is_nobody(cell));
            given.for_each(|(heading, cell)| builder.add_attribute(id, heading, cell));
        }
        let what = if named == Named::People && !self.headings.is_empty() {
            "names and attributes"
        } else {
            "names"
        };
        self.labels.retain(|id, label| !label.is_empty() && label != id);
        let (target, one, many) = match named {
            Named::People => (&mut builder.person_labels, "person", "people"),
            Named::Items => (&mut builder.item_labels, "item", "items"),
            Named::Tags => (&mut builder.tag_labels, "tag", "tags"),
        };
        target.append(&mut self.labels);
        let message = match known {
            0 => format!(
                "{}: none of its ids is in the other files, so it names nothing.",
                self.file
            ),
            _ => format!(
                "{}: taken as the {what} of {}.",
                self.file,
                counted(known as u64, one, many)
            ),
        };
        let added = match newcomers.len() as u64 {
            0 => String::new(),
            count => format!(" It adds {} with no tie or action.", counted(count, one, many)),
        };
        Notice::new("names", known as u64, message + &added).with_examples(newcomers)
    }
}

/// Makes labels the ids, if the log calls people by their labels more than by their ids.
pub fn match_log_to_labels(builder: &mut Builder) -> Option<Notice> {
    if builder.person_labels.is_empty() {
        return None;
    }
    let mut owners = BTreeMap::<&str, Vec<&str>>::new();
    builder.person_labels.iter().for_each(|(id, label)| owners.entry(label).or_default().push(id));
    let (mut by_id, mut by_label) = (0, BTreeMap::new());
    for (id, in_network, _) in builder.people().filter(|&(.., acts)| acts) {
        match owners.get(id).map(Vec::as_slice) {
            _ if in_network => by_id += 1,
            Some(&[owner]) => _ = by_label.insert(owner.to_owned(), id.to_owned()),
            _ => {}
        }
    }
    let count = by_label.len() as u64;
    (count > by_id).then(|| {
        builder.aliases = by_label;
        let people = counted(count, "person in the log was", "people in the log were");
        Notice::new("matched_by_name", count, format!("{people} matched to the network by name."))
    })
}
