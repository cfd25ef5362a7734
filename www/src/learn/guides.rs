//! The two ways to learn about the current view.

use yew::prelude::*;

use super::LESSONS;
use super::how_it_works::HowItWorks;
use crate::components::Dialog;
use crate::sharing::use_address;
use crate::views::Question;
use crate::workspace::set;

#[component]
pub fn Guides() -> Html {
    let address = use_address();
    let question = Question::at(&address);
    let is_explaining = use_state_eq(|| false);
    let lesson = LESSONS.iter().find(|lesson| lesson.id == question.id());
    let start =
        move |_| lesson.into_iter().for_each(|lesson| address.go_to(lesson.choices(0), false));
    html! {
        <div class="guides">
            <button class="quiet" onclick={set(&is_explaining).reform(|_| true)}>{ "How it works" }</button>
            <button class="quiet" onclick={start}>{ "Lesson" }</button>
            if *is_explaining {
                <Dialog title={format!("How {} works", question.name)} on_close={set(&is_explaining).reform(|()| false)}>
                    <HowItWorks walkthrough={question.walkthrough} />
                </Dialog>
            }
        </div>
    }
}
