//! Turns messages, from any platform or table, into ties, actions and tags.
//!
//! Messages wait until all files are in, since any file may hold the message that another answers,
//! or the name of its author, and since all of them together decide what an item is.

mod attachments;
mod corpus;
mod items;
mod join;
mod people;
mod post;
mod threads;
mod words;

use std::hash::BuildHasher;

use foldhash::quality::FixedState;

use super::part::Part;
use crate::data::TimeUnit;
use crate::read::input::Role;
use crate::read::notes::Kind;
use crate::read::records::platforms::Medium;
use crate::read::records::{Asides, Table, learn};
use crate::read::roles::{Columns, Extent, TimeCells};
use crate::read::{Column, Direction, ItemKind};
use crate::{Choice, Remedy, Result};
use corpus::Corpus;
use post::Post;

/// A stream holds this many messages at a time. The first of them decide what an item is.
const BATCH: usize = 10_000;

const REPEATS: Kind = Kind(
    "repeated_messages",
    "1 row repeats a message, which counts once",
    "{} rows repeat a message, which counts once",
);

/// The messages of all files so far.
#[derive(Default)]
pub struct Messages {
    /// Fingerprints, by which a repeat is known.
    seen: hashbrown::HashSet<[u64; 2], FixedState>,
    posts: Vec<Post>,
    files: Vec<File>,
    asides: Asides,
    /// What a stream's items are.
    streamed_kind: Option<ItemKind>,
}

/// What all messages of one file share.
struct File {
    /// Its position among the previews.
    preview: usize,
    /// Whether it is a platform's export, and no plain table.
    is_export: bool,
    medium: Medium,
    kind: ItemKind,
    direction: Direction,
    gives_ties: bool,
    gives_actions: bool,
    /// The unit of its times, and whether that is more than a guess.
    unit: (TimeUnit, bool),
}

impl File {
    fn new(table: &Table<'_>, part: &Part<'_, '_>) -> Self {
        let (role, options) = (part.source.role, part.source.options);
        // Beside a file given as the network, messages are the log alone, and the other way round.
        let leaves = |own, other| role == Some(own) && part.intake.roles.contains(&other);
        Self {
            preview: part.intake.previews.len(),
            is_export: table.platform.is_some(),
            medium: table.platform.map(|platform| platform.medium).unwrap_or_default(),
            kind: options.item_kind,
            direction: options.direction.filter(|&it| it == Direction::Both).unwrap_or_default(),
            gives_ties: !leaves(Role::Log, Role::Graph),
            gives_actions: !leaves(Role::Graph, Role::Log),
            unit: Default::default(),
        }
    }
}

impl Messages {
    pub fn read(
        &mut self,
        table: Table<'_>,
        columns: &Columns,
        time: TimeCells,
        part: &mut Part<'_, '_>,
    ) -> Result<()> {
        let (file, is_export) = (self.files.len(), table.platform.is_some());
        self.files.push(File::new(&table, part));
        let (mut spare, mut extent) = (String::new(), Extent::default());
        part.for_each(table, |part, row| {
            let author = row.get(columns.at(Column::User)).trim_start_matches('@');
            // A platform leaves the author of a message empty once the account is gone.
            if author.is_empty() && !is_export {
                return Err("the author is missing".into());
            }
            let time = part.times.parse(time.text(row, &mut spare))?;
            extent.cover(time);
            let mut post = Post::new(row, columns, time, file);
            learn(&mut self.asides.names, author.into(), row.get(columns.at(Column::Name)));
            post.is_repeat = !self.is_new(&post);
            if post.is_repeat {
                part.source.notes.count(REPEATS, row.line, format_args!("{author}: {}", post.text));
            }
            self.posts.push(post);
            match part.intake.stream {
                Some(_) if self.posts.len() >= BATCH => self.stream(part)?,
                Some(_) => {}
                None => part.intake.check_rows(self.posts.len())?,
            }
            Ok(())
        })?;
        part.cover(extent);
        self.files[file].unit = (part.times.unit(extent), part.times.is_certain());
        if part.intake.stream.is_some() { self.stream(part) } else { Ok(()) }
    }

    /// Takes in what a platform's export tells beside its messages.
    pub fn learn(&mut self, Asides { handles, names, left_out }: Asides) {
        handles.into_iter().for_each(|(id, handle)| learn(&mut self.asides.handles, id, &handle));
        names.into_iter().for_each(|(id, name)| learn(&mut self.asides.names, id, &name));
        self.asides.left_out += left_out;
    }

    /// A chat's two pictures of one minute have nothing to tell them apart, and are no repeat.
    fn is_new(&mut self, post: &Post) -> bool {
        let author = people::key(&post.author);
        let gives_actions = self.files[post.file].gives_actions;
        let key = (gives_actions, author, post.time.digits, &post.id, &post.text);
        post.id.is_empty() && post.text.is_empty()
            || self.seen.insert([1, 2].map(|seed| FixedState::with_seed(seed).hash_one(&key)))
    }

    /// Hands on the actions of the messages that are held, and lets go of those.
    fn stream(&mut self, part: &mut Part<'_, '_>) -> Result<()> {
        let posts = std::mem::take(&mut self.posts);
        let corpus = Corpus::new(&posts, &self.files, &self.asides);
        let kind = match (part.source.options.item_kind, self.streamed_kind) {
            (ItemKind::Auto, Some(kind)) => kind,
            (ItemKind::Auto, None) if !posts.is_empty() => {
                let kind = *self.streamed_kind.insert(items::choose(&corpus));
                let sentence = format!("the items are {}", kind.about().to_lowercase());
                part.source.notes.tell_guess("messages", 1, sentence, Remedy::ItemKind);
                kind
            }
            (kind, _) => kind,
        };
        for (post, author) in corpus.written() {
            let (items, tags) = items::of(post, author, kind, false, &corpus);
            items.iter().try_for_each(|item| part.action(author, item, post.time, &tags))?;
        }
        Ok(())
    }
}
