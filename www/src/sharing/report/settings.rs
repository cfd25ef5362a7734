//! The settings that bear on a result, in words. Those that only choose what is shown have none.

use ripplescope::Person;
use serde_json::Value;

use crate::sharing::Choices;
use crate::workspace::Data;

#[derive(Clone, Copy)]
enum Kind {
    Plain,
    People,
    Moment,
}
use Kind::{Moment, People, Plain};

const SETTINGS: &[(&str, &str, Kind)] = &[
    ("tau", "tau", Plain),
    ("seed", "random seed", Plain),
    ("replay.item", "item", Plain),
    ("replay.at", "shown up to", Moment),
    ("influence.estimator", "estimator", Plain),
    ("influence.prior", "trials of the prior", Plain),
    ("influence.sketch", "sketch", Plain),
    ("influence.size", "size of the sketch", Plain),
    ("influence.megabytes", "memory in MB", Plain),
    ("influence.window", "window", Plain),
    ("influence.until", "end of the window", Moment),
    ("structures.method", "counting", Plain),
    ("structures.inactive", "rule for those who did not act", Plain),
    ("structures.px", "sampling rate for those who acted", Plain),
    ("structures.py", "sampling rate for those who did not", Plain),
    ("structures.q", "sampling rate for ties", Plain),
    ("structures.error", "error to reach", Plain),
    ("flows.keywords", "keywords", Plain),
    ("flows.source", "keywords taken from", Plain),
    ("flows.topic", "topic", Plain),
    ("flows.from", "from", People),
    ("flows.to", "to", People),
    ("flows.at", "up to", Moment),
    ("flows.weights", "weights", Plain),
    ("flows.hops", "most hops", Plain),
    ("flows.delay", "longest delay", Plain),
    ("flows.method", "summing", Plain),
    ("flows.tree", "limits of the tree", Plain),
    ("spread.model", "model", Plain),
    ("spread.need", "friends needed", Plain),
    ("spread.recovery", "chance of recovering", Plain),
    ("spread.steps", "last step", Plain),
    ("spread.weights", "weights", Plain),
    ("spread.tags", "weights of a post with", Plain),
    ("spread.k", "number of seeds", Plain),
    ("spread.method", "chosen by", Plain),
    ("spread.threshold", "threshold of the local DAGs", Plain),
    ("spread.greedy_runs", "runs for each estimate", Plain),
    ("spread.budget", "budget", Plain),
    ("spread.costs", "costs from", Plain),
    ("spread.own", "seeds picked", People),
    ("spread.keep", "kept as seeds", People),
    ("spread.exclude", "never chosen", People),
    ("spread.audience", "audience", People),
    ("spread.blocked", "blocked", People),
    ("spread.rivals", "the rival's seeds", People),
    ("tags.model", "model", Plain),
    ("tags.k", "number of tags", Plain),
    ("tags.trying", "tags in the picture", Plain),
    ("tags.topics", "number of topics", Plain),
    ("tags.max_tags", "most tags in the model", Plain),
    ("tags.min_uses", "fewest uses of a tag", Plain),
    ("tags.method", "shortlisted by", Plain),
    ("tags.effort", "effort", Plain),
    ("tags.epsilon", "relative error", Plain),
    ("tags.delta", "chance of a larger error", Plain),
];

/// A longer list of people is counted.
const MOST_NAMED: usize = 12;

/// One view's settings that differ from their defaults, or with no `section` those that all share.
pub fn changed(data: &Data, choices: &Choices, section: &str) -> Vec<String> {
    let in_section = |key: &str| key.split_once('.').map_or("", |parts| parts.0) == section;
    let describe = |&(key, label, kind): &(&str, &str, Kind)| {
        let text = choices.0.get(key).filter(|_| in_section(key))?;
        let value = match kind {
            Plain => text.parse().map_or_else(|_| text.clone(), |value| in_words(&value)),
            Moment => data.time(text.parse().ok()?),
            People => match serde_json::from_str::<Vec<Person>>(text).ok()? {
                people if people.len() > MOST_NAMED => data.people(people.len() as u64),
                people => people.iter().map(|&it| data.name(it)).collect::<Vec<_>>().join(", "),
            },
        };
        Some(format!("{}: {value}", data.say(label)))
    };
    SETTINGS.iter().filter_map(describe).collect()
}

fn in_words(value: &Value) -> String {
    match value {
        Value::Null => "none".into(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(in_words).collect::<Vec<_>>().join(", "),
        Value::Object(fields) => {
            let field = |(name, value): (&String, _)| {
                format!("{} {}", name.to_lowercase().replace('_', " "), in_words(value))
            };
            fields.iter().map(field).collect::<Vec<_>>().join(", ")
        }
        _ => value.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_nested_value_has_no_brackets_or_quotes() {
        let value = serde_json::json!({ "half_life": "2d", "discount": null, "Tags": ["a", "b"] });
        assert_eq!(in_words(&value), "tags a, b, discount none, half life 2d");
    }
}
