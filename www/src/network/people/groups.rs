//! Which group acts after which.

use std::rc::Rc;

use ripplescope::request::people::traits::COMMUNITY;
use ripplescope::request::people::{Between, Group, GroupsAnswer, GroupsRequest};
use ripplescope::text::{counted, percent};
use yew::prelude::*;

use crate::components::{Cell, Column, Table, WorkStatus};
use crate::network::look_panel::{name_field, traits};
use crate::workers::{Answered, use_study};
use crate::workspace::{Data, set, use_data, use_shared};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub start: Option<String>,
}

#[component]
pub fn Groups(Props { start }: &Props) -> Html {
    let (data, tau) = (use_data(), use_shared().tau);
    let chosen = use_state_eq(|| start.clone());
    let mut request = GroupsRequest::default();
    request.group_by = (*chosen).clone().unwrap_or_else(|| COMMUNITY.into());
    (request.bands, request.tau) = (true, *tau);
    let by = Some(request.group_by.clone());
    let asked = use_study(Some(request));
    html! {
        <>
            { name_field("Group by", None, &traits(&data, false), &by, set(&chosen)) }
            <WorkStatus work={asked.work} />
            if let Some(answer) = &asked.answer {
                <p>{ reading(&data, answer) }</p>
                <div class="panels">{ between(answer) }{ sizes(answer) }</div>
            }
        </>
    }
}

fn reading(data: &Data, answer: &Answered<GroupsRequest>) -> String {
    let within = |amount: fn(&Between) -> u64| {
        let inside: u64 = answer.between.iter().filter(|it| it.from == it.to).map(amount).sum();
        let all: u64 = answer.between.iter().map(amount).sum();
        (all > 0).then(|| percent(inside as f64 / all as f64))
    };
    let Some(ties) = within(|pair| pair.ties) else { return "The network has no ties.".into() };
    let Some((tau, following)) = answer.tau.zip(within(|pair| pair.propagated)) else {
        return format!("{ties} of the ties stay inside a group.");
    };
    let name = |group: usize| match &answer.groups[group].name {
        bare if !bare.starts_with(char::is_alphabetic) => {
            format!("{} {bare}", answer.job().group_by)
        }
        name => name.clone(),
    };
    let mut across =
        answer.between.iter().filter(|pair| pair.from != pair.to && pair.propagated > 0);
    let most = match (across.next(), across.next()) {
        (Some(first), second) if second.is_none_or(|it| it.propagated < first.propagated) => {
            format!(
                " Across groups, {} acted after {} most often: {}, along {}.",
                name(first.to),
                name(first.from),
                counted(first.propagated, "time", "times"),
                counted(first.ties, "tie", "ties"),
            )
        }
        _ => String::new(),
    };
    let (tau, friend) = (data.length(tau), data.say("a friend"));
    format!(
        "{ties} of the ties stay inside a group, and {following} of the times that someone acted within {tau} of {friend}.{most} \
         Groups that merely share tastes or news would show this too."
    )
}

fn between(answer: &GroupsAnswer) -> Html {
    let mut columns = vec![Column::text("From"), Column::text("To"), Column::number("Ties")];
    columns
        .extend(answer.tau.iter().flat_map(|_| ["Followed", "For each tie"].map(Column::number)));
    let row = |pair: &Between| {
        let [from, to] = [pair.from, pair.to].map(|group| Cell::text(&answer.groups[group].name));
        let rate = Cell::number(pair.propagated as f64 / pair.ties as f64);
        let mut row = vec![from, to, Cell::count(pair.ties), Cell::count(pair.propagated), rate];
        row.truncate(columns.len());
        row
    };
    let rows = Rc::new(answer.between.iter().map(row).collect::<Vec<_>>());
    html!(<Table label="Between groups" {columns} {rows} />)
}

fn sizes(answer: &GroupsAnswer) -> Html {
    let columns = vec![Column::text("Group"), Column::number("People"), Column::number("Actions")];
    let row =
        |it: &Group| vec![Cell::text(&it.name), Cell::count(it.people), Cell::count(it.actions)];
    html!(<Table label="The groups" {columns} rows={Rc::new(answer.groups.iter().map(row).collect::<Vec<_>>())} />)
}
