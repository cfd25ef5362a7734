//! The sufficient statistics of every estimator: propagations, trials and unions for each tie.
//!
//! Each item's adopters are looked up among one another's friends. It takes O(sum of the in-degrees
//! of all actions).

use crate::data::{Action, Cascade, Edge, Graph, Lists, SharedTie, TieRule};
use crate::{Progress, Result, Time};

/// Counts for each edge `u -> v`.
pub(crate) struct Counts {
    /// The items that propagated along it.
    pub propagated: Vec<u64>,
    /// The items that u acted on, and v strictly later or never, while there was a tie.
    pub trials: Vec<u64>,
    /// The items that u or v acted on.
    pub either: Vec<u64>,
    /// For each action with several possible causes, their edges, [in the order](by_follower) that suits EM.
    pub contested: Lists<Edge>,
    /// The propagations along a tie that was made only after its source had acted.
    pub responses: u64,
}

impl Counts {
    /// Counts in one pass, in time proportional to the in-degrees of all who acted.
    ///
    /// `items` holds each item's first actions, in time order.
    pub fn new(graph: &Graph, items: &[&[Action]], tau: Time, progress: &Progress) -> Result<Self> {
        let zeros = || vec![0_u64; graph.edge_count()];
        let (mut propagated, mut both, mut void) = (zeros(), zeros(), zeros());
        let mut activity = vec![0_u64; graph.people_count()];
        let (mut contested, mut responses) = (Lists::default(), 0);
        let mut cascade = Cascade::new(graph);

        for (done, actions) in items.iter().enumerate() {
            progress.report("Finding propagations", done as u64, items.len() as u64)?;
            cascade.load(actions, tau);
            if graph.is_timed() {
                cascade.void_edges().for_each(|edge| void[edge.index()] += 1);
            }
            for &SharedTie { edge, friend, follower } in cascade.shared_ties() {
                both[edge.index()] += 1;
                // Without times on ties, these are all the void ones, and are found for free.
                let is_late = actions[friend as usize].time >= actions[follower as usize].time;
                void[edge.index()] += u64::from(is_late && !graph.is_timed());
            }
            for (position, action) in cascade.actions().iter().enumerate() {
                activity[action.person.index()] += 1;
                let causes = cascade.causes(position);
                for cause in causes {
                    propagated[cause.edge.index()] += 1;
                    let sent = actions[cause.action as usize].time;
                    responses += u64::from(!graph.carries(
                        TieRule::BeforeExposure,
                        cause.edge,
                        sent,
                        action.time,
                    ));
                }
                if causes.len() > 1 {
                    contested.push(causes.iter().map(|cause| cause.edge));
                }
            }
        }

        let (trials, either) = graph
            .edges()
            .map(|edge| {
                let (source, target) = graph.ends(edge);
                let (sent, received) = (activity[source.index()], activity[target.index()]);
                (sent - void[edge.index()], sent + received - both[edge.index()])
            })
            .unzip();
        Ok(Self {
            propagated,
            trials,
            either,
            contested: by_follower(graph, &contested),
            responses,
        })
    }

    pub fn any_propagated(&self) -> bool {
        self.propagated.iter().any(|&count| count > 0)
    }

    /// Propagated items over the items of either person.
    pub fn jaccard(&self) -> Vec<f64> {
        self.propagated_over(&self.either)
    }

    /// Propagated items over trials.
    pub fn bernoulli(&self) -> Vec<f64> {
        self.propagated_over(&self.trials)
    }

    /// The propagations that had no other possible cause.
    pub fn uncontested(&self) -> Vec<f64> {
        let mut sole: Vec<_> = self.propagated.iter().map(|&count| count as f64).collect();
        for edge in self.contested.values() {
            sole[edge.index()] -= 1.0;
        }
        sole
    }

    fn propagated_over(&self, totals: &[u64]) -> Vec<f64> {
        let ratio = |(&part, &whole): (&u64, &u64)| part as f64 / whole.max(1) as f64;
        self.propagated.iter().zip(totals).map(ratio).collect()
    }
}

/// Orders actions' causes by runs of followers, who share their edges, and within a run by their number.
///
/// EM then finds the edges in the cache, and the processor foresees where each list ends.
pub(crate) fn by_follower(graph: &Graph, contested: &Lists<Edge>) -> Lists<Edge> {
    const FOLLOWERS_IN_A_RUN: usize = 512;
    let key = |(place, causes): (usize, &[Edge])| {
        let run = graph.ends(causes[0]).1.index() / FOLLOWERS_IN_A_RUN;
        ((run as u64) << 32 | causes.len() as u64, place)
    };
    let mut order: Vec<_> = contested.iter().enumerate().map(key).collect();
    order.sort_unstable();
    let mut sorted = Lists::with_capacity(contested.values().len());
    order.into_iter().for_each(|(_, place)| sorted.push(contested.get(place).iter().copied()));
    sorted
}
