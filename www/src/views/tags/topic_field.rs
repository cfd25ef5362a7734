//! A menu of the latent topics, for other views.

use ripplescope::request::tags::{TopicChoice, Topics};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::learned::{topic_name, use_learned};
use super::settings::TagsSettings;
use crate::components::{Field, WorkStatus};
use crate::sharing::use_address;
use crate::workspace::{use_data, use_shared};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub value: Option<TopicChoice>,
    pub on_change: Callback<Option<TopicChoice>>,
}

/// Offers the topics of the Tags view, or those from which the value was chosen.
#[component]
pub fn TopicField(Props { value, on_change }: &Props) -> Html {
    let (data, address, shared) = (use_data(), use_address(), use_shared());
    let learning = match value.as_ref().map(|choice| &choice.topics) {
        Some(Topics::Learned(learning)) => learning.clone(),
        _ => address
            .choices()
            .read("tags", TagsSettings::new(data.overview.size.edges))
            .learning(&shared),
    };
    let (learned, work) = use_learned(Some(learning.clone()), None);
    let onchange = on_change.reform(move |event: Event| {
        let topic = event.target_unchecked_into::<HtmlSelectElement>().value().parse().ok()?;
        let mut choice = TopicChoice::default();
        (choice.chosen, choice.topics) = (vec![topic], Topics::Learned(learning.clone()));
        Some(choice)
    });
    let chosen = value.as_ref().and_then(|choice| choice.chosen.first().copied());
    html! {
        <div>
            <Field label="Topic" hint="Weighs each keyword by its share in one topic">
                <select {onchange}>
                    <option value="" selected={chosen.is_none()}>{ "any" }</option>
                    for (number, topic) in learned.iter().flat_map(|learned| &learned.answer.topics).enumerate() {
                        <option value={number.to_string()} selected={chosen == Some(number)}>
                            { format!("{}: {}", number + 1, topic_name(topic, 2)) }
                        </option>
                    }
                </select>
            </Field>
            <WorkStatus {work} />
        </div>
    }
}
