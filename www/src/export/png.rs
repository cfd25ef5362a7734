//! Has the browser turn a picture into pixels.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url,
};

use super::Picture;
use crate::browser::{create, download_blob};

/// Pixels for each CSS pixel: enough for a slide or a page.
const SHARPNESS: f64 = 2.5;

pub fn save(name: &str, picture: &Picture) {
    let (name, svg, size) = (name.to_owned(), picture.to_svg(), picture.size());
    wasm_bindgen_futures::spawn_local(async move {
        if let Err(error) = rasterise(name, &svg, size).await {
            web_sys::console::error_1(&error);
        }
    });
}

async fn rasterise(name: String, svg: &str, (width, height): (f64, f64)) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type("image/svg+xml");
    let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&svg.into()),
        &options,
    )?)?;
    let image: HtmlImageElement = create("img");
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;

    let (canvas, width, height): (HtmlCanvasElement, _, _) =
        (create("canvas"), width * SHARPNESS, height * SHARPNESS);
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    Url::revoke_object_url(&url)?;
    let save = Closure::once_into_js(move |png: Option<Blob>| {
        png.into_iter().for_each(|png| download_blob(&name, &png))
    });
    canvas.to_blob(save.unchecked_ref())
}
