//! QUIS's flow-path tree of one keyword: one pass over its messages, in bounded memory.
//!
//! A node is a path, and its parent is the path without its last person. QUIS searches backwards
//! through the network from each message, while this extends the paths that end at the sender's
//! friends: the same paths. With at most N paths of up to h hops, a message takes O(in-degree +
//! Nh).

mod prune;
mod read;

use foldhash::fast::FixedState;
use hashbrown::HashMap;

use super::{Weighing, Wide};
use crate::data::{Edge, Graph};
use crate::random::mix;
use crate::{Error, Person, Result, Time, text};

/// Stops a tree with no bound before it exhausts memory.
const MOST_NODES: usize = 5_000_000;
/// About how many friends can be looked up in the tree while one tie is looked up in the network.
const LOOKUPS_PER_TIE: usize = 4;
const NONE: u32 = u32::MAX;

/// What a tree may let go.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    /// With more paths than this, the tree is pruned.
    pub most_paths: usize,
    /// How many paths a pruning leaves.
    pub kept_paths: usize,
    /// A flow that weighs less on arrival is not recorded.
    pub threshold: Wide,
}

pub(crate) struct Tree {
    /// Parents come before their children.
    nodes: Vec<Node>,
    /// For each person, the first of the nodes that end there.
    ending_at: HashMap<Person, u32, FixedState>,
    /// How many nodes are one person alone. They hold no flow.
    roots: usize,
    pruned: u64,
    /// Multiplies every flow as it is read, and so has no say in what is pruned.
    factor: Wide,
}

impl Default for Tree {
    fn default() -> Self {
        Self::new(Wide::ONE)
    }
}

#[derive(Clone, Copy)]
struct Node {
    origin: Person,
    person: Person,
    parent: u32,
    /// The tie from the parent's person.
    edge: Edge,
    hops: u32,
    /// The next node that ends at the same person.
    same_end: u32,
    /// A guess at the child that ends at the current sender, right whenever there is one.
    child: u32,
    /// One bit for each person on the path, which spares most walks along it.
    signature: u64,
    /// The sum of the path's flows.
    weight: Wide,
    /// The last flow. It has the latest origin message that makes the path valid.
    latest: Flow,
    /// The last flow of an earlier time, for messages that are simultaneous with `latest`.
    earlier: Flow,
}

#[derive(Clone, Copy)]
struct Flow {
    arrived: Time,
    weight: Wide,
}

/// A message, with what all of its flows share.
struct Message<'a> {
    sender: Person,
    time: Time,
    weighing: &'a Weighing,
    lightest: Wide,
    /// The sender's bit in a signature.
    bit: u64,
    is_repeat: bool,
    /// The first of the nodes that end at the sender.
    first: u32,
}

impl Tree {
    pub fn new(factor: Wide) -> Self {
        Self { nodes: Vec::new(), ending_at: HashMap::default(), roots: 0, pruned: 0, factor }
    }

    /// Takes in a message that is no earlier than the last.
    pub fn hear(
        &mut self,
        graph: &Graph,
        weighing: &Weighing,
        limits: &Limits,
        sender: Person,
        time: Time,
    ) -> Result<()> {
        let fresh = Flow { arrived: time, weight: weighing.starting_at(time) };
        let first = self.first_ending_at(sender);
        let mut message = Message {
            sender,
            time,
            weighing,
            lightest: limits.threshold * fresh.weight,
            bit: 1 << (mix(sender.index() as u64) % 64),
            is_repeat: first != NONE,
            first,
        };
        let known = self.nodes.len();
        match self.point_parents_at(first) {
            Some(root) => self.nodes[root].record(fresh),
            None => self.add_node(&mut message, NONE, Edge::default(), fresh),
        }

        let friends = graph.incoming(sender);
        if friends.len() <= LOOKUPS_PER_TIE * known {
            for &(friend, edge) in friends.iter().filter(|tie| graph.exists_at(tie.1, time)) {
                let mut path = self.first_ending_at(friend);
                while path != NONE {
                    self.extend(&mut message, path, edge);
                    path = self.nodes[path as usize].same_end;
                }
            }
        } else {
            for path in 0..known {
                let tie = graph.edge(self.nodes[path].person, sender);
                if let Some(edge) = tie.filter(|&edge| graph.exists_at(edge, time)) {
                    self.extend(&mut message, path as u32, edge);
                }
            }
        }
        self.ending_at.insert(sender, message.first);

        self.prune(limits);
        if self.nodes.len() > MOST_NODES {
            return Err(Error::data(
                format!("One keyword has more than {} paths", text::count(MOST_NODES as u64)),
                "Bound the tree's paths, limit the hops, or use the exact method, which lists none",
            ));
        }
        Ok(())
    }

