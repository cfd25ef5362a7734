//! The choices that overrule the reader's guesses.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{DateOrder, Inference, TimeUnit};
use crate::choice::choice;
use crate::data::Builder;
use crate::{Choice, Error, Time};

choice! {
    /// How a file is laid out.
    pub enum Shape {
        Ties = "ties", "A network, one tie a row";
        Matrix = "matrix", "A network, as an adjacency matrix";
        Actions = "actions", "A log, one action a row";
        Cascades = "cascades", "A log, one cascade a line";
        Adoptions = "adoptions", "A log, one person a row";
        Messages = "messages", "Messages";
        Names = "names", "A table of names";
        Survey = "survey", "A survey: whom each person names";
        Neighbours = "adjacency", "A network, as an adjacency list";
        Groups = "groups", "People and their groups (two-mode)";
        Skip = "skip", "Not to be read";
    }
}

choice! {
    /// What a tie from the first column to the second means.
    pub enum Direction {
        Influences = "influences", "The first can influence the second";
        Follows = "follows", "The first follows the second, who can influence them";
        Both = "both", "Each can influence the other";
    }
}

choice! {
    /// What a column holds.
    pub enum Column {
        Source = "source", "First person";
        Target = "target", "Second person";
        Weight = "weight", "Weight";
        Type = "type", "Directed or not";
        User = "user", "Person";
        Item = "item", "Item";
        Time = "time", "Time";
        Tags = "tags", "Tags";
        Text = "text", "Text";
        Mentions = "mentions", "People mentioned";
        Parent = "parent", "Person answered or reshared";
        Links = "links", "Links";
        Reshared = "reshared", "Id of the post reshared";
        Id = "id", "Id";
        Name = "name", "Name";
        Year = "year", "Year";
        Month = "month", "Month";
        Day = "day", "Day";
        Clock = "clock", "Time of day";
        Hour = "hour", "Hour";
        Minute = "minute", "Minute";
        Second = "second", "Second";
        ParentId = "parent-id", "Id of the message answered";
        Thread = "thread", "Thread";
        Recipients = "recipients", "People written to";
        Named = "named", "People named";
        Group = "group", "Group";
        Tied = "tied", "Tied or not";
    }
}

choice! {
    /// What counts as an item in messages.
    pub enum ItemKind {
        Auto = "auto", "Whichever the messages have";
        Hashtags = "hashtags", "Hashtags";
        Links = "links", "Links";
        Reshares = "reshares", "Reshared posts";
        Words = "words", "Words and phrases";
        Threads = "threads", "Threads";
    }
}

/// Which column holds what, as in `user=Name,item=2,tags=none`: by header, or by number from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ColumnChoices(pub(super) Vec<(Column, String)>);

impl ColumnChoices {
    /// These columns, by index from 0, and no others.
    #[doc(hidden)]
    pub fn exactly(columns: &[(Column, usize)]) -> Self {
        let given = columns.iter().map(|&(column, index)| (column, format!("#{}", index + 1)));
        let unused = Column::ALL.iter().filter(|&&all| columns.iter().all(|used| used.0 != all));
        Self(given.chain(unused.map(|&column| (column, "none".into()))).collect())
    }

    /// Whether they come from [`Self::exactly`], and so count the columns of a preview.
    pub(super) fn are_exact(&self) -> bool {
        Column::ALL.iter().all(|&column| self.0.iter().any(|choice| choice.0 == column))
    }
}

impl FromStr for ColumnChoices {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let choice = |pair: &str| {
            let (role, column) = pair.split_once('=')?;
            let role = Column::named(&role.trim().to_lowercase())?;
            (!column.trim().is_empty()).then(|| (role, column.trim().to_owned()))
        };
        text.split(',').map(choice).collect::<Option<_>>().map(Self).ok_or_else(|| {
            let roles: Vec<_> = Column::ALL.iter().map(|role| role.name()).collect();
            let expected = format!("like user=Name,item=2, with roles among {}", roles.join(", "));
            Error::setting("A list of columns", &expected, format!("\"{text}\""))
        })
    }
}

impl fmt::Display for ColumnChoices {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs: Vec<_> =
            self.0.iter().map(|(role, column)| format!("{role}={column}")).collect();
        f.write_str(&pairs.join(","))
    }
}

/// Choices about one file. What is left unset is guessed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// How the file is laid out.
    pub shape: Option<Shape>,
    /// Which column holds what.
    pub columns: ColumnChoices,
    /// Which way ties run.
    pub direction: Option<Direction>,
    /// Whether the first row holds the columns' names.
    pub header: Option<bool>,
    /// The ASCII character between cells. A space stands for any run of spaces and tabs.
    pub delimiter: Option<u8>,
    /// The text's encoding, by its WHATWG label, such as `windows-1251`.
    pub encoding: Option<String>,
    /// The one sheet of a workbook, or relation of a network file, to read.
    pub sheet: Option<String>,
    /// What numeric times count.
    pub time_unit: Option<TimeUnit>,
    /// How to read a date such as `01/02/2024`.
    pub date_order: Option<DateOrder>,
    /// What counts as an item in messages.
    pub item_kind: ItemKind,
}

/// Choices about the dataset as a whole.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// Divides the weights of each person's incoming ties by their sum, to make them probabilities.
    pub scale_weights: bool,
    /// When to guess ties from a log that comes with no network.
    pub inference: Inference,
    /// Takes people whose names differ only in letter case, spacing or form as one.
    pub merge_names: bool,
    /// Refuses files with more ties and actions than this, for callers with little memory.
    pub max_rows: Option<u64>,
    /// Replaces people's ids and names by `Person 1` and so on, in the dataset and in all notices.
    pub pseudonyms: bool,
    /// Takes each message's words as its tags, beside any hashtags.
    #[serde(default)]
    pub words_are_tags: bool,
}

impl Direction {
    /// Adds the tie or ties that two ids in a file's order stand for.
    pub(super) fn add_tie(
        self,
        builder: &mut Builder,
        [first, second]: [&str; 2],
        weight: Option<f64>,
        time: Option<Time>,
    ) {
        match self {
            Self::Influences => builder.add_tie(first, second, weight, time),
            Self::Follows => builder.add_tie(second, first, weight, time),
            Self::Both => builder.add_mutual_tie(first, second, weight, time),
        }
    }
}
