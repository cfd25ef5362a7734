//! Progress with Cancel, or what went wrong with a way to try again.

use yew::prelude::*;

use super::CopyButton;
use crate::workers::{DETAILS, Status, Work};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub work: Work,
    /// Shown until the work reports a stage of its own.
    #[prop_or(AttrValue::Static("Working"))]
    pub doing: AttrValue,
}

#[component]
pub fn WorkStatus(Props { work, doing }: &Props) -> Html {
    let retry = html!(<button onclick={work.retry.reform(|_| ())}>{ "Try again" }</button>);
    match &work.status {
        Status::Settled => html!(),
        Status::Working(stage) => {
            let name = stage.as_ref().map_or(doing.as_str(), |stage| &stage.name).to_owned();
            let share = stage.as_ref().and_then(|stage| stage.share);
            html! {
                <div class="working" role="status">
                    <span>{ &name }{ "…" }</span>
                    if let Some(share) = share {
                        <progress key="known" aria-label={name} value={share.to_string()} />
                    } else {
                        <progress key="unknown" aria-label={name} />
                    }
                    <button onclick={work.cancel.reform(|_| ())}>{ "Cancel" }</button>
                </div>
            }
        }
        Status::Cancelled => {
            html!(<div class="message" role="status"><p>{ "Cancelled." }</p>{ retry }</div>)
        }
        Status::Failed(message) => {
            let (message, details) = message.split_once(DETAILS).unwrap_or((message, ""));
            html! {
                <div class="message error" role="alert">
                    <p>{ message }</p>
                    { retry }
                    if !details.is_empty() {
                        <details class="fault">
                            <summary>{ "Details" }</summary>
                            <pre>{ details }</pre>
                            <CopyButton label="Copy the details" text={details.to_owned()} />
                        </details>
                    }
                </div>
            }
        }
    }
}
