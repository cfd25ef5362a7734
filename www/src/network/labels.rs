//! Places names where they cover no dot and no other name.
//!
//! What is taken is marked on a coarse grid. A name with no room beside its dot moves outward, and a
//! thread then ties the two together.

use ripplescope::Person;

use super::camera::{Place, SEARCH_CORNER, ZOOM_CORNER, distance};
use super::paint::Frame;
use super::pen::Pen;

const LONGEST_LABEL: usize = 24;
/// Square pixels for each label, before zooming in.
const AREA_PER_LABEL: f64 = 26_000.0;
/// With up to this many people shown, everyone is named where there is room.
pub const CLASS_SIZE: usize = 60;
/// The side of the grid's cells, in pixels.
const CELL: f64 = 2.0;
/// How much further out each try lies, and how many tries an ordinary name and a needed one get.
const STRIDE: f64 = 9.0;
const TRIES: usize = 3;
const TRIES_IF_NEEDED: usize = 28;
/// The most names that get so many tries.
const MOST_NEEDED: usize = 12;
/// Sideways first, where a name reads best.
const BEARINGS: [Place; 12] = [
    [1.0, 0.0],
    [-1.0, 0.0],
    [0.0, -1.0],
    [0.0, 1.0],
    [0.87, -0.5],
    [-0.87, -0.5],
    [0.87, 0.5],
    [-0.87, 0.5],
    [0.5, -0.87],
    [-0.5, -0.87],
    [0.5, 0.87],
    [-0.5, 0.87],
];

/// A name on the canvas.
#[derive(Clone, Copy)]
pub struct Label {
    pub person: Person,
    area: Area,
}

impl Label {
    pub fn holds(&self, place: Place) -> bool {
        let Area { middle, half } = self.area;
        (0..2).all(|axis| (place[axis] - middle[axis]).abs() <= half[axis] + 1.0)
    }
}

#[derive(Clone, Copy)]
struct Area {
    middle: Place,
    half: [f64; 2],
}

/// Names those who are `needed`, however far out, and then `others` until the canvas has enough.
pub fn draw(
    pen: &dyn Pen,
    frame: &Frame,
    needed: &[Person],
    others: impl Iterator<Item = Person>,
) -> Vec<Label> {
    let (size, font_size) = (frame.viewport.size, frame.label_size());
    let wanted = match frame.cast.ranking.len() {
        few @ ..=CLASS_SIZE => few,
        _ => {
            (size.width * size.height / AREA_PER_LABEL * frame.viewport.camera.zoom.clamp(1.0, 5.0))
                as usize
                + 2
        }
    };
    let mut taken = Grid::new([size.width, size.height]);
    if frame.viewport.has_controls {
        taken.fill(Area { middle: [0.0; 2], half: SEARCH_CORNER });
        taken.fill(Area { middle: [size.width, size.height], half: ZOOM_CORNER });
    }
    for &person in &frame.cast.ranking {
        taken.fill(Area { middle: frame.place(person), half: [frame.radius(person); 2] });
    }

    let needed = needed.iter().enumerate();
    let needed = needed
        .map(|(rank, &person)| (person, if rank < MOST_NEEDED { TRIES_IF_NEEDED } else { TRIES }));
    let is_seen = |&(person, _): &(Person, usize)| {
        let [x, y] = frame.place(person);
        frame.cast.shows(person)
            && (0.0..size.width).contains(&x)
            && (0.0..size.height).contains(&y)
    };
    let mut labels: Vec<Label> = Vec::new();
    let everyone = needed.chain(others.map(|person| (person, TRIES))).filter(is_seen);
    for (person, tries) in everyone.take(2 * wanted + MOST_NEEDED) {
        let has_enough = labels.len() >= wanted && tries == TRIES;
        if has_enough || labels.iter().any(|label| label.person == person) {
            continue;
        }
        let (name, dot, radius) =
            (shortened(frame.data.name(person)), frame.place(person), frame.radius(person));
        let half =
            [pen.label_width(&name, font_size, &frame.palette) / 2.0 + 2.0, font_size / 2.0 + 1.0];
        // The outer side is less likely to lie over the person's arrows.
        let outward = if dot[0] < size.width / 2.0 { -1.0 } else { 1.0 };
        let spots = (0..tries).flat_map(|out| BEARINGS.map(|[x, y]| (out, [x * outward, y])));
        let mut spots = spots.map(|(out, bearing)| {
            let end =
                [0, 1].map(|axis| dot[axis] + bearing[axis] * (radius + 4.0 + STRIDE * out as f64));
            let middle =
                [0, 1].map(|axis| end[axis] + (2.0 * bearing[axis]).clamp(-1.0, 1.0) * half[axis]);
            (out, end, Area { middle, half })
        });
        // Where dots fill the whole canvas, a needed name is still better than none.
        let beside = spots.clone().filter(|_| tries > TRIES).find(|(.., area)| {
            let is_apart = |other: &Label| {
                (0..2).any(|axis| {
                    (other.area.middle[axis] - area.middle[axis]).abs()
                        > other.area.half[axis] + half[axis]
                })
            };
            taken.holds(*area) && labels.iter().all(is_apart)
        });
        let Some((out, end, area)) = spots.find(|spot| taken.is_free(spot.2)).or(beside) else {
            continue;
        };
        if out > 0 {
            let length = distance(dot, end);
            let along =
                |far: f64| [0, 1].map(|axis| dot[axis] + (end[axis] - dot[axis]) * far / length);
            pen.ink(frame.palette.ink, 0.6);
            pen.lines(&mut [(along(radius), end)].into_iter(), 0.8);
            for step in 0..(length / CELL) as usize {
                taken.fill(Area { middle: along(step as f64 * CELL), half: [0.0; 2] });
            }
        }
        pen.label(
            &name,
            [area.middle[0] - half[0] + 2.0, area.middle[1]],
            font_size,
            &frame.palette,
        );
        taken.fill(area);
        labels.push(Label { person, area });
    }
    labels
}

fn shortened(name: &str) -> String {
    match name.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.into(),
    }
}

struct Grid {
    extent: [f64; 2],
    columns: usize,
    cells: Vec<bool>,
}

impl Grid {
    fn new(extent: [f64; 2]) -> Self {
        let [columns, rows] = extent.map(|length| (length / CELL) as usize + 1);
        Self { extent, columns, cells: vec![false; columns * rows] }
    }

    /// The cells of each row that an area touches.
    fn rows(
        &self,
        Area { middle, half }: Area,
    ) -> impl Iterator<Item = std::ops::Range<usize>> + use<> {
        let span = |axis: usize| {
            let (low, high) = (middle[axis] - half[axis], middle[axis] + half[axis]);
            let is_outside = high < 0.0 || low > self.extent[axis];
            if is_outside {
                0..0
            } else {
                (low / CELL) as usize..(high.min(self.extent[axis]) / CELL) as usize + 1
            }
        };
        let (across, columns) = (span(0), self.columns);
        span(1).map(move |row| row * columns + across.start..row * columns + across.end)
    }

    fn fill(&mut self, area: Area) {
        self.rows(area).for_each(|row| self.cells[row].fill(true));
    }

    fn holds(&self, Area { middle, half }: Area) -> bool {
        (0..2).all(|axis| (half[axis]..self.extent[axis] - half[axis]).contains(&middle[axis]))
    }

    fn is_free(&self, area: Area) -> bool {
        self.holds(area) && self.rows(area).all(|row| !self.cells[row].contains(&true))
    }
}
