//! Exact flows over first uses. The paths lie in a time-ordered DAG, so none has to be listed.

use super::Wide;
use crate::data::{Cascade, Cause, Graph, Item, Log};
use crate::{Progress, Result, Time};

/// I(S1, S2, Q, t), with its decay.
pub(crate) struct Query {
    pub keywords: Vec<Item>,
    /// For each person, whether flows may start there.
    pub origins: Vec<bool>,
    /// For each person, whether flows may end there.
    pub receivers: Vec<bool>,
    pub at: Time,
    /// In ticks.
    pub half_life: Option<f64>,
    /// The longest delay along one tie.
    pub tau: Time,
}

/// The weight of a query's flows, summed in three ways.
pub(crate) struct Sums {
    /// By the person at whom they start.
    pub sent: Vec<Wide>,
    /// By the person at whom they end.
    pub received: Vec<Wide>,
    /// By each edge that they cross.
    pub crossing: Vec<Wide>,
}

/// Sums the flows with one pass forwards and one backwards over each keyword's propagations.
pub(crate) fn sum(graph: &Graph, log: &Log, query: &Query, progress: &Progress) -> Result<Sums> {
    let mut sums = Sums {
        sent: vec![Wide::ZERO; graph.people_count()],
        received: vec![Wide::ZERO; graph.people_count()],
        crossing: vec![Wide::ZERO; graph.edge_count()],
    };
    let mut cascade = Cascade::new(graph);
    for (done, &keyword) in query.keywords.iter().enumerate() {
        progress.report("Following keywords", done as u64, query.keywords.len() as u64)?;
        let uses = log.first_actions(keyword);
        cascade.load(&uses[..uses.partition_point(|action| action.time <= query.at)], query.tau);
        add_keyword(graph, &cascade, query, &mut sums);
    }
    Ok(sums)
}

fn add_keyword(graph: &Graph, cascade: &Cascade, query: &Query, sums: &mut Sums) {
    let uses = cascade.actions();
    let causes = |position: usize| {
        let exists = move |cause: &&Cause| graph.exists_at(cause.edge, uses[position].time);
        cascade.causes(position).iter().filter(exists)
    };
    let weight_as_origin = |position: usize| match query.half_life {
        _ if !query.origins[uses[position].person.index()] => Wide::ZERO,
        Some(half_life) => Wide::exp2((uses[position].time - query.at) as f64 / half_life),
        None => Wide::ONE,
    };

    // The weight of the paths that end at each use, the one that also starts there included.
    let mut arriving = Vec::with_capacity(uses.len());
    for (position, action) in uses.iter().enumerate() {
        let flows: Wide = causes(position).map(|cause| arriving[cause.action as usize]).sum();
        if query.receivers[action.person.index()] {
            sums.received[action.person.index()] += flows;
        }
        arriving.push(flows + weight_as_origin(position));
    }

    // The number of paths of one or more ties from each use to a receiver.
    let mut leaving = vec![Wide::ZERO; uses.len()];
    for (position, action) in uses.iter().enumerate().rev() {
        let mut onward = leaving[position];
        sums.sent[action.person.index()] += weight_as_origin(position) * onward;
        if query.receivers[action.person.index()] {
            onward += Wide::ONE;
        }
        for cause in causes(position) {
            leaving[cause.action as usize] += onward;
            sums.crossing[cause.edge.index()] += arriving[cause.action as usize] * onward;
        }
    }
}
