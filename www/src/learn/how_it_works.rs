//! Steps through a method on a small picture.

use yew::prelude::*;

use super::walkthroughs::{PEOPLE, Step, TIES};
use crate::components::Segments;
use crate::views::Question;
use crate::workspace::set;

const RADIUS: f64 = 20.0;
const HEAD: f64 = 10.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: &'static Question,
    /// The name of the walkthrough to start with, if not the view's first.
    pub first: &'static str,
}

#[component]
pub fn HowItWorks(Props { question, first }: &Props) -> Html {
    let all = question.walkthroughs;
    let place = use_state_eq(|| (all.iter().position(|it| it.name == *first).unwrap_or(0), 0));
    let (chosen, at) = *place;
    let (walkthrough, count) = (&all[chosen], all[chosen].steps.len());
    let go = |to: usize| set(&place).reform(move |_| (chosen, to % count));
    let options: Vec<_> = all.iter().map(|it| it.name).enumerate().collect();
    html! {
        <div class="walkthrough">
            if all.len() > 1 {
                <Segments<usize> label="About" {options} value={chosen} on_change={set(&place).reform(|chosen| (chosen, 0))} />
            }
            { picture(&walkthrough.steps[at]) }
            <div class="telling">
                <p aria-live="polite">{ walkthrough.steps[at].text }</p>
                <div class="row">
                    <button disabled={at == 0} onclick={go(at + count - 1)}>{ "Back" }</button>
                    <button class="primary" onclick={go(at + 1)}>{ if at + 1 == count { "Start again" } else { "Next" } }</button>
                    <small>{ format!("Step {} of {count}", at + 1) }</small>
                </div>
            </div>
            if !walkthrough.paper.is_empty() {
                <p class="note">{ "From " }{ walkthrough.paper }</p>
            }
        </div>
    }
}

fn picture(step: &Step) -> Html {
    let lit = |label: &str| (!label.is_empty()).then_some("lit");
    let text = |x: f64, y: f64, class: &'static str, words: &'static str| html!(<text x={x.to_string()} y={y.to_string()} {class}>{ words }</text>);
    let tie = |(&(from, to), label): (&(usize, usize), &'static str)| {
        let ((_, x1, y1), (_, x2, y2)) = (PEOPLE[from], PEOPLE[to]);
        let length = f64::hypot(x2 - x1, y2 - y1);
        let (across, down) = ((x2 - x1) / length, (y2 - y1) / length);
        let at = |back: f64, aside: f64| {
            (x2 - across * back + down * aside, y2 - down * back - across * aside)
        };
        let point = |back, aside| format!("{:.1} {:.1}", at(back, aside).0, at(back, aside).1);
        let (tip, base) = (RADIUS + 4.0, RADIUS + 4.0 + HEAD);
        let path = format!(
            "M{x1} {y1}L{}M{}L{}L{}Z",
            point(base, 0.0),
            point(tip, 0.0),
            point(base, 4.0),
            point(base, -4.0)
        );
        let (x, y) = at(length / 2.0, if y1 == y2 { 12.0 } else { 25.0 });
        html!(<g class={lit(label)}><path d={path} />{ text(x, y, "", label) }</g>)
    };
    let person = |(&(name, x, y), label): (&(&'static str, f64, f64), &'static str)| {
        let label_y = if y < 100.0 { y - RADIUS - 13.0 } else { y + RADIUS + 13.0 };
        html! {
            <g class={lit(label)}>
                <circle cx={x.to_string()} cy={y.to_string()} r={RADIUS.to_string()} />
                { text(x, y, "name", name) }
                { text(x, label_y, "", label) }
            </g>
        }
    };
    html! {
        <svg viewBox="0 0 410 185" role="img" aria-label={in_words(step)}>
            { for TIES.iter().zip(step.ties).map(tie) }
            { for PEOPLE.iter().zip(step.people).map(person) }
        </svg>
    }
}

fn in_words(step: &Step) -> String {
    let people = PEOPLE.iter().map(|person| person.0.to_owned()).zip(step.people);
    let ties = TIES
        .iter()
        .map(|&(from, to)| format!("{} to {}", PEOPLE[from].0, PEOPLE[to].0))
        .zip(step.ties);
    people
        .chain(ties)
        .map(|(name, label)| format!("{name} {label}").trim().to_owned())
        .collect::<Vec<_>>()
        .join(", ")
}
