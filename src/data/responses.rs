//! Whom the data itself records someone as resharing or answering.

use serde::{Deserialize, Serialize};

use super::{Item, Log, Person, Time};

/// `(item, person, source)`, sorted, with one source at most for a person's earliest action.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Responses(pub(super) Vec<(Item, Person, Person)>);

impl Responses {
    /// Keeps those of the `(item, person, time, source)` rows that belong to an earliest action.
    pub(super) fn new(mut rows: Vec<(Item, Person, Time, Person)>, log: &Log) -> Self {
        rows.retain(|&(item, person, time, source)| {
            let firsts = log.first_actions(item);
            let found = firsts.binary_search_by_key(&(time, person), |it| (it.time, it.person));
            person != source && found.is_ok()
        });
        rows.sort_unstable();
        rows.dedup_by_key(|&mut (item, person, ..)| (item, person));
        Self(rows.into_iter().map(|(item, person, _, source)| (item, person, source)).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whom `person` reshared or answered when they first acted on `item`.
    pub fn source(&self, item: Item, person: Person) -> Option<Person> {
        let at = self.0.binary_search_by_key(&(item, person), |row| (row.0, row.1)).ok()?;
        Some(self.0[at].2)
    }
}
