//! Some files, and what the user has said about them.

use js_sys::Array;
use protocol::import::Choices;
use ripplescope::read::{Options, Preview, Settings};
use web_sys::{File, FileList};

#[derive(Clone, Default, PartialEq)]
pub struct Selection {
    pub files: Vec<File>,
    pub choices: Choices,
}

impl Selection {
    pub fn with_files(&self, more: Vec<File>) -> Self {
        let mut changed = self.clone();
        changed.files.extend(more);
        changed.choices.parts.resize(changed.files.len(), Vec::new());
        changed
    }

    pub fn without_file(&self, index: usize) -> Self {
        let mut changed = self.clone();
        changed.files.remove(index);
        changed.choices.parts.remove(index);
        changed
    }

    pub fn options(&self, part: &Preview) -> Options {
        let own = self.choices.parts[part.input].iter().find(|(name, _)| *name == part.name);
        own.map(|(_, options)| options.clone()).unwrap_or_default()
    }

    pub fn with_options(&self, part: &Preview, options: Options) -> Self {
        let mut changed = self.clone();
        let parts = &mut changed.choices.parts[part.input];
        parts.retain(|(name, _)| *name != part.name);
        parts.push((part.name.clone(), options));
        changed
    }

    pub fn with_settings(&self, change: impl FnOnce(&mut Settings)) -> Self {
        let mut changed = self.clone();
        change(&mut changed.choices.settings);
        changed
    }
}

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files.map_or_else(Vec::new, |list| {
        (0..list.length()).filter_map(|index| list.get(index)).collect()
    })
}

/// Text from the clipboard, as a file.
pub fn pasted(text: &str) -> Vec<File> {
    File::new_with_str_sequence(&Array::of1(&text.into()), "Pasted table").into_iter().collect()
}
