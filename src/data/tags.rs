//! Actions' tags, from text to sorted sets.

use std::collections::BTreeMap;

use super::interner::Interner;
use super::{Action, Lists, Names};

/// The tags in these texts, each under its label if it has one, and every text's set of them.
pub(super) fn split(texts: &Names, labels: &BTreeMap<String, String>) -> (Names, Lists<u32>) {
    let mut interner = <Interner>::default();
    let mut unsorted = Lists::default();
    for text in texts.iter() {
        unsorted.push(
            each(text).map(|tag| interner.intern(labels.get(tag).map_or(tag, String::as_str))),
        );
    }
    let (names, ranks) = interner.finish();
    let mut sets = Lists::default();
    for set in unsorted.iter() {
        let mut set: Vec<_> = set.iter().map(|&tag| ranks[tag as usize]).collect();
        set.sort_unstable();
        set.dedup();
        sets.push(set);
    }
    (names, sets)
}

pub(super) fn each(text: &str) -> impl Iterator<Item = &str> {
    text.split(';').map(str::trim).filter(|tag| !tag.is_empty())
}

/// Makes one action of the `(item, action)` rows that differ in their tags alone.
pub(super) fn join(mut rows: Vec<(u32, Action)>, texts: &mut Interner) -> Vec<(u32, Action)> {
    rows.sort_unstable();
    let key = |(item, action): &(u32, Action)| (*item, action.time, action.person);
    let joined = rows.chunk_by(|one, other| key(one) == key(other)).map(|same| {
        let mut tags: Vec<_> = same.iter().map(|(_, action)| texts.get(action.tag_set)).collect();
        tags.sort_unstable();
        let text = tags.join(";");
        (same[0].0, Action { tag_set: texts.intern(&text), ..same[0].1 })
    });
    joined.collect()
}
