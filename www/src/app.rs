//! The frame around the views: the header, the dataset, and the choice of view.

use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::browser::window;
use crate::import::{ImportBar, OpenButton, use_import};
use crate::network::LayoutProvider;
use crate::theme::{Palette, use_root_theme};
use crate::views::{QUESTIONS, Question};
use crate::workspace::{Data, Shared};

#[component]
pub fn App() -> Html {
    let theme = use_root_theme();
    let import = use_import();
    let question = use_question(import.data().as_ref());
    let is_dark = *theme.is_dark;
    let switch_theme = move |_| theme.is_dark.set(!is_dark);

    html! {
        <ContextProvider<Rc<Palette>> context={theme.palette}>
            <header class="masthead">
                <h1><img src="icon.svg" alt="" width="26" height="26" />{ "Ripplescope" }</h1>
                <nav aria-label="Views">
                    for tab in QUESTIONS {
                        <a href={tab.link()} aria-current={(tab.name == question.name).then_some("page")}>{ tab.name }</a>
                    }
                </nav>
                <div class="actions">
                    <button class="theme" onclick={switch_theme} aria-pressed={is_dark.to_string()} aria-label="Dark theme" title="Dark theme" />
                    <OpenButton import={import.clone()} />
                </div>
            </header>
            <ImportBar import={import.clone()} />
            <main>
                if let Some(data) = import.data() {
                    <Workspace key={data.key()} data={data.clone()}>{ question.view(&data) }</Workspace>
                }
            </main>
            <footer>
                { "Your files are read and analysed inside this browser. Nothing is sent anywhere." }
            </footer>
        </ContextProvider<Rc<Palette>>>
    }
}

#[derive(PartialEq, Properties)]
struct WorkspaceProps {
    data: Data,
    children: Html,
}

/// Everything that starts afresh with each dataset.
#[component]
fn Workspace(WorkspaceProps { data, children }: &WorkspaceProps) -> Html {
    let shared = Shared {
        tau: use_state_eq(|| None),
        picked: use_state_eq(|| None),
        seed: use_state_eq(|| 1),
    };
    html! {
        <ContextProvider<Data> context={data.clone()}>
            <ContextProvider<Shared> context={shared}>
                <LayoutProvider>{ children.clone() }</LayoutProvider>
            </ContextProvider<Shared>>
        </ContextProvider<Data>>
    }
}

/// The question in the address. A dataset that cannot answer it moves on to one that it can.
#[hook]
fn use_question(data: Option<&Data>) -> &'static Question {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "hashchange", move |_| redraw.force_update());
        || drop(listener)
    });
    let question = Question::at(&window().location().hash().unwrap_or_default());
    use_effect_with(data.cloned(), move |data| {
        if let Some(data) = data
            && !question.suits(data)
            && let Some(other) = QUESTIONS.iter().find(|other| other.suits(data))
        {
            let _ = window().location().replace(&other.link());
        }
    });
    question
}
