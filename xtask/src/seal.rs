//! Makes a built page safe to cache: every file of code gets a name that changes with its content,
//! and the service worker gets the list of files.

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

    // Trunk names the page's files by their content, but not the worker's.
    let (script, wasm) = (format!("worker-{version}.js"), format!("worker-{version}_bg.wasm"));
    let loader = format!("loader-{version}.js");
    fs::rename(dist.join("worker.js"), dist.join(&script))?;
    fs::rename(dist.join("worker_bg.wasm"), dist.join(&wasm))?;
    // A failed download would otherwise be a rejected promise, of which the page hears nothing.
    let start = format!("wasm_bindgen({{ module_or_path: \"./{wasm}\" }}).catch(reportError);");
    fs::write(dist.join(&loader), format!("importScripts(\"./{script}\");\n{start}\n"))?;
    replace(&dist.join("index.html"), "{worker}", &loader)?;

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
