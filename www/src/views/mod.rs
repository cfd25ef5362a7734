//! One view for each question.

mod flows;
mod influence;
#[cfg(test)]
mod released;
mod replay;
mod spread;
mod structures;
mod tags;

pub use replay::Welcome;
use yew::prelude::*;

use crate::examples::DATASET;
use crate::learn::models;
use crate::learn::walkthroughs::{self, Walkthrough};
use crate::sharing::Address;
use crate::workspace::Data;

pub struct Question {
    pub name: &'static str,
    /// The first is of the view's main method.
    pub walkthroughs: &'static [Walkthrough],
    log: Log,
    view: fn() -> Html,
}

/// How much a view depends on an open log.
#[derive(PartialEq)]
enum Log {
    Needed,
    /// Needed, with tags, unless a topic model is opened. The view says so itself.
    Tagged,
    /// The view can stream one of its own, and says so itself.
    Wanted,
    Optional,
}

pub static QUESTIONS: &[Question] = &[
    Question {
        name: "Replay",
        walkthroughs: &[replay::walkthrough::REPLAY],
        log: Log::Needed,
        view: || html!(<replay::ReplayView />),
    },
    Question {
        name: "Influence",
        walkthroughs: &[walkthroughs::INFLUENCE, models::RACE],
        log: Log::Wanted,
        view: || html!(<influence::InfluenceView />),
    },
    Question {
        name: "Structures",
        walkthroughs: &[walkthroughs::STRUCTURES],
        log: Log::Needed,
        view: || html!(<structures::StructuresView />),
    },
    Question {
        name: "Flows",
        walkthroughs: &[walkthroughs::FLOWS],
        log: Log::Wanted,
        view: || html!(<flows::FlowsView />),
    },
    Question {
        name: "Spread",
        walkthroughs: &[
            walkthroughs::SPREAD,
            models::THRESHOLDS,
            models::EPIDEMICS,
            models::BLOCKING,
        ],
        log: Log::Optional,
        view: || html!(<spread::SpreadView />),
    },
    Question {
        name: "Tags",
        walkthroughs: &[walkthroughs::TAGS],
        log: Log::Tagged,
        view: || html!(<tags::TagsView />),
    },
];

impl Question {
    /// The question that the address asks. Links that name none have always opened Influence, but
    /// the first screen and a shelf's datasets start with Replay.
    pub fn at(address: &Address) -> &'static Self {
        let choices = address.choices();
        let starts_with_replay = choices.is_blank() || choices.0.contains_key(DATASET);
        let unnamed = &QUESTIONS[usize::from(!starts_with_replay)];
        let id = choices.get::<String>("view");
        QUESTIONS.iter().find(|question| id == Some(question.id())).unwrap_or(unnamed)
    }

    /// Its name in a link.
    pub fn id(&self) -> String {
        self.name.to_lowercase()
    }

    /// Goes to this view. That leaves any lesson, whose steps each have a view of their own.
    pub fn show(&self, address: &Address) {
        address.go(|choices| {
            choices.leave_lesson();
            choices.set("view", Some(self.id()));
        });
    }

    pub fn or_one_that_suits(&'static self, data: &Data) -> &'static Self {
        [self].into_iter().chain(QUESTIONS).find(|question| question.suits(data)).unwrap_or(self)
    }

    pub fn suits(&self, data: &Data) -> bool {
        let size = &data.overview.size;
        self.lack(data).is_none()
            && match self.log {
                Log::Optional => true,
                Log::Tagged => size.tags > 0,
                Log::Needed | Log::Wanted => size.actions > 0,
            }
    }

    /// The view, or what it lacks and how to supply it.
    pub fn view(&self, data: &Data) -> Html {
        let Some((what, how, sample)) = self.lack(data) else { return (self.view)() };
        html! {
            <article class="view lacking">
                <h2 class="headline">{ format!("{} needs {what}.", self.name) }</h2>
                <p class="detail">{ how }</p>
                <pre>{ sample }</pre>
            </article>
        }
    }

    fn lack(&self, data: &Data) -> Option<(&'static str, &'static str, &'static str)> {
        if !data.overview.has_graph {
            let how =
                "Open your log together with a file that says who can influence whom, such as:";
            Some(("a network", how, "source,target\nann,bob\nbob,cy"))
        } else if self.log == Log::Needed && data.overview.size.actions == 0 {
            let how =
                "Open your network together with a file that says who did what, and when, such as:";
            Some((
                "an activity log",
                how,
                "user,item,time\nann,jazz,2025-03-01\nbob,jazz,2025-03-02",
            ))
        } else {
            None
        }
    }
}

impl PartialEq for Question {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
