//! Betweenness by Brandes's algorithm, and closeness from the same searches.
//!
//! A breadth-first search from each source counts the shortest paths to everyone, and a pass back
//! shares them out among those on the way. It takes O(m) for each source.

use crate::data::{Graph, Person};
use crate::parallel::map_blocks;
use crate::{Progress, Result};

/// Each block keeps totals for everyone, so their number is bounded.
const BLOCKS: usize = 48;

pub(super) struct Centrality {
    pub betweenness: f64,
    pub closeness: f64,
}

/// What the searches found of one person.
#[derive(Clone, Copy, Default)]
struct Totals {
    paths_through: f64,
    reached_from: u64,
    distance: u64,
}

/// With fewer than everyone as `sources`, both figures are scaled up to estimates.
pub(super) fn centralities(
    graph: &Graph,
    sources: &[Person],
    progress: &Progress,
) -> Result<Vec<Centrality>> {
    let (people, block) = (graph.people_count(), sources.len().div_ceil(BLOCKS).max(1));
    let (stage, scratch) = ("Finding shortest paths", || Search::new(graph));
    let blocks = map_blocks(stage, progress, sources.len(), block, scratch, |search, range| {
        let mut totals = vec![Totals::default(); people];
        sources[range].iter().for_each(|&source| search.run(graph, source, &mut totals));
        Ok(totals)
    })?;
    let scale = people as f64 / sources.len() as f64;
    let centrality = |person: usize| {
        let sum = |part: fn(&Totals) -> f64| blocks.iter().map(|it| part(&it[person])).sum::<f64>();
        let (reached, distance) = (sum(|it| it.reached_from as f64), sum(|it| it.distance as f64));
        // Wasserman and Faust's form, which stays fair where the network is in pieces.
        let share_in_reach = (scale * reached / (people - 1).max(1) as f64).min(1.0);
        Centrality {
            betweenness: scale * sum(|it| it.paths_through),
            closeness: share_in_reach * reached / distance.max(1.0),
        }
    };
    Ok((0..people).map(centrality).collect())
}

/// The shortest paths from the source to one person.
#[derive(Clone, Copy, Default)]
struct Paths {
    count: f64,
    /// The shares of the paths to others that pass through this person.
    dependency: f64,
}

/// Most ties lead back to someone who is nearer. They are sifted out by `is_met` alone, which is
/// small enough to stay in the cache, and only the rest touch the larger tables.
struct Search {
    order: Vec<Person>,
    is_met: Vec<bool>,
    paths: Vec<Paths>,
    /// The ties on shortest paths, the nearest first, with room for all ties and one more.
    links: Vec<(Person, Person)>,
}

impl Search {
    fn new(graph: &Graph) -> Self {
        let people = graph.people_count();
        Self {
            order: Vec::new(),
            is_met: vec![false; people],
            paths: vec![Paths::default(); people],
            links: vec![Default::default(); graph.edge_count() + 1],
        }
    }

    fn run(&mut self, graph: &Graph, source: Person, totals: &mut [Totals]) {
        let Self { order, is_met, paths, links } = self;
        for person in order.drain(..) {
            (is_met[person.index()], paths[person.index()]) = Default::default();
        }
        order.push(source);
        (is_met[source.index()], paths[source.index()].count) = (true, 1.0);
        let (mut level, mut linked, mut distance) = (0..1, 0, 0);
        while !level.is_empty() {
            let first_link = linked;
            for &person in &order[level.clone()] {
                for &follower in graph.followers(person) {
                    // Written in any case and kept by the count, so that there is no branch to guess.
                    links[linked] = (person, follower);
                    linked += usize::from(!is_met[follower.index()]);
                }
            }
            for &(from, to) in &links[first_link..linked] {
                paths[to.index()].count += paths[from.index()].count;
                if !std::mem::replace(&mut is_met[to.index()], true) {
                    order.push(to);
                }
            }
            (level, distance) = (level.end..order.len(), distance + 1);
            // The next level then reads the ties in the order in which they are stored.
            order[level.clone()].sort_unstable();
            for person in &order[level.clone()] {
                totals[person.index()].reached_from += 1;
                totals[person.index()].distance += distance;
            }
        }
        for &(from, to) in links[..linked].iter().rev() {
            let (beyond, own) = (paths[to.index()], &mut paths[from.index()]);
            own.dependency += own.count / beyond.count * (1.0 + beyond.dependency);
        }
        for person in &order[1..] {
            totals[person.index()].paths_through += paths[person.index()].dependency;
        }
    }
}
