//! Teams paste their seeds, to be ranked or to compete.

use std::rc::Rc;

use ripplescope::request::spread::Model;
use ripplescope::request::spread::contest::TeamsRequest;
use ripplescope::{Person, sort};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::super::people_field::named;
use super::super::tables::spread_bar;
use super::experiments::Props;
use crate::components::margin::about;
use crate::components::{Cell, Column, Panel, Segments, Table, WorkStatus};
use crate::workers::use_study;
use crate::workspace::{Data, use_data};

/// Each line is a team's name, a colon, and its seeds.
fn parse(data: &Data, text: &str) -> Result<Vec<(String, Vec<Person>)>, String> {
    let team = |line: &str| {
        let (name, seeds) = line
            .split_once(':')
            .ok_or_else(|| format!("Put a colon after the team's name in \"{line}\"."))?;
        let separator = if seeds.contains(';') { ';' } else { ',' };
        let seeds = named(data, &seeds.replace(separator, "\n"))
            .map_err(|problem| format!("{name}: {problem}"))?;
        Ok((name.trim().into(), seeds))
    };
    text.lines().filter(|line| !line.trim().is_empty()).map(team).collect()
}

#[component]
pub fn Teams(props: &Props) -> Html {
    let (data, settings, area) = (use_data(), &props.settings, use_node_ref());
    let parsed = parse(&data, &settings.teams);
    let teams = parsed.clone().unwrap_or_default();
    let compete = settings.compete && settings.model == Model::Ic;
    let request = (!teams.is_empty()).then(|| TeamsRequest {
        teams: teams.iter().map(|team| team.1.clone()).collect(),
        diffusion: props.request.diffusion.clone(),
        compete,
        runs: settings.quick_runs(data.overview.size.edges),
    });
    let asked = use_study(request.clone());
    let scores = asked.answer_to(request.as_ref());
    let mut ranked: Vec<_> =
        teams.iter().zip(scores.iter().flat_map(|scores| scores.spreads.iter().copied())).collect();
    sort::falling(&mut ranked, |team| team.1.0);

    let verdict = match scores.and_then(|scores| scores.winner) {
        _ if teams.len() < 2 => ranked
            .first()
            .map(|(team, reach)| format!("{} reaches about {}.", team.0, about(reach.0))),
        Some(winner) => Some(format!("{} wins.", teams[winner].0)),
        None => Some("The lead is too close to call.".into()),
    };
    let most = ranked.first().map_or(0.0, |team| team.1.0);
    let rows = ranked.iter().map(|&((name, seeds), (spread, error))| {
        vec![Cell::text(name), Cell::count(seeds.len() as u64), spread_bar(spread, error, most)]
    });
    let columns = vec![Column::text("Team"), Column::number("Seeds"), Column::number("Reach")];
    let score = settings.edit({
        let area = area.clone();
        move |settings, _| {
            settings.teams =
                area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default()
        }
    });
    let example = format!("Red: {}, …", data.name(data.most_followed()));
    let rules = match compete {
        true => {
            "All cascades run at once, and nobody changes sides. Someone whom two teams name starts for neither."
        }
        false => "Each team's seeds spread alone, on the same luck.",
    };
    html! {
        <div class="panels teams">
            <Panel title="The teams' seeds" note="One team on each line: its name, a colon, and its seeds with commas between.">
                <textarea ref={area} rows="5" aria-label="The teams and their seeds" placeholder={example} ~defaultValue={settings.teams.clone()} />
                <div class="row"><button class="primary" onclick={score}>{ "Score the teams" }</button></div>
                if let Err(problem) = parsed {
                    <p class="problem" role="alert">{ problem }</p>
                }
            </Panel>
            <Panel title="The ranking" note={rules}>
                if settings.model == Model::Ic {
                    <Segments<bool> label="Teams spread" options={vec![(false, "Each alone"), (true, "Against one another")]} value={compete}
                        on_change={settings.put(|s| &mut s.compete)} />
                }
                <WorkStatus work={asked.work.clone()} />
                if !ranked.is_empty() {
                    <Table label="Teams" {columns} rows={Rc::new(rows.collect::<Vec<_>>())} />
                    <p class="finding">{ verdict }</p>
                }
            </Panel>
        </div>
    }
}
