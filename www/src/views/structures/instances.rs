//! Real instances of the chosen pattern: on the network, and with names and times.

use ripplescope::request::structures::StructuresRequest;
use ripplescope::request::structures::page::{Instance, InstancesRequest, Member};
use ripplescope::text::counted;
use yew::prelude::*;

use super::diagram::diagram;
use super::scene::scene;
use crate::components::{Cell, Column, Panel, Table, WorkStatus};
use crate::network::{Network, Spotlight};
use crate::workers::{Answered, use_answer};
use crate::workspace::{Data, set, use_data, use_shared};

/// Of those who acted, and of those who did not.
const SHOWN: u64 = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Answered<StructuresRequest>,
    pub pattern: usize,
    pub chosen: usize,
    pub on_choose: Callback<usize>,
}

#[component]
pub fn Instances(Props { answer, pattern, chosen, on_choose }: &Props) -> Html {
    let (data, target) = (use_data(), *use_shared().picked);
    let counts = &answer.patterns[*pattern];
    let asked = use_answer(Some(InstancesRequest {
        tau: Some(answer.tau),
        inactive: answer.job().inactive,
        pattern: *pattern,
        target,
        most: [counts.active, counts.inactive].map(|count| count.min(SHOWN) as usize),
    }));
    let found = asked.answer.filter(|found| found.job().pattern == *pattern);
    let scene =
        use_memo(found.clone(), |found| found.as_ref().map(|f| scene(f)).unwrap_or_default());
    let rows = use_memo(found.clone(), |found| {
        found.iter().flat_map(|found| found.iter().map(|instance| row(&data, instance))).collect()
    });
    let hovered = use_state_eq(|| None::<usize>);

    let instances = found.as_ref().map_or(&[][..], |found| &found[..]);
    let chosen = if *chosen < instances.len() { *chosen } else { 0 };
    let shown = instances.get(hovered.unwrap_or(chosen));
    let lit = shown.map(|instance| Spotlight {
        people: instance.members.last().map(|target| target.person).into_iter().collect(),
        ties: instance.edges.clone(),
    });
    let framed: Vec<_> =
        shown.iter().flat_map(|one| &one.members).map(|member| member.person).collect();
    let on_link = {
        let (found, on_choose) = (found.clone(), on_choose.clone());
        Callback::from(move |tie| {
            let holds = |instance: &Instance| instance.edges.iter().any(|&edge| Some(edge) == tie);
            found
                .iter()
                .filter_map(|found| found.iter().position(holds))
                .for_each(|row| on_choose.emit(row));
        })
    };
    let about = if answer.sampling.is_some() { "About " } else { "" };
    let which =
        match (target.map(|person| data.name(person)), found.is_some() && instances.is_empty()) {
            (Some(name), false) => format!(" Here the person is {name}."),
            (Some(name), true) => format!(" None was found in which the person is {name}."),
            (None, _) => String::new(),
        };
    let [active, inactive] =
        [counts.active, counts.inactive].map(|times| counted(times, "time", "times"));
    let note = format!("{about}{active} the person acted, and {inactive} they did not.{which}");
    let columns = vec![Column::text("Person"), Column::text("Item"), Column::text("Outcome")];
    html! {
        <Panel title={format!("{} in your data", counts.id)} {note}>
            <Network label="The network, with instances of the chosen pattern" {scene} lit={lit.unwrap_or_default()} {on_link} {framed} />
            <WorkStatus work={asked.work} doing="Finding instances" />
            if let Some(instance) = shown {
                <div class="instance">
                    { diagram(&counts.edges, true) }
                    <ol aria-label="Who acted, and when">
                        { for instance.members.iter().map(|member| step(&data, instance, member)) }
                    </ol>
                </div>
                <Table label="Instances" {columns} {rows} {chosen} on_choose={on_choose.clone()} on_light={set(&hovered)} />
            }
        </Panel>
    }
}

fn row(data: &Data, instance: &Instance) -> Vec<Cell> {
    let target = instance.members.last().map_or(Cell::text(""), |it| Cell::person(data, it.person));
    let outcome = if instance.acted { "acted" } else { "did not act" };
    vec![target, Cell::item(&instance.item), Cell::text(outcome)]
}

fn step(data: &Data, instance: &Instance, member: &Member) -> Html {
    let when = if member.letter == 't' && !instance.acted { "not by " } else { "" };
    html! {
        <li>
            <i>{ member.letter }</i>
            <b>{ data.name(member.person) }</b>
            <small>{ when }{ data.time(member.time) }</small>
        </li>
    }
}
