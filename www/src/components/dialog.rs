//! A window over the page, which the browser keeps the focus in and closes on Escape.

use gloo_events::EventListener;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(Props { title, on_close, children }: &Props) -> Html {
    let node = use_node_ref();
    let (opened, on_closed) = (node.clone(), on_close.clone());
    use_effect_with((), move |()| {
        let listener = opened.cast::<HtmlDialogElement>().map(|dialog| {
            let _ = dialog.show_modal();
            EventListener::new(&dialog, "close", move |_| on_closed.emit(()))
        });
        || drop(listener)
    });
    // Closing through the browser returns the focus to where it was.
    let dialog = node.clone();
    let close = Callback::from(move |_| {
        dialog.cast().into_iter().for_each(|dialog: HtmlDialogElement| dialog.close())
    });
    let (backdrop, dismiss) = (node.clone(), close.clone());
    let onclick = move |event: MouseEvent| {
        if event.target_dyn_into::<web_sys::Node>() == backdrop.get() {
            dismiss.emit(event);
        }
    };
    html! {
        <dialog class="dialog" ref={node} aria-label={title} {onclick}>
            <div>
                <header>
                    <h2>{ title }</h2>
                    <button class="close" aria-label="Close" onclick={close}>{ "×" }</button>
                </header>
                { children.clone() }
            </div>
        </dialog>
    }
}
