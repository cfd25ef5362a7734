//! The terms of all of an item's targets under `once`, in one sweep back through time.
//!
//! Each follower keeps a list of their later friends. An action meets each follower's list, which
//! counts the sets of friends in which it is the earliest, and then joins the list. Every set is
//! met once, and it has the outcome of its earliest friend's exposure.

use super::dag::Dag;
use super::links::{self, Friend, Spill, WORD};
use super::lists::Lists;
use super::pairs::{IS_LINKED, Pairs, Rows};
use super::terms::{self, TERMS, Terms, pairs_of};
use crate::structures::job::{add, bucket};
use crate::structures::pace::Pace;
use crate::structures::{ACTIVE, INACTIVE, Job};
use crate::{Person, Result};

/// Sums are kept in 64 bits for this long. A pair adds less than 2^33 to any of them, and an exposure
/// less than the pairs among its action's parents, which the sweep also has to meet one by one.
const STEPS_PER_FLUSH: u64 = 1 << 20;

pub(super) struct Sweep<'a> {
    job: &'a Job<'a>,
    pairs: Pairs,
    lists: Lists,
    spill: Spill,
    busy: Vec<(Person, u32)>,
    /// By bucket and outcome.
    sums: Vec<[[u64; TERMS]; 2]>,
}

impl<'a> Sweep<'a> {
    pub fn new(job: &'a Job) -> Self {
        Self {
            job,
            pairs: Pairs::default(),
            lists: Lists::new(job.graph),
            spill: Spill::default(),
            busy: vec![Default::default(); job.graph.people_count()],
            sums: vec![[[0; TERMS]; 2]; job.buckets()],
        }
    }

    /// Adds the loaded item's terms to `totals`, by bucket and outcome.
    pub fn run(&mut self, dag: &Dag, totals: &mut [[Terms; 2]], pace: &mut Pace) -> Result<()> {
        // A tau shorter than one tick leaves no time in which to be swayed.
        if self.job.tau == 0 {
            return Ok(());
        }
        let Self { job, pairs, lists, spill, busy, sums } = self;
        lists.reset(dag.actions().len() as u32);
        pairs.reset(dag.actions().len());
        spill.clear();
        let mut unflushed = 0;
        for (action, position) in dag.actions().iter().zip(0..dag.actions().len() as u32).rev() {
            let coming = dag.actions()[..=position as usize].iter().rev().map(|next| next.person);
            job.graph.warm_followers(dag.actions().len() - 1 - position as usize, coming);
            let (followers, horizon) = (job.graph.followers(action.person), dag.horizon(position));
            let (open, busy) = lists.stamp(position, horizon, followers, dag.positions(), busy);
            add_as_single_friend(dag, position, followers, open, sums);
            let mut steps = followers.len() as u64;
            if !busy.is_empty() {
                lists.seat(busy);
                let meet_all = |rows: Rows| meet_all(dag, position, busy, lists, spill, rows, sums);
                steps += pairs.focus(dag, position, meet_all);
            }
            unflushed += steps;
            if unflushed >= STEPS_PER_FLUSH {
                flush(sums, totals);
                unflushed = 0;
            }
            pace.finish_action();
            pace.spend(steps.min(STEPS_PER_FLUSH) as usize)?;
        }
        flush(sums, totals);
        Ok(())
    }
}

type Sums = [[[u64; TERMS]; 2]];

/// `open` is the number of followers who have not acted yet.
fn add_as_single_friend(
    dag: &Dag,
    action: u32,
    followers: &[Person],
    open: usize,
    sums: &mut Sums,
) {
    let (horizon, ancestry) = (dag.horizon(action), dag.ancestry(action));
    if let [sums] = sums {
        let active = dag.children(action).len();
        for (outcome, count) in [(ACTIVE, active), (INACTIVE, open - active)] {
            add(&mut sums[outcome], &ancestry.map(|term| term * count as u64));
        }
        return;
    }
    for &follower in followers {
        let acted = dag.positions()[follower.index()];
        if acted >= horizon.later {
            add(&mut sums[bucket(follower, sums.len())][horizon.outcome(acted)], ancestry);
        }
    }
}

/// Meets an action with the lists of its busy followers, and returns the number of pairs.
#[inline(never)]
fn meet_all(
    dag: &Dag,
    action: u32,
    busy: &[(Person, u32)],
    lists: &mut Lists,
    spill: &mut Spill,
    mut rows: Rows,
    sums: &mut Sums,
) -> u64 {
    let (horizon, parents) = (dag.horizon(action), dag.parents(action).len() as u64);
    let mut pairs = 0;
    for &(follower, last) in busy {
        let outcome = horizon.outcome(dag.positions()[follower.index()]);
        let sums = &mut sums[bucket(follower, sums.len())][outcome];
        let (list, slots) = lists.open(follower);
        let end = list.end as usize;
        let meeting = links::meet(&mut slots[list.start as usize..end], horizon.expiry, &mut rows);
        let start = end - meeting.friends;
        slots[end] = Friend::new(action);
        (list.start, list.end) = (start as u32, end as u32 + 1);

        let (count, linked) = (meeting.friends as u64, u64::from(meeting.pairs[IS_LINKED]));
        add(&mut sums[terms::UNLINKED..], &meeting.pairs);
        sums[terms::EARLIER_PARENTS] += parents * count;
        sums[terms::LINKED_EARLIER_PARENTS] += parents * linked;
        sums[terms::TRIPLES] += pairs_of(count);
        sums[terms::LINKS] += linked * (count - 1) + meeting.links;
        sums[terms::FORKS] += pairs_of(linked);
        sums[terms::PATHS] += meeting.paths;
        sums[terms::JOINS] += meeting.joins;
        sums[terms::TRIANGLES] += meeting.triangles;
        sums[terms::LATER_LINKS] += meeting.links;
        pairs += count;

        if meeting.friends > WORD {
            let [paths, triangles] = spill.meet(&slots[start..end], start, &mut rows);
            sums[terms::PATHS] += paths;
            sums[terms::TRIANGLES] += triangles;
        }
        if last < horizon.later && linked > 0 {
            let friends = &slots[start..end];
            let tied =
                friends.iter().rev().take_while(|friend| friend.action < horizon.later).count();
            sums[terms::TIED_LINKS] += tied as u64 * linked;
            sums[terms::TIED_JOINS] += links::tied_joins(friends, tied, &mut rows);
            if meeting.friends > WORD {
                sums[terms::TIED_JOINS] += spill.tied_joins(end - tied..end, start);
            }
        }
    }
    pairs
}

fn flush(sums: &mut Sums, totals: &mut [[Terms; 2]]) {
    let sums = sums.as_flattened_mut().as_flattened_mut();
    add(totals.as_flattened_mut().as_flattened_mut(), sums);
    sums.fill(0);
}
