//! The view's controls.

use ripplescope::request::tags::{Effort, Learning, SearchSettings, TagsMethod};
use ripplescope::{Duration, Person};
use yew::prelude::*;

use super::settings::TagsSettings;
use crate::components::{
    ChoiceField, Method, ParameterField, ParsedField, PersonSearch, SeedField, Segments, Slider,
    TauField,
};
use crate::workspace::Settings;
use ripplescope::request::spread::Model;

const MOST_TAGS: usize = 5;

/// `tau` is the one that the model was learned with.
pub fn controls(
    settings: &Settings<TagsSettings>,
    tau: Option<Duration>,
    on_person: Callback<Person>,
    model_file: Html,
) -> Html {
    html! {
        <>
            <div class="field">
                <span>{ "Who posts" }</span>
                <PersonSearch label="Choose who posts" on_choose={on_person} />
            </div>
            <Slider label="How many tags" min=1 max={MOST_TAGS} value={settings.k}
                on_change={settings.edit(|settings, k| (settings.k, settings.trying) = (k, None))} />
            <Method>
                <ParsedField<usize> label="Number of topics" placeholder="automatic" value={settings.topics}
                    on_change={settings.put(|s| &mut s.topics)} />
                <ParameterField<usize> label="Commonest tags kept" parameter={Learning::MAX_TAGS} value={settings.max_tags}
                    on_change={settings.edit(|settings, value| (settings.max_tags, settings.trying) = (value, None))} />
                <ParameterField<u64> label="Fewest items with a tag" parameter={Learning::MIN_USES} value={settings.min_uses}
                    on_change={settings.edit(|settings, value| (settings.min_uses, settings.trying) = (value, None))} />
                <TauField used={tau} />
                { model_file }
                <Segments<Model> label="People act" options={vec![(Model::Ic, "On one friend's try"), (Model::Lt, "Past a threshold")]}
                    value={settings.model} on_change={settings.edit(|settings, model| (settings.model, settings.method) = (model, TagsMethod::Auto))} />
                <ChoiceField<TagsMethod> label="Shortlisted by" value={settings.method}
                    on_change={settings.put(|s| &mut s.method)} />
                <ChoiceField<Effort> label="Effort" value={settings.effort}
                    on_change={settings.put(|s| &mut s.effort)} />
                <ParameterField<f64> label="Epsilon" parameter={SearchSettings::EPSILON}
                    value={settings.epsilon} on_change={settings.put(|s| &mut s.epsilon)} />
                <ParameterField<f64> label="Delta" parameter={SearchSettings::DELTA}
                    value={settings.delta} on_change={settings.put(|s| &mut s.delta)} />
                <SeedField />
            </Method>
        </>
    }
}
