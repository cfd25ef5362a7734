//! The line that says what is open, and how the reading of new files is going.

use ripplescope::read::{Direction, Shape};
use ripplescope::text::counted;
use yew::prelude::*;

use super::guesses::direction_sentence;
use super::offers::questions;
use super::opening::Opening;
use super::review::Review;
use super::state::{Import, Source};
use crate::components::WorkStatus;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub import: Import,
}

#[component]
pub fn ImportBar(Props { import }: &Props) -> Html {
    let is_inferred = |source: &Source| source.data.overview.ties_are_inferred;
    let has_files =
        import.source.as_ref().is_some_and(|source| !source.attempt.previews.is_empty());
    html! {
        <section class="dataset" aria-label="Dataset">
            if let Some(source) = &import.source {
                { line(source, is_inferred(source), import) }
            }
            if let Some(source) = import.source.as_ref().filter(|source| !source.credit.is_empty()) {
                <p class="note credit">{ "Data: " }{ &source.credit }</p>
            }
            <WorkStatus work={import.work.clone()} doing="Reading" />
            if import.is_reviewing {
                <Review import={import.clone()} />
            } else if let Some(source) = &import.source {
                { questions(&source.notices, &source.attempt, &import.open.reform(Opening::Chosen)) }
            }
            if import.source.as_deref().is_some_and(is_inferred) {
                <p class="inferred" role="note">
                    <strong>{ "These ties are inferred. " }</strong>
                    { "They are guesses from who acts soon after whom, so influence measured on them is overstated. " }
                    { if has_files { "Drop a network file to use real ties." } else { "Open the log together with a network file to use real ties." } }
                </p>
            }
        </section>
    }
}

fn line(source: &Source, is_inferred: bool, import: &Import) -> Html {
    let size = &source.data.overview.size;
    let (tie, ties) = if is_inferred { ("inferred tie", "inferred ties") } else { ("tie", "ties") };
    let mut counts = vec![source.data.people(size.people), counted(size.edges, tie, ties)];
    if source.data.overview.ties_are_mutual {
        counts[1] += &format!(" ({})", counted(size.edges / 2, "pair", "pairs"));
    }
    if size.actions > 0 {
        let items = counted(size.items, "item", "items");
        counts.push(format!("{} on {items}", counted(size.actions, "action", "actions")));
    }
    let label = match source.notices.len() as u64 {
        0 if source.attempt.previews.is_empty() => "Formats and templates".into(),
        0 => "Check the files".into(),
        notices => format!("Check the files: {}", counted(notices, "notice", "notices")),
    };
    let is_reviewing = import.is_reviewing;
    html! {
        <div class="summary">
            <strong>{ &source.title }</strong>
            <span>{ counts.join(" · ") }</span>
            { for direction(source, &import.open) }
            if source.example.is_some() {
                <span class="privacy">{ "Drop your own files: they never leave this browser." }</span>
            }
            <button class="quiet review-toggle" aria-expanded={is_reviewing.to_string()}
                onclick={import.review.reform(move |_| !is_reviewing)}>{ label }</button>
        </div>
    }
}

/// Which way the one network file's ties run, since a wrong guess turns every answer round.
fn direction(source: &Source, open: &Callback<Opening>) -> Option<Html> {
    let mut networks = source.attempt.previews.iter().filter(|preview| preview.tie.is_some());
    let part = networks
        .next()
        .filter(|part| part.shape != Some(Shape::Messages) && networks.next().is_none())?;
    let (first, second, direction) = part.tie.as_ref()?;
    let mut options = source.attempt.selection.options(part);
    options.direction = match direction {
        Direction::Influences => Some(Direction::Follows),
        Direction::Follows => Some(Direction::Influences),
        _ => None,
    };
    let flipped = options.direction.map(|_| source.attempt.selection.with_options(part, options));
    Some(html! {
        <span class="direction">
            { direction_sentence(first, second, *direction) }
            if let Some(flipped) = flipped {
                <button class="quiet" onclick={open.reform(move |_| Opening::Chosen(flipped.clone()))}>{ "Flip" }</button>
            }
        </span>
    })
}
