//! What a view wants the network to show.

use ripplescope::Person;

use crate::theme::{Colour, Palette};

/// Chances are coloured on a logarithmic scale from this one to 1, since most are small.
const FAINTEST: f64 = 0.001;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// Strongest first. Every other tie is drawn faintly behind them.
    pub links: Vec<Link>,
    /// People who stand out. The largest get the labels. Everyone else is a small grey dot.
    pub marks: Vec<Mark>,
    pub legend: Vec<Key>,
    /// Says so when the links are only a part of the answer.
    pub note: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub source: Person,
    pub target: Person,
    /// From 0 to 1.
    pub strength: f64,
    /// Shown on hovering, after the names.
    pub note: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub person: Person,
    /// From 0 to 1, shown as area.
    pub size: f64,
    pub tone: Tone,
    /// Shown on hovering, after the name.
    pub note: String,
}

impl Mark {
    /// Someone with a chance of being reached, unless it is too faint for [`Key::chances`].
    pub fn reached(person: Person, chance: f64, note: String) -> Option<Self> {
        let tone = Tone::Heat((1.0 - chance.log(FAINTEST)) as f32);
        (chance >= FAINTEST).then(|| Self { person, size: 0.45 * chance.sqrt(), tone, note })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    Plain,
    Accent,
    /// The accent's counterpart, for the few people whom a view is about.
    Second,
    /// An amount from 0 to 1.
    Heat(f32),
}

impl Tone {
    pub fn colour(self, palette: &Palette) -> Colour {
        match self {
            Self::Plain => palette.faint,
            Self::Accent => palette.series[0],
            Self::Second => palette.series[1],
            Self::Heat(amount) => palette.heat[0].toward(palette.heat[1], amount.clamp(0.0, 1.0)),
        }
    }
}

/// One entry of the legend.
#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    Dot(Tone, String),
    /// A small dot and a large one.
    Size(Tone, String),
    /// A thin arrow and a thick one.
    Arrow(String),
    /// The scale of [`Tone::Heat`], with what it measures and its two ends.
    Heat(String, String, String),
}

impl Key {
    /// The scale of [`Mark::reached`].
    pub fn chances() -> Self {
        Self::Heat("Chance of being reached (log scale)".into(), "0.1%".into(), "100%".into())
    }
}

/// Marks to light up while the rest fades, such as those of a table's row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spotlight {
    pub people: Vec<Person>,
    /// Drawn as arrows, with the people at their ends.
    pub ties: Vec<(Person, Person)>,
}

impl Spotlight {
    pub fn person(person: Person) -> Self {
        Self { people: vec![person], ties: Vec::new() }
    }

    pub fn tie(source: Person, target: Person) -> Self {
        Self { people: Vec::new(), ties: vec![(source, target)] }
    }

    /// Those named first, then the ends of the ties. Someone may come up twice.
    pub fn everyone(&self) -> impl Iterator<Item = Person> {
        self.people
            .iter()
            .copied()
            .chain(self.ties.iter().flat_map(|&(source, target)| [source, target]))
    }

    /// Without anyone past the first so many people, whom an edited link may have named.
    pub fn among(&self, people: usize) -> Self {
        let is_known = self.everyone().all(|person| person.index() < people);
        if is_known { self.clone() } else { Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.people.is_empty() && self.ties.is_empty()
    }
}
