//! Everything that the user has chosen, as the keys and values of a link or a project.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// The keys that say nothing about anyone's data.
const IMPERSONAL: [&str; 3] = ["view", "tau", "seed"];

/// The key of a link that shows a view with no frame around it.
pub const EMBED: &str = "embed";
/// The key of a link to a teacher's plan.
pub const PLAN: &str = "plan";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices(pub BTreeMap<String, String>);

impl Choices {
    /// Reads `#key=value&key=value`.
    pub fn parse(fragment: &str) -> Self {
        Self(
            form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes())
                .into_owned()
                .collect(),
        )
    }

    /// Writes them with the view first, where people look.
    pub fn fragment(&self) -> String {
        let (view, rest): (Vec<_>, Vec<_>) = self.0.iter().partition(|(key, _)| *key == "view");
        format!(
            "#{}",
            form_urlencoded::Serializer::new(String::new())
                .extend_pairs(view)
                .extend_pairs(rest)
                .finish()
        )
    }

    pub fn get<T: FromStr>(&self, key: &str) -> Option<T> {
        self.0.get(key)?.parse().ok()
    }

    pub fn set(&mut self, key: &str, value: Option<impl ToString>) {
        match value {
            Some(value) => self.0.insert(key.into(), value.to_string()),
            None => self.0.remove(key),
        };
    }

    pub fn leave_lesson(&mut self) {
        self.0.retain(|key, _| key != "lesson" && key != "step" && key != PLAN);
    }

    pub fn is_embedded(&self) -> bool {
        self.0.get(EMBED).is_some_and(|value| value == "1" || value == "true")
    }

    /// Whether they ask for nothing, and so for the first screen.
    pub fn is_blank(&self) -> bool {
        self.0.keys().all(|key| key == EMBED)
    }

    /// What may stand in the address while the user's own data is open.
    pub fn impersonal(&self) -> Self {
        let mut kept = self.clone();
        kept.0.retain(|key, _| IMPERSONAL.contains(&key.as_str()));
        kept
    }

    /// These, with the impersonal ones taken from `other`.
    pub fn with_impersonal_of(&self, other: &Self) -> Self {
        let mut joined = self.clone();
        IMPERSONAL.into_iter().for_each(|key| joined.set(key, other.0.get(key)));
        joined
    }

    /// `defaults`, with each field that has a key `section.field` and a value that suits it.
    pub fn read<T: Serialize + DeserializeOwned>(&self, section: &str, defaults: T) -> T {
        let mut fields = to_value(&defaults);
        for (key, text) in &self.0 {
            let Some(field) = key.strip_prefix(section).and_then(|rest| rest.strip_prefix('.'))
            else {
                continue;
            };
            let with = |value| {
                let mut changed = fields.clone();
                *changed.get_mut(field)? = value;
                serde_json::from_value::<T>(changed.clone()).is_ok().then_some(changed)
            };
            let as_json = serde_json::from_str(text).ok().and_then(with);
            fields = as_json.or_else(|| with(text.as_str().into())).unwrap_or(fields);
        }
        serde_json::from_value(fields).unwrap_or(defaults)
    }

    /// Sets a key `section.field` for each field that differs from its default.
    pub fn write<T: Serialize>(&mut self, section: &str, settings: &T, defaults: &T) {
        let (Value::Object(fields), defaults) = (to_value(settings), to_value(defaults)) else {
            return;
        };
        for (field, value) in fields {
            // Text goes without quotes, unless it would then read as something else.
            let bare =
                value.as_str().filter(|text| text.parse::<Value>().is_err()).map(String::from);
            let text =
                (value != defaults[&field]).then(|| bare.unwrap_or_else(|| value.to_string()));
            self.set(&format!("{section}.{field}"), text);
        }
    }
}

fn to_value(settings: &impl Serialize) -> Value {
    serde_json::to_value(settings).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, Default, PartialEq, Serialize, serde::Deserialize)]
    struct Settings {
        k: u8,
        word: Option<String>,
        list: Vec<String>,
    }

    #[test]
    fn settings_survive_a_link() {
        for word in ["jazz & #blues", "12", "null", ""] {
            let settings = Settings { k: 3, word: Some(word.into()), list: vec!["é=1".into()] };
            let mut choices = Choices::default();
            choices.write("v", &settings, &Settings::default());
            assert_eq!(
                Choices::parse(&choices.fragment()).read("v", Settings::default()),
                settings
            );
        }
    }

    #[test]
    fn a_link_holds_only_what_was_changed() {
        let mut choices = Choices::parse("#view=spread&v.k=9");
        choices.write(
            "v",
            &Settings { word: Some("jazz".into()), ..Settings::default() },
            &Settings::default(),
        );
        assert_eq!(choices.fragment(), "#view=spread&v.word=jazz");
    }

    #[test]
    fn a_value_that_does_not_suit_is_passed_over() {
        let settings = Choices::parse("v.k=999&v.gone=1&v.word=7&%").read("v", Settings::default());
        assert_eq!(settings, Settings { word: Some("7".into()), ..Settings::default() });
    }
}
