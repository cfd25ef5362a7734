//! The line that says what is open, and how the reading of new files is going.

use ripplescope::text::counted;
use yew::prelude::*;

use super::state::{Import, Source};
use crate::components::WorkStatus;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub import: Import,
}

#[component]
pub fn ImportBar(Props { import }: &Props) -> Html {
    html! {
        <section class="dataset" aria-label="Dataset">
            if let Some(source) = &import.source {
                { summary(source) }
            }
            <WorkStatus work={import.work.clone()} doing="Reading" />
        </section>
    }
}

fn summary(Source { data, files, notices }: &Source) -> Html {
    let names: Vec<_> = files.iter().map(|file| file.name()).collect();
    let size = &data.overview.size;
    let counts = [
        counted(size.people, "person", "people"),
        counted(size.edges, "tie", "ties"),
        format!(
            "{} on {}",
            counted(size.actions, "action", "actions"),
            counted(size.items, "item", "items")
        ),
    ];
    html! {
        <div class="summary">
            <strong>{ if names.is_empty() { "Generated example".into() } else { names.join(", ") } }</strong>
            <span>{ counts.join(" · ") }</span>
            if !notices.is_empty() {
                <details>
                    <summary>{ counted(notices.len() as u64, "notice", "notices") }</summary>
                    <ul>{ for notices.iter().map(|notice| html!(<li>{ &notice.message }</li>)) }</ul>
                </details>
            }
            <span class="privacy">{ "Drop your own files anywhere. They never leave this browser." }</span>
        </div>
    }
}
