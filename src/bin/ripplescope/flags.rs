//! Kinds of flag that several commands share.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use ripplescope::{Choice, Dataset, Person, Result};

/// Parses one of a setting's values, and lists them all in `--help`.
pub fn choice<T: Choice>() -> impl TypedValueParser<Value = T> {
    let values = T::ALL.iter().map(|value| PossibleValue::new(value.name()).help(value.about()));
    PossibleValuesParser::new(values).try_map(|name| T::named(&name).ok_or("not one of the values"))
}

/// The people that a repeatable flag lists, separated by commas.
pub fn people(dataset: &Dataset, lists: &[String]) -> Result<Vec<Person>> {
    split(lists, |id| dataset.person(id).is_ok()).map(|id| dataset.person(id)).collect()
}

/// Splits each value at its commas, unless the whole of it is a known name such as `Lee, Ann`.
pub fn split(lists: &[String], is_known: impl Fn(&str) -> bool) -> impl Iterator<Item = &str> {
    lists.iter().flat_map(move |list| {
        let parts = if list.contains(',') && !is_known(list) { usize::MAX } else { 1 };
        list.splitn(parts, ',').map(str::trim)
    })
}
