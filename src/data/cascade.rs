//! One item's propagations: the time-ordered DAG that most estimators start from.

use super::lists::{LOOK_AHEAD, warm};
use super::{Action, Edge, Graph, Lists, Person, TieRule, Time};

const ABSENT: u32 = u32::MAX;

/// An earlier action that may have brought about a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cause {
    /// Its position among the item's actions.
    pub action: u32,
    /// The tie along which the item propagated.
    pub edge: Edge,
}

/// A tie between two people who both took up the item, with their positions among its actions.
#[derive(Clone, Copy, Default)]
pub(crate) struct SharedTie {
    pub edge: Edge,
    pub friend: u32,
    pub follower: u32,
}

/// Working memory that holds the propagations of one item at a time.
pub(crate) struct Cascade<'a> {
    graph: &'a Graph,
    rule: TieRule,
    tau: Time,
    actions: &'a [Action],
    positions: Vec<u32>,
    causes: Lists<Cause>,
    /// Longer than the list, so that a tie can be written before it is known to be shared.
    shared: Vec<SharedTie>,
    shared_count: usize,
    spans: Vec<&'a [(Person, Edge)]>,
}

impl<'a> Cascade<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let positions = vec![ABSENT; graph.people_count()];
        Self {
            graph,
            rule: TieRule::WhenFollowed,
            tau: 0,
            actions: &[],
            positions,
            causes: Lists::default(),
            shared: Vec::new(),
            shared_count: 0,
            spans: Vec::new(),
        }
    }

    pub fn under(self, rule: TieRule) -> Self {
        Self { rule, ..self }
    }

    /// Finds every `u -> v` with `0 < t_v - t_u <= tau` among one item's first actions, along ties
    /// that exist by then.
    ///
    /// Takes time in proportion to the in-degrees of those who acted.
    pub fn load(&mut self, actions: &'a [Action], tau: Time) {
        for action in std::mem::replace(&mut self.actions, actions) {
            self.positions[action.person.index()] = ABSENT;
        }
        for (position, action) in actions.iter().enumerate() {
            self.positions[action.person.index()] = position as u32;
        }
        self.causes.clear();
        self.tau = tau;
        self.find_shared_ties();
        let (graph, rule) = (self.graph, self.rule);
        let mut shared = &self.shared[..self.shared_count];
        for (action, position) in actions.iter().zip(0..) {
            let own = shared.iter().take_while(|tie| tie.follower == position).count();
            let is_cause = |tie: &&SharedTie| {
                let sent = actions[tie.friend as usize].time;
                (1..=tau).contains(&(action.time - sent))
                    && graph.carries(rule, tie.edge, sent, action.time)
            };
            let causes = shared[..own].iter().filter(is_cause);
            self.causes.push(causes.map(|tie| Cause { action: tie.friend, edge: tie.edge }));
            self.causes.get_mut(position as usize).sort_unstable();
            shared = &shared[own..];
        }
    }

    /// No branch here depends on what is read, so in a large network many reads are under way at once.
    fn find_shared_ties(&mut self) {
        let (graph, positions) = (self.graph, &self.positions[..]);
        self.spans.clear();
        self.spans.extend(self.actions.iter().map(|action| graph.incoming(action.person)));
        let mut count = 0;
        for (batch, first) in self.spans.chunks(LOOK_AHEAD).zip((0..).step_by(LOOK_AHEAD)) {
            warm(batch.iter().copied());
            for (friends, follower) in batch.iter().zip(first..) {
                if self.shared.len() < count + friends.len() {
                    self.shared.resize(count + friends.len(), SharedTie::default());
                }
                let shared = &mut self.shared[..];
                for &(friend, edge) in *friends {
                    let friend = positions[friend.index()];
                    shared[count] = SharedTie { edge, friend, follower };
                    count += usize::from(friend != ABSENT);
                }
            }
        }
        self.shared_count = count;
    }

    /// The ties among the item's adopters, whatever their times, by the follower's position.
    pub fn shared_ties(&self) -> &[SharedTie] {
        &self.shared[..self.shared_count]
    }

    pub fn actions(&self) -> &'a [Action] {
        self.actions
    }

    /// The possible causes of the action at a position, earliest first.
    #[inline]
    pub fn causes(&self, position: usize) -> &[Cause] {
        self.causes.get(position)
    }

    /// Whether the action of an edge's source at `sent` was a trial: the target had not acted yet,
    /// and the tie was there in time to carry it.
    #[inline]
    pub fn is_trial(&self, edge: Edge, sent: Time) -> bool {
        let received = self.time_of(self.graph.ends(edge).1).unwrap_or(Time::MAX);
        received > sent
            && self.graph.carries(
                self.rule,
                edge,
                sent,
                received.min(sent.saturating_add(self.tau)),
            )
    }

    /// The edges out of the item's adopters along which there was no trial.
    pub fn void_edges(&self) -> impl Iterator<Item = Edge> {
        self.actions.iter().flat_map(move |action| {
            let edges = self.graph.outgoing(action.person).map(Edge::new);
            edges.filter(move |&edge| !self.is_trial(edge, action.time))
        })
    }

    /// When `person` acted on this item, if ever.
    #[inline]
    pub fn time_of(&self, person: Person) -> Option<Time> {
        self.actions.get(self.positions[person.index()] as usize).map(|action| action.time)
    }
}
