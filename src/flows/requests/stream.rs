//! The flow-path trees of a live stream of messages.

use std::borrow::Cow;

use foldhash::fast::FixedState;
use hashbrown::HashMap;

use super::{FlowsAnswer, FlowsRequest};
use crate::data::{Directory, Graph};
use crate::flows::tree::{Limits, Tree};
use crate::flows::{Query, Sums};
use crate::text::counted;
use crate::{Clock, Dataset, Error, Notice, Person, Result, Time};

/// The trees of all keywords hold at most about so many paths and users: some 100 MB.
const MOST_NODES: usize = 500_000;

/// Takes in messages one at a time, keeps none of them, and can rank people at any moment.
///
/// Memory per keyword and work per message are bounded by the request's
/// [`TreeLimits`](super::TreeLimits). Where it names no keywords and the trees grow too large in all, those
/// that have long been idle are retired: their flows still count, but a later use starts afresh.
///
/// ```
/// use ripplescope::Progress;
/// use ripplescope::read::{Input, read};
/// use ripplescope::request::flows::{FlowStream, FlowsRequest};
///
/// let graph = Input::graph("graph.csv", "source,target\nann,bob\n".as_bytes());
/// let network = read(vec![graph], &Progress::silent())?.dataset;
/// let (ann, bob) = (network.person("ann")?, network.person("bob")?);
///
/// let mut stream = FlowStream::new(&network, &FlowsRequest::default())?;
/// for (person, time) in [(ann, 1), (bob, 2), (bob, 5)] {
///     stream.push(person, "jazz", time)?;
/// }
/// assert_eq!(stream.answer().influencers[0].person, ann);
/// assert_eq!(stream.answer().total_flow, Some(2.0));
/// # Ok::<(), ripplescope::Error>(())
/// ```
pub struct FlowStream<'a> {
    dataset: &'a Dataset,
    /// The dataset's ties, on the stream's clock.
    graph: Cow<'a, Graph>,
    clock: Clock,
    people: Directory<'a>,
    request: FlowsRequest,
    query: Query,
    limits: Limits,
    latest: Option<Time>,
    /// Each with the time of its last message.
    trees: HashMap<String, (Tree, Time), FixedState>,
    nodes: usize,
    most_nodes: usize,
    /// The flows of the retired keywords, and their number.
    retired: Sums,
    retired_count: u64,
}

impl<'a> FlowStream<'a> {
    /// A stream over the dataset's network. Its log is not read, and the method is always the tree.
    pub fn new(dataset: &'a Dataset, request: &FlowsRequest) -> Result<Self> {
        Self::with_clock(dataset, request, dataset.clock)
    }

    /// The same for messages that have a clock of their own, as [`stream`](crate::read::stream) gives it.
    pub fn with_clock(dataset: &'a Dataset, request: &FlowsRequest, clock: Clock) -> Result<Self> {
        dataset.require_graph()?;
        if request.topic.is_some() {
            let cause = "A stream has no log from which to tell a keyword's topic";
            return Err(Error::data(cause, "Leave the topic out, or ask an engine"));
        }
        Ok(Self {
            dataset,
            graph: dataset.graph.retimed(dataset.clock, clock),
            clock,
            people: Directory::new(dataset),
            request: request.clone(),
            query: request.query(dataset, clock, request.at.unwrap_or(0), 0)?,
            limits: request.tree.checked()?,
            latest: None,
            trees: request.keywords.iter().map(|name| (name.clone(), Default::default())).collect(),
            nodes: 0,
            most_nodes: if request.keywords.is_empty() { MOST_NODES } else { usize::MAX },
            retired: if request.without_ties {
                Sums::new(&dataset.graph)
            } else {
                Sums::with_ties(&dataset.graph)
            },
            retired_count: 0,
        })
    }

    /// Takes in a message, unless the request's keywords or time leave it out. Times may not fall.
    pub fn push(&mut self, person: Person, keyword: &str, time: Time) -> Result<()> {
        self.dataset.require_people(&[person])?;
        let weighing = &mut self.query.weighing;
        match self.latest {
            None => weighing.reference = time,
            Some(latest) if time < latest => {
                let [time, latest] = [time, latest].map(|time| self.clock.format_exactly(time));
                let cause = format!("A message of {time} came after one of {latest}");
                return Err(Error::data(cause, "Sort the messages by time"));
            }
            Some(_) => {}
        }
        self.request.check_half_life(weighing, time.saturating_sub(weighing.reference))?;
        self.latest = Some(time);
        self.query.at = self.request.at.unwrap_or(time);
        let (tree, last) = match self.trees.get_mut(keyword) {
            _ if time > self.query.at => return Ok(()),
            Some(tree) => tree,
            None if self.request.keywords.is_empty() => {
                self.trees.entry(keyword.into()).or_default()
            }
            None => return Ok(()),
        };
        let before = tree.node_count();
        tree.hear(&self.graph, weighing, &self.limits, person, time)?;
        (*last, self.nodes) = (time, self.nodes + tree.node_count() - before);
        if self.nodes > self.most_nodes {
            self.retire_idle_keywords();
        }
        Ok(())
    }

