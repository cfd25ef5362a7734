//! The ways to learn about the current view.

use yew::prelude::*;

use super::Lesson;
use super::how_it_works::HowItWorks;
use super::terms::glossary;
use crate::components::Dialog;
use crate::sharing::{Address, use_address};
use crate::views::Question;
use crate::workspace::{set, use_data};

#[component]
pub fn Guides() -> Html {
    let address = use_address();
    let question = Question::at(&address);
    let is_explaining = use_state_eq(|| false);
    let (data, shows_terms) = (use_data(), use_state_eq(|| false));
    let (lesson, walkthrough) = subject(question, &address);
    let (href, is_private) = (format!("#lesson={lesson}"), address.is_private());
    let start = move |_| {
        // The view's model may have changed since this was drawn.
        Lesson::named(&subject(question, &address).0).inspect(|lesson| lesson.open(&address, 0));
    };
    html! {
        <div class="guides">
            <button class="quiet" onclick={set(&is_explaining).reform(|_| true)}>{ "How it works" }</button>
            <button class="quiet" onclick={set(&shows_terms).reform(|_| true)}>{ "Terms" }</button>
            // A lesson opens its own example, which should not take the place of the user's data.
            if is_private {
                <a class="button quiet" {href} target="_blank">{ "Lesson, in a new tab" }</a>
            } else {
                <button class="quiet" onclick={start}>{ "Lesson" }</button>
            }
            if *shows_terms {
                <Dialog title="Terms" on_close={set(&shows_terms).reform(|()| false)}>{ glossary(&data, &question.id()) }</Dialog>
            }
            if *is_explaining {
                <Dialog title={format!("How {} works", question.name)} on_close={set(&is_explaining).reform(|()| false)}>
                    <HowItWorks {question} first={walkthrough} />
                </Dialog>
            }
        </div>
    }
}

/// The id of the lesson, and the name of any special walkthrough, for what the view shows now.
fn subject(question: &Question, address: &Address) -> (String, &'static str) {
    let has = |key| address.get::<String>(key).is_some();
    let study = address.get::<String>("spread.study");
    let (lesson, walkthrough) = match address.get::<String>("spread.model").as_deref() {
        _ if question.id() != "spread" => return (question.id(), ""),
        _ if has("spread.blocked")
            || has("spread.rivals")
            || study.as_deref() == Some("blocking") =>
        {
            ("blocking", super::models::BLOCKING.name)
        }
        Some("threshold") => ("thresholds", super::models::THRESHOLDS.name),
        Some("sir" | "sis") => ("epidemics", super::models::EPIDEMICS.name),
        _ => ("spread", ""),
    };
    (lesson.into(), walkthrough)
}
