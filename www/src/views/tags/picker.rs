//! Tags to switch on and off, and the reach that they give.

use ripplescope::request::tags::{TagReachRequest, TagSet, TagsRequest, TopicsAnswer};
use ripplescope::sort;
use ripplescope::text::{nearest, percent};
use yew::prelude::*;

use super::learned::{Learned, topic_name};
use crate::components::margin::{about, usually};
use crate::components::{Panel, Search, Suggestion};
use crate::sharing::use_address;
use crate::views::spread;
use crate::workers::Answered;
use crate::workspace::{set, use_data};

/// About so many tags get a button. The rest are found by typing.
const BUTTONS: usize = 28;
const SUGGESTIONS: usize = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub learned: Learned,
    pub answer: Answered<TagsRequest>,
    /// What is switched on.
    pub tried: TagReachRequest,
    pub reach: Option<Answered<TagReachRequest>>,
    /// `None` goes back to the best tags.
    pub on_try: Callback<Option<Vec<String>>>,
}

#[component]
pub fn Picker(Props { learned, answer, tried, reach, on_try }: &Props) -> Html {
    let (data, address, text) = (use_data(), use_address(), use_state_eq(String::new));
    let (all, on) = (learned.answer.model.tags(), &tried.tags);
    let toggle = {
        let on = on.clone();
        on_try.reform(move |tag: String| {
            let mut tags = on.clone();
            match tags.binary_search(&tag) {
                Ok(place) => drop(tags.remove(place)),
                Err(place) => tags.insert(place, tag),
            }
            Some(tags)
        })
    };
    let hand_over = {
        let (person, mut set) = (tried.person, TagSet::default());
        (set.tags, set.topics) = (on.clone(), tried.topics.clone());
        move |_| spread::hand_over(&address, &data, person, set.clone())
    };
    let offered = offered(&learned.answer, answer.best.tags.iter().chain(on));
    let button = |tag: &&String| {
        let name = String::clone(tag);
        let onclick = toggle.reform(move |_| name.clone());
        html!(<button key={tag.as_str()} aria-pressed={on.contains(tag).to_string()} {onclick}>{ *tag }</button>)
    };
    let found = matches(all, &text);
    let suggestions: Vec<_> =
        found.iter().map(|tag| Suggestion { name: tag.clone(), note: String::new() }).collect();
    html! {
        <Panel title="Try other tags">
            <p class="tag-reach" role="status">{ reach.as_ref().map(|reach| outcome(&learned.answer, answer, reach)) }</p>
            <div class="tag-buttons" role="group" aria-label="Tags to post">{ for offered.iter().map(button) }</div>
            if all.len() > offered.len() {
                <Search label="Find another tag" text={(*text).clone()} {suggestions} on_type={set(&text)}
                    on_choose={toggle.reform(move |index: usize| found[index].clone())} />
            }
            <div class="row tag-actions">
                <button disabled={*on == answer.best.tags} onclick={on_try.reform(|_| None)}>{ "Back to the best" }</button>
                if learned.learning().is_some() && !learned.is_first_look() {
                    <button onclick={hand_over}>{ "Use these tags in Spread" }</button>
                }
            </div>
        </Panel>
    }
}

/// Some tags, for the end of a sentence.
pub fn describe(tags: &[String]) -> String {
    if tags.is_empty() { "no tags".into() } else { format!("these tags: {}", tags.join(", ")) }
}

/// The tags that must show and the first few of every topic, in alphabetical order.
fn offered<'a>(
    topics: &'a TopicsAnswer,
    needed: impl Iterator<Item = &'a String>,
) -> Vec<&'a String> {
    let all = topics.model.tags();
    let mut tags = Vec::new();
    if all.len() <= BUTTONS {
        tags.extend(all);
    }
    for rank in 0..BUTTONS {
        for (tag, _) in topics.topics.iter().filter_map(|topic| topic.tags.get(rank)) {
            if tags.len() < BUTTONS && !tags.contains(&tag) {
                tags.push(tag);
            }
        }
    }
    tags.extend(needed);
    sort::by(&mut tags, Ord::cmp);
    tags.dedup();
    tags
}

fn matches(tags: &[String], text: &str) -> Vec<String> {
    let wanted = text.trim().to_lowercase();
    let mut found: Vec<_> =
        tags.iter().filter(|tag| tag.to_lowercase().contains(&wanted)).collect();
    if found.is_empty() {
        found.extend(nearest(tags.iter().map(String::as_str), text).iter().map(|&tag| &tags[tag]));
    }
    sort::by_key(&mut found, |tag| tag.len());
    found.into_iter().take(SUGGESTIONS).cloned().collect()
}

fn outcome(
    topics: &TopicsAnswer,
    answer: &Answered<TagsRequest>,
    reach: &Answered<TagReachRequest>,
) -> Html {
    let (asked, best) = (reach.job(), &answer.best);
    // Two estimates of one number would only puzzle.
    let (spread, usual) = match asked.tags == best.tags && asked.person == answer.job().person {
        true => (best.spread, best.usual),
        false => (reach.spread, reach.usual),
    };
    let likeliest = reach.topic_shares.iter().zip(&topics.topics).max_by(|a, b| a.0.total_cmp(b.0));
    let reading = match likeliest {
        _ if asked.tags.is_empty() => "With no tags, the post could be on any topic.".into(),
        Some((&share, topic)) if share > 0.0 => {
            format!("Likeliest topic: {} ({}).", topic_name(topic, 2), percent(share))
        }
        _ => "No topic has all of these tags.".into(),
    };
    html! {
        <>
            { "In the model, these reach about " }<b>{ about(spread) }</b>{ format!(" people{}.", usually(usual)) }
            <small>{ reading }</small>
        </>
    }
}
