//! The network: who can influence whom.

use std::borrow::Cow;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::lists::{LOOK_AHEAD, warm};
use super::{Clock, Edge, Lists, Person, Time};

/// One row of a graph file.
#[derive(Clone, Copy)]
pub(crate) struct TieRow {
    pub source: Person,
    pub target: Person,
    /// NaN for none.
    pub weight: f64,
    /// [`ALWAYS`] for none.
    pub time: Time,
    /// Whether it is the way back of an undirected tie, and so no row of its own.
    pub is_mirror: bool,
}

/// The time of a tie that has always been there.
pub(super) const ALWAYS: Time = Time::MIN;

/// From when a tie that has a time can carry an item.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TieRule {
    /// It exists when the follower acts. Estimates use this, and so hold the responses on record:
    /// the replies and reshares that made their own tie.
    WhenFollowed,
    /// It is older than the sender's action. Tests use this, since a response is no evidence.
    BeforeExposure,
}

/// Directed ties with no loops and no repeats. `u -> v` means that u can influence v.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Graph {
    given: bool,
    inferred: bool,
    /// By source and sorted, so a position among the values is an [`Edge`].
    followers: Lists<Person>,
    sources: Vec<Person>,
    /// By target, sorted by source.
    incoming: Lists<(Person, Edge)>,
    weights: Option<Vec<f64>>,
    times: Option<Vec<Time>>,
}

impl Graph {
    /// `ties` are sorted and distinct. `given` is whether any file described a network.
    pub(super) fn new(people: usize, ties: &[TieRow], given: bool) -> Self {
        let by_source = ties.iter().map(|tie| (tie.source.index(), tie.target));
        let by_target = ties
            .iter()
            .enumerate()
            .map(|(edge, tie)| (tie.target.index(), (tie.source, Edge::new(edge))));
        let timed = ties.iter().any(|tie| tie.time != ALWAYS);
        let weighted = !ties.iter().any(|tie| tie.weight.is_nan());
        Self {
            given,
            inferred: false,
            followers: Lists::grouped(people, by_source),
            sources: ties.iter().map(|tie| tie.source).collect(),
            incoming: Lists::grouped(people, by_target),
            weights: weighted.then(|| ties.iter().map(|tie| tie.weight).collect()),
            times: timed.then(|| ties.iter().map(|tie| tie.time).collect()),
        }
    }

    /// A network of guessed `(source, target)` pairs, which are sorted and distinct.
    pub fn inferred(people: usize, pairs: &[(Person, Person)]) -> Self {
        let tie = |&(source, target): &_| TieRow {
            source,
            target,
            weight: f64::NAN,
            time: ALWAYS,
            is_mirror: false,
        };
        let ties: Vec<_> = pairs.iter().map(tie).collect();
        Self { inferred: true, ..Self::new(people, &ties, true) }
    }

    /// The same people, with only the ties into every `step`-th of them.
    pub fn thinned(&self, step: usize) -> Self {
        let row = |edge: Edge| {
            let ((source, target), time) = (self.ends(edge), self.time(edge).unwrap_or(ALWAYS));
            TieRow { source, target, weight: f64::NAN, time, is_mirror: false }
        };
        let ties: Vec<_> =
            self.edges().map(row).filter(|tie| tie.target.index().is_multiple_of(step)).collect();
        Self::new(self.people_count(), &ties, self.given)
    }

    pub fn is_inferred(&self) -> bool {
        self.inferred
    }

    /// Divides the weights of each person's incoming ties by their sum.
    pub fn scale_weights(&mut self) {
        let Some(weights) = &mut self.weights else { return };
        for incoming in self.incoming.iter() {
            let sum: f64 = incoming.iter().map(|(_, edge)| weights[edge.index()]).sum();
            if sum > 0.0 {
                incoming.iter().for_each(|(_, edge)| weights[edge.index()] /= sum);
            }
        }
    }

    /// When the tie was made, if a file says.
    pub fn time(&self, edge: Edge) -> Option<Time> {
        Some(self.times.as_ref()?[edge.index()]).filter(|&time| time != ALWAYS)
    }

    /// Whether a tie also runs the other way.
    pub fn is_returned(&self, edge: Edge) -> bool {
        let (source, target) = self.ends(edge);
        self.edge(target, source).is_some()
    }

    pub fn is_given(&self) -> bool {
        self.given
    }

    pub fn people_count(&self) -> usize {
        self.followers.len()
    }

    pub fn edge_count(&self) -> usize {
        self.sources.len()
    }

    pub fn people(&self) -> impl ExactSizeIterator<Item = Person> + Clone + use<> {
        (0..self.people_count()).map(Person::new)
    }

    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge> + Clone + use<> {
        (0..self.edge_count()).map(Edge::new)
    }

    /// An edge's source and target.
    #[inline]
    pub fn ends(&self, edge: Edge) -> (Person, Person) {
        (self.sources[edge.index()], self.followers.values()[edge.index()])
    }

    /// Those whom `person` can influence, in order.
    #[inline]
    pub fn followers(&self, person: Person) -> &[Person] {
        self.followers.get(person.index())
    }

    /// Call at each `turn` of a loop over people: now and then it [`warm`]s the followers of those who are `coming`.
    #[inline]
    pub fn warm_followers(&self, turn: usize, coming: impl Iterator<Item = Person>) {
        if turn.is_multiple_of(LOOK_AHEAD) {
            warm(coming.take(LOOK_AHEAD).map(|person| self.followers(person)));
        }
    }

    /// The indexes of the edges to [`Self::followers`], for slicing anything kept per edge.
    #[inline]
    pub fn outgoing(&self, person: Person) -> Range<usize> {
        self.followers.range(person.index())
    }

    /// Those who can influence `person`, in order, each with the edge from them.
    #[inline]
    pub fn incoming(&self, person: Person) -> &[(Person, Edge)] {
        self.incoming.get(person.index())
    }

    pub fn edge(&self, source: Person, target: Person) -> Option<Edge> {
        let offset = self.followers(source).binary_search(&target).ok()?;
        Some(Edge::new(self.outgoing(source).start + offset))
    }

    /// The file's weight for each edge, if every edge has one. They need not be probabilities.
    pub fn weights(&self) -> Option<&[f64]> {
        self.weights.as_deref()
    }

    /// Whether any tie has a time.
    #[inline]
    pub fn is_timed(&self) -> bool {
        self.times.is_some()
    }

    /// Whether the tie can carry what its source did at `sent` to a follower at `received`.
    #[inline]
    pub fn carries(&self, rule: TieRule, edge: Edge, sent: Time, received: Time) -> bool {
        self.exists_at(edge, if rule == TieRule::WhenFollowed { received } else { sent - 1 })
    }

    /// The same ties, with their times moved from one clock to another.
    pub fn retimed(&self, from: Clock, to: Clock) -> Cow<'_, Self> {
        let Some(times) = self.times.as_ref().filter(|_| from != to) else {
            return Cow::Borrowed(self);
        };
        let convert = |&time: &Time| if time == ALWAYS { time } else { from.convert(time, to) };
        Cow::Owned(Self { times: Some(times.iter().map(convert).collect()), ..self.clone() })
    }

    /// Whether the tie had been made by `time`. One with no time has always been there.
    #[inline]
    pub fn exists_at(&self, edge: Edge, time: Time) -> bool {
        self.times.as_ref().is_none_or(|times| times[edge.index()] <= time)
    }
}
