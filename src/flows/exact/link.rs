//! Finds the hops among one keyword's uses.

use super::{Dag, Hop};
use crate::Time;
use crate::data::{Action, Edge, Graph, Lists};
use crate::flows::Wide;

const ABSENT: u32 = u32::MAX;
/// About how many followers can be scanned while one tie is looked up.
const SCANS_PER_LOOKUP: usize = 16;

/// Working memory for building one DAG after another.
pub(in crate::flows) struct Linker<'a> {
    graph: &'a Graph,
    /// Each person's position among the uses at hand.
    positions: Vec<u32>,
    found: Vec<Hop>,
}

impl<'a> Linker<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self { graph, positions: vec![ABSENT; graph.people_count()], found: Vec::new() }
    }

    /// `uses` are first uses, in time order.
    pub fn link(&mut self, uses: &'a [Action], tau: Time, factor: Wide) -> Dag<'a> {
        for (position, action) in uses.iter().enumerate() {
            self.positions[action.person.index()] = position as u32;
        }
        let (mut hops, mut later) = (Lists::default(), 0..0);
        for (position, action) in uses.iter().enumerate() {
            self.graph.warm_followers(position, uses[position..].iter().map(|next| next.person));
            let is_within =
                |at: usize, most| uses.get(at).is_some_and(|a| a.time - action.time <= most);
            while is_within(later.start, 0) {
                later.start += 1;
            }
            while is_within(later.end, tau) {
                later.end += 1;
            }
            self.find_followers(action, &uses[later.clone()], later.start as u32);
            let exists = |hop: &Hop| self.graph.exists_at(hop.edge, uses[hop.to as usize].time);
            hops.push(self.found.iter().copied().filter(exists));
        }
        uses.iter().for_each(|action| self.positions[action.person.index()] = ABSENT);
        Dag { uses, hops, factor }
    }

    /// Finds the followers among `later`, whose first is at position `start`.
    fn find_followers(&mut self, action: &Action, later: &[Action], start: u32) {
        let (graph, person) = (self.graph, action.person);
        let followers = graph.followers(person);
        self.found.clear();
        if followers.len() > SCANS_PER_LOOKUP * later.len() {
            let hop =
                |(to, a): (u32, &Action)| Some(Hop { to, edge: graph.edge(person, a.person)? });
            return self.found.extend((start..).zip(later).filter_map(hop));
        }
        // Each is written and only some are kept, which is quicker than a branch that cannot be foreseen.
        self.found.resize(followers.len(), Hop::default());
        let mut kept = 0;
        for (follower, edge) in followers.iter().zip(graph.outgoing(person)) {
            let to = self.positions[follower.index()];
            self.found[kept] = Hop { to, edge: Edge::new(edge) };
            kept += usize::from((to.wrapping_sub(start) as usize) < later.len());
        }
        self.found.truncate(kept);
    }
}
