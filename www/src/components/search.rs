//! A text box with a list of suggestions, by mouse, touch or keyboard.

use std::sync::atomic::{AtomicU32, Ordering};

use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Suggestion {
    pub name: String,
    /// Shown faintly beside the name.
    pub note: String,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    pub text: AttrValue,
    pub suggestions: Vec<Suggestion>,
    pub on_type: Callback<String>,
    /// Gets the position of the chosen suggestion.
    pub on_choose: Callback<usize>,
}

#[component]
pub fn Search(props: &Props) -> Html {
    static BOXES: AtomicU32 = AtomicU32::new(0);
    let id = use_memo((), |()| format!("search-{}", BOXES.fetch_add(1, Ordering::Relaxed)));
    // The highlighted suggestion, while the list is open.
    let active = use_state_eq(|| None::<usize>);
    let count = props.suggestions.len();
    let current = active.map(|index| index.min(count.saturating_sub(1)));

    let choose = {
        let (active, on_choose, on_type) =
            (active.setter(), props.on_choose.clone(), props.on_type.clone());
        Callback::from(move |index| {
            on_choose.emit(index);
            on_type.emit(String::new());
            active.set(None);
        })
    };
    let move_to = |index: Option<usize>| {
        let active = active.setter();
        Callback::from(move |()| active.set(index))
    };
    let oninput = {
        let open = move_to(Some(0));
        props.on_type.reform(move |event: InputEvent| {
            open.emit(());
            event.target_unchecked_into::<HtmlInputElement>().value()
        })
    };
    let onkeydown = {
        let (active, choose) = (active.setter(), choose.clone());
        move |event: KeyboardEvent| {
            match (event.key().as_str(), current) {
                ("ArrowDown", _) if count > 0 => {
                    active.set(Some(current.map_or(0, |index| (index + 1) % count)))
                }
                ("ArrowUp", Some(index)) if count > 0 => {
                    active.set(Some((index + count - 1) % count))
                }
                ("Enter", Some(index)) if count > 0 => choose.emit(index),
                ("Escape", Some(_)) => active.set(None),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let option = |(index, suggestion): (usize, &Suggestion)| {
        // Pressing must not take the focus from the box, or the list would close under the pointer.
        let onmousedown = choose.reform(move |event: MouseEvent| {
            event.prevent_default();
            index
        });
        html! {
            <li id={format!("{id}-{index}")} role="option" aria-selected={(current == Some(index)).to_string()} {onmousedown}>
                <span>{ &suggestion.name }</span><small>{ &suggestion.note }</small>
            </li>
        }
    };

    let is_listing = current.is_some() && count > 0;
    html! {
        <div class="search">
            <input type="search" role="combobox" autocomplete="off" spellcheck="false" aria-label={&props.label}
                placeholder={props.placeholder.as_ref().unwrap_or(&props.label)} value={&props.text}
                aria-expanded={is_listing.to_string()} aria-controls={(*id).clone()} aria-autocomplete="list"
                aria-activedescendant={current.filter(|_| is_listing).map(|index| format!("{id}-{index}"))}
                onfocus={move_to(Some(0)).reform(|_| ())} onclick={move_to(Some(0)).reform(|_| ())}
                onblur={move_to(None).reform(|_| ())} {oninput} {onkeydown} />
            <ul id={(*id).clone()} role="listbox" aria-label={&props.label} hidden={!is_listing}>
                { for props.suggestions.iter().enumerate().map(option) }
            </ul>
            if current.is_some() && count == 0 {
                <p role="status">{ "No match" }</p>
            }
        </div>
    }
}
