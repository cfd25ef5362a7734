//! Each tie's chance under each topic, pooled: its chance with no topics, times a few shared factors.
//!
//! One free chance for each tie and topic overfits. So p(u -> v | z) = min(1, p t_z r_vz s_uz), for a
//! topic's strength t, a follower's taste r and a sender's pull s. Each factor is the credit over the
//! expected credit of the ties that share it, with one more of each, which shrinks it toward 1 (a
//! gamma-Poisson estimate). With m ties and Z topics, an update takes O(mZ).

use super::Corpus;
use super::lanes::{Four, ln, ln_of_product};
use crate::data::{Lists, Person};

/// Keep logarithms finite.
pub(super) const LEAST_CHANCE: f32 = 1e-9;
const MOST_CHANCE: f32 = 1.0 - 1e-6;

/// A tie with its chance under no topics.
#[derive(Clone, Copy)]
pub(super) struct Tie {
    source: Person,
    target: Person,
    base: f32,
}

/// A corpus's trials, with all that a step needs of each tie laid out in the order of reading.
pub(crate) struct Trials<'a> {
    pub(super) corpus: &'a Corpus<'a>,
    /// By edge.
    pub(super) ties: Vec<Tie>,
    /// By item: the ties out of its actors that did not fail. The void ones come first, then the causes.
    unfailed: Lists<Tie>,
}

impl<'a> Trials<'a> {
    /// `base` is each edge's chance with no topics.
    pub fn new(corpus: &'a Corpus, base: &[f64]) -> Self {
        let tie = |(edge, &base): (_, &f64)| {
            let (source, target) = corpus.graph.ends(edge);
            Tie { source, target, base: base as f32 }
        };
        let ties: Vec<_> = corpus.graph.edges().zip(base).map(tie).collect();
        let mut unfailed = Lists::default();
        for item in 0..corpus.items() {
            let edges = corpus.void.get(item).iter().chain(corpus.causes_in(item).flatten());
            unfailed.push(edges.map(|&edge| ties[edge as usize]));
        }
        Self { corpus, ties, unfailed }
    }

    #[inline]
    fn void(&self, item: usize) -> &[Tie] {
        &self.unfailed.get(item)[..self.corpus.void.get(item).len()]
    }

    /// The possible causes of each of the item's propagated actions.
    #[inline]
    fn causes(&self, item: usize) -> impl Iterator<Item = &[Tie]> {
        let mut rest = &self.unfailed.get(item)[self.corpus.void.get(item).len()..];
        self.corpus.causes_in(item).map(move |edges| {
            let (causes, later) = rest.split_at(edges.len());
            rest = later;
            causes
        })
    }
}

/// The factors of four topics, by person.
#[derive(Clone)]
pub(super) struct Pooled {
    /// t times r.
    of_followers: Vec<Four>,
    /// s. All 1 unless senders differ.
    of_senders: Vec<Four>,
    /// ln p(all of a person's ties fail).
    log_all_fail: Vec<Four>,
}

/// What the items are expected to hold for one person under each topic.
#[derive(Clone, Copy, Default)]
struct Exposure {
    /// The credit of the ties to them, and what p and the senders' factors alone would make it.
    received: Four,
    expected: Four,
    /// The credit of the ties from them.
    sent: Four,
    /// The items that they acted on.
    activity: Four,
}

impl Pooled {
    /// Every topic starts with the chances that ties have with no topics.
    pub fn new(trials: &Trials) -> Self {
        let ones = vec![Four::ONE; trials.corpus.graph.people_count()];
        let mut pooled =
            Self { of_followers: ones.clone(), of_senders: ones, log_all_fail: Vec::new() };
        pooled.take_logarithms(trials);
        pooled
    }

    #[inline(always)]
    pub fn chances(&self, tie: &Tie) -> Four {
        let factors = self.of_senders[tie.source.index()] * self.of_followers[tie.target.index()];
        (factors * tie.base).fast_max(Four::splat(LEAST_CHANCE)).fast_min(Four::splat(MOST_CHANCE))
    }

