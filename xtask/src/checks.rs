//! Everything that must pass, the quickest first.

use std::env;

use anyhow::Result;

use crate::browser;
use crate::page::Profile;
use crate::peers;
use crate::shell::{Run, cargo, research_data, shared};
use crate::tools::node_tool;
use crate::wasm::{TARGET, Toolchain};

const DENY_WARNINGS: [&str; 3] = ["--", "--deny", "warnings"];

pub fn lint() -> Result<()> {
    cargo().args(["fmt", "--all", "--check"]).run()?;
    node_tool("biome")?.args(["ci", "--error-on-warnings"]).run()?;
    // Workers' globals clash with a page's, so they have a configuration of their own.
    for project in ["tsconfig.json", "www/tsconfig.json"] {
        node_tool("tsc")?.args(["--project", project]).run()?;
    }
    peers::lint()?;
    let clippy = ["clippy", "--locked", "--all-targets"];
    cargo().args(clippy).arg("--workspace").args(DENY_WARNINGS).run()?;
    let page = ["--package", "ripplescope-www", "--target", TARGET];
    Toolchain::get()?.cargo()?.args(clippy).args(page).args(DENY_WARNINGS).run()?;
    cargo().args(["doc", "--no-deps"]).env("RUSTDOCFLAGS", "--deny warnings").run()
}

pub fn test() -> Result<()> {
    let mut tests = cargo();
    tests.args(["test", "--locked", "--workspace"]);
    if has_research_data() {
        tests.args(["--", "--include-ignored"]);
    }
    tests.run()?;
    browser::run("tests", Profile::SHIPPED, &[])
}

/// In CI any such folder counts, so that one which lacks a file fails the tests.
fn has_research_data() -> bool {
    research_data().is_some() || (env::var_os("CI").is_some() && shared().is_dir())
}
