//! Gives the service worker the list of a built page's files, and a version that changes with them.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use anyhow::{Result, ensure};

const SERVICE_WORKER: &str = "offline.js";

pub fn seal(dist: &Path) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    for name in file_names(dist)? {
        fs::read(dist.join(name))?.hash(&mut hasher);
    }
    let version = format!("{:016x}", hasher.finish());

    let files: Vec<_> =
        file_names(dist)?.into_iter().filter(|name| name != SERVICE_WORKER).collect();
    let build = serde_json::json!({ "version": version, "files": files });
    replace(&dist.join(SERVICE_WORKER), r#"{ version: "", files: [] }"#, &build.to_string())
}

/// The files in a folder, in order.
pub fn file_names(folder: &Path) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.file_type()?.is_file() {
            names.push(entry.file_name().to_string_lossy().into_owned());
        }
    }
    names.sort();
    Ok(names)
}

fn replace(path: &Path, gap: &str, filling: &str) -> Result<()> {
    let text = fs::read_to_string(path)?;
    ensure!(text.contains(gap), "{} has no {gap} to fill in", path.display());
    Ok(fs::write(path, text.replace(gap, filling))?)
}
