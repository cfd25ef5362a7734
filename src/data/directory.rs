//! Finds the people whom a streamed log names, and keeps count of the strangers.

use foldhash::fast::FixedState;
use hashbrown::HashMap;

use super::{Dataset, Person, no_one_in_common};
use crate::text::counted;
use crate::{Notice, Result};

pub(crate) struct Directory<'a> {
    network: &'a Dataset,
    /// By id, and by each label that only one person has.
    people: HashMap<&'a str, Person, FixedState>,
    /// How many actions were looked up.
    pub actions: u64,
    strangers: u64,
    first_stranger: Option<String>,
}

impl<'a> Directory<'a> {
    pub fn new(network: &'a Dataset) -> Self {
        let mut people: HashMap<_, _, FixedState> =
            network.people().map(|person| (network.id(person), person)).collect();
        for (label, id) in network.aliases() {
            people.insert(label, people[id]);
        }
        Self { network, people, actions: 0, strangers: 0, first_stranger: None }
    }

    /// Who made one more action, unless they are not in the network.
    #[inline]
    pub fn find(&mut self, name: &str) -> Option<Person> {
        let person = self.people.get(name).copied();
        self.actions += 1;
        if person.is_none() {
            self.strangers += 1;
            self.first_stranger.get_or_insert_with(|| name.into());
        }
        person
    }

    /// Tells of the strangers' actions, and fails if there were no others.
    pub fn conclude(&self) -> Result<Option<Notice>> {
        let Some(id) = &self.first_stranger else { return Ok(None) };
        if self.strangers == self.actions {
            return Err(no_one_in_common(&[id], &self.network.people.iter().collect::<Vec<_>>()));
        }
        let actions = counted(self.strangers, "action is", "actions are");
        let message = format!("{actions} by people who are not in the network.");
        Ok(Some(Notice::new("actions_outside_network", self.strangers, message)))
    }
}
