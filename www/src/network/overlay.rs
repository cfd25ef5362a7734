//! The small picture on top, which is redrawn whole: what is lit, picked or hovered, and the labels.

use ripplescope::Person;
use ripplescope::request::network::Profile;

use super::camera::{Place, SEARCH_CORNER, ZOOM_CORNER, distance};
use super::paint::Frame;
use super::pen::Pen;
use super::scene::{Spotlight, Tone};

const LONGEST_LABEL: usize = 24;
/// Square pixels for each label, before zooming in.
const AREA_PER_LABEL: f64 = 26_000.0;
/// A hub's ties beyond these are left out, so that a frame stays quick.
const MOST_TIES: usize = 600;
/// How near the pointer must come, in pixels.
const REACH: f64 = 5.0;

/// Something under the pointer.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Person(Person),
    Tie(Person, Person),
}

#[derive(Clone, Default, PartialEq)]
pub struct Emphasis {
    pub lit: Spotlight,
    pub picked: Option<Person>,
    /// The picked person's ties, while the focus is on them.
    pub neighbourhood: Spotlight,
}

impl Emphasis {
    /// Whether the rest of the network should fade.
    pub fn fades_the_rest(&self) -> bool {
        !self.lit.is_empty() || !self.neighbourhood.is_empty()
    }
}

impl From<&Profile> for Spotlight {
    fn from(Profile { person, followers, followed, .. }: &Profile) -> Self {
        let out = followers.iter().take(MOST_TIES / 2).map(|&follower| (*person, follower));
        let into = followed.iter().take(MOST_TIES / 2).map(|&friend| (friend, *person));
        Self { people: vec![*person], ties: out.chain(into).collect() }
    }
}

pub fn draw(pen: &dyn Pen, frame: &Frame, emphasis: &Emphasis, hovered: Option<Target>) {
    let palette = &frame.palette;
    let arrows = |ties: &[(Person, Person)], width| {
        for &(source, target) in ties.iter().take(MOST_TIES) {
            pen.arrow(frame.place(source), frame.place(target), frame.radius(target) + 2.0, width);
        }
    };
    let people = |spotlight: &Spotlight, plain: Tone| {
        for person in spotlight.everyone().take(2 * MOST_TIES) {
            frame.draw_person(
                pen,
                person,
                Some(frame.tone(person)).filter(|&tone| tone != Tone::Plain).unwrap_or(plain),
            );
        }
    };

    pen.ink(palette.muted, 0.45);
    arrows(&emphasis.neighbourhood.ties, 0.8);
    if let Some(centre) = emphasis.picked.filter(|_| !emphasis.neighbourhood.is_empty()) {
        pen.ink(palette.series[0], 0.9);
        let theirs = frame
            .cast
            .scene
            .links
            .iter()
            .filter(|link| link.source == centre || link.target == centre);
        theirs.take(MOST_TIES).for_each(|link| frame.draw_link(pen, link));
    }
    people(&emphasis.neighbourhood, Tone::Plain);

    pen.ink(palette.ink, 0.9);
    arrows(&emphasis.lit.ties, if emphasis.lit.ties.len() > 12 { 1.0 } else { 2.0 });
    if let Some(Target::Tie(source, target)) = hovered {
        arrows(&[(source, target)], 2.0);
    }
    people(&emphasis.lit, Tone::Accent);

    let hovered = if let Some(Target::Person(person)) = hovered { Some(person) } else { None };
    pen.ink(palette.ink, 1.0);
    for person in
        emphasis.lit.people.iter().copied().take(MOST_TIES).chain(emphasis.picked).chain(hovered)
    {
        pen.ring(frame.place(person), frame.radius(person) + 3.0, 1.6);
    }

    let first = emphasis
        .picked
        .into_iter()
        .chain(emphasis.lit.everyone())
        .chain(emphasis.neighbourhood.everyone());
    let rest: &[_] = if emphasis.fades_the_rest() { &[] } else { &frame.cast.ranking };
    draw_labels(pen, frame, first.chain(rest.iter().copied()));
}

