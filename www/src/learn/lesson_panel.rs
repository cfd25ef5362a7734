//! The lesson in the address, with its evidence right below it.

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::classes::Class;
use super::exhibit::{Beside, Frame};
use super::lesson::{Ask, Attempt, Lesson, Step, Task};
use super::readings::Readings;
use crate::browser::document;
use crate::examples::Example;
use crate::import::Source;
use crate::sharing::{Address, Choices, use_address};

/// How far the student has come with one step.
#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Asked,
    /// A task was checked before the view had its answer.
    Early,
    Missed,
    Guessed(usize),
    Done,
    Shown,
}

impl Progress {
    fn is_over(self) -> bool {
        matches!(self, Self::Guessed(_) | Self::Done | Self::Shown)
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The open dataset, once it is the one that the address names.
    pub source: Option<Rc<Source>>,
    /// The live view.
    pub children: Html,
}

#[component]
pub fn WithLesson(Props { source, children }: &Props) -> Html {
    let (address, panel) = (use_address(), use_node_ref());
    let readings = (*use_memo((), |()| Readings::default())).clone();
    let current = Lesson::at(&address.choices());
    let place = current.map(|(lesson, at)| (lesson.id, at));
    let (state, redraw) =
        (use_memo(place, |_| std::cell::Cell::new(Progress::Asked)), use_force_update());
    let progress = state.get();
    let on_progress = Callback::from(move |progress| {
        state.set(progress);
        redraw.force_update();
    });

    // The buttons are replaced as the lesson goes on, so the keyboard's place is kept by hand.
    // With the lesson at the top of the window, its evidence fits below.
    let focused = panel.clone();
    use_effect_with((place, progress.is_over(), source.is_some()), move |_| {
        if let Some(panel) = focused.cast::<HtmlElement>() {
            let _ = panel.focus();
            panel.scroll_into_view();
        }
    });

    let step = current.and_then(|(lesson, at)| lesson.steps.get(at));
    let is_veiled =
        step.is_some_and(|step| matches!(step.ask, Ask::Guess(..)) && !progress.is_over());
    let before = current.zip(step).and_then(|((lesson, at), step)| {
        let (exhibit, own) = (step.before?, Example::at(&lesson.choices(at)));
        let choices = lesson.screen_with(exhibit.screen);
        let has_own_example = Example::at(&choices) != own;
        Some(html! {
            <Frame key={format!("{} {at}", lesson.id)} side="before" {exhibit}>
                <Beside {choices} {has_own_example} open={source.clone()} />
            </Frame>
        })
    });
    let leave = address.clone();
    let leave = move |_| leave.go(Choices::leave_lesson);
    html! {
        <div class={current.map(|_| "in-lesson")}>
            if let Some((lesson, at)) = current {
                <section class="lesson" ref={panel} tabindex="-1" aria-label="Lesson">
                    <header>
                        <h2>{ lesson.title }</h2>
                        <small>{ step.map_or("Recap".into(), |_| format!("{} of {}", at + 1, lesson.steps.len())) }</small>
                        <button class="close" aria-label="Leave the lesson" title="Leave the lesson, and see the whole view" onclick={leave}>{ "×" }</button>
                    </header>
                    if let Some(step) = step {
                        { Turn { address: &address, lesson, at, progress, on_progress }.view(step, &readings) }
                    } else {
                        { recap(&address, lesson) }
                    }
                </section>
            }
            <div class={step.map(|_| "exhibits")}>
                <>{ before }</>
                <Frame side="after" exhibit={step.map(|step| step.after)} {readings} {is_veiled}>{ children.clone() }</Frame>
            </div>
        </div>
    }
}

/// One step, as the student has it now.
struct Turn<'a> {
    address: &'a Address,
    lesson: &'static Lesson,
    at: usize,
    progress: Progress,
    on_progress: Callback<Progress>,
}

