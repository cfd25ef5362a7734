//! The recommendation in words, and beside its rivals.

use std::rc::Rc;

use ripplescope::request::tags::{Rival, Standing, TagsRequest};
use ripplescope::text::{count, number};
use yew::prelude::*;

use crate::components::{Cell, Column, Panel, Table};
use crate::link::Answered;
use crate::workspace::Data;

/// An estimate and half of its 95% interval, with no more decimals than that interval bears.
pub fn rounded(value: f64, standard_error: f64) -> (String, String) {
    let margin = 2.0 * standard_error;
    let decimals = [2.0, 0.2, 0.02].iter().take_while(|&&step| margin < step).count();
    let write = |amount: f64| match decimals {
        0 => number(amount.round()),
        _ => format!("{amount:.decimals$}"),
    };
    (write(value), write(margin))
}

/// The same, as `13.61 ± 0.04`.
pub fn with_margin(value: f64, standard_error: f64) -> String {
    let (value, margin) = rounded(value, standard_error);
    format!("{value} ± {margin}")
}

pub fn headline(data: &Data, answer: &Answered<TagsRequest>) -> Html {
    let (name, best) = (data.mention(answer.job().person), &answer.best);
    if answer.reaches_nobody {
        return html!(<><b>{ name }</b>{ " reaches nobody, whatever the tags." }</>);
    }
    let (spread, margin) = rounded(best.spread, best.standard_error);
    let joint = |index| match best.tags.len() - index {
        _ if index == 0 => "",
        1 => " and ",
        _ => ", ",
    };
    html! {
        <>
            <b>{ name }</b>{ " gets furthest with " }
            for (index, tag) in best.tags.iter().enumerate() {
                { joint(index) }<b>{ tag }</b>
            }
            { ": about " }<b>{ spread }</b>
            { format!(" people, give or take {margin}.") }
        </>
    }
}

pub fn detail(data: &Data, answer: &Answered<TagsRequest>) -> Html {
    let name = data.mention(answer.job().person);
    if answer.reaches_nobody {
        return html!("No tie that ever carries anything leaves this person. Choose someone else.");
    }
    let against = |rival: &Rival, what: &str| {
        let gap = rounded(rival.behind.abs(), rival.behind_error).0;
        match rival.standing {
            Standing::Behind => format!("{gap} more than with {what}"),
            Standing::Ahead => format!("{gap} fewer than with {what}"),
            _ => format!("no clear gain over {what}"),
        }
    };
    let mut gains = against(&answer.popular, "the most popular tags");
    if let Some(habitual) = &answer.habitual {
        gains += &format!(", and {}", against(habitual, "their usual ones"));
    }
    let notices: Vec<_> = answer.notices.iter().map(|notice| notice.message.as_str()).collect();
    html!(format!("The count includes {name}. That is {gains}. {}", notices.join(" ")))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Answered<TagsRequest>,
    pub trying: Option<Vec<String>>,
    pub on_try: Callback<Vec<String>>,
}

#[component]
pub fn Rivals(Props { answer, trying, on_try }: &Props) -> Html {
    let rivals: Vec<_> = std::iter::once(("Best", &answer.best))
        .chain(answer.runners_up.iter().map(|rival| ("Runner-up", rival)))
        .chain([("Most popular", &answer.popular)])
        .chain(answer.habitual.iter().map(|rival| ("Their usual", rival)))
        .collect();
    let interval = |rival: &Rival| {
        (rival.spread - 2.0 * rival.standard_error, rival.spread + 2.0 * rival.standard_error)
    };
    let most = rivals.iter().map(|(_, rival)| interval(rival).1).fold(1.0, f64::max);
    let row = |(place, &(kind, rival)): (usize, &(&str, &Rival))| {
        let behind = match rival.standing {
            _ if place == 0 => String::new(),
            Standing::Tied => "too close to tell".into(),
            _ => with_margin(rival.behind, rival.behind_error),
        };
        let reach = with_margin(rival.spread, rival.standard_error);
        vec![
            Cell::text(rival.tags.join(", ")),
            Cell::text(kind),
            Cell::measured(rival.spread, reach).with_interval(interval(rival), most),
            Cell::measured(rival.behind, behind).give_or_take(rival.behind_error),
        ]
    };
    let rows: Rc<Vec<_>> = Rc::new(rivals.iter().enumerate().map(row).collect());
    let sets: Vec<_> = rivals.iter().map(|(_, rival)| rival.tags.clone()).collect();
    let chosen = sets.iter().position(|set| trying.as_ref().is_none_or(|trying| trying == set));
    let columns = vec![
        Column::text("Tags"),
        Column::text("Set"),
        Column::number("People reached"),
        Column::number("Behind the best"),
    ];
    let note = format!(
        "All were measured on the same {} fresh cascades, so their differences are surer than their sizes. Choose a row to see it on the network.",
        count(answer.runs)
    );
    html! {
        <Panel title="The best tags and their rivals" {note} class="tag-rivals">
            <Table label="Sets of tags" {columns} {rows} {chosen} on_choose={on_try.reform(move |row: usize| sets[row].clone())} />
        </Panel>
    }
}