    /// Sums and drops the trees that have been idle the longest, until half the room is free.
    #[cold]
    fn retire_idle_keywords(&mut self) {
        let mut trees: Vec<_> = self.trees.drain().collect();
        trees.sort_unstable_by(|a, b| (a.1.1, &a.0).cmp(&(b.1.1, &b.0)));
        let latest = trees.pop();
        for (keyword, (tree, last)) in trees {
            if self.nodes > self.most_nodes / 2 {
                tree.add_to(&self.query, &mut self.retired);
                self.nodes -= tree.node_count();
                self.retired_count += 1;
            } else {
                self.trees.insert(keyword, (tree, last));
            }
        }
        self.trees.extend(latest);
        self.retired.retired = self.retired.total();
        self.retired.keywords.clear();
        // One keyword with a very loose bound may fill the room alone.
        self.most_nodes = self.most_nodes.max(2 * self.nodes);
    }

    /// Like [`Self::push`], for someone named by id or label. Those outside the network are only counted.
    pub fn push_named(&mut self, person: &str, keyword: &str, time: Time) -> Result<()> {
        self.people.find(person).map_or(Ok(()), |person| self.push(person, keyword, time))
    }

    /// The last answer, which also tells of unused keywords and of people outside the network.
    ///
    /// It fails if nobody who was named is in the network.
    pub fn finish(self) -> Result<FlowsAnswer> {
        let mut answer = self.answer();
        answer.notices.extend(self.people.conclude()?);
        for keyword in
            self.request.keywords.iter().filter(|&keyword| self.trees[keyword].0.node_count() == 0)
        {
            let message = format!(
                "Nobody in the network used \"{keyword}\". A stream takes a keyword exactly as it is spelled."
            );
            answer.notices.push(Notice::new("unused_keyword", 1, message));
        }
        Ok(answer)
    }

    /// Roughly how many bytes the trees take now.
    pub fn memory(&self) -> u64 {
        self.trees.values().map(|(tree, _)| tree.bytes()).sum()
    }

    /// The flows so far, weighed at the request's time or else at the last message's.
    pub fn answer(&self) -> FlowsAnswer {
        let mut sums = self.retired.clone();
        let mut trees: Vec<_> = self.trees.iter().collect();
        trees.sort_unstable_by_key(|&(keyword, _)| keyword);
        trees.iter().for_each(|(_, (tree, _))| tree.add_to(&self.query, &mut sums));
        let mut answer =
            FlowsAnswer::new(&self.graph, &self.query, &sums, self.request.top, |at| trees[at].0);
        if self.retired_count > 0 {
            let keywords = counted(self.retired_count, "idle keyword was", "idle keywords were");
            let message = format!(
                "{keywords} retired to save memory. Their flows count, but a later use of one starts afresh."
            );
            answer.notices.push(Notice::new("retired_keywords", self.retired_count, message));
        }
        answer
    }

    /// How many paths the trees hold now, over all keywords.
    pub fn path_count(&self) -> u64 {
        self.trees.values().map(|(tree, _)| tree.path_count() as u64).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn retired_keywords_keep_their_flows_and_free_their_memory() {
        let network =
            Dataset::builder().ties([("a", "b"), ("b", "c"), ("a", "c")]).build().unwrap();
        let [mut roomy, mut cramped] =
            [(); 2].map(|()| FlowStream::new(&network, &FlowsRequest::default()).unwrap());
        cramped.most_nodes = 100;
        for time in 0..3000 {
            let (person, keyword) = (Person::new(time % 3), (time / 3).to_string());
            for stream in [&mut roomy, &mut cramped] {
                stream.push(person, &keyword, time as Time).unwrap();
            }
            assert!(cramped.path_count() <= 100);
        }
        let (all, kept) = (roomy.answer(), cramped.answer());
        assert_eq!((all.total_flow, &kept.notices[0].kind[..]), (Some(4000.0), "retired_keywords"));
        assert_eq!(
            (kept.total_flow, kept.influencers, kept.influenced, kept.ties),
            (all.total_flow, all.influencers, all.influenced, all.ties)
        );
    }
}
