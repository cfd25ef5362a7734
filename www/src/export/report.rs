//! Turns parts of the page into one HTML file.
//!
//! Each part is drawn out of sight, with still pictures in place of canvases. Once it is not busy,
//! what it drew is saved with the page's own styles, so a report never disagrees with the page.
//! One part is drawn at a time, so that the page stays alive meanwhile.

use std::rc::Rc;

use gloo_timers::callback::Interval;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{Blob, CssStyleSheet, Element};
use yew::prelude::*;

use super::escape;
use crate::browser::{create, document, download_blob};

const LOOK_EVERY_MS: u32 = 40;
/// What is of no use on paper: controls, and then studies that have no result.
const UNWANTED: [&str; 3] = [
    ".controls, .reproduce > p, .guides, .exports, .field, .search, .on-picture, .player, .headline .item-link, \
     .trending, .timeline, .working, .intro, .teams > :first-child, .panel:has(.tag-buttons), input, select, \
     button:is(.primary, .quiet, .close), :is(.row, .panel, .message, .stream) > button, .chips, .unstarted",
    ":is(.closer, .studies) .panel:not(:has(svg, td, .finding))",
    ":is(.closer, .studies):not(:has(.panel))",
];
/// A note's sentences that start so tell the reader to do what paper cannot.
const INSTRUCTIONS: [&str; 5] = ["Choose ", "Click ", "Press ", "Pick ", "To see "];

/// A context that says that this is being drawn for a report.
#[derive(Clone, PartialEq)]
pub struct InReport;

#[hook]
pub fn use_is_report() -> bool {
    use_context::<InReport>().is_some()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub parts: Rc<Vec<Html>>,
    pub on_saved: Callback<()>,
}

#[component]
pub fn Report(Props { title, parts, on_saved }: &Props) -> Html {
    let (node, position) = (use_node_ref(), use_state_eq(|| 0));
    let pieces = use_memo((), |()| Array::of1(&head(title).into()));
    let (drawn, next, count, on_saved) =
        (node.clone(), position.setter(), parts.len(), on_saved.clone());
    use_effect_with(*position, move |&at| {
        // One answer often leads to the next question, so a single quiet moment proves little.
        let mut quiet_looks = 0;
        let timer = Interval::new(LOOK_EVERY_MS, move || {
            let Some(part) = drawn.cast::<Element>() else { return };
            let is_busy = matches!(part.query_selector("[aria-busy=true], .working"), Ok(Some(_)));
            quiet_looks = if is_busy { 0 } else { quiet_looks + 1 };
            if quiet_looks != 2 {
                return;
            }
            pieces.push(&on_paper(&part).unwrap_or_default().into());
            if at + 1 < count {
                return next.set(at + 1);
            }
            pieces.push(&"</main>\n</html>\n".into());
            if let Ok(file) = Blob::new_with_str_sequence(&pieces) {
                download_blob("ripplescope-report.html", &file);
            }
            on_saved.emit(());
        });
        || drop(timer)
    });
    html!(<div class="offstage" hidden=true><div key={*position} ref={node}>{ parts[*position].clone() }</div></div>)
}

fn on_paper(part: &Element) -> Option<js_sys::JsString> {
    let copy: Element = part.clone_node_with_deep(true).ok()?.unchecked_into();
    let each = |selector: &str| {
        let found = copy.query_selector_all(selector).into_iter().flat_map(|list| list.values());
        found.flatten().map(JsCast::unchecked_into::<Element>)
    };
    UNWANTED.into_iter().for_each(|selector| each(selector).for_each(|element| element.remove()));
    // The buttons that are left hold a table's or a card's text.
    for button in each("button") {
        let plain: Element = create("span");
        plain.set_class_name("was-button");
        plain.set_inner_html(&button.inner_html());
        button.replace_with_with_node_1(&plain).ok()?;
    }
    each(".chosen, .choosable").for_each(|row| row.set_class_name(""));
    for note in each(".note:not(:has(*))") {
        note.set_text_content(Some(&without_instructions(&note.text_content()?)));
    }
    // Read as a string of the browser's, so that megabytes of pictures are not copied twice.
    js_sys::Reflect::get(&copy, &"innerHTML".into()).ok()?.dyn_into().ok()
}

fn without_instructions(text: &str) -> String {
    let tells = |sentence: &&str| !INSTRUCTIONS.iter().any(|verb| sentence.starts_with(verb));
    text.split_inclusive(". ").filter(tells).collect::<String>().trim_end().into()
}

fn head(title: &str) -> String {
    let theme = document().document_element().and_then(|root| root.get_attribute("data-theme"));
    format!(
        "<!doctype html>\n<html lang=\"en\" data-theme=\"{}\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>{}</style>\n<main class=\"report\">",
        theme.unwrap_or_default(),
        escape(title),
        styles(),
    )
}

fn styles() -> String {
    let sheets = document().style_sheets();
    let lists = (0..sheets.length())
        .filter_map(|index| sheets.get(index)?.dyn_into::<CssStyleSheet>().ok()?.css_rules().ok());
    lists
        .flat_map(|rules| {
            (0..rules.length()).filter_map(move |index| Some(rules.get(index)?.css_text()))
        })
        .collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_note_keeps_what_it_tells() {
        let note =
            "Whiskers are 95% intervals. Choose a row to see it. Each is 0.5 wide. Click anyone.";
        assert_eq!(
            super::without_instructions(note),
            "Whiskers are 95% intervals. Each is 0.5 wide."
        );
    }
}
