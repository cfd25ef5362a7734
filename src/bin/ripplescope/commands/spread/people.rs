//! Lists of people, which may be too long for a command line.

use std::path::Path;

use ripplescope::{Dataset, Person};

use crate::failure::Failure;
use crate::flags;

/// The people in each value: ids separated by commas, or `@FILE` with an id on each line.
pub fn people(dataset: &Dataset, lists: &[String]) -> Result<Vec<Person>, Failure> {
    let mut people = Vec::new();
    for list in lists {
        // Handles start with @ too, so a known id wins, and so does a misspelt one.
        let file = list.strip_prefix('@').map(Path::new).filter(|path| path.exists());
        match (flags::people(dataset, std::slice::from_ref(list)), file) {
            (Err(_), Some(path)) => people.extend(read(dataset, path)?),
            (named, _) => people.extend(named?),
        }
    }
    Ok(people)
}

fn read(dataset: &Dataset, path: &Path) -> Result<Vec<Person>, Failure> {
    let text =
        std::fs::read_to_string(path).map_err(|error| Failure::file("read", path, &error))?;
    let ids =
        text.trim_start_matches('\u{feff}').lines().map(str::trim).filter(|id| !id.is_empty());
    let people = ids.map(|id| dataset.person(id)).collect::<Result<Vec<_>, _>>()?;
    if people.is_empty() {
        let message = format!("{} names nobody. Put one id on each line.", path.display());
        return Err(Failure::Input(message));
    }
    Ok(people)
}
