//! People's attributes as features, as the paper uses gender and verification.

use std::collections::BTreeMap;

use crate::data::Attribute;
use crate::{Dataset, Person, sort};

/// A column of text gets a feature for each of its commonest values, up to so many.
const MOST_VALUES: usize = 8;
/// A value that fewer people have would only identify them.
const FEWEST_PEOPLE: usize = 5;
const MOST_FEATURES: usize = 40;

enum Feature<'a> {
    /// With the mean, which stands in for a missing value.
    Number(&'a Attribute, f64),
    Is(&'a Attribute, &'a str),
}

pub(super) struct AttributeFeatures<'a>(Vec<Feature<'a>>);

impl<'a> AttributeFeatures<'a> {
    pub fn new(dataset: &'a Dataset) -> Self {
        let of_column = |attribute: &'a Attribute| -> Vec<_> {
            if attribute.is_numeric() {
                let numbers: Vec<_> =
                    dataset.people().filter_map(|person| attribute.number(person)).collect();
                return vec![Feature::Number(
                    attribute,
                    numbers.iter().sum::<f64>() / numbers.len() as f64,
                )];
            }
            let mut counts = BTreeMap::new();
            dataset
                .people()
                .filter_map(|person| attribute.text(person))
                .for_each(|value| *counts.entry(value).or_insert(0) += 1);
            let mut common: Vec<_> =
                counts.into_iter().filter(|&(_, people)| people >= FEWEST_PEOPLE).collect();
            sort::falling(&mut common, |&(_, people)| people as f64);
            common
                .into_iter()
                .take(MOST_VALUES)
                .map(|(value, _)| Feature::Is(attribute, value))
                .collect()
        };
        Self(dataset.attributes().iter().flat_map(of_column).take(MOST_FEATURES).collect())
    }

    pub fn of(&self, person: Person) -> impl Iterator<Item = f64> {
        self.0.iter().map(move |feature| match *feature {
            Feature::Number(attribute, mean) => attribute.number(person).unwrap_or(mean),
            Feature::Is(attribute, value) => f64::from(attribute.text(person) == Some(value)),
        })
    }

    /// The columns that gave any feature.
    pub fn columns(&self) -> Vec<String> {
        let name = |&(Feature::Number(attribute, _) | Feature::Is(attribute, _)): &Feature| {
            attribute.name().to_owned()
        };
        let mut names: Vec<_> = self.0.iter().map(name).collect();
        names.dedup();
        names
    }
}