    #[inline(always)]
    fn chance_of_any(&self, causes: &[Tie]) -> Four {
        causes.iter().fold(Four::ZERO, |any, tie| any + (Four::ONE - any) * self.chances(tie))
    }

    /// ln p(an item's cascade | topic).
    pub fn log_likelihood(&self, trials: &Trials, item: usize) -> Four {
        let actors = trials.corpus.actors.get(item).iter();
        let mut sum =
            actors.fold(Four::ZERO, |sum, person| sum + self.log_all_fail[person.index()]);
        let unfailed = trials.unfailed.get(item);
        if !unfailed.is_empty() {
            sum -= ln_of_product(unfailed, |tie| Four::ONE - self.chances(tie));
            trials.causes(item).for_each(|causes| sum += ln(self.chance_of_any(causes)));
        }
        sum
    }

    /// The M step, given each item's shares of these topics.
    pub fn update(&mut self, trials: &Trials, shares: &[(usize, Four)], senders_differ: bool) {
        let exposures = self.exposures(trials, shares);
        let total = |part: fn(&Exposure) -> Four| {
            let of_run = |run: &[Exposure]| run.iter().map(part).sum::<Four>();
            // Summing in runs keeps the digits that one long sum would lose.
            exposures.chunks(1024).map(of_run).sum()
        };
        let strength = factor(total(|one| one.received), total(|one| one.expected));
        for (of_follower, one) in self.of_followers.iter_mut().zip(&exposures) {
            *of_follower = strength * factor(one.received, one.expected * strength);
        }
        if senders_differ {
            self.update_senders(trials, shares, &exposures);
        }
        self.take_logarithms(trials);
    }

    /// Every tie out of an actor counts as a trial at first, and then the void ones are taken out.
    fn exposures(&self, trials: &Trials, shares: &[(usize, Four)]) -> Vec<Exposure> {
        let mut all = vec![Exposure::default(); self.of_senders.len()];
        for &(item, share) in shares {
            for person in trials.corpus.actors.get(item) {
                all[person.index()].activity += share;
            }
            for tie in trials.void(item) {
                all[tie.target.index()].expected -=
                    share * self.of_senders[tie.source.index()] * tie.base;
            }
            for causes in trials.causes(item) {
                let scale = share / self.chance_of_any(causes);
                for tie in causes {
                    let credit = scale * self.chances(tie);
                    all[tie.source.index()].sent += credit;
                    all[tie.target.index()].received += credit;
                }
            }
        }
        for tie in &trials.ties {
            let pull = all[tie.source.index()].activity * self.of_senders[tie.source.index()];
            all[tie.target.index()].expected += pull * tie.base;
        }
        all
    }

    fn update_senders(
        &mut self,
        trials: &Trials,
        shares: &[(usize, Four)],
        exposures: &[Exposure],
    ) {
        let of_follower = |tie: &Tie| self.of_followers[tie.target.index()] * tie.base;
        let graph = trials.corpus.graph;
        let of_ties = |person: Person| {
            trials.ties[graph.outgoing(person)].iter().map(of_follower).sum::<Four>()
        };
        let mut expected: Vec<_> = graph
            .people()
            .zip(exposures)
            .map(|(person, one)| one.activity * of_ties(person))
            .collect();
        for &(item, share) in shares {
            for tie in trials.void(item) {
                expected[tie.source.index()] -= share * of_follower(tie);
            }
        }
        self.of_senders = exposures
            .iter()
            .zip(expected)
            .map(|(one, expected)| factor(one.sent, expected))
            .collect();
    }

    fn take_logarithms(&mut self, trials: &Trials) {
        let graph = trials.corpus.graph;
        let all_fail = |person| {
            ln_of_product(&trials.ties[graph.outgoing(person)], |tie| Four::ONE - self.chances(tie))
        };
        self.log_all_fail = graph.people().map(all_fail).collect();
    }
}

/// Rounding may leave an expectation a little below zero.
#[inline(always)]
fn factor(credit: Four, expected: Four) -> Four {
    (credit + 1.0) / (expected.fast_max(Four::ZERO) + 1.0)
}
