//! What the files say about each person, beside their name: a village, an age, a place on a map.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Dataset, Names, Person, interner::Interner};
use crate::text::{self, counted};
use crate::unicode::simplified;
use crate::{Error, Notice, Result};

/// The code of someone who has no value.
const MISSING: u32 = u32::MAX;

/// How statistics programs write a missing number. In a column of text, `NA` may be a place.
const NO_NUMBER: [&str; 7] = ["na", "n/a", "nan", "null", "none", ".", "-"];

/// One column of a table of people. Values stay as they were written.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attribute {
    name: String,
    /// The distinct values, sorted as text.
    values: Names,
    /// For each person, a position in `values`, or [`MISSING`].
    codes: Vec<u32>,
    is_numeric: bool,
}

impl Attribute {
    /// `cells` holds one text for each person, empty where they have no value.
    pub(super) fn new<'a>(name: &str, cells: impl Iterator<Item = &'a str> + Clone) -> Self {
        let is_gap = |cell: &str| {
            cell.is_empty() || NO_NUMBER.iter().any(|word| cell.eq_ignore_ascii_case(word))
        };
        let mut filled = cells.clone().filter(|cell| !is_gap(cell)).peekable();
        let is_numeric = filled.peek().is_some() && filled.all(|cell| number(cell).is_some());
        let mut distinct = <Interner>::default();
        let numbers: Vec<_> = cells
            .map(|cell| {
                let is_missing = if is_numeric { is_gap(cell) } else { cell.is_empty() };
                (!is_missing).then(|| distinct.intern(cell))
            })
            .collect();
        let (values, ranks) = distinct.finish();
        let code = |number: Option<u32>| number.map_or(MISSING, |number| ranks[number as usize]);
        Self {
            name: name.into(),
            values,
            codes: numbers.into_iter().map(code).collect(),
            is_numeric,
        }
    }

    /// The column's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether every value is a number.
    pub fn is_numeric(&self) -> bool {
        self.is_numeric
    }

    /// A person's value as it was written, if they have one.
    pub fn text(&self, person: Person) -> Option<&str> {
        let code = *self.codes.get(person.index())?;
        (code != MISSING).then(|| self.values.get(code as usize))
    }

    /// A person's value, if they have one and the column is numeric.
    pub fn number(&self, person: Person) -> Option<f64> {
        self.text(person).filter(|_| self.is_numeric).and_then(number)
    }
}

/// A finite number. `007` is a code, which would lose its zeros.
fn number(text: &str) -> Option<f64> {
    // An input method for Chinese or Japanese types full-width digits.
    let text = if text.is_ascii() { Cow::Borrowed(text) } else { simplified(text).into() };
    let is_code = matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..]);
    text.parse().ok().filter(|value: &f64| value.is_finite() && !is_code)
}

impl Dataset {
    /// What is known about people beside their names, sorted by column.
    pub fn attributes(&self) -> &[Attribute] {
        &self.attributes
    }

    /// The attribute of this name, in any case. The error holds the nearest names.
    pub fn attribute(&self, name: &str) -> Result<&Attribute> {
        let names = || self.attributes.iter().map(Attribute::name);
        let exact = names().position(|known| known == name);
        let found = exact.or_else(|| names().position(|known| known.eq_ignore_ascii_case(name)));
        found.map(|at| &self.attributes[at]).ok_or_else(|| {
            let nearest = text::nearest(names(), name).into_iter();
            let nearest = nearest.map(|at| self.attributes[at].name.clone()).collect();
            Error::Unknown { kind: "attribute", name: name.into(), nearest }
        })
    }
}

/// An id and its value.
type Row = (Box<str>, Box<str>);

/// Attributes in the making: the rows of each column, in any order.
#[derive(Default)]
pub(super) struct AttributeRows(BTreeMap<String, Vec<Row>>);

impl AttributeRows {
    pub fn add(&mut self, id: &str, column: &str, value: &str) {
        let (column, value) = (column.trim(), value.trim());
        if !column.is_empty() && !value.is_empty() {
            self.0.entry(column.into()).or_default().push((id.into(), value.into()));
        }
    }

    /// `find` gives the index of the person with an id. Of someone's differing values, the first
    /// in sorted order stays, so that the order of rows changes nothing.
    pub fn finish(
        self,
        people: usize,
        find: impl Fn(&str) -> Option<usize>,
    ) -> (Vec<Attribute>, Option<Notice>) {
        let (mut attributes, mut conflicts) = (Vec::new(), Vec::new());
        for (column, mut rows) in self.0 {
            rows.sort_unstable_by(|one, other| (&one.1, &one.0).cmp(&(&other.1, &other.0)));
            rows.dedup();
            let mut cells = vec![""; people];
            for (id, value) in &rows {
                match find(id).map(|person| &mut cells[person]) {
                    Some(cell) if cell.is_empty() => *cell = value,
                    Some(kept) if **kept != **value => {
                        conflicts.push(format!("{id}: {column} is {kept}, not {value}"));
                    }
                    _ => {}
                }
            }
            if cells.iter().any(|cell| !cell.is_empty()) {
                attributes.push(Attribute::new(&column, cells.iter().copied()));
            }
        }
        let count = conflicts.len() as u64;
        let values = counted(count, "value differs", "values differ");
        let message = format!("{values} from another for the same person, which is kept.");
        let notice = Notice::new("conflicting_attributes", count, message);
        conflicts.truncate(Notice::EXAMPLES);
        (attributes, (count > 0).then(|| notice.with_examples(conflicts)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_values(values: &[(&str, &str)]) -> (Dataset, Vec<Notice>) {
        let people = Dataset::builder().people(["a", "b", "c"]);
        let add = |builder: crate::DatasetBuilder, &(id, value)| builder.attribute(id, "It", value);
        values.iter().fold(people, add).build_with_notices().unwrap()
    }

    #[test]
    fn a_column_is_numeric_only_if_every_value_is_a_number() {
        let cases = [
            (["1.50", "NA", " -2e1 "], [Some("1.50"), None, Some("-2e1")], Some(1.5)),
            (["３１", "2", ""], [Some("３１"), Some("2"), None], Some(31.0)),
            (["EU", "NA", ""], [Some("EU"), Some("NA"), None], None),
            (["10", "007", "3"], [Some("10"), Some("007"), Some("3")], None),
            (["1", "inf", "2"], [Some("1"), Some("inf"), Some("2")], None),
        ];
        for ([a, b, c], texts, first) in cases {
            let (dataset, _) = with_values(&[("a", a), ("b", b), ("c", c)]);
            let attribute = dataset.attribute("it").unwrap();
            assert!(dataset.people().map(|person| attribute.text(person)).eq(texts));
            assert_eq!(attribute.number(Person::new(0)), first);
        }
    }

    #[test]
    fn differing_values_are_told_of_and_strangers_add_nobody() {
        let rows = [("a", "north"), ("a", "east"), ("a", "east"), ("z", "west")];
        let (dataset, notices) = with_values(&rows);
        assert_eq!(dataset.people().len(), 3);
        assert_eq!(dataset.attributes()[0].text(Person::new(0)), Some("east"));
        assert_eq!((&*notices[0].kind, notices[0].count), ("conflicting_attributes", 1));
        assert_eq!(with_values(&[rows[3], rows[1], rows[0]]).0, dataset);
    }
}
