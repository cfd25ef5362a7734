//! Further looks at the topics and the methods, one at a time.

mod methods;
mod sweep;
mod topics;

use ripplescope::request::tags::{TagReachRequest, TagsRequest};
use yew::prelude::*;

use super::learned::Learned;
use super::settings::{Study, TagsSettings};
use crate::components::Segments;
use crate::workspace::Settings;
use methods::Methods;
use topics::TopicsStudy;

/// `tried` has the tags that are switched on.
pub fn studies(
    settings: &Settings<TagsSettings>,
    learned: Learned,
    request: TagsRequest,
    tried: Option<TagReachRequest>,
) -> Html {
    let options = vec![
        (Study::Topics, "Topics"),
        (Study::Methods, "Compare methods"),
        (Study::Sweep, "Vary a setting"),
    ];
    html! {
        <div class="closer">
            <Segments<Study> label="Look closer" {options} value={settings.study} on_change={settings.put(|s| &mut s.study)} />
            { match settings.study {
                Study::Topics => html!(<TopicsStudy {learned} />),
                Study::Methods => html!(<Methods {learned} {request} {tried} />),
                Study::Sweep => html!(<sweep::Sweep {learned} {request} swept={settings.swept} on_swept={settings.put(|s| &mut s.swept)} />),
            } }
        </div>
    }
}