/// Labels people in turn, wherever that covers no earlier label, until the canvas has enough.
fn draw_labels(pen: &dyn Pen, frame: &Frame, people: impl Iterator<Item = Person>) {
    let (size, font_size) = (frame.viewport.size, frame.label_size());
    let is_class_sized = frame.positions.len() <= 60;
    let wanted = match is_class_sized {
        true => frame.positions.len(),
        false => {
            (size.width * size.height / AREA_PER_LABEL * frame.viewport.camera.zoom.clamp(1.0, 5.0))
                as usize
                + 2
        }
    };

    // In a crowd, every label covers somebody.
    let dots: Vec<Place> = match is_class_sized {
        true => frame.positions.iter().map(|&point| frame.viewport.place(point)).collect(),
        false => Vec::new(),
    };

    let mut labels: Vec<(Person, Place, f64)> = Vec::new();
    let on_canvas = |&(_, [x, y]): &(Person, Place)| {
        (0.0..size.width).contains(&x) && (0.0..size.height).contains(&y)
    };
    for (person, [x, y]) in
        people.map(|person| (person, frame.place(person))).filter(on_canvas).take(4 * wanted)
    {
        if labels.len() == wanted || labels.iter().any(|label| label.0 == person) {
            continue;
        }
        let name = shortened(frame.data.name(person));
        let width = pen.label_width(&name, font_size, &frame.palette);
        let gap = frame.radius(person) + 5.0;
        let is_free = |&[left, middle]: &Place| {
            let is_clear_of = |&(_, [x, y], other): &(Person, Place, f64)| {
                (y - middle).abs() > 1.25 * font_size
                    || x > left + width + 6.0
                    || left > x + other + 6.0
            };
            let is_under_search = left < SEARCH_CORNER[0] && middle < SEARCH_CORNER[1];
            let is_under_zoom =
                left + width > size.width - ZOOM_CORNER[0] && middle > size.height - ZOOM_CORNER[1];
            let is_seen =
                left > 0.0 && left + width < size.width && !is_under_search && !is_under_zoom;
            is_seen && labels.iter().all(is_clear_of)
        };
        // A label on the outer side is less likely to cover its person's arrows.
        let mut sides = [[x + gap, y], [x - gap - width, y]];
        if x < size.width / 2.0 {
            sides.reverse();
        }
        let spares_dots = |&[left, middle]: &Place| {
            dots.iter().all(|&[x, y]| {
                (y - middle).abs() > font_size || !(left - 4.0..left + width + 4.0).contains(&x)
            })
        };
        let mut free = sides.into_iter().filter(is_free);
        if let Some(place) = free.clone().find(spares_dots).or_else(|| free.next()) {
            pen.label(&name, place, font_size, &frame.palette);
            labels.push((person, place, width));
        }
    }
}

fn shortened(name: &str) -> String {
    match name.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.into(),
    }
}

/// The person at a place, or else the link, or else a person within reach.
pub fn target_at(frame: &Frame, place: Place) -> Option<Target> {
    let nearest = |a: &(f64, Target), b: &(f64, Target)| a.0.total_cmp(&b.0);
    let is_close =
        |&person: &Person| frame.place(person).iter().zip(place).all(|(a, b)| (a - b).abs() < 25.0);
    let people = frame.cast.ranking.iter().copied().filter(is_close);
    let gaps = people.map(|person| {
        (distance(frame.place(person), place) - frame.radius(person), Target::Person(person))
    });
    let person = gaps.min_by(nearest);
    let links = frame.cast.scene.links.iter().map(|link| {
        // Of two links that lie together, the stronger is the one that is seen.
        let gap = distance_to_line(place, frame.place(link.source), frame.place(link.target))
            - 2.0 * link.strength;
        (gap, Target::Tie(link.source, link.target))
    });
    let within = |reach: f64| move |&(gap, _): &(f64, Target)| gap <= reach;
    let found =
        person.filter(within(2.0)).or_else(|| links.min_by(nearest).filter(within(REACH / 2.0)));
    Some(found.or(person.filter(within(2.0 * REACH)))?.1)
}

fn distance_to_line(place: Place, from: Place, to: Place) -> f64 {
    let along = [to[0] - from[0], to[1] - from[1]];
    let projected = (place[0] - from[0]) * along[0] + (place[1] - from[1]) * along[1];
    let share = (projected / (along[0] * along[0] + along[1] * along[1]).max(1e-9)).clamp(0.0, 1.0);
    distance(place, [from[0] + share * along[0], from[1] + share * along[1]])
}
