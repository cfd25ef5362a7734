//! Runs Playwright against the built page.

use std::path::{Path, PathBuf};
use std::{env, thread};

use anyhow::{Context, Result};

use crate::page::{self, Profile};
use crate::server::Server;
use crate::shell::{Run, cargo, find};
use crate::tools::{apt_install, node_tool};

/// Not the root, so that every test also shows the page working under a sub-path.
const BASE: &str = "/some/folder/";
const BROWSERS: [&str; 3] = ["chromium", "chromium-browser", "google-chrome"];

/// Builds the page and the command, and runs one of the projects in playwright.config.ts.
pub fn run(project: &str, profile: Profile, arguments: &[String]) -> Result<()> {
    page::build(profile)?;
    play(project, page::dist(), &build_command(project == "benches")?, arguments)
}

/// Runs a project against a page and a command that are built already.
pub fn play(project: &str, page: PathBuf, ripplescope: &Path, arguments: &[String]) -> Result<()> {
    let mut playwright = node_tool("playwright")?;
    if let Some(chromium) = chromium()? {
        playwright.env("CHROMIUM", chromium);
    }
    let server = Server::bind(0, BASE)?;
    playwright.env("RIPPLESCOPE_URL", server.url()).env("RIPPLESCOPE_COMMAND", ripplescope);
    thread::spawn(move || server.serve(&page));
    playwright.args(["test", &format!("--project={project}")]).args(arguments).run()
}

/// The browser to use, or `None` for the one that Playwright has downloaded.
fn chromium() -> Result<Option<PathBuf>> {
    let installed =
        || env::var_os("CHROMIUM").map(PathBuf::from).or(BROWSERS.into_iter().find_map(find));
    if installed().is_none() && apt_install(&["chromium", "fonts-dejavu-core"]).is_err() {
        eprintln!("Installing Playwright's own Chromium.");
        node_tool("playwright")?.args(["install", "chromium"]).run()?;
    }
    Ok(installed())
}

/// Builds the native command, which the page's answers are compared with, and returns its path.
pub fn build_command(release: bool) -> Result<PathBuf> {
    // Built as the Rust tests build it, since any other way would compile the engine again.
    let as_tested = ["test", "--workspace", "--test", "command", "--no-run"];
    cargo().args(if release { &["build", "--release"][..] } else { &as_tested }).run()?;
    let metadata = cargo().args(["metadata", "--no-deps", "--format-version=1"]).read();
    let metadata: serde_json::Value =
        serde_json::from_str(&metadata.context("cargo metadata failed")?)?;
    let target =
        PathBuf::from(metadata["target_directory"].as_str().context("no target directory")?);
    Ok(target.join(if release { "release" } else { "debug" }).join("ripplescope"))
}
