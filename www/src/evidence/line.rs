//! The verdict under a headline, which opens its details in place.

use ripplescope::request::influence::{Evidence, Verdict};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::details::details;
use super::use_evidence;
use crate::components::WorkStatus;

use crate::workers::Status;
use crate::workspace::{use_data, use_settings};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Opened {
    open: bool,
}

#[component]
pub fn EvidenceLine() -> Html {
    let data = use_data();
    let (testing, opened) = (use_evidence(), use_settings("evidence", Opened::default));
    let Some(evidence) = testing.answer.as_deref() else {
        return match testing.work.status {
            Status::Cancelled | Status::Failed(_) => html!(<WorkStatus work={testing.work} />),
            _ => {
                html!(<p class="evidence-line awaited">{ "Testing whether this is influence or coincidence…" }</p>)
            }
        };
    };
    let toggle = opened.edit(|opened, _: MouseEvent| opened.open = !opened.open);
    html! {
        <>
            <p class={classes!("evidence-line", tone(evidence))}>
                <span>{ evidence.summary() }</span>
                <button class="link" aria-expanded={opened.open.to_string()} onclick={toggle}>
                    { if opened.open { "Hide the evidence" } else { "See the evidence" } }
                </button>
            </p>
            if opened.open {
                { details(&data, evidence) }
            }
        </>
    }
}

/// The verdict with all its details, for the start of a report.
#[component]
pub fn EvidenceLead() -> Html {
    let data = use_data();
    let testing = use_evidence();
    let start = testing.start.clone();
    use_effect_with((), move |()| start.emit(()));
    html! {
        if testing.applies {
            <h2>{ "Verdict" }</h2>
            <section class="view" aria-busy={testing.is_awaited().to_string()}>
                if let Some(evidence) = testing.answer.as_deref() {
                    <p class="headline">{ evidence.summary() }</p>
                    { details(&data, evidence) }
                } else if !testing.is_awaited() {
                    <p>{ "The test of influence did not finish, so the findings say only what was seen." }</p>
                }
            </section>
        }
    }
}

fn tone(evidence: &Evidence) -> &'static str {
    match evidence.verdict {
        Verdict::Influence if evidence.is_weak() => "weak",
        Verdict::Influence => "found",
        _ => "open",
    }
}
