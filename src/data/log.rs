//! The actions, grouped by item.

use serde::{Deserialize, Serialize};

use super::{Item, Lists, Names, Person, Time};

/// Someone acting on an item. Actions are ordered by time, then person.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Action {
    pub time: Time,
    pub person: Person,
    /// Which of the log's sets of tags it carries. Set 0 is empty.
    pub(super) tag_set: u32,
}

/// Every action, by item and in time order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Log {
    items: Names,
    actions: Lists<Action>,
    /// `actions` without the repeats, unless there are none.
    first_actions: Option<Lists<Action>>,
    tags: Names,
    tag_sets: Lists<u32>,
}

impl Log {
    pub(super) fn new(
        people: usize,
        items: Names,
        mut actions: Lists<Action>,
        tags: Names,
        tag_sets: Lists<u32>,
    ) -> Self {
        for item in 0..actions.len() {
            let actions = actions.get_mut(item);
            // Most logs come in time order, and then only the actions of one moment can be out of place.
            if actions.is_sorted_by_key(|action| action.time) {
                actions
                    .chunk_by_mut(|one, next| one.time == next.time)
                    .for_each(<[_]>::sort_unstable);
            } else {
                actions.sort_unstable();
            }
        }
        let first_actions = without_repeats(people, &actions);
        Self { items, actions, first_actions, tags, tag_sets }
    }

    /// A log with other actions in place of each item's own, and no tags.
    pub fn with_actions(
        &self,
        people: usize,
        of_each_item: impl Iterator<Item = Vec<(Time, Person)>>,
    ) -> Self {
        let (mut actions, mut no_tags) = (Lists::default(), Lists::default());
        no_tags.push([]);
        for rows in of_each_item {
            actions.push(rows.into_iter().map(|(time, person)| Action {
                time,
                person,
                tag_set: 0,
            }));
        }
        Self::new(people, self.items.clone(), actions, Names::default(), no_tags)
    }

    pub fn is_empty(&self) -> bool {
        self.action_count() == 0
    }

    /// The number of actions, repeats included.
    pub fn action_count(&self) -> usize {
        self.actions.values().len()
    }

    /// The number of actions that are someone's earliest on their item.
    pub fn first_action_count(&self) -> usize {
        self.firsts().values().len()
    }

    pub fn item_names(&self) -> &Names {
        &self.items
    }

    pub fn items(&self) -> impl ExactSizeIterator<Item = Item> + Clone + use<> {
        (0..self.items.len()).map(Item::new)
    }

    /// Each person's earliest action on the item, in time order.
    #[inline]
    pub fn first_actions(&self, item: Item) -> &[Action] {
        self.firsts().get(item.index())
    }

    /// All actions on the item, repeats included, in time order.
    pub fn all_actions(&self, item: Item) -> &[Action] {
        self.actions.get(item.index())
    }

    pub fn tag_names(&self) -> &Names {
        &self.tags
    }

    pub(super) fn tag_sets(&self) -> &Lists<u32> {
        &self.tag_sets
    }

    /// An action's tags, as sorted indexes into [`Self::tag_names`].
    pub fn tags(&self, action: &Action) -> &[u32] {
        self.tag_sets.get(action.tag_set as usize)
    }

    /// The first and the last time.
    pub fn period(&self) -> Option<(Time, Time)> {
        let first = self.actions.iter().filter_map(|list| list.first()).min()?;
        let last = self.actions.iter().filter_map(|list| list.last()).max()?;
        Some((first.time, last.time))
    }

    /// How long it lasts.
    pub fn span(&self) -> Time {
        self.period().map_or(0, |(first, last)| last - first)
    }

    /// The log in which each tag is an item, acted on whenever an action carries it.
    pub fn by_tag(&self, people: usize) -> Self {
        let uses = self.actions.values().iter().flat_map(|action| {
            let untagged = Action { tag_set: 0, ..*action };
            self.tags(action).iter().map(move |&tag| (tag as usize, untagged))
        });
        let mut no_tags = Lists::default();
        no_tags.push([]);
        let actions = Lists::grouped(self.tags.len(), uses);
        Self::new(people, self.tags.clone(), actions, Names::default(), no_tags)
    }

    #[inline]
    fn firsts(&self) -> &Lists<Action> {
        self.first_actions.as_ref().unwrap_or(&self.actions)
    }
}

fn without_repeats(people: usize, actions: &Lists<Action>) -> Option<Lists<Action>> {
    let first_time_on_item = || {
        let mut last_item = vec![usize::MAX; people];
        move |item, action: &Action| {
            std::mem::replace(&mut last_item[action.person.index()], item) != item
        }
    };
    let mut is_first = first_time_on_item();
    let mut lists = actions.iter().enumerate();
    if lists.all(|(item, list)| list.iter().all(|action| is_first(item, action))) {
        return None;
    }
    let mut is_first = first_time_on_item();
    let mut firsts = Lists::with_capacity(actions.values().len());
    for (item, list) in actions.iter().enumerate() {
        firsts.push(list.iter().copied().filter(|action| is_first(item, action)));
    }
    Some(firsts)
}
