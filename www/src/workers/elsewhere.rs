//! Says what is still running for a view that the user has left.

use ripplescope::text::percent;
use yew::prelude::*;

use super::{Jobs, Stage, Status};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub jobs: Jobs,
}

#[component]
pub fn Elsewhere(Props { jobs }: &Props) -> Html {
    let (redraw, watchers) = (use_force_update(), use_mut_ref(Vec::new));
    let again = redraw.clone();
    let runs = jobs.unattended(Callback::from(move |()| again.force_update()));
    watchers.replace(runs.iter().map(|run| run.watch(&redraw)).collect());
    let stages = runs.iter().map(|run| match &*run.status.borrow() {
        Status::Working(Some(Stage { name, share: Some(share) })) => {
            format!("{name}, {}", percent((100.0 * share).floor() / 100.0))
        }
        Status::Working(Some(stage)) => stage.name.clone(),
        _ => "Working".into(),
    });
    let jobs = jobs.clone();
    html! {
        if !runs.is_empty() {
            <aside class="elsewhere" aria-label="Work for another view">
                <small>{ "For another view: " }{ stages.collect::<Vec<_>>().join("; ") }{ "…" }</small>
                <button class="quiet" onclick={move |_| jobs.release(|_| true)}>{ "Stop" }</button>
            </aside>
        }
    }
}
