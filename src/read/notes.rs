//! Counts what happens to a file's rows, so that a fault on many lines is one notice.

use std::fmt::Display;

use crate::{Notice, text};

/// How much of a user's text a message quotes, in characters.
const QUOTED: usize = 80;

/// A kind of notice: its name, and its sentence for one and for many, with `{}` for the count.
#[derive(Clone, Copy)]
pub(super) struct Kind(pub &'static str, pub &'static str, pub &'static str);

/// One file's notices.
#[derive(Default)]
pub(super) struct Notes {
    counted: Vec<(Kind, u64, Vec<String>)>,
    told: Vec<Notice>,
}

impl Notes {
    /// Counts one case.
    pub fn count(&mut self, kind: Kind, line: u64, example: impl Display) {
        let known = self.counted.iter().position(|(other, ..)| other.1 == kind.1);
        let index = known.unwrap_or_else(|| {
            self.counted.push((kind, 0, Vec::new()));
            self.counted.len() - 1
        });
        let (_, count, examples) = &mut self.counted[index];
        *count += 1;
        if examples.len() < Notice::EXAMPLES {
            examples.push(format!("line {line}: {}", brief(&example.to_string())));
        }
    }

    /// Adds a notice that is complete. Its sentence follows the file's name.
    pub fn tell(&mut self, kind: &str, count: u64, sentence: impl Into<String>) {
        self.add(Notice::new(kind, count, sentence.into()));
    }

    pub fn add(&mut self, notice: Notice) {
        self.told.push(notice);
    }

    pub fn into_notices(self, file: &str) -> impl Iterator<Item = Notice> {
        let counted = self.counted.into_iter().map(|(Kind(name, one, many), count, examples)| {
            let sentence = if count == 1 { one } else { many }.replace("{}", &text::count(count));
            Notice::new(name, count, sentence).with_examples(examples)
        });
        let named = move |notice: Notice| {
            let message = format!("{file}: {}.", notice.message);
            Notice { message, ..notice }
        };
        self.told.into_iter().chain(counted).map(named)
    }
}

/// The start of a user's text, on one line.
pub(super) fn brief(text: &str) -> String {
    let visible = |letter: char| if letter.is_control() { ' ' } else { letter };
    let mut letters = text.chars().map(visible);
    let start: String = letters.by_ref().take(QUOTED).collect();
    if letters.next().is_some() { start + "…" } else { start }
}

/// The first few names, quoted: `"a", "b", "c", …`.
pub(super) fn quoted<'a>(names: impl IntoIterator<Item = &'a str>, most: usize) -> String {
    let mut names = names.into_iter();
    let quote = |name| format!("\"{}\"", brief(name));
    let mut shown: Vec<_> = names.by_ref().take(most).map(quote).collect();
    shown.extend(names.next().map(|_| "…".into()));
    shown.join(", ")
}

/// A message without the flags that its cures name in brackets, for readers with no command line.
pub fn without_flags(message: &str) -> String {
    let mut pieces = message.split(" (--");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| text + piece.split_once(')').map_or(piece, |split| split.1))
}
