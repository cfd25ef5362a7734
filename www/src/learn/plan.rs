//! A teacher's plan of one class, with the answers, made to be printed.

use yew::prelude::*;

use super::classes::{CLASSES, Class, TALK_MINUTES};
use super::lesson::{Ask, Lesson, Step};
use crate::browser::window;
use crate::sharing::{Address, PLAN};

/// The plan that the address names, if it names one.
pub fn plan(address: &Address) -> Option<Html> {
    let id = address.get::<String>(PLAN)?;
    let class = CLASSES.iter().find(|class| class.id == id)?;
    let starts = class.lessons.iter().scan(TALK_MINUTES, |minute, lesson| {
        Some(std::mem::replace(minute, *minute + lesson.minutes))
    });
    let (closing, answer) = class.closing;
    Some(html! {
        <article class="plan">
            <header>
                <p class="note">{ format!("Teacher's plan, with answers · about {} minutes", class.minutes()) }</p>
                <h2 class="headline">{ class.title }</h2>
                <p>{ class.aim }</p>
                <div class="row">
                    <button class="primary" onclick={|_| drop(window().print())}>{ "Print" }</button>
                    { for CLASSES.iter().filter(|other| other.id != id).map(link) }
                </div>
            </header>
            <section>
                <h3>{ "To prepare" }</h3>
                { list(class.preparation) }
            </section>
            <section>
                { heading(0, TALK_MINUTES, "Opening question") }
                <p>{ class.opening }</p>
            </section>
            { for class.lessons.iter().zip(starts).map(|(lesson, start)| part(lesson, start)) }
            <section>
                { heading(class.minutes() - TALK_MINUTES, TALK_MINUTES, "Closing question") }
                <p>{ closing }</p>
                <p class="answer"><b>{ "A good answer: " }</b>{ answer }</p>
            </section>
        </article>
    })
}

fn link(class: &Class) -> Html {
    html!(<a href={format!("#{PLAN}={}", class.id)}>{ class.title }</a>)
}

fn heading(start: u32, minutes: u32, title: &str) -> Html {
    html!(<h3>{ title }<small>{ format!("minutes {start} to {}", start + minutes) }</small></h3>)
}

fn list(lines: &[&'static str]) -> Html {
    html!(<ul>{ for lines.iter().map(|&line| html!(<li>{ line }</li>)) }</ul>)
}

fn part(lesson: &Lesson, start: u32) -> Html {
    let here = window().location().href().unwrap_or_default();
    let link = format!("{}#lesson={}", here.split('#').next().unwrap_or_default(), lesson.id);
    html! {
        <section>
            { heading(start, lesson.minutes, lesson.title) }
            <p>{ lesson.about }{ " " }<a href={link.clone()}>{ link }</a></p>
            <ol>{ for lesson.steps.iter().map(step) }</ol>
            <h4>{ "Recap" }</h4>
            { list(lesson.recap) }
            <h4>{ "For those who finish early" }</h4>
            { list(lesson.to_try) }
        </section>
    }
}

fn step(step: &Step) -> Html {
    let (help, answer) = match &step.ask {
        Ask::Guess(options, right) => {
            (format!("Options: {}.", options.join(" / ")), format!("Answer: {}. ", options[*right]))
        }
        Ask::Task(task) => {
            (format!("A task, which the page checks. Hint: {}", task.hint), "Answer: ".into())
        }
    };
    html! {
        <li>
            <p>{ step.setting }{ " " }<strong>{ step.question }</strong></p>
            <p class="note">{ help }</p>
            <p class="answer"><b>{ answer }</b>{ step.because }</p>
        </li>
    }
}
