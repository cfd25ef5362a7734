//! One view for each question.

mod flows;
mod influence;
mod spread;
mod structures;
mod tags;

use yew::prelude::*;

use crate::workspace::Data;

pub struct Question {
    pub name: &'static str,
    log: Log,
    view: fn() -> Html,
}

/// How much a view depends on an open log.
#[derive(PartialEq)]
enum Log {
    Needed,
    /// Needed, with tags.
    Tagged,
    /// The view can stream one of its own, and says so itself.
    Wanted,
    Optional,
}

pub static QUESTIONS: &[Question] = &[
    Question { name: "Influence", log: Log::Wanted, view: || html!(<influence::InfluenceView />) },
    Question {
        name: "Structures",
        log: Log::Needed,
        view: || html!(<structures::StructuresView />),
    },
    Question { name: "Flows", log: Log::Needed, view: || html!(<flows::FlowsView />) },
    Question { name: "Spread", log: Log::Optional, view: || html!(<spread::SpreadView />) },
    Question { name: "Tags", log: Log::Tagged, view: || html!(<tags::TagsView />) },
];

impl Question {
    /// The question that an address's `#view=name` asks, or else the first.
    pub fn at(hash: &str) -> &'static Self {
        let name =
            hash.trim_start_matches('#').split('&').find_map(|part| part.strip_prefix("view="));
        let is_named =
            |question: &&Self| name.is_some_and(|name| name.eq_ignore_ascii_case(question.name));
        QUESTIONS.iter().find(is_named).unwrap_or(&QUESTIONS[0])
    }

    pub fn link(&self) -> String {
        format!("#view={}", self.name.to_lowercase())
    }

    pub fn suits(&self, data: &Data) -> bool {
        self.lack(data).is_none() && (self.log == Log::Optional || data.overview.size.actions > 0)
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
        } else if self.log == Log::Tagged && data.overview.size.tags == 0 {
            let how = "Open your network together with a log that gives the tags of each action, such as:";
            let sample =
                "user,item,time,tags\nann,post1,2025-03-01,jazz;live\nbob,post1,2025-03-02,jazz";
            Some(("a log with tags", how, sample))
        } else {
            None
        }
    }
}
