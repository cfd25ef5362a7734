//! The hashtags, handles, links and words in a message.

use std::sync::LazyLock;

use crate::unicode::{fold_case, is_mark};

/// A Bluesky handle is a domain, which has at most 253 characters.
const LONGEST_HANDLE: usize = 300;

/// In words.
const LONGEST_PHRASE: usize = 3;

/// English words too common to be items.
const STOP_WORDS: &str = "a about after all also am amp an and any are as at be because been but by \
    can could did do does don for from get got had has have he her here him his how i if in into is \
    it its just ll me more my no not now of on one only or our out over re rt she so some than that \
    the their them then there these they this to too up us ve very via was we were what when where \
    which who why will with would you your";

static SORTED_STOP_WORDS: LazyLock<Vec<&str>> = LazyLock::new(|| {
    STOP_WORDS.split(' ').collect::<std::collections::BTreeSet<_>>().into_iter().collect()
});

pub fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '_' | '\u{200c}' | '\u{200d}') || is_mark(letter)
}

pub fn links(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace().filter_map(|word| {
        let link = &word[word.find("http://").or(word.find("https://"))?..];
        let link = link.split(['"', '<', '>']).next()?;
        (!link.ends_with('…'))
            .then(|| link.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', ']', '\'']))
    })
}

/// The text between spaces, without links.
fn pieces(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace().map(|word| {
        word.find("://").map_or(word, |at| {
            word[..at].trim_end_matches(|letter: char| letter.is_ascii_alphabetic())
        })
    })
}

/// The word that opens a text, unless an export cut it short.
fn word_at(text: &str) -> Option<&str> {
    let (word, after) =
        text.split_at(text.find(|letter| !is_in_word(letter)).unwrap_or(text.len()));
    (!word.is_empty() && !after.starts_with('…')).then_some(word)
}

/// Whether a sign after this text is within an address such as ann@example.org, or an entity.
fn is_inside(before: &str) -> bool {
    before.ends_with(|last: char| last.is_ascii_alphanumeric() || last == '&')
}

pub fn hashtags(text: &str) -> impl Iterator<Item = &str> {
    let tags = pieces(text).flat_map(|piece| {
        piece.match_indices(['#', '＃']).filter_map(move |(at, sign)| {
            let follows_a_tag = sign == "#" && piece.starts_with('#');
            word_at(&piece[at + sign.len()..]).filter(|_| !is_inside(&piece[..at]) || follows_a_tag)
        })
    });
    tags.filter(|tag| !tag.chars().all(char::is_numeric))
}

/// Where what follows each `@` starts, outside links and addresses.
pub fn mention_starts(text: &str) -> impl Iterator<Item = usize> {
    pieces(text).filter(|piece| !piece.is_empty()).flat_map(move |piece| {
        let start = text.as_bytes().element_offset(&piece.as_bytes()[0]).unwrap_or(0);
        let signs = piece.match_indices(['@', '＠']).filter(|&(at, _)| !is_inside(&piece[..at]));
        signs.map(move |(at, sign)| start + at + sign.len())
    })
}

/// The handle that opens a text: up to its first dot, hyphen or `@`, and with all of those.
pub fn handle_at(text: &str) -> Option<(&str, &str)> {
    let text = &text[..text.floor_char_boundary(LONGEST_HANDLE)];
    // A phone number has its plus.
    let sign = usize::from(text.starts_with('+'));
    let short = sign + word_at(&text[sign..])?.len();
    let mut long = short;
    while let Some(word) = text[long..].strip_prefix(['.', '-', '@']).and_then(word_at) {
        long += 1 + word.len();
    }
    Some((&text[..short], &text[..long]))
}

/// The entries of a cell such as `a b`, `a;b`, `["a", "b"]` or R's `c("a", "b")`.
pub fn listed(cell: &str) -> impl Iterator<Item = &str> {
    let cell = if cell == "NA" || cell.contains('{') {
        ""
    } else {
        cell.strip_prefix("c(").unwrap_or(cell)
    };
    let entries = cell.split(|letter: char| letter.is_whitespace() || ",;|".contains(letter));
    entries
        .map(|entry| entry.trim_matches(['[', ']', '(', ')', '"', '\'', '#', '@']))
        .filter(|entry| !entry.is_empty())
}

/// Each word that is not too common, and each two or three such words in a row, without letter case.
pub fn words_and_phrases(text: &str) -> Vec<String> {
    let (mut found, mut previous) = (Vec::new(), Vec::<String>::new());
    for piece in pieces(text) {
        if piece.is_empty() || piece.contains(['@', '#', '＃']) || piece.ends_with('…') {
            previous.clear();
            continue;
        }
        for run in piece.split_inclusive(|letter| !is_in_word(letter)) {
            let bare = run.trim_end_matches(|letter| !is_in_word(letter));
            let word = fold_case(bare);
            let is_common = SORTED_STOP_WORDS.binary_search(&&*word).is_ok();
            if is_common || word.len() < 2 || !word.contains(char::is_alphabetic) {
                previous.clear();
                continue;
            }
            // What ends at the word before: its phrases, longest first, and itself.
            let open = &previous[previous.len().saturating_sub(LONGEST_PHRASE - 1)..];
            previous = open.iter().map(|start| format!("{start} {word}")).collect();
            previous.push(word);
            found.extend_from_slice(&previous);
            if bare != run && !run.ends_with('-') {
                previous.clear();
            }
        }
    }
    found
}
