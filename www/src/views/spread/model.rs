//! Choosing a model by a plain sentence, and the settings that only it has.

use ripplescope::request::spread::{Diffusion, Model, Need, Weights};

use yew::prelude::*;

use super::settings::SpreadSettings;
use crate::components::{Field, Slider, choice_menu, menu};
use crate::workspace::{Data, Settings};

pub fn sentence(model: Model) -> &'static str {
    match model {
        Model::Lt => "The pull of friends adds up",
        Model::Threshold => "People need several friends",
        Model::Sir => "Like an illness, caught once",
        Model::Sis => "Like an illness that returns",
        _ => "Each friend has one try",
    }
}

pub fn model_menu(settings: &Settings<SpreadSettings>) -> Html {
    let on_change = settings.edit(SpreadSettings::set_model);
    html!(<Field label="Model">{ choice_menu("Model", sentence, settings.model, on_change) }</Field>)
}

/// The attributes that could hold a threshold or a cost. Coordinates are not among them.
pub fn numeric_attributes(data: &Data) -> impl Iterator<Item = &str> {
    let numeric = data.overview.attributes.iter().filter(|attribute| attribute.is_numeric());
    numeric.map(|attribute| attribute.name()).filter(|name| !["x", "y"].contains(name))
}

pub fn model_settings(data: &Data, settings: &Settings<SpreadSettings>) -> Html {
    let has_log = data.overview.size.actions > 0;
    let is_uniform = matches!(settings.weights, Some(Weights::Uniform(_)));
    let fields = match settings.model {
        Model::Threshold => need_fields(data, settings),
        Model::Sir | Model::Sis => epidemic_fields(has_log, settings),
        Model::Ic if !has_log || is_uniform => {
            chance_slider("Chance of each try", has_log, settings)
        }
        _ => return html!(),
    };
    html!(<div class="controls model-settings" role="group" aria-label="The model's settings">{ fields }</div>)
}

fn percent_slider(label: &'static str, share: f64, on_change: Callback<f64>) -> Html {
    let value = (100.0 * share).round() as usize;
    html!(<Slider {label} max=100 {value} shown={format!("{value}%")} on_change={on_change.reform(|percent| percent as f64 / 100.0)} />)
}

/// Its left end leaves the weights to the data.
fn chance_slider(label: &'static str, has_log: bool, settings: &Settings<SpreadSettings>) -> Html {
    let (value, shown) = match settings.weights {
        Some(Weights::Uniform(chance)) => {
            ((100.0 * chance).round() as usize, ripplescope::text::percent(chance))
        }
        Some(weights) => (0, weights.to_string()),
        None => (0, if has_log { "as learned" } else { "automatic" }.into()),
    };
    let on_change = settings.edit(|settings, percent: usize| {
        (settings.weights, settings.tags) =
            ((percent > 0).then_some(Weights::Uniform(percent as f64 / 100.0)), None);
    });
    html!(<Slider {label} max=100 {value} {shown} {on_change} />)
}

fn epidemic_fields(has_log: bool, settings: &Settings<SpreadSettings>) -> Html {
    let steps = settings.steps.unwrap_or(Diffusion::STEPS.default()) as usize;
    html! {
        <>
            { chance_slider("Chance of infecting", has_log, settings) }
            { percent_slider("Chance of recovering", settings.recovery, settings.put(|s| &mut s.recovery)) }
            if settings.model == Model::Sis {
                <Slider label="Steps" min=1 max=200 value={steps} on_change={settings.edit(|settings, steps: usize| settings.steps = Some(steps as u32))} />
            }
        </>
    }
}

fn need_fields(data: &Data, settings: &Settings<SpreadSettings>) -> Html {
    const OWN: &str = "own:";
    let on_need = settings.put(|s| &mut s.need);
    let kinds = [("share", "A share of their friends"), ("count", "A number of friends")]
        .map(|(kind, words)| (kind.to_owned(), words.to_owned()));
    let own = numeric_attributes(data)
        .map(|name| (format!("{OWN}{name}"), format!("Their own “{name}”")));
    let on_kind = on_need.reform(|kind: String| match kind.strip_prefix(OWN) {
        Some(name) => Need::Attribute(name.into()),
        None if kind == "count" => Need::Count(Need::COUNT.default()),
        None => Need::default(),
    });
    let (kind, slider) = match &settings.need {
        Need::Share(share) => {
            ("share".into(), percent_slider("Share needed", *share, on_need.reform(Need::Share)))
        }
        Need::Count(count) => (
            "count".into(),
            html!(<Slider label="Friends needed" min=1 max=10 value={*count as usize} on_change={on_need.reform(|count| Need::Count(count as u32))} />),
        ),
        Need::Attribute(name) => (format!("{OWN}{name}"), html!()),
        _ => Default::default(),
    };
    let kinds = menu("People need", kinds.into_iter().chain(own), kind, on_kind);
    html!(<><Field label="People need">{ kinds }</Field>{ slider }</>)
}
