//! Puts a hash in the names of the readers' program, as Trunk does only for the page's own.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use anyhow::{Result, ensure};

const SCRIPT_TAG: &str = r#"src="./boot.js""#;

/// Renames its two files, and tells the page their names.
pub fn name_by_content(dist: &Path) -> Result<()> {
    let mut attributes = SCRIPT_TAG.to_owned();
    for (attribute, ending) in [("data-reader", ".js"), ("data-reader-wasm", "_bg.wasm")] {
        let (path, mut hasher) = (dist.join(format!("reader{ending}")), DefaultHasher::new());
        fs::read(&path)?.hash(&mut hasher);
        let name = format!("reader-{:016x}{ending}", hasher.finish());
        fs::rename(path, dist.join(&name))?;
        attributes += &format!(r#" {attribute}="./{name}""#);
    }
    let page = fs::read_to_string(dist.join("index.html"))?;
    ensure!(page.contains(SCRIPT_TAG), "index.html does not load boot.js");
    Ok(fs::write(dist.join("index.html"), page.replace(SCRIPT_TAG, &attributes))?)
}
