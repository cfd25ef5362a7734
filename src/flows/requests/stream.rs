//! The flow-path trees of a live stream of messages.

use std::borrow::Cow;

use foldhash::fast::FixedState;
use hashbrown::HashMap;

use super::{FlowsAnswer, FlowsRequest};
use crate::data::{Directory, Graph};
use crate::flows::tree::{Limits, Tree};
use crate::flows::{Query, Sums};
use crate::{Clock, Dataset, Error, Notice, Person, Result, Time, sort};

/// Takes in messages one at a time, keeps none of them, and can rank people at any moment.
///
/// Memory per keyword and work per message are bounded by the request's
/// [`TreeLimits`](super::TreeLimits).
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
    trees: HashMap<String, Tree, FixedState>,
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
            trees: request.keywords.iter().map(|name| (name.clone(), Tree::default())).collect(),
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
        let tree = match self.trees.get_mut(keyword) {
            _ if time > self.query.at => return Ok(()),
            Some(tree) => tree,
            None if self.request.keywords.is_empty() => {
                self.trees.entry(keyword.into()).or_default()
            }
            None => return Ok(()),
        };
        tree.hear(&self.graph, weighing, &self.limits, person, time)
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
            self.request.keywords.iter().filter(|&keyword| self.trees[keyword].is_unused())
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
        self.trees.values().map(Tree::bytes).sum()
    }

    /// The flows so far, weighed at the request's time or else at the last message's.
    pub fn answer(&self) -> FlowsAnswer {
        let empty = if self.request.without_ties { Sums::new } else { Sums::with_ties };
        let mut sums = empty(&self.dataset.graph);
        let mut trees: Vec<_> = self.trees.iter().collect();
        sort::by_key(&mut trees, |&(keyword, _)| keyword);
        trees.iter().for_each(|(_, tree)| tree.add_to(&self.query, &mut sums));
        FlowsAnswer::new(&self.dataset.graph, &self.query, &sums, self.request.top, |at| {
            trees[at].0
        })
    }

    /// How many paths the trees hold now, over all keywords.
    pub fn path_count(&self) -> u64 {
        self.trees.values().map(|tree| tree.path_count() as u64).sum()
    }
}
