//! The recommendation in words.

use ripplescope::request::tags::{Rival, Standing, TagsRequest};

use yew::prelude::*;

use super::learned::Learned;
use crate::components::margin::{about, about_within, usually};
use crate::views::spread::Footing;
use crate::workers::Answered;
use crate::workspace::Data;

pub fn headline(
    data: &Data,
    answer: &Answered<TagsRequest>,
    learned: &Learned,
    footing: Footing,
) -> Html {
    let (name, best) = (html!(<b>{ data.mention(answer.job().person) }</b>), &answer.best);
    if answer.reaches_nobody {
        return html!(<>{ name }{ " reaches nobody, whatever the tags." }</>);
    }
    let reach = html!(<>{ "about " }<b>{ about_within(best.spread, Some(best.usual)) }</b>{ format!(" {}{}.", data.say("people"), usually(best.usual)) }</>);
    let joint = |index| match best.tags.len() - index {
        _ if index == 0 => "",
        1 => " and ",
        _ => ", ",
    };
    let tags =
        html!(for (index, tag) in best.tags.iter().enumerate() { { joint(index) }<b>{ tag }</b> });
    let topics = &learned.answer;
    if learned.is_first_look() || topics.held_out.is_empty() && learned.learning().is_none() {
        let opening = if learned.is_first_look() { "At a first look, " } else { "In this model, " };
        return html!(<>{ opening }{ name }{ " would get furthest with " }{ tags }{ ": " }{ reach }</>);
    }
    if topics.caution().is_some_and(|notice| notice.kind == "nothing_learned") {
        return html!(<>{ "This log favours no tags. With assumed weights, " }{ name }{ " would reach " }{ reach }</>);
    }
    if !topics.predicts_cascades() {
        return html!(<>{ "No choice of tags clearly helps " }{ name }{ ". If every follow is real, the model's pick would reach " }{ reach }</>);
    }
    let is_shared = !answer.search.is_complete
        || answer.runners_up.iter().any(|rival| rival.standing != Standing::Behind);
    let (opening, verb, outcome) = match (footing.supports(best.spread), is_shared) {
        (true, false) => ("", " gets furthest with ", ": "),
        (true, true) => ("One of the best choices found for ", " is ", ", which reaches "),
        (false, false) => ("If every follow is real, ", " would get furthest with ", ": "),
        (false, true) => (
            "One of the best choices found for ",
            " is ",
            ". If every follow is real, it would reach ",
        ),
    };
    html!(<>{ opening }{ name }{ verb }{ tags }{ outcome }{ reach }</>)
}

pub fn detail(
    data: &Data,
    answer: &Answered<TagsRequest>,
    learned: &Learned,
    footing: Footing,
) -> Html {
    let name = data.mention(answer.job().person);
    if answer.reaches_nobody {
        return html!("No tie that ever carries anything leaves this person. Choose someone else.");
    }
    let against = |rival: &Rival, what: &str| {
        let gap = about(rival.behind.abs().max(0.1));
        match rival.standing {
            Standing::Behind => format!("about {gap} more than with {what}"),
            Standing::Ahead => format!("about {gap} fewer than with {what}"),
            _ => format!("no clear gain over {what}"),
        }
    };
    let mut gains = against(&answer.popular, "the most popular tags");
    if let Some(habitual) = &answer.habitual {
        gains += &format!(", and {}", against(habitual, "their usual ones"));
    }
    let mut sentences = vec![match learned.answer.caution() {
        _ if learned.is_first_look() => {
            "The topics are still being learned and tested, so this may change.".into()
        }
        Some(caution) => format!("{} The count includes {name}.", caution.message),
        None => format!("The count includes {name}. In the model, that is {gains}."),
    }];
    sentences.extend(footing.doubt());
    sentences.extend(answer.notices.iter().map(|notice| notice.message.clone()));
    html!(sentences.join(" "))
}
