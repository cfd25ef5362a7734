//! The ways to pass work on: a link, a frame for another page, a project file and a report.

use std::rc::Rc;

use yew::prelude::*;

use super::project::pack;
use super::report::Paper;
use super::{EMBED, use_address};
use crate::browser::download_blob;
use crate::components::{CopyButton, Dialog, Panel, WorkStatus};
use crate::export::escape;
use crate::import::Source;
use crate::workers::{Status, Work};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: Rc<Source>,
    pub on_close: Callback<()>,
}

#[component]
pub fn SaveDialog(Props { source, on_close }: &Props) -> Html {
    let address = use_address();
    let link = use_memo((), |()| address.link());

    let (packing, reporting) = (use_state_eq(|| Status::Settled), use_state_eq(|| Status::Settled));
    let ticket = use_mut_ref(|| None);

    let save_project = {
        let (source, address, ticket, status) =
            (source.clone(), address.clone(), ticket.clone(), packing.setter());
        Callback::from(move |()| {
            status.set(Status::Working(None));
            let (status, saved) = (status.clone(), source.clone());
            ticket.replace(Some(pack(&source, address.choices(), move |file| {
                let outcome = file.map(|file| {
                    download_blob("project.ripplescope", &file);
                    saved.custody.is_at_risk.set(false);
                });
                status.set(outcome.map_or_else(Status::Failed, |()| Status::Settled));
            })));
        })
    };
    let becomes = |state: &UseStateHandle<Status>, status: Status| {
        let state = state.setter();
        Callback::from(move |()| state.set(status.clone()))
    };
    let stop_packing = becomes(&packing, Status::Settled).reform(move |()| drop(ticket.take()));
    let (start_report, end_report) =
        (becomes(&reporting, Status::Working(None)), becomes(&reporting, Status::Settled));

    let about_link = match address.is_private() {
        true => {
            "Your data never goes into a link: this one holds only the view, tau and the random seed. To pass on the data, save a project."
        }
        false => "It opens this example with these settings.",
    };
    let joint = if link.ends_with('#') {
        ""
    } else if link.contains('#') {
        "&"
    } else {
        "#"
    };
    let frame = format!(
        r#"<iframe src="{}{joint}{EMBED}=1" title="Ripplescope" width="100%" height="720"></iframe>"#,
        escape(&link)
    );
    html! {
        <Dialog title="Share and save" {on_close}>
            <Panel title="Link" note={about_link}>
                <div class="row link">
                    <input type="text" readonly=true aria-label="Link to this screen" value={(*link).clone()} />
                    <CopyButton label="Copy" text={(*link).clone()} />
                </div>
            </Panel>
            if !address.is_private() {
                <Panel title="In a slide or a course page" note="This screen, live, without the page around it. Where a tool takes only an address, add &embed=1 to the link.">
                    <div class="row link">
                        <input type="text" readonly=true aria-label="HTML that embeds this screen" value={frame.clone()} />
                        <CopyButton label="Copy the HTML" text={frame} />
                    </div>
                </Panel>
            }
            <Panel title="Project" note="The data and all settings in one file. Drop it on this page to go on, or give it to the ripplescope command.">
                <div class="row">
                    <button onclick={save_project.reform(|_| ())}>{ "Save the project" }</button>
                    <WorkStatus work={Work { status: (*packing).clone(), cancel: stop_packing, retry: save_project }} />
                </div>
            </Panel>
            <Panel title="Report" note="A short paper, with the data, the verdict, every view's findings, the methods and their sources. It is one HTML file that opens anywhere.">
                <div class="row">
                    <button onclick={start_report.reform(|_| ())}>{ "Save a report" }</button>
                    <WorkStatus work={Work { status: (*reporting).clone(), cancel: end_report.clone(), retry: start_report }} />
                </div>
            </Panel>
            if *reporting != Status::Settled {
                <Paper source={source.clone()} on_saved={end_report} />
            }
        </Dialog>
    }
}
