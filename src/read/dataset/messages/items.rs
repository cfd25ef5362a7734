//! What a message acts on, for each kind of item, and which kind suits some messages.

use std::collections::BTreeSet;

use super::corpus::Corpus;
use super::people::key;
use super::post::Post;
use super::words::{hashtags, links, listed, words_and_phrases};
use crate::read::ItemKind;
use crate::unicode::fold_case;

/// With no ids, a post is known by its author and this many characters of its text.
const POST_START: usize = 60;

/// The kinds in the order of preference, each with one in how many messages must have it.
const PREFERENCES: [(ItemKind, usize); 5] = [
    (ItemKind::Hashtags, 20),
    (ItemKind::Reshares, 2),
    (ItemKind::Words, 4),
    (ItemKind::Links, 4),
    (ItemKind::Threads, 4),
];

/// More text than this gives over ten million words and phrases, so threads go before them.
const MOST_BYTES_FOR_WORDS: usize = 40 << 20;

/// The first kind that enough of the messages have, or else the one that most of them have.
pub fn choose(corpus: &Corpus<'_>) -> ItemKind {
    let posts = || corpus.written().map(|(post, _)| post);
    let count = |kind| posts().filter(|post| has(post, kind, corpus)).count();
    let (all, bytes) = (posts().count(), posts().map(|post| post.text.len()).sum::<usize>());
    let suits = |&(kind, one_in): &(ItemKind, usize)| {
        (kind != ItemKind::Words || bytes <= MOST_BYTES_FOR_WORDS) && count(kind) * one_in >= all
    };
    let commonest = || PREFERENCES.into_iter().rev().max_by_key(|&(kind, _)| count(kind));
    PREFERENCES.into_iter().find(suits).or_else(commonest).map_or(ItemKind::Words, |(kind, _)| kind)
}

fn has<'a>(post: &'a Post, kind: ItemKind, corpus: &Corpus<'a>) -> bool {
    let whole = corpus.whole(post);
    match kind {
        ItemKind::Auto | ItemKind::Hashtags => !tags(whole).is_empty(),
        ItemKind::Reshares => !post.reshared.is_empty() || post.text.starts_with("RT @"),
        ItemKind::Words => !words_and_phrases(&whole.text).is_empty(),
        ItemKind::Links => !addresses(whole).is_empty(),
        ItemKind::Threads => !post.thread.is_empty() || !post.parent.is_empty(),
    }
}

/// A message's items, and its tags with `;` between them: its hashtags, and its words if `words_are_tags`.
pub fn of<'a>(
    post: &'a Post,
    author: &str,
    kind: ItemKind,
    words_are_tags: bool,
    corpus: &Corpus<'a>,
) -> (BTreeSet<String>, String) {
    let whole = corpus.whole(post);
    let mut tags = tags(whole);
    let marked = tags.iter().map(|tag| format!("#{tag}"));
    let items = match kind {
        ItemKind::Auto | ItemKind::Hashtags => marked.collect(),
        ItemKind::Words => marked.chain(words_and_phrases(&without_names(whole, corpus))).collect(),
        ItemKind::Links => addresses(whole),
        ItemKind::Reshares => [original(post, author)].into(),
        ItemKind::Threads => Some(corpus.thread(post))
            .filter(|id| !id.is_empty())
            .map(String::from)
            .into_iter()
            .collect(),
    };
    if words_are_tags {
        let words = words_and_phrases(&without_names(whole, corpus));
        tags.extend(words.into_iter().filter(|word| !word.contains(' ')));
    }
    (items, tags.into_iter().collect::<Vec<_>>().join(";"))
}

/// Those that a column lists, or if it lists none, those in the text.
fn tags(post: &Post) -> BTreeSet<String> {
    let found: BTreeSet<_> = listed(&post.hashtags).map(fold_case).collect();
    if found.is_empty() { hashtags(&post.text).map(fold_case).collect() } else { found }
}

fn addresses(post: &Post) -> BTreeSet<String> {
    let cell =
        post.links.replace(";http", " http").replace("|http", " http").replace(",http", " http");
    let text = if links(&cell).next().is_some() { &cell } else { &*post.text };
    links(text).map(String::from).collect()
}

/// The text without the names in its mentions, of which `@Ann Li` would leave the word `li`.
fn without_names(post: &Post, corpus: &Corpus<'_>) -> String {
    let (mut kept, mut from) = (String::new(), 0);
    for mention in corpus.mentions(post) {
        kept.push_str(post.text.get(from..mention.span.start).unwrap_or_default());
        from = from.max(mention.span.end);
    }
    kept + &post.text[from..]
}

/// The post that a message reshares, or else is.
fn original(post: &Post, author: &str) -> String {
    let id = [&post.reshared, &post.id].into_iter().find(|id| !id.is_empty());
    if let Some(id) = id.filter(|_| post.has_reshare_ids) {
        return format!("post {id}");
    }
    let reshared = post.text.strip_prefix("RT @").and_then(|rest| rest.split_once(": "));
    let (author, text) =
        reshared.map_or((author.into(), &*post.text), |(author, text)| (key(author), text));
    format!("{author}: {}", text.chars().take(POST_START).collect::<String>().trim_end())
}
