//! Builds the page and its manual into `dist/`.

use std::path::PathBuf;

use anyhow::Result;

use crate::manual;
use crate::seal::{file_names, seal};
use crate::shell::{Run, command, root};
use crate::tools::{self, node_tool};
use crate::wasm::Toolchain;

/// What the compiler emits, which wasm-opt must be told to accept.
const WASM_FEATURES: [&str; 7] = [
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
    "--enable-simd",
];

#[derive(Clone, Copy, clap::Args)]
pub struct Profile {
    /// Builds sooner, but a larger and slower page
    #[arg(long)]
    quick: bool,
}

impl Profile {
    pub const SHIPPED: Self = Self { quick: false };
}

pub fn dist() -> PathBuf {
    root().join("dist")
}

pub fn build(profile: Profile) -> Result<()> {
    let toolchain = Toolchain::get()?;
    let builders = tools::page_builders()?;
    // Trunk is kept offline so that it uses the pinned tools, and then cannot fetch crates either.
    toolchain.cargo()?.args(["fetch", "--locked"]).run()?;
    let name = if profile.quick { "quick" } else { "page" };
    // Trunk refuses the usual NO_COLOR=1.
    toolchain
        .command(&builders.trunk, builders.wasm_bindgen.parent())?
        .args(["build", "--cargo-profile", name])
        .env_remove("NO_COLOR")
        .run()?;
    if !profile.quick {
        shrink()?;
    }
    crate::readers::name_by_content(&dist())?;
    manual::build(&dist())?;
    seal(&dist())
}

/// Builds the page and packs it into one archive, with its licences.
pub fn pack() -> Result<()> {
    build(Profile::SHIPPED)?;
    let archive = format!("ripplescope-{}-page.tar.gz", env!("CARGO_PKG_VERSION"));
    let mut tar = command("tar");
    tar.args(["-czf", &archive, "LICENSE-APACHE", "LICENSE-MIT", "-C"]).arg(dist());
    tar.args(file_names(&dist())?).run()?;
    println!("Unpack {archive} into any folder of a static host.");
    Ok(())
}

/// Drops the functions' names, after sorting by them: like functions in a row compress better.
fn shrink() -> Result<()> {
    if !tools::has_node() {
        eprintln!(
            "There is no recent Node.js to run wasm-opt, so the page is larger than it need be."
        );
        return Ok(());
    }
    for name in file_names(&dist())?.into_iter().filter(|name| name.ends_with(".wasm")) {
        let path = dist().join(name);
        (node_tool("wasm-opt")?.args(WASM_FEATURES))
            .args(["-O1", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"])
            .arg(&path)
            .arg("-o")
            .arg(&path)
            .run()?;
    }
    Ok(())
}
