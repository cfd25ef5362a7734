//! The lesson in the address, above a view that stays hidden until the student has guessed.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::lessons::{LESSONS, Lesson, Step};
use crate::browser::document;
use crate::sharing::{Address, Choices, use_address};
use crate::workspace::set;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn WithLesson(Props { children }: &Props) -> Html {
    let (address, panel) = (use_address(), use_node_ref());
    let guess = use_state_eq(|| None::<usize>);
    let lesson =
        LESSONS.iter().find(|lesson| address.get::<String>("lesson").as_deref() == Some(lesson.id));
    let at = address.get::<usize>("step").unwrap_or(1).saturating_sub(1);
    let step = lesson.and_then(|lesson| lesson.steps.get(at));

    // The buttons are replaced as the lesson goes on, so the keyboard's place is kept by hand.
    let focused = panel.clone();
    use_effect_with((*guess, step.map(|step| step.control)), move |&(guess, control)| {
        let _ = focused.cast::<HtmlElement>().map(|panel| panel.focus());
        if let Some(control) = control.filter(|_| guess.is_some()).and_then(find_control) {
            let _ = control.set_attribute("data-taught", "");
        }
    });

    let is_veiled = step.is_some() && guess.is_none();
    let leave = address.clone();
    let leave = move |_| leave.go(Choices::leave_lesson);
    html! {
        <>
            if let Some(lesson) = lesson {
                <section class="lesson" ref={panel} tabindex="-1" aria-label="Lesson">
                    <header>
                        <h2>{ lesson.title }</h2>
                        <small>{ if step.is_some() { format!("{} of {}", at + 1, lesson.steps.len()) } else { String::new() } }</small>
                        <button class="close" aria-label="Leave the lesson" onclick={leave}>{ "×" }</button>
                    </header>
                    if let Some(step) = step {
                        { question(step, &guess) }
                        if guess.is_some() {
                            { go_on(&address, lesson, at + 1) }
                        }
                    } else {
                        <p>{ "Things to try:" }</p>
                        <ul>{ for lesson.to_try.iter().map(|idea| html!(<li>{ *idea }</li>)) }</ul>
                    }
                </section>
            }
            <div class={is_veiled.then_some("veiled")} inert={is_veiled}>{ children.clone() }</div>
        </>
    }
}

fn question(step: &Step, guess: &UseStateHandle<Option<usize>>) -> Html {
    let option = |(index, text): (usize, &&'static str)| html!(<button onclick={set(guess).reform(move |_| Some(index))}>{ *text }</button>);
    let verdict = |guess: usize| match guess == step.right {
        true => format!("Yes: {}.", step.options[step.right].to_lowercase()),
        false => format!("In fact: {}.", step.options[step.right].to_lowercase()),
    };
    html! {
        <>
            <p>{ step.setting }{ " " }<strong>{ step.question }</strong></p>
            if let Some(guess) = **guess {
                <p role="status"><strong>{ verdict(guess) }</strong>{ " " }{ step.because }</p>
            } else {
                <div class="row" role="group" aria-label="Your guess">{ for step.options.iter().enumerate().map(option) }</div>
            }
        </>
    }
}

fn go_on(address: &Address, lesson: &'static Lesson, next: usize) -> Html {
    let address = address.clone();
    html!(<button class="primary" onclick={move |_| address.go_to(lesson.choices(next), false)}>{ "Next" }</button>)
}

/// The control whose text starts with `label`.
fn find_control(label: &str) -> Option<Element> {
    let controls = document().query_selector_all(".view .field, .view button").ok()?;
    let mut elements =
        controls.values().into_iter().flatten().map(JsCast::unchecked_into::<Element>);
    elements.find(|control| {
        !label.is_empty() && control.text_content().is_some_and(|text| text.starts_with(label))
    })
}
