//! What the page needs to draw the network and to name its people.

use serde::{Deserialize, Serialize};

use super::inspect::{InspectAnswer, InspectRequest};
pub use crate::data::Calendar;
use crate::engine::{Request, Work};
pub use crate::layout::{Drawing, Placing};
use crate::{Attribute, Clock, Dataset, Person, Result, Time, layout, sort};

/// Asks for what the page keeps at hand about a dataset.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OverviewRequest;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub size: InspectAnswer,
    pub clock: Clock,
    pub calendar: Calendar,
    pub has_graph: bool,
    /// Whether the ties were guessed from the log.
    pub ties_are_inferred: bool,
    /// Whether there are ties, and each is returned.
    pub ties_are_mutual: bool,
    /// Whether the log records who reshared or answered whom.
    pub has_responses: bool,
    /// What to call each person.
    pub names: Vec<String>,
    /// How many people each person can influence.
    pub followers: Vec<u32>,
    pub attributes: Vec<Attribute>,
}

impl Request for OverviewRequest {
    type Answer = Overview;

    fn answer(&self, work: Work<'_>) -> Result<Overview> {
        let Dataset { graph, clock, .. } = work.dataset;
        Ok(Overview {
            size: InspectRequest::default().answer(work)?,
            clock: *clock,
            calendar: Calendar::of(work.dataset),
            has_graph: graph.is_given(),
            ties_are_inferred: work.dataset.ties_are_inferred(),
            ties_are_mutual: graph.edge_count() > 0
                && graph.edges().all(|edge| graph.is_returned(edge)),
            has_responses: !work.dataset.responses.is_empty(),
            names: graph.people().map(|person| work.dataset.name(person).into()).collect(),
            followers: graph.people().map(|person| graph.followers(person).len() as u32).collect(),
            attributes: work.dataset.attributes().into(),
        })
    }
}

/// Asks where to draw each person. Drafts come as the layout settles.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LayoutRequest;

impl Request for LayoutRequest {
    type Answer = Drawing;

    fn answer(&self, work: Work<'_>) -> Result<Self::Answer> {
        self.answer_with_drafts(work, &mut |_| {})
    }

    fn answer_with_drafts(
        &self,
        work: Work<'_>,
        draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer> {
        layout::draw(work.dataset, work.progress, draft)
    }
}

/// Asks for one person's ties and actions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProfileRequest {
    pub person: Person,
    /// How many of their actions to return.
    pub latest: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub person: Person,
    /// Those whom they can influence.
    pub followers: Vec<Person>,
    /// Those who can influence them.
    pub followed: Vec<Person>,
    pub action_count: u64,
    /// Their latest actions, as time and item.
    pub actions: Vec<(Time, String)>,
}

impl Request for ProfileRequest {
    type Answer = Profile;

    fn answer(&self, work: Work<'_>) -> Result<Profile> {
        work.dataset.require_people(&[self.person])?;
        let Dataset { graph, log, .. } = work.dataset;
        let mut actions: Vec<_> = (log.items().zip(log.item_names().iter()))
            .flat_map(|(item, name)| {
                let theirs =
                    log.all_actions(item).iter().filter(|action| action.person == self.person);
                theirs.map(move |action| (action.time, name))
            })
            .collect();
        sort::by(&mut actions, Ord::cmp);
        Ok(Profile {
            person: self.person,
            followers: graph.followers(self.person).to_vec(),
            followed: graph.incoming(self.person).iter().map(|&(friend, _)| friend).collect(),
            action_count: actions.len() as u64,
            actions: actions
                .iter()
                .rev()
                .take(self.latest)
                .map(|&(time, item)| (time, item.into()))
                .collect(),
        })
    }
}
