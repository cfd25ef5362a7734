//! Choosing keywords, from the most used down.

use ripplescope::request::flows::KeywordSource;
use ripplescope::request::flows::keywords::KeywordsRequest;
use ripplescope::text::counted;
use yew::prelude::*;

use crate::components::{Chips, Search, Suggestion};
use crate::link::use_answer;
use crate::workspace::set;

const SUGGESTIONS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: KeywordSource,
    pub chosen: Vec<String>,
    pub on_change: Callback<Vec<String>>,
}

#[component]
pub fn Keywords(Props { source, chosen, on_change }: &Props) -> Html {
    let text = use_state_eq(String::new);
    let request = KeywordsRequest {
        source: *source,
        containing: (*text).clone(),
        top: SUGGESTIONS + chosen.len(),
    };
    let found = use_answer(Some(request)).answer;
    let suggestions: Vec<_> = (found.as_deref().into_iter().flatten())
        .filter(|keyword| !chosen.contains(&keyword.name))
        .map(|keyword| Suggestion {
            name: keyword.name.clone(),
            note: counted(keyword.people, "person", "people"),
        })
        .collect();

    let (offered, kept) = (suggestions.clone(), chosen.clone());
    let on_choose =
        on_change.reform(move |index: usize| [&kept[..], &[offered[index].name.clone()]].concat());
    let kept = chosen.clone();
    let on_remove =
        on_change.reform(move |index: usize| [&kept[..index], &kept[index + 1..]].concat());
    let placeholder = if chosen.is_empty() { "All: choose one" } else { "Add another" };
    html! {
        <div class="field">
            <span>{ "Keywords" }</span>
            <div class="row">
                <Search label="Keywords" {placeholder} text={(*text).clone()} {suggestions} on_type={set(&text)} {on_choose} />
                <Chips label="Chosen keywords" names={chosen.clone()} {on_remove} />
            </div>
        </div>
    }
}
