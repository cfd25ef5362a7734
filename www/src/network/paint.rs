//! The two large pictures: every tie, faintly, and the scene on top.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use ripplescope::Person;

use super::camera::{Camera, Place, Viewport};
use super::cast::Cast;
use super::layer::Painter;
use super::layout::Positions;
use super::pen::Pen;
use super::scene::{Link, Tone};
use crate::theme::{Colour, Palette};
use crate::workspace::Data;

/// Square pixels for each link that is drawn at its full strength.
const AREA_PER_LINK: f64 = 2000.0;
/// Past this many times as many, links wait until the user zooms in.
const MOST_CROWDING: f64 = 2.5;
/// So few people leave room for large names.
const HANDFUL: usize = 12;
/// The opacity of a coloured dot that the scene does not mark.
const PALE: f64 = 0.5;
/// The opacity of the whole layer of ties.
pub const TIES_OPACITY: f64 = 0.2;

pub const TIES: Painter =
    Painter { strokes: |frame| frame.positions.pairs.len(), paint: paint_ties, slice: 400 };
pub const SCENE: Painter = Painter {
    strokes: |frame| frame.links().len() + frame.cast.ranking.len(),
    paint: paint_scene,
    slice: 150,
};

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
        self.viewport.place(self.positions.points[person.index()])
    }

    pub fn radius(&self, person: Person) -> f64 {
        let room = self.room();
        let (plain, largest) =
            ((0.56 * room.sqrt()).clamp(0.9, 8.0), (0.27 * room).clamp(6.5, 14.0));
        let size = self.cast.styling.size(person).or_else(|| Some(self.cast.mark(person)?.size));
        size.map_or(plain, |size| {
            (plain * plain + (largest * largest - plain * plain) * size.clamp(0.0, 1.0)).sqrt()
        })
    }

    /// The camera that shows these people, no closer than `closest`.
    pub fn camera_around(&self, people: &[Person], closest: f64) -> Camera {
        Camera::around(people.iter().map(|person| self.positions.points[person.index()]), closest)
    }

    /// Labels grow with the canvas, so that they can be read on a projector.
    pub fn label_size(&self) -> f64 {
        let (widths, largest) =
            if self.positions.points.len() <= HANDFUL { (40.0, 22.0) } else { (72.0, 16.0) };
        (self.viewport.size.width / widths).clamp(12.0, largest).round()
    }

    pub fn tone(&self, person: Person) -> Tone {
        let of_scene = || self.cast.mark(person).map_or(Tone::Plain, |mark| mark.tone);
        self.cast.styling.tone(person).unwrap_or_else(of_scene)
    }

    /// The scene's strongest links, as many as the canvas can bear.
    pub fn links(&self) -> &[Link] {
        let links = &self.cast.scene.links;
        let bearable = if self.cast.shown.is_some() {
            usize::MAX
        } else {
            (MOST_CROWDING * self.legible_links()) as usize
        };
        &links[..links.len().min(bearable)]
    }

    fn legible_links(&self) -> f64 {
        let Viewport { camera, size, .. } = self.viewport;
        size.width * size.height * camera.zoom * camera.zoom.max(1.0) / AREA_PER_LINK
    }

    pub fn draw_link(&self, pen: &dyn Pen, link: &Link) {
        let (from, to) = (self.place(link.source), self.place(link.target));
        if self.viewport.touches(from, to)
            && self.cast.shows(link.source)
            && self.cast.shows(link.target)
        {
            let thickest = (0.11 * self.room()).clamp(1.8, 3.5);
            pen.arrow(
                from,
                to,
                self.radius(link.target) + 1.0,
                0.5 + thickest * link.strength * link.strength,
                link.is_guess,
            );
        }
    }

    /// A dot with a rim of the background, which parts it from what lies under it.
    pub fn draw_person(&self, pen: &dyn Pen, person: Person, tone: Tone) {
        let (place, radius) = (self.place(person), self.radius(person));
        if self.viewport.touches(place, place) && self.cast.shows(person) {
            if radius > 2.5 {
                pen.ink(self.palette.surface, 1.0);
                pen.dot(place, radius + 1.0);
            }
            let is_left_out = !self.cast.scene.marks.is_empty() && self.cast.mark(person).is_none();
            let is_pale = is_left_out && self.cast.styling.tone(person).is_some();
            pen.ink(tone.colour(&self.palette), if is_pale { PALE } else { 1.0 });
            pen.dot(place, radius);
        }
    }

    /// About how many pixels lie between neighbours. It grows slowly with zoom, so that zooming in
    /// opens up space and does not just enlarge.
    fn room(&self) -> f64 {
        let Viewport { camera, size, .. } = self.viewport;
        (size.width * size.height * camera.zoom / self.positions.points.len() as f64).sqrt() * 0.7
    }
}

/// Ties are painted in black or white and the whole layer is then faded, because many faint strokes
/// of any other colour add up to the wrong hue.
fn paint_ties(pen: &dyn Pen, frame: &Frame, range: Range<usize>) {
    let pairs = &frame.positions.pairs;
    let Viewport { camera, size, .. } = frame.viewport;
    // The more ties there are to a pixel, the fainter each must be.
    let opacity = (0.024 * (size.width * size.height * camera.zoom / pairs.len() as f64).sqrt())
        .clamp(0.03, 0.9);
    // Lines of one device pixel take a far quicker route through the browser than wider ones.
    let (width, opacity) = match pairs.len() {
        3001.. => (1.0 / size.pixel_ratio, opacity / 2.0 * size.pixel_ratio),
        _ if frame.positions.points.len() <= HANDFUL => (frame.label_size() / 8.0, opacity),
        _ => (1.0, opacity),
    };
    let level = if frame.palette.ink.0 < 128 { 0 } else { 255 };
    pen.ink(Colour(level, level, level), opacity.min(0.9));
    let lines = pairs[range].iter().filter(|&&(a, b)| frame.cast.shows(a) && frame.cast.shows(b));
    let one_way = &frame.positions.one_way;
    let arrow =
        |&(a, b): &(Person, Person)| [(a, b), (b, a)].into_iter().find(|tie| one_way.contains(tie));
    for (source, target) in lines.clone().filter_map(arrow) {
        pen.arrow(
            frame.place(source),
            frame.place(target),
            frame.radius(target) + 1.0,
            width,
            false,
        );
    }
    let lines =
        lines.filter(|pair| arrow(pair).is_none()).map(|&(a, b)| (frame.place(a), frame.place(b)));
    pen.lines(&mut lines.filter(|&(a, b)| frame.viewport.touches(a, b)), width);
}

/// Links from the weakest up, then people from the least important up.
fn paint_scene(pen: &dyn Pen, frame: &Frame, range: Range<usize>) {
    let (links, ranking, legible) = (frame.links(), &frame.cast.ranking, frame.legible_links());
    for stroke in range {
        if let Some(rank) = links.len().checked_sub(stroke + 1) {
            // Past those that the canvas has room for, links fade until the user zooms in.
            let crowding = (legible / (rank + 1) as f64).powi(2).clamp(0.18, 1.0);
            pen.ink(frame.palette.series[0], (0.15 + 0.7 * links[rank].strength) * crowding);
            frame.draw_link(pen, &links[rank]);
        } else if let Some(&person) = ranking.iter().nth_back(stroke - links.len()) {
            frame.draw_person(pen, person, frame.tone(person));
        }
    }
}
