//! Installs what is missing, says so, and keeps it outside the checkout.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::shell::{Run, cargo, command, find, root};

/// The last version that builds with the project's compiler.
const TRUNK: &str = "0.21.14";
/// Must equal the `wasm-bindgen` in www/Cargo.toml.
const WASM_BINDGEN: &str = "0.2.130";

/// The user's cache folder for this project, unless `RIPPLESCOPE_CACHE` names another.
pub fn cache() -> Result<PathBuf> {
    let folder = |name| env::var_os(name).map(PathBuf::from);
    let home = || Some(env::home_dir()?.join(".cache"));
    let shared = || folder("XDG_CACHE_HOME").or(folder("LOCALAPPDATA")).or_else(home);
    folder("RIPPLESCOPE_CACHE")
        .or_else(|| Some(shared()?.join("ripplescope")))
        .context("there is no home folder to keep tools in; set RIPPLESCOPE_CACHE")
}

/// The folder that holds the pinned Trunk and wasm-bindgen.
pub fn page_builders() -> Result<PathBuf> {
    let home = cache()?.join("tools");
    // wasm-bindgen-cli does not resolve with its own lock file.
    let tools: [(_, _, _, &[_]); 2] = [
        ("trunk", "trunk", TRUNK, &["--locked"]),
        ("wasm-bindgen", "wasm-bindgen-cli", WASM_BINDGEN, &[]),
    ];
    for (program, package, version, flags) in tools {
        let installed = command(home.join("bin").join(program)).arg("--version").read();
        if installed.is_none_or(|text| text.split(' ').nth(1) != Some(version)) {
            eprintln!(
                "Installing {package} {version} into {}. This takes minutes, once.",
                home.display()
            );
            (cargo().args([
                "install",
                "--force",
                "--debug",
                "--no-default-features",
                "--bin",
                program,
            ]))
            .args(flags)
            .arg("--root")
            .arg(&home)
            .arg(format!("{package}@{version}"))
            .run()?;
        }
    }
    Ok(home.join("bin"))
}

/// One of the programs in package.json, installed if need be.
pub fn node_tool(name: &str) -> Result<Command> {
    if find("npm").is_none() {
        apt_install(&["nodejs", "npm"]).context("the browser tests need Node.js 20 or later")?;
    }
    let npm = find("npm").context("npm is not on PATH")?;
    let changed = |file| fs::metadata(root().join(file)).and_then(|about| about.modified()).ok();
    if changed("node_modules/.package-lock.json") < changed("package-lock.json") {
        eprintln!("Installing wasm-opt, Playwright, TypeScript and Biome into node_modules.");
        command(&npm).args(["ci", "--no-audit", "--no-fund"]).run()?;
    }
    let mut tool = command(npm);
    tool.args(["exec", "--no", "--", name]);
    Ok(tool)
}

/// Installs those of some Debian packages that are missing.
pub fn apt_install(packages: &[&str]) -> Result<()> {
    let is_missing = |package: &&str| {
        let status = command("dpkg-query")
            .args(["--show", "--showformat=${db:Status-Status}", package])
            .read();
        status.as_deref() != Some("installed")
    };
    let missing: Vec<_> = packages.iter().copied().filter(is_missing).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let list = missing.join(" ");
    ensure!(find("apt-get").is_some(), "there is no apt-get here to install {list}");
    eprintln!("Installing Debian's {list}.");
    let is_root = command("id").arg("-u").read().as_deref() == Some("0");
    let apt = || {
        let mut apt = command(if is_root { "env" } else { "sudo" });
        apt.args(["DEBIAN_FRONTEND=noninteractive", "apt-get"]);
        apt
    };
    apt().arg("update").run()?;
    apt().args(["install", "--yes", "--no-install-recommends"]).args(missing).run()
}
