//! A network that someone drew, small enough for a link.

use serde::{Deserialize, Serialize};

use crate::sharing::Choices;
use protocol::example::Make;

/// Its id, and its section, in a link.
pub const DRAWN: &str = "drawn";
pub const MOST_PEOPLE: usize = 60;
/// Places are in percent of the sheet, and keep this far from its edges.
const MARGIN: u8 = 5;
/// The sheet's width over its height.
const ASPECT: f64 = 1.6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// Each one's name, and their place from the left and from the top.
    pub people: Vec<(String, u8, u8)>,
    /// From a source to a target, by their places in `people`.
    pub ties: Vec<(usize, usize)>,
    pub one_way: bool,
}

impl Default for Drawing {
    /// Two tight groups with a bridge, at which a complex contagion stops.
    fn default() -> Self {
        let people = [
            ("A", 12, 28),
            ("B", 12, 72),
            ("C", 36, 72),
            ("D", 36, 28),
            ("E", 62, 28),
            ("F", 62, 72),
            ("G", 86, 72),
            ("H", 86, 28),
        ];
        let groups = [0, 4].into_iter().flat_map(|at| {
            [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)].map(|(u, v)| (at + u, at + v))
        });
        Self {
            people: people.map(|(name, x, y)| (name.into(), x, y)).into(),
            ties: groups.chain([(3, 4)]).collect(),
            one_way: false,
        }
    }
}

impl Drawing {
    /// The drawing in a link, without whatever an edited link holds that cannot be.
    pub fn at(choices: &Choices) -> Self {
        let Self { people, ties, one_way } = choices.read(DRAWN, Self::default());
        let mut drawing = Self { people: Vec::new(), ties, one_way };
        for (name, x, y) in people.into_iter().take(MOST_PEOPLE) {
            let person = drawing.add(x.into(), y.into());
            drawing.rename(person, &name);
        }
        let count = drawing.people.len();
        drawing.ties.retain(|&(source, target)| source != target && source.max(target) < count);
        drawing
    }

    pub fn write(&self, choices: &mut Choices) {
        choices.write(DRAWN, self, &Self::default());
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.people.iter().map(|person| &*person.0)
    }

    /// Adds someone under the first free letter, and returns them.
    pub fn add(&mut self, x: i32, y: i32) -> usize {
        let letters =
            |round: usize| ('A'..='Z').map(move |letter| letter.to_string().repeat(round));
        let name = (1..).flat_map(letters).find(|name| self.names().all(|known| known != name));
        self.people.push((name.unwrap_or_default(), 0, 0));
        self.place(self.people.len() - 1, x, y);
        self.people.len() - 1
    }

    pub fn place(&mut self, person: usize, x: i32, y: i32) {
        let within = |at: i32| at.clamp(MARGIN.into(), (100 - MARGIN).into()) as u8;
        (self.people[person].1, self.people[person].2) = (within(x), within(y));
    }

    /// Returns false, and keeps the old name, if this one is empty or someone else's.
    pub fn rename(&mut self, person: usize, name: &str) -> bool {
        let name = name.trim();
        let is_free = !name.is_empty()
            && self.names().enumerate().all(|(other, known)| other == person || known != name);
        if is_free {
            self.people[person].0 = name.into();
        }
        is_free
    }

    pub fn remove(&mut self, person: usize) {
        self.people.remove(person);
        self.ties.retain(|&(source, target)| source != person && target != person);
        let renumber = |other: usize| other - usize::from(other > person);
        self.ties.iter_mut().for_each(|tie| *tie = (renumber(tie.0), renumber(tie.1)));
    }

    pub fn has_tie(&self, source: usize, target: usize) -> bool {
        self.ties.contains(&(source, target))
            || (!self.one_way && self.ties.contains(&(target, source)))
    }

    pub fn toggle_tie(&mut self, source: usize, target: usize) {
        if self.has_tie(source, target) {
            let one_way = self.one_way;
            self.ties
                .retain(|&tie| tie != (source, target) && (one_way || tie != (target, source)));
        } else {
            self.ties.push((source, target));
        }
    }

    /// The job that makes a network of it.
    pub fn job(&self) -> Make {
        let back =
            self.ties.iter().filter(|_| !self.one_way).map(|&(source, target)| (target, source));
        let name = |person: usize| self.people[person].0.clone();
        let place = |(name, x, y): &(String, u8, u8)| {
            (name.clone(), ASPECT * f64::from(*x), f64::from(100 - y))
        };
        Make::Drawn {
            people: self.people.iter().map(place).collect(),
            ties: self
                .ties
                .iter()
                .copied()
                .chain(back)
                .map(|(source, target)| (name(source), name(target)))
                .collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn removing_someone_keeps_the_others_ties() {
        let mut drawing =
            Drawing { ties: vec![(0, 1), (2, 3)], one_way: true, ..Drawing::default() };
        drawing.remove(1);
        assert!(
            matches!(drawing.job(), Make::Drawn { ties, .. } if ties == [("C".into(), "D".into())])
        );
    }

    #[test]
    fn an_edited_link_gives_a_sound_drawing() {
        let link = r#"drawn.people=[["x",0,255],["x",9,9]]&drawn.ties=[[0,1],[1,1],[0,7]]"#;
        let drawing = Drawing::at(&Choices::parse(link));
        assert_eq!(drawing.people, [("x".into(), 5, 95), ("A".into(), 9, 9)]);
        assert_eq!(drawing.ties, [(0, 1)]);
    }
}
