//! Checks that every link, anchor and picture in the project's Markdown leads somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use super::markdown::{Document, is_outside};
use crate::seal::file_names;
use crate::shell::root;

fn read(path: &Path) -> Document {
    Document::parse(&fs::read_to_string(path).unwrap())
}

fn pages() -> Vec<PathBuf> {
    let docs = root().join("docs");
    let names = file_names(&docs).unwrap().into_iter().filter(|name| name.ends_with(".md"));
    let front = ["README.md", "CONTRIBUTING.md"].map(|name| root().join(name));
    names.map(|name| docs.join(name)).chain(front).collect()
}

/// The file that a link on a page leads to, or what is wrong with it.
fn follow(page: &Path, link: &str) -> Result<PathBuf, &'static str> {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() { page.into() } else { page.with_file_name(file) };
    let target = target.canonicalize().map_err(|_| "no such file")?;
    let docs = root().join("docs");
    if page.starts_with(&docs) && !target.starts_with(docs.canonicalize().unwrap()) {
        return Err("only docs/ ships with the page");
    }
    let has_anchor = || read(&target).headings.iter().any(|heading| heading.anchor == anchor);
    if anchor.is_empty() || has_anchor() { Ok(target) } else { Err("no such heading") }
}

#[test]
fn every_link_resolves_and_every_file_is_linked() {
    let (mut faults, mut linked) = (Vec::new(), Vec::new());
    for page in pages() {
        for link in read(&page).links().filter(|link| !is_outside(link)) {
            match follow(&page, link) {
                Ok(target) => linked.push(target),
                Err(fault) => faults.push(format!("{}: {link}: {fault}", page.display())),
            }
        }
    }
    let docs = root().join("docs");
    for name in file_names(&docs).unwrap() {
        if !linked.contains(&docs.join(&name).canonicalize().unwrap()) {
            faults.push(format!("nothing links to docs/{name}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_broken_link_is_noticed() {
    let page = root().join("docs/replay.md");
    assert!(follow(&page, "spread.md#limits").is_ok());
    assert_eq!(follow(&page, "pictures/nothing.png"), Err("no such file"));
    assert_eq!(follow(&page, "#nothing"), Err("no such heading"));
    assert_eq!(follow(&page, "../Cargo.toml"), Err("only docs/ ships with the page"));
}
