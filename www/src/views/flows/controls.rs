//! Which flows count, and what each weighs.

use ripplescope::request::flows::FlowWeights;
use ripplescope::request::flows::{FlowsMethod, KeywordSource, TreeLimits};
use ripplescope::text::percent;
use ripplescope::{Duration, Person};
use yew::prelude::*;

use super::keywords::Keywords;
use super::settings::{FlowsSettings, known};
use crate::components::{
    Chips, ChoiceField, Method, ParameterField, ParsedField, PersonSearch, Segments, Slider,
};
use crate::views::tags::TopicField;
use crate::workspace::{Data, Settings};

/// The last position of the slider of hops, which stands for no limit.
const ANY_HOPS: usize = 11;
/// Sliders of parts move in twentieths.
const PARTS: usize = 20;

/// `weights` are those in use, once they are known.
pub fn controls(
    data: &Data,
    settings: &Settings<FlowsSettings>,
    weights: Option<FlowWeights>,
    streaming: Html,
) -> Html {
    let choose_source = settings.edit(|settings, source| {
        settings.source = source;
        settings.set_keywords(Vec::new());
    });
    html! {
        <>
            <Keywords source={settings.source} chosen={settings.keywords.clone()} on_change={settings.edit(FlowsSettings::set_keywords)} />
            <Segments<Option<FlowWeights>> label="Count" value={settings.weights} on_change={settings.put(|s| &mut s.weights)}
                options={vec![(None, "Recent, short flows"), (Some(FlowWeights::default()), "All alike")]} />
            <Method>
                { weighing(settings, weights.unwrap_or_default()) }
                { people(data, "Only from", &known(data, &settings.from), settings.put(|s| &mut s.from)) }
                { people(data, "Only to", &known(data, &settings.to), settings.put(|s| &mut s.to)) }
                if data.overview.size.tags > 0 {
                    <ChoiceField<KeywordSource> label="Taken from" value={settings.source} on_change={choose_source} />
                    <TopicField value={settings.topic.clone()} on_change={settings.edit(|s, topic| (s.topic, s.pair) = (topic, None))} />
                }
                <ChoiceField<FlowsMethod> label="Summing" value={settings.method} on_change={settings.put(|s| &mut s.method)} />
                if settings.method == FlowsMethod::Tree {
                    { tree(settings) }
                }
                <div class="field"><span>{ "Track influencers live" }</span>{ streaming }</div>
            </Method>
        </>
    }
}

fn weighing(settings: &Settings<FlowsSettings>, weights: FlowWeights) -> Html {
    let on_change = settings.edit(move |settings, half_life| {
        settings.weights = Some(with(half_life, weights.discount))
    });
    html! {
        <>
            <ParsedField<Duration> label="Half-life" placeholder="none" hint="The age at which a flow weighs half" value={weights.half_life} {on_change} />
            { hops(settings, weights) }
        </>
    }
}

pub fn hops(settings: &Settings<FlowsSettings>, weights: FlowWeights) -> Html {
    let on_weights = settings.put(|s| &mut s.weights).reform(Some);
    let on_discount =
        on_weights.reform(move |part: f64| with(weights.half_life, (part < 1.0).then_some(part)));
    let on_hops = settings
        .put(|s| &mut s.hops)
        .reform(|hops: usize| (hops < ANY_HOPS).then_some(hops as u32));
    html! {
        <>
            { part_slider("Weight kept per hop", weights.discount.unwrap_or(1.0), on_discount) }
            <Slider label="Most hops" min={1} max={ANY_HOPS} value={settings.hops.map_or(ANY_HOPS, |hops| hops as usize)}
                shown={settings.hops.map_or("any".into(), |hops| hops.to_string())} on_change={on_hops} />
            <ParsedField<Duration> label="Longest delay (tau)" placeholder="none" hint="Between one friend and the next"
                value={settings.delay} on_change={settings.put(|s| &mut s.delay)} />
        </>
    }
}

pub fn with(half_life: Option<Duration>, discount: Option<f64>) -> FlowWeights {
    let mut weights = FlowWeights::default();
    (weights.half_life, weights.discount) = (half_life, discount);
    weights
}

pub fn tree(settings: &Settings<FlowsSettings>) -> Html {
    let TreeLimits { max_paths, alpha, threshold, .. } = settings.tree;
    let on_paths = settings.edit(|settings, paths: Option<usize>| {
        settings.tree.max_paths = paths.unwrap_or(TreeLimits::MAX_PATHS.default());
    });
    let on_threshold = settings.edit(|settings, weight: Option<f64>| {
        settings.tree.threshold = weight.unwrap_or(TreeLimits::THRESHOLD.default());
    });
    html! {
        <>
            <ParameterField<usize> label="Most paths (N)" parameter={TreeLimits::MAX_PATHS} value={max_paths} on_change={on_paths} />
            { part_slider("Left by a pruning (alpha)", alpha, settings.put(|s| &mut s.tree.alpha)) }
            <ParameterField<f64> label="Threshold" parameter={TreeLimits::THRESHOLD} value={threshold} on_change={on_threshold} />
        </>
    }
}

fn part_slider(label: &'static str, part: f64, on_change: Callback<f64>) -> Html {
    html! {
        <Slider {label} min={1} max={PARTS} value={(part * PARTS as f64).round() as usize} shown={percent(part)}
            on_change={on_change.reform(|parts: usize| parts as f64 / PARTS as f64)} />
    }
}

/// A set of people, where none means anyone.
fn people(
    data: &Data,
    label: &'static str,
    chosen: &[Person],
    on_change: Callback<Vec<Person>>,
) -> Html {
    let names: Vec<_> = chosen.iter().map(|&person| data.name(person).to_owned()).collect();
    let kept = chosen.to_vec();
    let on_choose = on_change.reform(move |person| {
        kept.iter().copied().filter(|&other| other != person).chain([person]).collect()
    });
    let kept = chosen.to_vec();
    let on_remove = on_change.reform(move |at: usize| [&kept[..at], &kept[at + 1..]].concat());
    html! {
        <div class="field">
            <span>{ label }</span>
            <PersonSearch {label} {on_choose} />
            <Chips label={format!("{label}: chosen")} {names} {on_remove} />
        </div>
    }
}
