//! A drop-down menu of values, each with its words.

use ripplescope::Choice;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

pub fn menu<T: Clone + PartialEq + 'static>(
    label: &str,
    choices: impl IntoIterator<Item = (T, impl Into<AttrValue>)>,
    chosen: T,
    on_change: Callback<T>,
) -> Html {
    let (values, options): (Vec<_>, Vec<_>) =
        choices.into_iter().map(|(value, words)| (value, (None, words.into()))).unzip();
    let position = values.iter().position(|value| *value == chosen);
    let on_pick = on_change.reform(move |index: usize| values[index].clone());
    html!(<Menu label={label.to_owned()} {options} {position} {on_pick} />)
}

/// A menu of all values of one of the engine's settings.
pub fn choice_menu<T: Choice>(
    label: &str,
    words: fn(T) -> &'static str,
    chosen: T,
    on_change: Callback<T>,
) -> Html {
    let options: Vec<_> = T::ALL.iter().map(|&it| (Some(it.name()), words(it).into())).collect();
    let position = T::ALL.iter().position(|&value| value == chosen);
    let on_pick = on_change.reform(|index: usize| T::ALL[index]);
    html!(<Menu label={label.to_owned()} {options} {position} {on_pick} />)
}

#[derive(PartialEq, Properties)]
struct Props {
    label: AttrValue,
    /// Each one's name in the engine, if it has one, and its words.
    options: Vec<(Option<&'static str>, AttrValue)>,
    position: Option<usize>,
    on_pick: Callback<usize>,
}

#[component]
fn Menu(Props { label, options, position, on_pick }: &Props) -> Html {
    let select = use_node_ref();
    // Once a menu has been used, its `selected` attributes no longer move it.
    use_effect_with((select.clone(), *position, options.clone()), |(select, position, _)| {
        if let Some(select) = select.cast::<HtmlSelectElement>() {
            select.set_selected_index(position.map_or(-1, |position| position as i32));
        }
    });
    let onchange = on_pick.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize
    });
    html! {
        <select ref={select} aria-label={label} {onchange}>
            for (name, words) in options {
                <option value={*name}>{ words }</option>
            }
        </select>
    }
}