    /// The number of paths of two or more people.
    pub fn path_count(&self) -> usize {
        self.nodes.len() - self.roots
    }

    /// Its paths and its users.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// Counted so that it is the same on every platform.
    pub fn bytes(&self) -> u64 {
        (self.nodes.len() * size_of::<Node>() + self.ending_at.len() * size_of::<(Person, u32)>())
            as u64
    }

    #[inline]
    fn first_ending_at(&self, person: Person) -> u32 {
        self.ending_at.get(&person).copied().unwrap_or(NONE)
    }

    /// Sets `child` in the parents of a list of nodes that end alike, and returns the root among them.
    fn point_parents_at(&mut self, mut path: u32) -> Option<usize> {
        let mut root = None;
        while let Some(&Node { parent, same_end, .. }) = self.nodes.get(path as usize) {
            match self.nodes.get_mut(parent as usize) {
                Some(parent) => parent.child = path,
                None => root = Some(path as usize),
            }
            path = same_end;
        }
        root
    }

    /// Records the flow along `path` and then `edge`, if there is one.
    #[inline]
    fn extend(&mut self, message: &mut Message, path: u32, edge: Edge) {
        let (node, weighing) = (&self.nodes[path as usize], message.weighing);
        let before = if node.latest.arrived < message.time { node.latest } else { node.earlier };
        let flow = Flow { arrived: message.time, weight: before.weight * weighing.discount };
        if flow.weight.is_zero()
            || flow.weight < message.lightest
            || message.time.saturating_sub(before.arrived) > weighing.tau
            || !weighing.allows(node.hops + 1)
        {
            return;
        }
        if message.is_repeat {
            let (child, may_loop) = (node.child as usize, node.signature & message.bit != 0);
            let is_extension =
                |node: &&mut Node| (node.parent, node.person) == (path, message.sender);
            if let Some(child) = self.nodes.get_mut(child).filter(is_extension) {
                child.weight += flow.weight;
                return child.record(flow);
            }
            if may_loop && self.back_from(path as usize).any(|person| person == message.sender) {
                return;
            }
        }
        self.add_node(message, path, edge, flow);
    }

    #[inline]
    fn add_node(&mut self, message: &mut Message, parent: u32, edge: Edge, flow: Flow) {
        let (origin, hops, signature, weight) = match self.nodes.get(parent as usize) {
            Some(parent) => (parent.origin, parent.hops + 1, parent.signature, flow.weight),
            None => (message.sender, 0, 0, Wide::ZERO),
        };
        self.roots += usize::from(hops == 0);
        let same_end = std::mem::replace(&mut message.first, self.nodes.len() as u32);
        self.nodes.push(Node {
            origin,
            person: message.sender,
            parent,
            edge,
            hops,
            same_end,
            child: NONE,
            signature: signature | message.bit,
            weight,
            latest: flow,
            earlier: Flow { weight: Wide::ZERO, ..flow },
        });
    }

    /// The people of a path, last first.
    fn back_from(&self, path: usize) -> impl Iterator<Item = Person> {
        std::iter::successors(self.nodes.get(path), |node| self.nodes.get(node.parent as usize))
            .map(|node| node.person)
    }
}

impl Node {
    #[inline]
    fn record(&mut self, flow: Flow) {
        if self.latest.arrived < flow.arrived {
            self.earlier = self.latest;
        }
        self.latest = flow;
    }
}
