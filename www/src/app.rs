//! The frame around the views: the masthead, the dataset and the footer.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{HtmlAnchorElement, HtmlElement};
use yew::prelude::*;

use crate::browser::document;
use crate::examples::{Example, ExamplesDialog, NetworkBar};
use crate::import::{Import, ImportBar, OpenButton, Opening, Source, use_import};
use crate::learn::{LESSONS, WithLesson, plan};

use crate::sharing::{
    Address, Choices, EMBED, KeepWork, RestoreOffer, ReturnOffer, SaveDialog, use_root_address,
};
use crate::theme::{Palette, use_root_theme};
use crate::views::{QUESTIONS, Question, Welcome};
use crate::workers::{Elsewhere, Status};
use crate::workspace::{NODES, Workspace, set};

#[derive(Clone, Copy, PartialEq)]
enum Window {
    Examples,
    Save,
}

#[component]
pub fn App() -> Html {
    let (theme, address) = (use_root_theme(), use_root_address());
    let import = use_import(&address);
    let source = use_source(&import, &address);
    let window = use_state_eq(|| None::<Window>);
    let (question, is_dark) = (Question::at(&address), *theme.is_dark);
    // Settled once for each move, since picking a person there adds to the address.
    let is_welcome =
        *use_memo(address.key(), |_| !address.is_private() && address.choices().is_blank());
    if let Some(source) = &source {
        source.data.call_nodes(&address.get::<String>(NODES).unwrap_or_default());
    }
    let (plan, is_embedded) = (plan(&address), address.choices().is_embedded());
    let current = (!is_welcome && plan.is_none()).then_some(question);
    let show = |which| set(&window).reform(move |_| Some(which));
    let close = set(&window).reform(|()| None);
    // A frame has no line about the dataset, but must still say if that could not be opened.
    let shows_dataset = plan.is_none()
        && (!is_embedded || source.is_none() || import.work.status != Status::Settled);

    html! {
        <ContextProvider<Rc<Palette>> context={theme.palette}>
        <ContextProvider<Address> context={address.clone()}>
            <div class={is_welcome.then_some("welcoming")}>
                <header class="masthead" hidden={is_embedded}>
                    <h1><img src="icon.svg" alt="" width="26" height="26" />{ "Ripplescope" }</h1>
                    <nav aria-label="Views">{ for QUESTIONS.iter().map(|tab| link(tab, current, &address, &import)) }</nav>
                    <div class="actions">
                        <button class="theme" onclick={set(&theme.is_dark).reform(move |_| !is_dark)}
                            aria-pressed={is_dark.to_string()} aria-label="Dark theme" title="Dark theme" />
                        <button onclick={show(Window::Examples)}>{ "Examples" }</button>
                        <button class="share" onclick={show(Window::Save)} disabled={source.is_none()}>{ "Share" }</button>
                        <OpenButton import={import.clone()} />
                    </div>
                </header>
                if shows_dataset {
                    <ImportBar import={import.clone()} />
                }
            </div>
            <main class={is_embedded.then_some("embedded")}>
                { way_back(&import, &address) }
                if let Some(plan) = plan {
                    { plan }
                } else {
                    <WithLesson source={source.clone()}>
                        <NetworkBar />
                        if let Some(Source { data, .. }) = source.as_deref() {
                            <Elsewhere key={data.key()} jobs={data.jobs.clone()} />
                        }
                        if let Some(Source { data, .. }) = source.as_deref() {
                            <Workspace data={data.clone()}>{ if is_welcome { welcome(&address) } else { question.view(data) } }</Workspace>
                        }
                    </WithLesson>
                }
                if let (Some(Window::Save), Some(source)) = (*window, &source) {
                    <SaveDialog source={source.clone()} on_close={&close} />
                }
                if *window == Some(Window::Examples) {
                    <ExamplesDialog on_close={&close} />
                }
            </main>
            { footer(&import, &address) }
        </ContextProvider<Address>>
        </ContextProvider<Rc<Palette>>>
    }
}

/// While an example is open, the offer of the user's own work.
fn way_back(import: &Import, address: &Address) -> Html {
    match &import.own {
        _ if address.is_private() => html!(),
        Some(own) => html!(<ReturnOffer title={own.title.clone()} />),
        None if address.choices().is_embedded() => html!(),
        None => html!(<RestoreOffer open={&import.open} />),
    }
}

fn footer(import: &Import, address: &Address) -> Html {
    let address = address.clone();
    let is_embedded = address.choices().is_embedded();
    // The choices change without a redraw, so the link is made as it is followed.
    let point_at_screen = move |event: MouseEvent| {
        let mut choices = if address.is_private() { Choices::default() } else { address.choices() };
        choices.0.remove(EMBED);
        event.target_unchecked_into::<HtmlAnchorElement>().set_href(&choices.fragment());
    };
    html! {
        <footer>
            if is_embedded {
                <a href="./" target="_blank" onclick={point_at_screen}>{ "Open in Ripplescope" }</a>
            } else {
                <a href="manual/index.html" target="_blank">{ "Manual" }</a>
                <span>{ "Your files are read and analysed inside this browser. Nothing is sent anywhere." }</span>
            }
            if let Some(own) = &import.own {
                <KeepWork key={own.data.key()} source={own.clone()} />
            }
        </footer>
    }
}

fn welcome(address: &Address) -> Html {
    let address = address.clone();
    // The masthead's field is hidden here, but it stays the one way in for files.
    let choose_files = |_| {
        if let Ok(Some(field)) = document().query_selector(".masthead input[type=file]") {
            field.unchecked_into::<HtmlElement>().click();
        }
    };
    html! {
        <Welcome>
            <button class="primary" onclick={move |_| LESSONS[0].open(&address, 0)}>{ "Start a lesson" }</button>
            <button onclick={choose_files}>{ "Open your files" }</button>
        </Welcome>
    }
}

fn link(
    tab: &'static Question,
    current: Option<&Question>,
    address: &Address,
    import: &Import,
) -> Html {
    let (address, review) =
        (address.clone(), import.failed.is_none().then(|| import.review.clone()));
    // The plain link is for opening in another tab. A click keeps all other choices.
    let onclick = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            // The files' previews would push the view out of sight.
            review.iter().for_each(|review| review.emit(false));
            tab.show(&address);
        }
    };
    html!(<a href={format!("#view={}", tab.id())} aria-current={(Some(tab) == current).then_some("page")} {onclick}>{ tab.name }</a>)
}

/// Opens the example that the address names, or returns to the user's data. It gives the dataset once it is the one meant.
#[hook]
fn use_source(import: &Import, address: &Address) -> Option<Rc<Source>> {
    let wanted = (!address.is_private()).then(|| Example::at(&address.choices()));
    let (open, resume) = (import.open.clone(), import.resume.clone());
    use_effect_with(wanted.clone(), move |wanted| match wanted {
        Some(example) => open.emit(Opening::Example(example.clone())),
        None => resume.emit(()),
    });
    import.source.clone().filter(|source| source.example == wanted)
}
