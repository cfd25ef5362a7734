//! The report, as a short paper: data, verdict, findings, methods and references.

mod methods;
mod settings;

use std::rc::Rc;

use ripplescope::text::counted;
use yew::prelude::*;

use super::{Address, Choices, use_address, use_detached_address};
use crate::evidence::EvidenceLead;
use crate::export::{InReport, Report};
use crate::import::Source;
use crate::views::{QUESTIONS, Question};
use crate::workspace::Workspace;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: Rc<Source>,
    pub on_saved: Callback<()>,
}

/// Writes the report out of sight, and saves it.
#[component]
pub fn Paper(Props { source, on_saved }: &Props) -> Html {
    let live = use_address();
    let address = use_detached_address(&for_paper(live.choices()), live.is_private());
    let parts = use_memo((), |()| parts(source, &address.choices()));
    html! {
        <ContextProvider<InReport> context={InReport}>
            <ContextProvider<Address> context={address}>
                <Workspace data={source.data.clone()}>
                    <Report title={source.title.clone()} {parts} {on_saved} />
                </Workspace>
            </ContextProvider<Address>>
        </ContextProvider<InReport>>
    }
}

/// The choices, without those that hide a table or leave a view waiting for a click.
fn for_paper(mut choices: Choices) -> Choices {
    choices.0.retain(|key, _| key != "structures.study" && key != "tags.study");
    if !choices.0.contains_key("spread.own") {
        choices.0.remove("spread.mode");
    }
    choices
}

fn parts(source: &Source, choices: &Choices) -> Vec<Html> {
    let data = &source.data;
    let asked: Vec<&Question> = QUESTIONS.iter().filter(|question| question.suits(data)).collect();
    let findings = asked.iter().map(|question| question.view(data));
    let opening = [about_data(source), html!(<EvidenceLead />), html!(<h2>{ "Findings" }</h2>)];
    opening.into_iter().chain(findings).chain([methods::methods(data, &asked, choices)]).collect()
}

fn about_data(Source { data, title, credit, notices, example, .. }: &Source) -> Html {
    let size = &data.overview.size;
    let mut sentences = vec![format!(
        "The network has {} and {}.",
        data.people(size.people),
        counted(size.edges, "tie", "ties")
    )];
    if data.overview.ties_are_inferred {
        sentences.push(
            "The ties were inferred from the log, so influence measured on them is overstated."
                .into(),
        );
    }
    sentences.push(match size.period {
        Some((first, last)) => format!(
            "The log has {} on {}, from {} to {}.",
            counted(size.actions, "action", "actions"),
            counted(size.items, "item", "items"),
            data.time(first),
            data.time(last)
        ),
        None => "There is no log of actions, so the findings describe a model, and nothing that was seen.".into(),
    });
    if example.clone().and_then(|example| example.generated_by()).is_some() {
        sentences.push("The data is generated: all names and actions are made up.".into());
    }
    html! {
        <>
            <header>
                <h1>{ title }</h1>
                <p class="detail">{ concat!("A report on how things spread in this network, by Ripplescope ", env!("CARGO_PKG_VERSION"), ".") }</p>
            </header>
            <h2>{ "Data" }</h2>
            <p>{ sentences.join(" ") }</p>
            if !credit.is_empty() {
                <p>{ "Source: " }{ credit }</p>
            }
            if !notices.is_empty() {
                <p>{ "In reading the files, this was noted:" }</p>
                <ul>{ for notices.iter().map(|notice| html!(<li>{ &notice.message }</li>)) }</ul>
            }
        </>
    }
}
