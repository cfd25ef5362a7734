//! Renders `docs/` as plain HTML, which ships beside the page.

#[cfg(test)]
mod links;
mod markdown;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::seal::file_names;
use crate::shell::root;
use markdown::{Document, escape};

/// The page that lists the others. It becomes `index.html`.
const CONTENTS: &str = "README.md";
const TEMPLATE: &str = include_str!("page.html");
const STYLES: &str = include_str!("manual.css");

/// Writes the manual into `dist/manual/`.
pub fn build(dist: &Path) -> Result<()> {
    let (docs, manual) = (root().join("docs"), dist.join("manual"));
    let mut pages = Vec::new();
    for name in file_names(&docs)? {
        let copy = manual.join(&name);
        fs::create_dir_all(copy.parent().context("a file lies in a folder")?)?;
        if name.ends_with(".md") {
            let document = Document::parse(&fs::read_to_string(docs.join(&name))?);
            pages.push((name, document));
        } else {
            fs::copy(docs.join(&name), copy)?;
        }
    }
    sort_as_in_contents(&mut pages)?;
    for (name, document) in &pages {
        let up = "../".repeat(name.matches('/').count());
        let html = (TEMPLATE.replace("{up}", &up))
            .replace("{title}", &escape(document.title()))
            .replace("{pages}", &list_of_pages(&pages, name, &up))
            .replace("{body}", &document.html());
        fs::write(manual.join(html_name(name)), html)?;
    }
    Ok(fs::write(manual.join("manual.css"), STYLES)?)
}

/// Where a Markdown file is published.
fn html_name(markdown: &str) -> String {
    match markdown.strip_suffix(CONTENTS) {
        Some(folder) => format!("{folder}index.html"),
        None => format!("{}.html", markdown.trim_end_matches(".md")),
    }
}

/// The contents first, then the pages in the order of its links, and then any others.
fn sort_as_in_contents(pages: &mut [(String, Document)]) -> Result<()> {
    let contents = pages.iter().find(|(name, _)| name == CONTENTS).context("no docs/README.md")?;
    let order: Vec<_> =
        [CONTENTS].into_iter().chain(contents.1.links()).map(String::from).collect();
    pages.sort_by_key(|(name, _)| order.iter().position(|link| link == name).unwrap_or(usize::MAX));
    Ok(())
}

fn list_of_pages(pages: &[(String, Document)], current: &str, up: &str) -> String {
    let item = |(name, document): &(String, Document)| {
        let mark = if name == current { r#" aria-current="page""# } else { "" };
        let (address, title) = (escape(&html_name(name)), escape(document.title()));
        format!(r#"<li><a href="{up}{address}"{mark}>{title}</a></li>"#)
    };
    pages.iter().map(item).collect::<Vec<_>>().join("\n")
}
