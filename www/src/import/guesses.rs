//! The controls that overrule what was guessed about a file.

use ripplescope::Choice;
use ripplescope::read::{DateOrder, Direction, ItemKind, Options, Preview, Shape, TimeUnit};

use yew::prelude::*;

use crate::components::{Field, Segments, menu};
use crate::workspace::mention;

const DELIMITERS: [(Option<u8>, &str); 6] = [
    (None, "Recognise it"),
    (Some(b','), "Comma"),
    (Some(b';'), "Semicolon"),
    (Some(b'\t'), "Tab"),
    (Some(b' '), "Spaces"),
    (Some(b'|'), "Bar"),
];

const ENCODINGS: [(&str, &str); 13] = [
    ("utf-8", "UTF-8"),
    ("windows-1252", "Western European"),
    ("macintosh", "Western European (Mac)"),
    ("windows-1250", "Central European"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("windows-1255", "Hebrew"),
    ("windows-1256", "Arabic"),
    ("gbk", "Chinese, simplified"),
    ("big5", "Chinese, traditional"),
    ("shift_jis", "Japanese"),
    ("euc-kr", "Korean"),
];

/// A file's options, and where changed ones go.
pub struct Editor<'a> {
    pub options: &'a Options,
    pub on_change: &'a Callback<Options>,
}

impl Editor<'_> {
    pub fn edit<V>(&self, change: impl Fn(&mut Options, V) + 'static) -> Callback<V> {
        let options = self.options.clone();
        self.on_change.reform(move |value| {
            let mut options = options.clone();
            change(&mut options, value);
            options
        })
    }
}

pub fn direction_sentence(first: &str, second: &str, direction: Direction) -> String {
    let (first, second) = (mention(first), mention(second));
    match direction {
        Direction::Influences => format!("{first} can influence {second}"),
        Direction::Follows => format!("{second} can influence {first}"),
        _ => format!("{first} and {second} can influence each other"),
    }
}

/// The guesses that change the answers: direction, time and, in messages, what an item is.
pub fn guesses(preview: &Preview, editor: &Editor) -> Html {
    let is_messages = preview.shape == Some(Shape::Messages);
    let units = TimeUnit::ALL.iter().map(|&unit| (unit, unit.about()));
    let kinds: Vec<_> = ItemKind::ALL.iter().map(|&kind| (kind, kind.about())).collect();
    let orders: Vec<_> = DateOrder::ALL.iter().map(|&order| (Some(order), order.about())).collect();
    html! {
        <>
            if let Some((first, second, direction)) = &preview.tie {
                if is_messages {
                    <p class="note">
                        { format!("{}: ties run from the person reshared, quoted, answered or mentioned to the author.", direction_sentence(first, second, *direction)) }
                    </p>
                } else {
                    { directions(first, second, *direction, editor) }
                }
            }
            if is_messages {
                <Segments<ItemKind> label="Items are" options={kinds} value={editor.options.item_kind}
                    on_change={editor.edit(|options, kind| options.item_kind = kind)} />
            }
            if preview.relations.len() > 1 {
                { relations(&preview.relations, editor) }
            }
            if let Some((date, order)) = &preview.two_way_date {
                <Segments<Option<DateOrder>> label={format!("How is {date} meant?")} options={orders} value={*order}
                    on_change={editor.edit(|options, order| options.date_order = order)} />
            } else if preview.has_dates {
                <p class="note">{ "Times are dates, taken as UTC where they name no zone." }</p>
            }
            if let Some(unit) = preview.time_unit {
                <Field label="Times are">
                    { menu("Times are", units, unit, editor.edit(|options, unit| options.time_unit = Some(unit))) }
                </Field>
            }
        </>
    }
}

fn relations(all: &[String], editor: &Editor) -> Html {
    let chosen = editor.options.sheet.as_ref().or(all.first());
    let button = |name: &String| {
        let own = name.clone();
        let onclick = editor.edit(move |options, _| options.sheet = Some(own.clone()));
        html!(<button aria-pressed={(chosen == Some(name)).to_string()} {onclick}>{ name }</button>)
    };
    html! {
        <div class="field" role="group" aria-label="Relation">
            <span>{ "The relation to read" }</span>
            <div class="segments">{ for all.iter().map(button) }</div>
        </div>
    }
}

fn directions(first: &str, second: &str, chosen: Direction, editor: &Editor) -> Html {
    let button = |&direction: &Direction| {
        let onclick = editor.edit(move |options, _| options.direction = Some(direction));
        let text = match direction {
            Direction::Both => "Both ways".into(),
            _ => direction_sentence(first, second, direction),
        };
        html!(<button aria-pressed={(direction == chosen).to_string()} {onclick}>{ text }</button>)
    };
    html! {
        <div class="field" role="group" aria-label="Direction">
            <span>{ "The first tie means" }</span>
            <div class="segments">{ for Direction::ALL.iter().map(button) }</div>
        </div>
    }
}

/// The guesses that are rarely wrong, and plain to see when they are.
pub fn text_settings(preview: &Preview, is_text: bool, editor: &Editor) -> Html {
    let has_header = !preview.header.is_empty();
    let encodings = ENCODINGS.map(|(label, name)| (Some(label.to_owned()), name));
    let encodings = [(None, "Recognise it")].into_iter().chain(encodings);
    let Options { delimiter, encoding, .. } = editor.options;
    html! {
        <details>
            <summary>{ if is_text { "Header, delimiter and encoding" } else { "Header" } }</summary>
            <div class="guesses">
                <Segments<bool> label="The first row is" options={vec![(true, "A header"), (false, "Data")]} value={has_header}
                    on_change={editor.edit(|options, is_header| options.header = Some(is_header))} />
                if is_text {
                    <Field label="Delimiter">
                        { menu("Delimiter", DELIMITERS, *delimiter, editor.edit(|options, delimiter| options.delimiter = delimiter)) }
                    </Field>
                    <Field label="Encoding">
                        { menu("Encoding", encodings, encoding.clone(), editor.edit(|options, encoding| options.encoding = encoding)) }
                    </Field>
                }
            </div>
        </details>
    }
}
