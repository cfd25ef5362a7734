//! Adds the ties and actions of all messages to the dataset, and tells what came of them.

use std::collections::{BTreeMap, BTreeSet};

use super::corpus::Corpus;
use super::post::Post;
use super::{Messages, attachments, items};
use crate::read::dataset::intake::Intake;
use crate::read::dataset::part::clean;
use crate::read::dataset::timeline::Span;
use crate::read::notes::{Notes, brief};
use crate::read::records::platforms::Medium;
use crate::read::{ItemKind, Shape};
use crate::text::{count, counted};
use crate::{Choice, Error, Notice, Remedy, Result, sort};

/// A message that comes more than this many seconds after another does not come right after it.
const LONGEST_PAUSE: f64 = 30.0 * 60.0;

/// A chat has no replies to speak of if under one message in so many gives a tie.
const FEW_REPLIES: u64 = 20;

/// How many messages pass between reports of progress.
const POSTS_PER_CHECK: usize = 1024;

/// What messages tell of their people, beside ties and actions.
#[derive(Default)]
pub struct Talk {
    /// How often each person wrote right after another, who comes first. Empty beside a network file.
    pub turns: BTreeMap<[String; 2], u64>,
    /// Whether they are from chats in which hardly any message says whom it answers.
    pub lacks_replies: bool,
    /// Further ids and names of its people.
    pub other_names: Vec<String>,
}

/// Cases of one kind, from any file.
#[derive(Default)]
struct Cases(u64, Vec<String>);

impl Cases {
    fn add(&mut self, post: &Post, shown: &str) {
        self.0 += 1;
        if self.1.len() < Notice::EXAMPLES {
            self.1.push(format!("line {}: {}", post.line, brief(shown)));
        }
    }

    fn notice(self, kind: &str, [one, many]: [&str; 2], rest: &str) -> Option<Notice> {
        let message = format!("{} {rest}", counted(self.0, one, many));
        (self.0 > 0).then(|| Notice::new(kind, self.0, message).with_examples(self.1))
    }
}

struct Join<'j, 'i, 'a> {
    corpus: &'j Corpus<'j>,
    intake: &'i mut Intake<'a>,
    /// That of the files whose user chose none.
    kind: ItemKind,
    with_items: u64,
    with_ties: u64,
    by_nobody: Cases,
    orphans: Cases,
    strangers: Cases,
    /// Under pseudonyms, the number of each post or thread, whose id would lead to its author.
    numbers: BTreeMap<String, usize>,
}

impl Messages {
    /// Gives nothing if there were no messages.
    pub fn finish(self, intake: &mut Intake<'_>) -> Result<Option<Talk>> {
        let Self { posts, files, asides, .. } = self;
        let left_out = Cases(asides.left_out, Vec::new());
        let rest = "left out: system lines, bots and the like.";
        intake.notices.extend(left_out.notice(
            "system_messages",
            ["record was", "records were"],
            rest,
        ));
        let corpus = Corpus::new(&posts, &files, &asides);
        let has_network = intake.builder.has_network()
            || intake.previews.iter().any(|preview| preview.shape == Some(Shape::Matrix));
        intake.builder.person_labels.extend(corpus.people.labels.clone());
        if posts.is_empty() {
            return Ok(None);
        }
        let chosen = files.iter().map(|file| file.kind).find(|&kind| kind != ItemKind::Auto);
        let mut join = Join {
            corpus: &corpus,
            intake,
            kind: chosen.unwrap_or_else(|| items::choose(&corpus)),
            with_items: 0,
            with_ties: 0,
            by_nobody: Cases::default(),
            orphans: Cases::default(),
            strangers: Cases::default(),
            numbers: BTreeMap::new(),
        };
        posts
            .chunk_by(|one, other| one.file == other.file)
            .try_for_each(|all| join.add_file(all))?;
        let lacks_replies = files.iter().all(|file| file.medium == Medium::Chat)
            && join.with_ties * FEW_REPLIES < corpus.written().count() as u64;
        join.conclude()?;
        let exports = files.iter().filter(|file| file.is_export);
        let inputs = exports.map(|file| intake.previews[file.preview].input).collect();
        attachments::gather(&inputs, intake);
        let turns = if has_network { BTreeMap::new() } else { turns(&corpus) };
        Ok(Some(Talk { turns, lacks_replies, other_names: corpus.people.other_names().collect() }))
    }
}

impl<'j> Join<'j, '_, '_> {
    fn add_file(&mut self, posts: &'j [Post]) -> Result<()> {
        let mut span = Span::new(self.intake.builder.mark());
        for some in posts.chunks(POSTS_PER_CHECK) {
            some.iter().for_each(|post| self.add(post, &mut span));
            self.intake.check()?;
        }
        let (end, unit) = (self.intake.builder.mark(), self.corpus.files[posts[0].file].unit);
        let mut notes = Notes::default();
        self.intake.timeline.add(span, end, unit, &mut notes);
        let preview = &self.intake.previews[self.corpus.files[posts[0].file].preview];
        self.intake.notices.extend(notes.into_notices(&preview.name));
        Ok(())
    }

