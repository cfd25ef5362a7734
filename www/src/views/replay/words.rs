//! The story in words. They say what was seen, and never why.

use std::collections::BTreeSet;

use ripplescope::request::replay::{Adopter, ReplayAnswer};
use ripplescope::text::{count, counted};
use ripplescope::{Person, Time};
use yew::prelude::*;

use crate::workspace::{Data, is_number};

/// More who adopted first together are counted, and not named.
const MOST_NAMED: usize = 3;

fn starters(answer: &ReplayAnswer) -> Vec<Person> {
    answer.adopters.iter().take(answer.curve[0].adopted as usize).map(|it| it.person).collect()
}

/// Those whom the headline names.
pub fn named(answer: &ReplayAnswer) -> Vec<Person> {
    few(&starters(answer))
}

/// The starters, if they are few enough for [`beginning`] to name.
pub fn few(starters: &[Person]) -> Vec<Person> {
    if starters.len() <= MOST_NAMED { starters.into() } else { Vec::new() }
}

/// Who was first, and when.
pub fn beginning(data: &Data, item: &str, starters: &[Person], time: Time) -> Html {
    let names: Vec<_> = starters.iter().take(MOST_NAMED).map(|&it| data.mention(it)).collect();
    let who = match &names[..] {
        _ if starters.len() > MOST_NAMED => data.people(starters.len() as u64),
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => names.concat(),
    };
    // A bare number would read as an amount.
    let kind = if is_number(item) { "item " } else { "" };
    let was = if starters.len() == 1 { "was" } else { "were" };
    html!(<><b>{ who }</b>{ format!(" {was} first to take up {kind}") }<i>{ item }</i>{ format!(", {}.", data.when(time)) }</>)
}

pub fn headline(data: &Data, answer: &ReplayAnswer) -> Html {
    let (first, last) = (answer.curve[0], answer.curve[answer.curve.len() - 1]);
    let share =
        format!("{} of {}", count(last.adopted.into()), data.people(data.overview.size.people));
    html! {
        <>
            { beginning(data, &answer.item, &starters(answer), first.time) }
            if answer.curve.len() == 1 {
                { " Nobody did so later." }
            } else {
                { format!(" After {}, ", data.delay(last.time - first.time)) }<b>{ share }</b>{ " had." }
            }
        </>
    }
}

pub fn detail(data: &Data, answer: &ReplayAnswer) -> String {
    let those =
        |test: fn(&Adopter) -> bool| answer.adopters.iter().filter(|it| test(it)).count() as u64;
    let (recorded, guessed) =
        (those(|it| it.is_recorded), those(|it| it.source.is_some() && !it.is_recorded));
    let soon = format!("within {} of {}", data.length(answer.tau), data.say("a friend"));
    let on_record =
        format!("{} on record as resharing or answering someone", counted(recorded, "is", "are"));
    let sources = match (recorded, guessed) {
        (0, 0) => format!("None of them did so {soon}, so there are no arrows."),
        (0, _) => format!(
            "{} of them did so {soon}. A dashed arrow comes from the likeliest one: it is a guess.",
            count(guessed)
        ),
        (_, 0) => format!("Of them, {on_record}."),
        _ => format!("Of them, {on_record}, and {} more acted {soon}.", count(guessed)),
    };
    let adopters: BTreeSet<_> = answer.adopters.iter().map(|it| it.person).collect();
    let is_missing = |it: &&Adopter| it.source.is_some_and(|source| !adopters.contains(&source));
    match answer.adopters.iter().filter(is_missing).count() as u64 {
        0 => sources,
        missing => format!(
            "{sources} For {}, the source's own post is not in the files, so it may have begun earlier.",
            count(missing)
        ),
    }
}

/// What one adoption looked like, for the dot's tooltip.
pub fn adoption(data: &Data, adopter: &Adopter) -> String {
    let (when, before) = (data.when(adopter.time), count(adopter.friends_before.into()));
    format!(
        "Adopted {when}, after {before} of {}",
        data.say(&counted(adopter.friends.into(), "friend", "friends"))
    )
}
