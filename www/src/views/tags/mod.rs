//! What should this person post about?

mod commands;
mod controls;
mod learned;
mod picker;
mod scene;
pub(super) mod settings;
mod studies;
mod tables;
mod topic_field;
mod words;

use ripplescope::request::tags::{Effort, TagReachRequest, TagsRequest};
use yew::prelude::*;

use crate::components::View;
use crate::network::Network;
use crate::workers::use_job;
use crate::workspace::{set, use_data, use_settings, use_shared};
use learned::{Learned, SavedModel, use_learned};

use super::spread::Footing;
use crate::browser::now;
use crate::evidence::use_voice;
use crate::import::FileButton;
pub use commands::learning_flags;
use picker::Picker;
pub use picker::describe;
use protocol::tags::TagsRange;
use settings::TagsSettings;
use tables::Rivals;
pub use topic_field::TopicField;
use web_sys::File;

/// In a small dataset, so many cascades take far less than even the quick effort's.
const HASTY_RUNS: u64 = 1000;

#[component]
pub fn TagsView() -> Html {
    let (data, shared) = (use_data(), use_shared());
    let settings = use_settings("tags", || TagsSettings::new(data.overview.size.edges));
    let saved = use_state(|| None::<SavedModel>);
    let has_tags = data.overview.size.tags > 0;
    let (learned, learning) =
        use_learned(has_tags.then(|| settings.learning(&shared)), (*saved).clone());
    let is_first_look = learned.as_ref().is_some_and(Learned::is_first_look);
    let person = shared.picked.unwrap_or_else(|| data.most_followed());
    let request = learned.as_ref().map(|learned| {
        let seed = learned.learning().map_or(*shared.seed, |learning| learning.seed);
        settings.request(person, learned.topics(), learned.answer.model.tags().len(), seed)
    });
    let files = learned.as_ref().map_or(&[][..], Learned::files);
    // The first answer comes from a quick search, so that there is something to read during a longer one.
    let is_small = learned::is_small(&data);
    let has_answered = use_mut_ref(|| false);
    let hasty = request
        .clone()
        .filter(|request| !*has_answered.borrow() && request.search.effort != Effort::Quick)
        .map(|mut request| {
            (request.search.effort, request.runs) =
                (Effort::Quick, Some(HASTY_RUNS).filter(|_| is_small));
            request
        });
    let early = use_job(&data.quick_queue, hasty, files).answer;
    let recommended = use_job(&data.quick_queue, request.clone(), files);
    *has_answered.borrow_mut() |= recommended.answer.is_some();
    let is_early = !*has_answered.borrow() && early.is_some();
    let answer = recommended.answer.clone().or(early.filter(|_| is_early));

    let tried = answer.as_ref().map(|answer| {
        reach_request(answer.job(), settings.trying.as_ref().unwrap_or(&answer.best.tags))
    });
    // Until the recommendation is in, its model may be an older one than the page now holds.
    let is_current =
        answer.as_ref().map(|answer| &answer.job().topics) == request.as_ref().map(|r| &r.topics);
    let reach = use_job(&data.quick_queue, tried.clone().filter(|_| is_current), files);
    let scene = use_memo(reach.answer.clone(), |reach| {
        reach.as_ref().map(scene::scene).unwrap_or_default()
    });

    let wanted = answer
        .as_ref()
        .filter(|answer| is_current && !is_first_look && !is_early && !answer.reaches_nobody)
        .map(|answer| TagsRange(answer.job().clone(), answer.best.tags.clone()));
    let ranged = use_job(&data.slow_queue, wanted.clone(), files);
    let range = ranged.answer_to(wanted.as_ref()).and_then(|known| *known);
    let footing = Footing { voice: use_voice(), range };
    let told = answer.as_ref().zip(learned.as_ref());

    let on_try = settings.edit(|settings, tags| settings.trying = tags);
    let tau = learned.as_ref().map(|learned| learned.answer.tau);
    let model_file = model_file(&saved);
    if !has_tags && saved.is_none() {
        return lacking_tags(model_file);
    }
    let controls = controls::controls(&settings, tau, set(&shared.picked).reform(Some), model_file);
    // A first look stays readable while the learning goes on.
    let answering = recommended.work.then(&reach.work);
    let (work, refining) = match (is_first_look, is_early) {
        (true, _) => (answering, learning),
        (_, true) => (learning, answering),
        _ => (learning.then(&answering), ranged.work),
    };
    html! {
        <View question="What should this person post about?" methods="PITEX" {controls}
            {work}
            headline={told.map(|(answer, topics)| words::headline(&data, answer, topics, footing))}
            detail={told.map(|(answer, topics)| words::detail(&data, answer, topics, footing))}
            {refining} commands={answer.as_ref().map(|answer| commands::commands(&data, answer.job())).unwrap_or_default()}>
            <div class="split">
                <Network label="The network, coloured by each person's chance of being reached" {scene} named={vec![person]} />
                <div class="side">
                    if let (Some(learned), Some(answer), Some(tried)) = (learned.clone(), answer.clone(), tried.clone()) {
                        <Picker {learned} {answer} {tried} reach={reach.answer} on_try={on_try.clone()} />
                    }
                </div>
            </div>
            if let (Some(learned), Some(request), false) = (learned, request, is_first_look) {
                if let Some(answer) = answer.filter(|answer| is_current && !answer.reaches_nobody) {
                    <Rivals {answer} trying={settings.trying.clone()} on_try={on_try.reform(Some)} />
                }
                { studies::studies(&settings, learned, request, tried.filter(|_| is_current)) }
            }
        </View>
    }
}

fn model_file(saved: &UseStateHandle<Option<SavedModel>>) -> Html {
    let on_choose = set(saved).reform(|files: Vec<File>| {
        files.into_iter().next().map(|file| (file, (now() * 1000.0) as u64))
    });
    html! {
        <div class="field">
            <span>{ saved.as_ref().map_or("Saved topics".into(), |(file, _)| format!("Topics from {}", file.name())) }</span>
            <div class="row">
                <FileButton label="Open a topic model" {on_choose} />
                if saved.is_some() {
                    <button onclick={set(saved).reform(|_| None)}>{ "Close it" }</button>
                }
            </div>
        </div>
    }
}

fn lacking_tags(model_file: Html) -> Html {
    html! {
        <article class="view lacking">
            <h2 class="headline">{ "Tags needs a log with tags." }</h2>
            <p class="detail">{ "Open your network together with a log that gives the tags of each action, such as:" }</p>
            <pre>{ "user,item,time,tags\nann,post1,2025-03-01,jazz;live\nbob,post1,2025-03-02,jazz" }</pre>
            <p class="detail">{ "For messages, their words can be the tags: choose that under \"Check the files\". A topic model that was saved for this network will do too." }</p>
            { model_file }
        </article>
    }
}

fn reach_request(asked: &TagsRequest, tags: &[String]) -> TagReachRequest {
    let mut request = TagReachRequest::default();
    (request.person, request.seed, request.effort) = (asked.person, asked.seed, Effort::Quick);
    (request.tags, request.topics, request.model) =
        (tags.to_vec(), asked.topics.clone(), asked.model);
    request
}
