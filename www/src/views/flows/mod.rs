//! Where did this keyword travel, and who sent it?

mod keywords;
mod scene;

use ripplescope::Duration;
use ripplescope::request::flows::{FlowsAnswer, FlowsRequest, KeywordSource};
use ripplescope::text::{number, percent};
use yew::prelude::*;

use crate::components::{
    Cell, ChoiceField, Column, Method, Panel, ParsedField, Slider, Table, View,
};
use crate::link::use_answer;
use crate::network::{Network, Spotlight};
use crate::workspace::{Data, set, use_data, use_settings, use_shared};
use keywords::Keywords;

const MOST_ROWS: usize = 400;
/// The positions of the slider that runs from the log's first time to its last.
const TIME_STEPS: usize = 200;

#[derive(Clone, Default, PartialEq)]
struct FlowsSettings {
    keywords: Vec<String>,
    source: KeywordSource,
    half_life: Option<Duration>,
    steps_back: usize,
}

#[component]
pub fn FlowsView() -> Html {
    let (data, picked) = (use_data(), use_shared().picked);
    let settings = use_settings(FlowsSettings::default);
    let lit = use_state_eq(|| None::<usize>);

    let (first, last) = data.overview.size.period.unwrap_or_default();
    let at =
        last - (i128::from(last - first) * settings.steps_back as i128 / TIME_STEPS as i128) as i64;
    let mut request = FlowsRequest::default();
    request.keywords = settings.keywords.clone();
    request.keywords_from = settings.source;
    request.half_life = settings.half_life;
    request.at = Some(at);
    request.top = Some(MOST_ROWS);
    let asked = use_answer(Some(request));
    let answer = asked.answer;
    let scene = use_memo(answer.clone(), |answer| {
        answer.as_deref().map(|answer| scene::scene(answer, MOST_ROWS)).unwrap_or_default()
    });
    let rows = use_memo(answer.clone(), |answer| {
        answer.as_deref().map(|answer| rows(&data, answer)).unwrap_or_default()
    });

    let people: Vec<_> =
        answer.iter().flat_map(|answer| &answer.influencers).map(|row| row.person).collect();
    let lit_person = lit.and_then(|row| people.get(row).copied());
    let chosen = people.iter().position(|&person| Some(person) == *picked);
    let controls = html! {
        <>
            <Keywords source={settings.source} chosen={settings.keywords.clone()}
                on_change={settings.edit(|settings, value| settings.keywords = value)} />
            <Slider label="As of" max={TIME_STEPS} value={TIME_STEPS - settings.steps_back} shown={data.time(at)}
                on_change={settings.edit(|settings, step: usize| settings.steps_back = TIME_STEPS - step)} />
            <Method>
                <ParsedField<Duration> label="Half-life" placeholder="none" hint="The age at which a flow weighs half, such as 30d"
                    value={settings.half_life} on_change={settings.edit(|settings, value| settings.half_life = value)} />
                if data.overview.size.tags > 0 {
                    <ChoiceField<KeywordSource> label="Keywords from" value={settings.source}
                        on_change={settings.edit(|settings, value| (settings.source, settings.keywords) = (value, Vec::new()))} />
                }
            </Method>
        </>
    };
    html! {
        <View question="Where did this keyword travel, and who sent it?" methods="QUIS" work={asked.work} {controls}
            headline={answer.as_ref().map(|answer| headline(&data, &answer.job().keywords, answer))}
            detail={answer.as_deref().map(detail)}>
            <div class="split">
                <Network label="The network, with the routes that the keywords took" {scene}
                    lit={lit_person.map(Spotlight::person).unwrap_or_default()} />
                <div class="side">
                    <Panel title="Top influencers" note="Each person's share of the flows that start with them.">
                        <Table label="Top influencers" columns={vec![Column::text("Person"), Column::number("Share")]} {rows}
                            on_light={set(&lit)} on_choose={set(&picked).reform(move |row: usize| people.get(row).copied())} {chosen} />
                    </Panel>
                </div>
            </div>
        </View>
    }
}

fn headline(data: &Data, keywords: &[String], answer: &FlowsAnswer) -> Html {
    let subject = if keywords.is_empty() { "all keywords".into() } else { keywords.join(", ") };
    match answer.influencers.first() {
        Some(top) => html! {
            <><b>{ data.name(top.person) }</b>{ " set off " }<b>{ percent(top.share) }</b>{ " of the flow of " }{ subject }{ "." }</>
        },
        None => html!(format!("By this time, nobody had followed a friend in using {subject}.")),
    }
}

fn detail(answer: &FlowsAnswer) -> Html {
    let beyond_range = || format!("10^{:.0}", answer.log10_total_flow.unwrap_or(0.0));
    let total = answer.total_flow.map_or_else(beyond_range, number);
    html!(format!(
        "A flow is a chain of friends who used a keyword one after another. These weigh {total} in all."
    ))
}

fn rows(data: &Data, answer: &FlowsAnswer) -> Vec<Vec<Cell>> {
    let most = answer.influencers.first().map_or(1.0, |top| top.share);
    let rows = answer.influencers.iter();
    rows.map(|row| vec![Cell::text(data.name(row.person)), Cell::percent(row.share).with_bar(most)])
        .collect()
}
