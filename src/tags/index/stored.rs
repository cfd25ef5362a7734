//! Algorithm 3: the RR-graphs of random targets, kept whole.

use std::ops::Range;

use rand::RngExt;

use super::Lookup;
use super::graphs::Graphs;
use super::routes::Routes;
use crate::data::{Graph, Lists};
use crate::parallel::map_blocks;
use crate::random::{Purpose, Random};
use crate::tags::estimate::{Walk, draw};
use crate::{Person, Progress, Result, random};

const BLOCK: usize = 1024;
/// A forecast rests on this many RR-graphs, or on as few as hold this many people.
const PILOT: usize = 256;
const PILOT_PEOPLE: usize = 100_000;
/// What it takes to note that a person is in a graph.
const MEMBERSHIP_BYTES: u64 = 8;

/// What an index is drawn from.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub graph: &'a Graph,
    /// Each edge's highest chance under any topic.
    pub ceiling: &'a [f32],
    /// How many RR-graphs: PITEX's theta.
    pub size: usize,
    pub seed: u64,
}

/// What an index takes.
#[derive(Clone, Copy)]
pub(crate) struct Cost {
    pub bytes: f64,
    /// The edges looked at to draw it.
    pub probes: f64,
}

impl Source<'_> {
    /// Forecasts the index's cost from a few RR-graphs.
    pub fn cost(&self) -> Cost {
        let (mut walk, mut graphs, mut drawn) =
            (Walk::new(self.graph.people_count()), Graphs::default(), 0.0);
        let mut rng = random::stream(self.seed, Purpose::RR_GRAPHS, 0);
        while drawn < PILOT as f64 && graphs.people.values().len() < PILOT_PEOPLE {
            self.draw_graph(&mut graphs, &mut walk, &mut rng);
            drawn += 1.0;
        }
        let people = graphs.people.values();
        let probes: f64 =
            people.iter().map(|&person| self.graph.incoming(person).len() as f64).sum();
        let lone = self.graph.edge_count() as f64 / self.graph.people_count() as f64;
        let bytes = graphs.bytes() + MEMBERSHIP_BYTES * people.len() as u64;
        let size = self.size as f64;
        Cost { bytes: bytes as f64 / drawn * size, probes: (probes / drawn + lone) * size }
    }

    /// Draws all the RR-graphs, and keeps what `keep` makes of each block of them.
    pub(super) fn draw_all<T: Send>(
        &self,
        progress: &Progress,
        keep: impl Fn(Graphs) -> T + Sync,
    ) -> Result<Vec<T>> {
        let scratch = || Walk::new(self.graph.people_count());
        map_blocks("Indexing", progress, self.size, BLOCK, scratch, |walk, block| {
            Ok(keep(self.draw_block(block, walk)))
        })
    }

    fn draw_block(&self, block: Range<usize>, walk: &mut Walk) -> Graphs {
        let mut rng = random::stream(self.seed, Purpose::RR_GRAPHS, block.start as u64);
        let mut graphs = Graphs::default();
        block.for_each(|_| self.draw_graph(&mut graphs, walk, &mut rng));
        graphs
    }

    /// Adds the RR-graph of a random target.
    #[inline]
    fn draw_graph(&self, graphs: &mut Graphs, walk: &mut Walk, rng: &mut Random) {
        let target = Person::new(rng.random_range(0..self.graph.people_count() as u32) as usize);
        graphs.grow(target, walk, |person, live| {
            for &(friend, edge) in self.graph.incoming(person) {
                let draw = draw(rng);
                if draw < self.ceiling[edge.index()] {
                    live.push((friend, edge, draw));
                }
            }
        });
    }
}

pub(crate) struct Index {
    blocks: Vec<Graphs>,
    /// For each person, the block and number of each graph that holds them, but not as its target.
    holding: Lists<(u32, u32)>,
    /// People over theta.
    weight: f64,
}

impl Index {
    pub fn new(source: Source, progress: &Progress) -> Result<Self> {
        let blocks = source.draw_all(progress, |graphs| graphs)?;
        let memberships = blocks.iter().zip(0..).flat_map(|(graphs, block)| {
            graphs.people.iter().zip(0..).flat_map(move |(people, graph)| {
                people[1..].iter().map(move |person| (person.index(), (block, graph)))
            })
        });
        let people = source.graph.people_count();
        let holding = Lists::grouped(people, memberships);
        Ok(Self { blocks, holding, weight: people as f64 / source.size as f64 })
    }

    pub fn bytes(&self) -> u64 {
        let graphs: u64 = self.blocks.iter().map(Graphs::bytes).sum();
        graphs + MEMBERSHIP_BYTES * (self.holding.values().len() + self.holding.len()) as u64
    }

    pub fn lookup(&self, sender: Person) -> Lookup {
        let locate = |&(block, graph): &(u32, u32)| {
            (&self.blocks[block as usize], graph as usize, self.weight)
        };
        Lookup::new(Routes::new(sender, self.holding.get(sender.index()).iter().map(locate)))
    }
}
