//! One file's preview.

use ripplescope::Choice;
use ripplescope::read::{ColumnChoices, Options, Preview, Shape};
use ripplescope::text::counted;
use yew::prelude::*;

use super::columns::first_rows;
use super::guesses::{Editor, guesses, text_settings};
use crate::components::menu;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub preview: Preview,
    pub options: Options,
    pub error: Option<String>,
    pub on_change: Callback<Options>,
    pub on_remove: Option<Callback<()>>,
}

#[component]
pub fn Card(Props { preview, options, error, on_change, on_remove }: &Props) -> Html {
    let editor = Editor { options, on_change };
    let is_text = preview.format == "CSV" || preview.format.to_lowercase().ends_with("text");
    let can_be = |shape: Shape| match shape {
        _ if preview.shape == Some(shape) => true,
        Shape::Skip => true,
        Shape::Cascades => is_text,
        _ => is_text || preview.is_table,
    };
    let open = match preview.shape {
        None => Some((None, "Not recognised")),
        Some(Shape::Skip) => Some((None, "Whatever it holds")),
        Some(_) => None,
    };
    let shapes = Shape::ALL
        .iter()
        .filter(|&&shape| can_be(shape))
        .map(|&shape| (Some(shape), shape.about()));
    let set_shape = editor.edit(|options, shape| {
        (options.shape, options.columns) = (shape, ColumnChoices::default());
    });
    let rows = (preview.is_table && preview.error.is_none())
        .then(|| counted(preview.row_count, "row", "rows"));
    let about: Vec<_> = [preview.format.clone()].into_iter().chain(rows).collect();

    html! {
        <div class={classes!("file", preview.error.is_some().then_some("faulty"))} role="group" aria-label={preview.name.clone()}>
            <header>
                <p><strong>{ &preview.name }</strong>{ " " }<small>{ about.join(" · ") }</small></p>
                { menu("Read as", open.into_iter().chain(shapes), preview.shape, set_shape) }
                if let Some(on_remove) = on_remove {
                    <button class="close" aria-label={format!("Remove {}", preview.name)} onclick={on_remove.reform(|_| ())}>{ "×" }</button>
                }
            </header>
            if let Some(error) = error {
                <p class="fault">{ error }</p>
            }
            if !preview.rows.is_empty() {
                { first_rows(preview, &editor) }
            }
            <div class="guesses">{ guesses(preview, &editor) }</div>
            if preview.is_table && preview.format != "JSON" {
                { text_settings(preview, is_text, &editor) }
            }
        </div>
    }
}
