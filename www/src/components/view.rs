//! The shape that every view has: question, answer, controls, then pictures and tables.

use yew::prelude::*;

use super::WorkStatus;
use super::fields::MethodName;
use crate::evidence::{EvidenceLine, use_evidence};
use crate::export::use_is_report;
use crate::learn::Guides;
use crate::reproduce::{CommandLine, Reproduce};
use crate::workers::{Status, Work};
use crate::workspace::{Data, use_data};

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    pub question: AttrValue,
    /// The papers' names for the methods, which stand under Method.
    pub methods: AttrValue,
    /// The answer, as one sentence with real names and numbers.
    pub headline: Option<Html>,
    /// What the answer rests on, and how to read it.
    #[prop_or_default]
    pub detail: Option<Html>,
    /// At most three controls, and then a `Method`.
    pub controls: Html,
    pub work: Work,
    /// Later work that only qualifies the answer, which stays readable meanwhile.
    #[prop_or_default]
    pub refining: Option<Work>,
    /// Whether the answer rests on the open log, so that the evidence of influence bears on it.
    #[prop_or(true)]
    pub rests_on_log: bool,
    /// The commands that give the same numbers.
    #[prop_or_default]
    pub commands: Vec<CommandLine>,
    pub children: Html,
}

#[component]
pub fn View(props: &ViewProps) -> Html {
    let (data, is_report) = (use_data(), use_is_report());
    let (testing, is_stale) = (use_evidence(), props.work.status != Status::Settled);
    let (is_answered, start) =
        (!is_stale && props.headline.is_some() && props.rests_on_log, testing.start.clone());
    use_effect_with(is_answered, move |&is_answered| {
        if is_answered {
            start.emit(());
        }
    });
    // The verdict may still change the headline's words.
    let is_working = |work: &Work| matches!(work.status, Status::Working(_));
    let is_busy = is_working(&props.work)
        || props.refining.as_ref().is_some_and(is_working)
        || (is_answered && testing.is_awaited());
    let shows_evidence =
        testing.applies && props.rests_on_log && props.headline.is_some() && !is_report;
    html! {
        <article class={classes!("view", is_stale.then_some("stale"))} aria-busy={is_busy.to_string()}>
            <header>
                <div class="question">
                    if is_report {
                        <h3>{ data.say(&props.question) }</h3>
                    } else {
                        <h2>{ data.say(&props.question) }</h2>
                    }
                    <Guides />
                </div>
                <p class="headline" aria-live="polite">{ props.headline.clone() }</p>
                if shows_evidence {
                    <EvidenceLine />
                }
                <p class="detail">{ props.detail.clone() }</p>
                <WorkStatus work={props.refining.as_ref().map_or(props.work.clone(), |refining| props.work.then(refining))} />
            </header>
            <div class="controls">
                <ContextProvider<MethodName> context={MethodName(props.methods.clone())}>{ props.controls.clone() }</ContextProvider<MethodName>>
            </div>
            { props.children.clone() }
            if !props.commands.is_empty() {
                <Reproduce commands={props.commands.clone()} />
            }
        </article>
    }
}

#[derive(PartialEq, Properties)]
pub struct PanelProps {
    pub title: AttrValue,
    /// How to read it, in a sentence or two.
    #[prop_or_default]
    pub note: Option<AttrValue>,
    /// Gives the panel a button that closes it.
    #[prop_or_default]
    pub on_close: Option<Callback<()>>,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub children: Html,
}

/// A titled part of a view.
#[component]
pub fn Panel(props: &PanelProps) -> Html {
    let data = use_context::<Data>();
    // Only fixed text is sure to hold no names.
    let say = |text: &AttrValue| match (text, &data) {
        (AttrValue::Static(words), Some(data)) => data.say(words),
        _ => text.to_string(),
    };
    html! {
        <section class={classes!("panel", props.class.clone())} aria-label={&props.title}>
            <header>
                <h3>{ say(&props.title) }</h3>
                if let Some(close) = &props.on_close {
                    <button class="close" aria-label="Close" onclick={close.reform(|_| ())}>{ "×" }</button>
                }
            </header>
            if let Some(note) = &props.note {
                <p class="note">{ say(note) }</p>
            }
            { props.children.clone() }
        </section>
    }
}