impl Turn<'_> {
    fn view(&self, step: &'static Step, readings: &Readings) -> Html {
        let verdict = match (&step.ask, self.progress) {
            (&Ask::Guess(options, right), Progress::Guessed(guess)) => {
                format!("{} {}.", if guess == right { "Yes:" } else { "In fact:" }, options[right])
            }
            (_, Progress::Done) => "Done.".into(),
            _ => String::new(),
        };
        let (address, lesson, next) = (self.address.clone(), self.lesson, self.at + 1);
        html! {
            <>
                <p><span class={self.progress.is_over().then_some("read")}>{ step.setting }{ " " }</span><strong>{ step.question }</strong></p>
                if self.progress.is_over() {
                    <div class="outcome">
                        <p role="status"><strong>{ verdict }</strong>{ " " }{ step.because }</p>
                        <button class="primary" onclick={move |_| lesson.open(&address, next)}>{ "Next" }</button>
                    </div>
                } else {
                    { match &step.ask {
                        Ask::Guess(options, _) => self.options(options),
                        Ask::Task(task) => self.task(task, readings),
                    } }
                }
            </>
        }
    }

    fn options(&self, options: &[&'static str]) -> Html {
        html! {
            <div class="row" role="group" aria-label="Your guess">
                for (index, &text) in options.iter().enumerate() {
                    <button onclick={self.on_progress.reform(move |_| Progress::Guessed(index))}>{ text }</button>
                }
            </div>
        }
    }

    fn task(&self, task: &'static Task, readings: &Readings) -> Html {
        let (address, readings) = (self.address.clone(), readings.clone());
        let check = self.on_progress.reform(move |_| {
            let (choices, has_own_data) = (address.choices(), address.is_private());
            let attempt = Attempt { choices, readings: readings.clone(), has_own_data };
            let is_shown = |selector| matches!(document().query_selector(selector), Ok(Some(_)));
            match is_shown(".exhibit .view[aria-busy=false]") && !is_shown(".dataset .working") {
                true if (task.is_done)(&attempt) => Progress::Done,
                true => Progress::Missed,
                false => Progress::Early,
            }
        });
        let (address, start) = (self.address.clone(), self.lesson.choices(self.at));
        let show = self.on_progress.reform(move |_| {
            address.go(|choices| {
                choices.clone_from(&start);
                choices.0.extend(Choices::parse(task.solution).0);
            });
            Progress::Shown
        });
        html! {
            <div class="row" role="group" aria-label="Your task">
                <button class="primary" onclick={check}>{ "Check" }</button>
                <button onclick={show}>{ if task.solution.is_empty() { "Skip" } else { "Show me" } }</button>
                <p role="status">{ match self.progress {
                    Progress::Missed => html!(<><strong>{ "Not yet. " }</strong>{ task.hint }</>),
                    Progress::Early => html!("The answer is still being worked out. Check again in a moment."),
                    _ => html!(),
                } }</p>
            </div>
        }
    }
}

fn recap(address: &Address, lesson: &Lesson) -> Html {
    let list = |title: &'static str, lines: &[&'static str]| html!(<div><h3>{ title }</h3><ul>{ for lines.iter().map(|&line| html!(<li>{ line }</li>)) }</ul></div>);
    let next = Class::after(lesson).map(|(class, next)| {
        let (address, starts_class) = (address.clone(), class.lessons[0].id == next.id);
        let name = match starts_class {
            true => format!("Next class: {}", class.title),
            false => format!("Next lesson: {}", next.title),
        };
        html!(<button class="primary" onclick={move |_| next.open(&address, 0)}>{ name }</button>)
    });
    html! {
        <>
            <div class="recap">
                { list("What we saw", lesson.recap) }
                { list("Things to try, below", lesson.to_try) }
            </div>
            { next.unwrap_or_else(|| html!(<p>{ "That was the last lesson. Every view now works on any data that you open." }</p>)) }
        </>
    }
}
