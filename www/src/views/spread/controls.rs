//! The view's controls.

use ripplescope::Duration;
use ripplescope::request::spread::{Budget, Model, SeedsMethod, SeedsRequest, Weights};
use yew::prelude::*;

use super::dag::threshold_slider;
use super::model::{model_menu, numeric_attributes};
use super::people_field::PeopleField;
use super::settings::{Lens, Mode, SpreadSettings};
use crate::components::{
    ChoiceField, Field, Method, ParameterField, ParsedField, SeedField, Segments, Slider, TauField,
    menu,
};
use crate::workspace::{Data, Settings};

const MOST_SEEDS: usize = 50;

pub fn controls(data: &Data, settings: &Settings<SpreadSettings>, tau: Option<Duration>) -> Html {
    let modes = vec![
        (Mode::Algorithm, "Choose for me"),
        (Mode::Visitor, "I will pick"),
        (Mode::Duel, "Beat the algorithm"),
    ];
    let costs = [(None, "1 and their followers".to_owned())]
        .into_iter()
        .chain(numeric_attributes(data).map(|name| (Some(name.to_owned()), name.to_owned())));
    let has_budget = settings.mode == Mode::Algorithm && settings.budget.is_some();
    let most = MOST_SEEDS.min(data.overview.names.len()).max(settings.k);
    html! {
        <>
            { model_menu(settings) }
            <Segments<Mode> label="Seeds" options={modes} value={settings.mode} on_change={settings.edit(SpreadSettings::set_mode)} />
            if settings.mode != Mode::Visitor && !has_budget {
                <Slider label="How many" min=1 max={most} value={settings.k} on_change={settings.edit(SpreadSettings::set_k)} />
            }
            <Method>
                if settings.mode != Mode::Visitor {
                    <ChoiceField<SeedsMethod> label="Chosen by" value={settings.method}
                        on_change={settings.put(|s| &mut s.method)} />
                    if settings.uses_threshold() && settings.lens != Lens::Dag {
                        { threshold_slider(settings.threshold, settings.put(|s| &mut s.threshold)) }
                    }
                    if settings.is_slow() {
                        <ParameterField<u32> label="Runs for each estimate" parameter={SeedsRequest::GREEDY_RUNS} value={settings.greedy_runs}
                            on_change={settings.put(|s| &mut s.greedy_runs)} />
                    }
                }
                if settings.mode == Mode::Algorithm {
                    <ParsedField<f64> label="Budget" placeholder="none" hint={Budget::TOTAL.about()} value={settings.budget} on_change={settings.put(|s| &mut s.budget)} />
                }
                if has_budget {
                    <Field label="Each seed costs">{ menu("Each seed costs", costs, settings.costs.clone(), settings.put(|s| &mut s.costs)) }</Field>
                }
                if settings.model != Model::Sis {
                    <ParsedField<u32> label="Last step" placeholder="none" hint="Counts only those reached by then" value={settings.steps} on_change={settings.put(|s| &mut s.steps)} />
                }
                if settings.model != Model::Threshold {
                <ParsedField<Weights> label="Weights" placeholder="automatic" hint="learned, indegree, given, random, or a number"
                    value={settings.weights} on_change={settings.edit(|settings, value| (settings.weights, settings.tags) = (value, None))} />
                    <TauField used={tau} />
                }
                <SeedField />
                <div class="people-fields">
                    if settings.mode == Mode::Algorithm {
                        <PeopleField label="Keep as seeds" empty="Nobody" people={settings.keep.clone()} on_change={settings.edit(SpreadSettings::set_keep)} />
                        <PeopleField label="Never choose" empty="Nobody" people={settings.exclude.clone()} on_change={settings.edit(SpreadSettings::set_exclude)} />
                    }
                    <PeopleField label="Blocked" empty="Nobody" people={settings.blocked.clone()} on_change={settings.edit(SpreadSettings::set_blocked)} />
                    if settings.model == Model::Ic {
                        <PeopleField label="A rival's seeds" empty="No rival" people={settings.rivals.clone()} on_change={settings.edit(SpreadSettings::set_rivals)} />
                    }
                    <PeopleField label="Audience" empty="Everyone counts" people={settings.audience.clone()}
                        on_change={settings.put(|s| &mut s.audience)} />
                </div>
            </Method>
        </>
    }
}

/// What the network shows, if the model leaves a choice.
pub fn lenses(settings: &Settings<SpreadSettings>) -> Html {
    let mut options =
        vec![(Lens::Chances, "Chances"), (Lens::Cascade, "One cascade"), (Lens::Dag, "Local DAG")];
    options.retain(|option| option.0 != Lens::Dag || !settings.is_epidemic());
    html! {
        if settings.model != Model::Threshold {
            <Segments<Lens> label="Show" {options} value={settings.lens()} on_change={settings.put(|s| &mut s.lens)} />
        }
    }
}
