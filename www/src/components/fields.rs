//! Labelled controls.

use std::fmt::Display;
use std::str::FromStr;

use ripplescope::{Choice, Parameter};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::choice_menu;

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    /// One control, which the label names.
    pub children: Html,
}

#[component]
pub fn Field(FieldProps { label, hint, children }: &FieldProps) -> Html {
    html! {
        <div class="field">
            <label><span>{ label }</span>{ children.clone() }</label>
            if let Some(hint) = hint {
                <small>{ hint }</small>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ChoiceProps<T: Choice> {
    pub label: AttrValue,
    pub value: T,
    pub on_change: Callback<T>,
}

/// A menu of one of the engine's settings, with what the chosen value means.
#[component]
pub fn ChoiceField<T: Choice>(props: &ChoiceProps<T>) -> Html {
    let menu = choice_menu(&props.label, T::name, props.value, props.on_change.clone());
    html!(<Field label={&props.label} hint={props.value.about()}>{ menu }</Field>)
}

#[derive(PartialEq, Properties)]
pub struct SegmentsProps<T: PartialEq> {
    pub label: AttrValue,
    pub options: Vec<(T, &'static str)>,
    pub value: T,
    pub on_change: Callback<T>,
}

/// A row of buttons, one of which is down.
#[component]
pub fn Segments<T: Clone + PartialEq + 'static>(props: &SegmentsProps<T>) -> Html {
    let button = |(value, name): &(T, &'static str)| {
        let (is_down, value) = (*value == props.value, value.clone());
        let onclick = props.on_change.reform(move |_| value.clone());
        html!(<button aria-pressed={is_down.to_string()} {onclick}>{ *name }</button>)
    };
    html! {
        <div class="field" role="group" aria-label={&props.label}>
            <span>{ &props.label }</span>
            <div class="segments">{ for props.options.iter().map(button) }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ParsedProps<T: PartialEq> {
    pub label: AttrValue,
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    /// What an empty field means.
    #[prop_or_default]
    pub placeholder: AttrValue,
    pub value: Option<T>,
    pub on_change: Callback<Option<T>>,
}

/// A text box whose value is taken on Enter or on leaving it, and which says why if it cannot be.
#[component]
pub fn ParsedField<T>(props: &ParsedProps<T>) -> Html
where
    T: Clone + Display + FromStr<Err: Display> + PartialEq + 'static,
{
    let input = use_node_ref();
    let problem = use_state_eq(|| None::<String>);
    {
        // The text is set only when the value changes, so that a redraw does not undo typing.
        let (input, problem) = (input.clone(), problem.setter());
        use_effect_with(props.value.clone(), move |value| {
            if let Some(input) = input.cast::<HtmlInputElement>() {
                input.set_value(&value.as_ref().map(T::to_string).unwrap_or_default());
            }
            problem.set(None);
        });
    }
    let onchange = {
        let (on_change, problem) = (props.on_change.clone(), problem.setter());
        move |event: Event| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            let parsed = Some(text.trim()).filter(|text| !text.is_empty()).map(parse).transpose();
            problem.set(parsed.map(|value| on_change.emit(value)).err());
        }
    };
    html! {
        <div class="parsed">
            <Field label={&props.label} hint={props.hint.clone()}>
                <input ref={input} type="text" placeholder={&props.placeholder} spellcheck="false"
                    aria-invalid={problem.is_some().to_string()} {onchange} />
            </Field>
            if let Some(problem) = &*problem {
                <small class="problem" role="alert">{ problem }</small>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ParameterProps<T: PartialEq> {
    pub label: AttrValue,
    pub parameter: Parameter<T>,
    pub value: Option<T>,
    pub on_change: Callback<Option<T>>,
}

/// A text box for one of the engine's parameters, with its meaning and its default.
#[component]
pub fn ParameterField<T>(
    &ParameterProps { ref label, parameter, value, ref on_change }: &ParameterProps<T>,
) -> Html
where
    T: Copy + Display + FromStr<Err: Display> + PartialOrd + 'static,
{
    html!(<ParsedField<T> {label} hint={parameter.about()} placeholder={parameter.default_in_words()} {value} {on_change} />)
}

/// NaN is refused: a job that held one would never equal itself, and be asked again for ever.
fn parse<T: FromStr<Err: Display> + PartialEq>(text: &str) -> Result<T, String> {
    let value: T = text.parse().map_err(|error: T::Err| error.to_string())?;
    if value.eq(&value) { Ok(value) } else { Err("Enter a number.".into()) }
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub min: usize,
    pub max: usize,
    pub value: usize,
    /// The value in words, where the number alone would not do.
    #[prop_or_default]
    pub shown: Option<AttrValue>,
    pub on_change: Callback<usize>,
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let oninput = props.on_change.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
    });
    let shown = props.shown.clone().unwrap_or_else(|| props.value.to_string().into());
    html! {
        <div class="field slider">
            <span>{ &props.label }</span>
            <div>
                <input type="range" aria-label={&props.label} aria-valuetext={&shown} min={props.min.to_string()}
                    max={props.max.to_string()} value={props.value.to_string()} {oninput} />
                <output>{ shown }</output>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ChipsProps {
    pub label: AttrValue,
    pub names: Vec<String>,
    /// Gets the position of the chip to remove.
    pub on_remove: Callback<usize>,
}

/// Things that have been chosen, each removed by a click.
#[component]
pub fn Chips(props: &ChipsProps) -> Html {
    html! {
        <ul class="chips" aria-label={&props.label}>
            for (index, name) in props.names.iter().enumerate() {
                <li>
                    <button aria-label={format!("Remove {name}")} onclick={props.on_remove.reform(move |_| index)}>
                        { name }<span aria-hidden="true">{ "×" }</span>
                    </button>
                </li>
            }
        </ul>
    }
}

#[derive(PartialEq, Properties)]
pub struct MethodProps {
    pub children: Html,
}

/// What the papers call a view's methods.
#[derive(Clone, PartialEq)]
pub struct MethodName(pub AttrValue);

/// The method and its parameters, folded away.
#[component]
pub fn Method(MethodProps { children }: &MethodProps) -> Html {
    let (is_open, name) = (use_state_eq(|| false), use_context::<MethodName>());
    let (was_open, setter) = (*is_open, is_open.setter());
    html! {
        <>
            <button class="method-toggle" aria-expanded={was_open.to_string()} onclick={move |_| setter.set(!was_open)}>
                { "Method" }
            </button>
            if was_open {
                <div class="method" role="group" aria-label="Method">
                    if let Some(MethodName(name)) = name {
                        <p class="note method-name">{ name }</p>
                    }
                    { children.clone() }
                </div>
            }
        </>
    }
}
