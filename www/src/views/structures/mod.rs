//! Which shapes of friends get someone to act?

mod diagram;

use ripplescope::request::structures::{
    Inactive, PatternCount, StructuresMethod, StructuresRequest,
};
use ripplescope::text::{count, percent};
use yew::prelude::*;

use crate::components::{ChoiceField, Method, TauField, View};
use crate::link::use_answer;
use crate::workspace::{use_settings, use_shared};
use diagram::diagram;

#[derive(Clone, Default, PartialEq)]
struct StructuresSettings {
    method: StructuresMethod,
    inactive: Inactive,
}

#[component]
pub fn StructuresView() -> Html {
    let shared = use_shared();
    let settings = use_settings(StructuresSettings::default);
    let mut request = StructuresRequest::default();
    request.tau = *shared.tau;
    request.method = settings.method;
    request.inactive = settings.inactive;
    let asked = use_answer(Some(request));

    let patterns = asked.answer.as_deref().map_or(&[][..], |answer| &answer.patterns);
    let mut ranked: Vec<_> = patterns.iter().collect();
    ranked.sort_by(|a, b| b.probability.unwrap_or(-1.0).total_cmp(&a.probability.unwrap_or(-1.0)));
    let highest = ranked.first().and_then(|pattern| pattern.probability).unwrap_or(1.0);

    let controls = html! {
        <>
            <TauField used={asked.answer.as_ref().map(|answer| answer.tau)} />
            <Method>
                <ChoiceField<StructuresMethod> label="Counting" value={settings.method}
                    on_change={settings.edit(|settings, value| settings.method = value)} />
                <ChoiceField<Inactive> label="Those who did not act" value={settings.inactive}
                    on_change={settings.edit(|settings, value| settings.inactive = value)} />
            </Method>
        </>
    };
    let detail = html!(
        "Filled dots have acted, each arrow is one passing it on, and the ring is the person who may act next."
    );
    html! {
        <View question="Which shapes of friends get someone to act?" methods="StructInf" work={asked.work} {controls}
            headline={asked.answer.as_ref().map(|answer| headline(&answer.patterns))} {detail}>
            <ol class="gallery" aria-label="Patterns, the most persuasive first">
                { for ranked.into_iter().map(|pattern| card(pattern, highest)) }
            </ol>
        </View>
    }
}

fn headline(patterns: &[PatternCount]) -> Html {
    match [0, 2, 3].map(|index| patterns[index].probability.map(percent)) {
        [Some(one), Some(strangers), Some(connected)] => html! {
            <>
                { "After one friend, people act " }<b>{ one }</b>{ " of the time. After two it is " }<b>{ strangers }</b>
                { ", or " }<b>{ connected }</b>{ " if one of the two passed it to the other." }
            </>
        },
        [Some(one), ..] => {
            html!(<>{ "After one friend, people act " }<b>{ one }</b>{ " of the time." }</>)
        }
        _ => html!("Nobody who acted has a follower, so there is nothing to count."),
    }
}

fn card(pattern: &PatternCount, highest: f64) -> Html {
    let width = 100.0 * pattern.probability.unwrap_or(0.0) / highest;
    html! {
        <li key={pattern.id.clone()} data-pattern={pattern.id.clone()}>
            { diagram(&pattern.edges) }
            <div>
                <h3>{ &pattern.id }</h3>
                <strong>{ pattern.probability.map_or("none".into(), percent) }</strong>
                <span class="bar" aria-hidden="true"><i style={format!("width:{width:.1}%")} /></span>
                <small>{ count(pattern.active) }{ " acted" }</small>
                <small>{ count(pattern.inactive) }{ " did not" }</small>
            </div>
        </li>
    }
}
