//! Makes `docs/pictures/` again, by the scripts in `tests/browser/pictures/`.
//!
//! They write diagrams straight there. Each screenshot comes as a folder of one or more frames,
//! which is packed here into one small PNG.

mod palette;
mod png_file;

use std::fs;
use std::path::PathBuf;

use anyhow::Result;

use crate::browser;
use crate::page::{self, Profile};
use crate::seal::file_names;
use crate::shell::root;
use png_file::Frame;

#[derive(clap::Args)]
pub struct Sources {
    #[command(flatten)]
    profile: Profile,
    /// A built page to use, in place of building one
    #[arg(long, value_name = "FOLDER")]
    page: Option<PathBuf>,
    /// A built `ripplescope` to use, in place of building one
    #[arg(long, value_name = "FILE")]
    command: Option<PathBuf>,
    /// Makes only the pictures whose names hold this
    name: Option<String>,
}

pub fn make(sources: Sources) -> Result<()> {
    let page = match sources.page {
        Some(folder) => folder,
        None => page::build(sources.profile).map(|()| page::dist())?,
    };
    let command = match sources.command {
        Some(file) => file.canonicalize()?,
        None => browser::build_command(false)?,
    };
    let only = sources.name.map(|name| format!("--grep={name}"));
    browser::play("pictures", page, &command, only.as_slice())?;

    // Playwright empties test-results/ when it starts, so these frames are all new.
    let taken = root().join("test-results/frames");
    for folder in fs::read_dir(taken).into_iter().flatten() {
        let folder = folder?;
        let read = |name: &String| Frame::read(&folder.path().join(name));
        let frames = file_names(&folder.path())?.iter().map(read).collect::<Result<Vec<_>>>()?;
        let picture = root().join("docs/pictures").join(folder.file_name()).with_extension("png");
        let bytes = png_file::encode(&frames)?;
        println!("{}: {} kB", picture.display(), bytes.len() / 1000);
        fs::write(picture, bytes)?;
    }
    Ok(())
}
