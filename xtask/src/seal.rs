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

    let files: Vec<_> = file_names(dist)?.into_iter().filter(|name| is_precached(name)).collect();
    let build = serde_json::json!({ "version": version, "files": files });
    replace(&dist.join(SERVICE_WORKER), r#"{ version: "", files: [] }"#, &build.to_string())
}

/// The manual's screenshots are too large for a first visit, so they wait until they are read.
fn is_precached(name: &str) -> bool {
    let is_screenshot = name.starts_with("manual/") && name.ends_with(".png");
    name != SERVICE_WORKER && !is_screenshot
}

/// The files in a folder and in those below it, in order, as paths with `/`. None is hidden.
pub fn file_names(folder: &Path) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with('.') {
            continue;
        }
        if entry.file_type()?.is_dir() {
            names.extend(file_names(&entry.path())?.iter().map(|inner| format!("{name}/{inner}")));
        } else {
            names.push(name);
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

#[cfg(test)]
mod tests {
    use super::is_precached;

    #[test]
    fn all_is_precached_but_the_service_worker_and_the_screenshots() {
        for name in ["icon.png", "manual/index.html", "manual/pictures/patterns.svg"] {
            assert!(is_precached(name), "{name}");
        }
        for name in ["offline.js", "manual/pictures/spread-view.png"] {
            assert!(!is_precached(name), "{name}");
        }
    }
}
