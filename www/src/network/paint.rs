//! The two large pictures: every tie, faintly, and the scene on top.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use ripplescope::{Person, sort};

use super::camera::{Camera, Place, Viewport};
use super::layer::Painter;
use super::layout::Positions;
use super::pen::Pen;
use super::scene::{Link, Mark, Scene, Tone};
use crate::theme::{Colour, Palette};
use crate::workspace::Data;

/// Square pixels for each link that is drawn at its full strength.
const AREA_PER_LINK: f64 = 2000.0;
/// The opacity of the whole layer of ties.
pub const TIES_OPACITY: f64 = 0.2;

pub const TIES: Painter =
    Painter { strokes: |frame| frame.data.overview.pairs.len(), paint: paint_ties, slice: 400 };
pub const SCENE: Painter = Painter {
    strokes: |frame| frame.cast.scene.links.len() + frame.cast.ranking.len(),
    paint: paint_scene,
    slice: 150,
};

/// A scene, indexed for drawing.
pub struct Cast {
    pub scene: Rc<Scene>,
    /// Everyone, the most important first.
    pub ranking: Vec<Person>,
    mark_of: Vec<Option<u32>>,
}

impl Cast {
    /// `by_followers` is everyone, the most followed first.
    pub fn new(scene: Rc<Scene>, by_followers: &[Person]) -> Self {
        let mut mark_of = vec![None; by_followers.len()];
        for (mark, index) in scene.marks.iter().zip(0..) {
            mark_of[mark.person.index()] = Some(index);
        }
        let mut marks: Vec<_> =
            mark_of.iter().flatten().map(|&index| (&scene.marks[index as usize], index)).collect();
        sort::by(&mut marks, |a, b| b.0.size.total_cmp(&a.0.size).then(a.1.cmp(&b.1)));
        let unmarked =
            by_followers.iter().copied().filter(|person| mark_of[person.index()].is_none());
        let ranking = marks.iter().map(|(mark, _)| mark.person).chain(unmarked).collect();
        Self { scene, ranking, mark_of }
    }

    /// With only so many of the people who have a mark.
    pub fn marked(&self, most: usize) -> Self {
        let ranking = self
            .ranking
            .iter()
            .copied()
            .take_while(|&person| self.mark(person).is_some())
            .take(most);
        Self {
            scene: self.scene.clone(),
            ranking: ranking.collect(),
            mark_of: self.mark_of.clone(),
        }
    }

    pub fn mark(&self, person: Person) -> Option<&Mark> {
        self.mark_of[person.index()].map(|index| &self.scene.marks[index as usize])
    }
}

/// All that a picture of the network depends on.
#[derive(Clone)]
pub struct Frame {
    pub data: Data,
    pub positions: Positions,
    pub cast: Rc<Cast>,
    pub palette: Rc<Palette>,
    pub viewport: Viewport,
    /// Where the camera is kept between frames.
    pub camera: Rc<Cell<Camera>>,
}

impl Frame {
    pub fn place(&self, person: Person) -> Place {
        self.viewport.place(self.positions[person.index()])
    }

    pub fn radius(&self, person: Person) -> f64 {
        let plain = (0.075 * self.room()).clamp(1.0, 5.0);
        let largest = (0.27 * self.room()).clamp(6.5, 14.0);
        self.cast.mark(person).map_or(plain, |mark| {
            let least = 1.15 * plain;
            (least * least + (largest * largest - least * least) * mark.size.clamp(0.0, 1.0)).sqrt()
        })
    }

    /// The camera that shows these people, no closer than `closest`.
    pub fn camera_around(&self, people: &[Person], closest: f64) -> Camera {
        Camera::around(people.iter().map(|person| self.positions[person.index()]), closest)
    }

    /// Labels grow with the canvas, so that they can be read on a projector.
    pub fn label_size(&self) -> f64 {
        (self.viewport.size.width / 72.0).clamp(12.0, 16.0).round()
    }

    pub fn tone(&self, person: Person) -> Tone {
        self.cast.mark(person).map_or(Tone::Plain, |mark| mark.tone)
    }

    pub fn draw_link(&self, pen: &dyn Pen, link: &Link) {
        let (from, to) = (self.place(link.source), self.place(link.target));
        if self.viewport.touches(from, to) {
            let thickest = (0.11 * self.room()).clamp(1.8, 3.5);
            pen.arrow(
                from,
                to,
                self.radius(link.target) + 1.0,
                0.5 + thickest * link.strength * link.strength,
            );
        }
    }

    /// A dot with a rim of the background, which parts it from what lies under it.
    pub fn draw_person(&self, pen: &dyn Pen, person: Person, tone: Tone) {
        let (place, radius) = (self.place(person), self.radius(person));
        if self.viewport.touches(place, place) {
            if radius > 2.5 {
                pen.ink(self.palette.surface, 1.0);
                pen.dot(place, radius + 1.0);
            }
            pen.ink(tone.colour(&self.palette), 1.0);
            pen.dot(place, radius);
        }
    }

    /// About how many pixels lie between neighbours. It grows slowly with zoom, so that zooming in
    /// opens up space and does not just enlarge.
    fn room(&self) -> f64 {
        let Viewport { camera, size } = self.viewport;
        (size.width * size.height * camera.zoom / self.positions.len() as f64).sqrt() * 0.7
    }
}

/// Ties are painted in black or white and the whole layer is then faded, because many faint strokes
/// of any other colour add up to the wrong hue.
fn paint_ties(pen: &dyn Pen, frame: &Frame, range: Range<usize>) {
    let pairs = &frame.data.overview.pairs;
    let Viewport { camera, size } = frame.viewport;
    // The more ties there are to a pixel, the fainter each must be.
    let opacity = (0.024 * (size.width * size.height * camera.zoom / pairs.len() as f64).sqrt())
        .clamp(0.03, 0.9);
    // Lines of one device pixel take a far quicker route through the browser than wider ones.
    let (width, opacity) =
        if pairs.len() > 3000 { (1.0 / size.pixel_ratio, opacity / 2.0) } else { (1.0, opacity) };
    let level = if frame.palette.ink.0 < 128 { 0 } else { 255 };
    pen.ink(Colour(level, level, level), (opacity / width).min(0.9));
    let lines = pairs[range].iter().map(|&(a, b)| (frame.place(a), frame.place(b)));
    pen.lines(&mut lines.filter(|&(a, b)| frame.viewport.touches(a, b)), width);
}

/// Links from the weakest up, then people from the least important up.
fn paint_scene(pen: &dyn Pen, frame: &Frame, range: Range<usize>) {
    let Cast { scene, ranking, .. } = &*frame.cast;
    let Viewport { camera, size } = frame.viewport;
    let legible = size.width * size.height * camera.zoom / AREA_PER_LINK;
    for stroke in range {
        if let Some(rank) = scene.links.len().checked_sub(stroke + 1) {
            // Past those that the canvas has room for, links fade until the user zooms in.
            let crowding = (legible / (rank + 1) as f64).clamp(0.18, 1.0);
            pen.ink(frame.palette.series[0], (0.15 + 0.7 * scene.links[rank].strength) * crowding);
            frame.draw_link(pen, &scene.links[rank]);
        } else if let Some(&person) = ranking.iter().nth_back(stroke - scene.links.len()) {
            frame.draw_person(pen, person, frame.tone(person));
        }
    }
}
