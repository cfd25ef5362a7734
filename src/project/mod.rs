//! Project files: a dataset with the page's settings. The manual's page on sharing gives the format.

mod shelf;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

use flate2::Compression;
use flate2::read::MultiGzDecoder;
use flate2::write::GzEncoder;
use serde::{Deserialize, Serialize};

pub use shelf::Shelved;

use crate::data::Stored;
use crate::expansion::{Counted, Expansion};
use crate::{Dataset, Error, Notice, Result};

/// How a project file starts, once unpacked.
pub(crate) const SIGNATURE: &str = r#"{"format":"ripplescope project""#;
/// Format 2 adds attributes, responses and the credit. Format 1 is read as having none of them.
const VERSION: u32 = 2;
const LONGEST_HEADER: u64 = 16 << 20;
/// A log of one row, repeated, packs as tightly as a hostile file. This holds millions of such rows.
const FREE_BYTES: u64 = 80 << 20;

/// What a project holds beside its data.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct About {
    /// Where the data came from, such as the files' names.
    pub title: String,
    /// The same keys and values as in a link to the page.
    pub settings: BTreeMap<String, String>,
    /// What was noticed when the data was first read.
    pub notices: Vec<Notice>,
    /// Who collected the data, and where it is published. May be empty.
    #[serde(default)]
    pub credit: String,
}

impl About {
    /// With a title, settings and notices.
    pub fn new(title: String, settings: BTreeMap<String, String>, notices: Vec<Notice>) -> Self {
        Self { title, settings, notices, credit: String::new() }
    }
}

/// Whether a file starts as a project does.
pub fn is_project(bytes: impl Read) -> bool {
    let mut start = [0; SIGNATURE.len()];
    MultiGzDecoder::new(bytes).read_exact(&mut start).is_ok() && start == SIGNATURE.as_bytes()
}

/// Writes two lines of JSON, gzipped: what the project is, and its data.
pub fn write(dataset: &Dataset, about: &About, out: impl Write) -> io::Result<()> {
    let mut out = BufWriter::new(GzEncoder::new(out, Compression::new(2)));
    writeln!(
        out,
        r#"{SIGNATURE},"version":{VERSION},"about":{}}}"#,
        serde_json::to_string(about)?
    )?;
    serde_json::to_writer(&mut out, &Stored::from(dataset))?;
    writeln!(out)?;
    out.into_inner()?.finish().map(drop)
}

/// Reads a project file. `name` is used in messages.
pub fn read(name: &str, bytes: impl Read) -> Result<(Dataset, About)> {
    let expansion = Expansion::allowing(FREE_BYTES);
    let unpacked = expansion.guard(MultiGzDecoder::new(Counted(bytes, &expansion.packed)));
    let mut text = BufReader::new(unpacked);
    let read = || {
        let about = first_line(&mut text)?;
        let stored: Stored = serde_json::from_reader(text).map_err(damaged)?;
        let dataset =
            stored.try_into().map_err(|field| damaged(format!("its {field} make no sense")))?;
        Ok((dataset, about))
    };
    let too_large = |error: Error| match expansion.check(0) {
        Err(Error::File { cause, .. }) => {
            Error::file(None, cause, "Open the original files instead")
        }
        _ => error,
    };
    read().map_err(|error| too_large(error).in_file(name))
}

/// Reads only what a project file holds beside its data.
pub fn read_about(name: &str, bytes: impl Read) -> Result<About> {
    first_line(&mut BufReader::new(MultiGzDecoder::new(bytes))).map_err(|error| error.in_file(name))
}

fn first_line(text: &mut impl BufRead) -> Result<About> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
        /// Not typed yet, since a newer version may have changed it.
        #[serde(default)]
        about: serde_json::Value,
    }

    let mut line = String::new();
    let outcome = text.take(LONGEST_HEADER).read_line(&mut line);
    if !line.starts_with(SIGNATURE) {
        return Err(match outcome {
            Err(error) if error.kind() != io::ErrorKind::InvalidInput => damaged(error),
            _ => Error::file(None, "this is not a project file", "Save one from the page"),
        });
    }
    let Header { version, about } = serde_json::from_str(&line).map_err(damaged)?;
    if version > VERSION {
        let cause =
            format!("this project has format {version}, from a newer Ripplescope than this one");
        return Err(Error::file(None, cause, "Update Ripplescope, or reload its page"));
    }
    serde_json::from_value(about).map_err(damaged)
}

fn damaged(detail: impl std::fmt::Display) -> Error {
    let cure = "Use another copy, or open the original files again";
    Error::file(None, format!("this project file is damaged ({detail})"), cure)
}