    fn add(&mut self, post: &'j Post, span: &mut Span) {
        let (corpus, builder) = (self.corpus, &mut self.intake.builder);
        let Some(author) = corpus.author(post) else {
            return self.by_nobody.add(post, &format!("{}: {}", post.author, post.text));
        };
        let (file, sources) = (&corpus.files[post.file], corpus.sources(post));
        if file.gives_ties {
            let recipients =
                post.recipients.iter().filter_map(|it| corpus.people.by_id_or_name(it));
            let recipients: BTreeSet<_> = recipients.collect();
            let inward = sources.answered.union(&sources.mentioned).map(|from| [from, author]);
            let ties = inward.chain(recipients.iter().map(|to| [author, to]));
            let mut has_tie = false;
            for ends @ [from, to] in ties.filter(|[from, to]| from != to) {
                let time = span.ticks(post.time, builder);
                file.direction.add_tie(builder, ends, None, Some(time));
                let shown = &mut self.intake.previews[file.preview].tie;
                shown.get_or_insert_with(|| (from.into(), to.into(), file.direction));
                has_tie = true;
            }
            self.with_ties += u64::from(has_tie);
            // One who is only ever forwarded has a name that no author's row gives.
            for name in post.answered.iter().filter(|name| name.contains(' ')) {
                let id = corpus.people.by_id_or_name(name).unwrap_or_default();
                builder.person_labels.entry(id).or_insert_with(|| clean(name).into());
            }
            if sources.lacks_parent && !post.is_repeat {
                self.orphans
                    .add(post, if post.parent.is_empty() { &post.reshared } else { &post.parent });
            }
            sources.strangers.iter().for_each(|mention| self.strangers.add(post, mention));
        }
        if file.gives_actions && !post.is_repeat {
            let kind = if file.kind == ItemKind::Auto { self.kind } else { file.kind };
            let (items, tags) =
                items::of(post, author, kind, self.intake.settings.words_are_tags, corpus);
            self.with_items += u64::from(!items.is_empty());
            let is_numbered = self.intake.settings.pseudonyms
                && matches!(kind, ItemKind::Reshares | ItemKind::Threads);
            for mut item in items {
                if is_numbered {
                    let next = self.numbers.len() + 1;
                    let noun = if kind == ItemKind::Threads { "thread" } else { "post" };
                    item = format!("{noun} {}", self.numbers.entry(item).or_insert(next));
                }
                let time = span.ticks(post.time, builder);
                builder.add_action(author, &clean(&item), time, &tags);
                sources.answered.iter().for_each(|source| builder.add_source(source));
            }
        }
    }

    fn conclude(self) -> Result<()> {
        let Self { corpus, intake, kind, with_items, with_ties, .. } = self;
        let authors: BTreeSet<_> = corpus.written().map(|(_, author)| author).collect();
        if with_ties > 0 {
            authors.iter().for_each(|author| _ = intake.builder.add_person(author));
        }
        let name = match corpus.files {
            [file] => intake.previews[file.preview].name.clone(),
            files => format!("{} files", count(files.len() as u64)),
        };
        let gives_actions = corpus.files.iter().any(|file| file.gives_actions);
        let items = kind.about().to_lowercase();
        if with_items + with_ties == 0 {
            let (cause, cure) = match gives_actions {
                _ if authors.is_empty() => {
                    ("no message has an author".into(), "Check the column of authors")
                }
                true => (format!("no message has {items}"), "Choose what counts as an item"),
                false => ("no message mentions anyone".into(), "Give it as the log alone"),
            };
            let remedy = (gives_actions && kind != ItemKind::Words && !authors.is_empty())
                .then_some(Remedy::WordsAsItems);
            return Err(Error::file(None, cause, cure).with_remedy(remedy).in_file(&name));
        }
        let messages = corpus.written().count() as u64;
        let all = counted(messages, "message", "messages");
        let mut message =
            format!("{name}: {all} by {}", counted(authors.len() as u64, "author", "authors"));
        if gives_actions {
            message +=
                &format!(", {} of them with {items}, which are the items", count(with_items));
        }
        let summary = Notice::new("messages", messages, message + ".");
        intake.notices.push(summary.with_remedy(gives_actions.then_some(Remedy::ItemKind)));
        let notices = [
            self.by_nobody.notice(
                "messages_by_nobody",
                ["message has", "messages have"],
                "a deleted or unknown author, who is nobody: no action or tie is theirs.",
            ),
            self.orphans.notice(
                "missing_parents",
                ["message answers or reshares one", "messages answer or reshare one"],
                "that is not in the files, which leaves no tie. Add the file that has those, such as Reddit's submissions.",
            ),
            self.strangers.notice(
                "unknown_mentions",
                ["mention is", "mentions are"],
                "of nobody whom the files name, and gave no tie.",
            ),
        ];
        intake.notices.extend(notices.into_iter().flatten());
        Ok(())
    }
}

/// Counts who writes right after whom, within each file.
fn turns(corpus: &Corpus<'_>) -> BTreeMap<[String; 2], u64> {
    let mut written: Vec<_> = corpus.written().collect();
    let mut turns = BTreeMap::<_, u64>::new();
    for all in written.chunk_by_mut(|one, other| one.0.file == other.0.file) {
        let file = &corpus.files[all[0].0.file];
        // A chat's own order is finer than its clock, and keeps the chats of one file apart.
        if file.medium != Medium::Chat {
            sort::by(all, |one, other| {
                one.0.time.as_f64().total_cmp(&other.0.time.as_f64()).then(one.1.cmp(other.1))
            });
        }
        for &[(one, first), (other, second)] in all.array_windows() {
            let pause = (other.time.as_f64() - one.time.as_f64()) * file.unit.0.seconds();
            if first != second && pause.abs() <= LONGEST_PAUSE {
                *turns
                    .entry(if pause < 0.0 { [second, first] } else { [first, second] })
                    .or_default() += 1;
            }
        }
    }
    turns.into_iter().map(|(ends, count)| (ends.map(String::from), count)).collect()
}
