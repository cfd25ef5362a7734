//! A lesson's evidence: the real view, with all but a few of its parts hidden.

use std::rc::Rc;

use yew::prelude::*;

use super::lesson::Exhibit;
use super::readings::Readings;
use crate::components::WorkStatus;
use crate::examples::Example;
use crate::import::{Opening, Source, use_import};
use crate::sharing::{Address, Choices, use_detached_address};
use crate::views::Question;
use crate::workspace::Workspace;

/// Progress and failures show whatever else is hidden.
const STATUS: &str = ".view > header > :is(.working, .message), .shown > :is(.working, .message)";

#[derive(PartialEq, Properties)]
pub struct FrameProps {
    /// `before` or `after`.
    pub side: &'static str,
    /// Without one, the whole view shows as usual.
    pub exhibit: Option<Exhibit>,
    #[prop_or_default]
    pub readings: Readings,
    #[prop_or_default]
    pub is_veiled: bool,
    pub children: Html,
}

#[component]
pub fn Frame(FrameProps { side, exhibit, readings, is_veiled, children }: &FrameProps) -> Html {
    html! {
        <div class={exhibit.map(|_| classes!("exhibit", *side))}>
            if let Some(Exhibit { caption, shows, .. }) = exhibit {
                <h3>{ *caption }</h3>
                <style>{ showing_only(side, shows) }</style>
            }
            <div class={classes!(exhibit.map(|_| "shown"), is_veiled.then_some("veiled"))} inert={*is_veiled}>
                <ContextProvider<Option<Readings>> context={exhibit.map(|_| readings.clone())}>
                    { children.clone() }
                </ContextProvider<Option<Readings>>>
            </div>
            if *is_veiled {
                <p class="veil-note">{ "Guess first, and this will show." }</p>
            }
        </div>
    }
}

/// Styles that hide all but these parts, and take away the boxes around them.
fn showing_only(side: &str, parts: &str) -> String {
    let parts = format!(":is({parts}, {STATUS})");
    let others = format!(".exhibit.{side} > .shown :not({parts}, {parts} *)");
    format!(
        "{others} {{ display: none !important }} {others}:has({parts}) {{ display: contents !important }}"
    )
}

#[derive(PartialEq, Properties)]
pub struct BesideProps {
    pub choices: Choices,
    /// Whether it is about another example than the page's own, and so must open that itself.
    pub has_own_example: bool,
    pub open: Option<Rc<Source>>,
}

/// A second view beside the page's own, with choices that the address knows nothing of.
#[component]
pub fn Beside(BesideProps { choices, has_own_example, open }: &BesideProps) -> Html {
    let address = use_detached_address(choices, false);
    let import = use_import(&address);
    let opener = import.open.clone();
    use_effect_with(has_own_example.then(|| Example::at(choices)), move |example| {
        example.iter().for_each(|example| opener.emit(Opening::Example(example.clone())))
    });
    let source = if *has_own_example { &import.source } else { open };
    html! {
        <ContextProvider<Address> context={address.clone()}>
            if let Some(source) = source {
                <Workspace data={source.data.clone()}>{ Question::at(&address).view(&source.data) }</Workspace>
            } else if *has_own_example {
                <WorkStatus work={import.work} doing="Reading" />
            }
        </ContextProvider<Address>>
    }
}
