//! EM for a mixture of topic-aware independent cascades.
//!
//! The E step gives each item a posterior over topics, from its tags and its cascade. The M step
//! fits the tags' chances, and the [`pooled`](super::pooled) factors on the ties. With Z topics a
//! step takes O(Z(actions + causes + ties)).

use super::lanes::{Four, WIDTH};
use super::pooled::{LEAST_CHANCE, Pooled, Trials};
use super::start::{TagCounts, TagMixture, to_shares};
use crate::tags::TopicTables;
use crate::{Progress, Result, sort};

/// An item whose shares of four topics are all below this adds nothing to their factors.
const LEAST_SHARE: f64 = 1e-4;

/// What to fit.
#[derive(Clone, Copy)]
pub(crate) struct FitPlan {
    pub topics: usize,
    /// Whether a topic may make some senders more persuasive, and not only some followers keener.
    pub senders_differ: bool,
    pub steps: usize,
    /// EM ends sooner, when a step changes the log-likelihood by less than this share.
    pub tolerance: f64,
    pub seed: u64,
}

/// A model as EM holds it.
pub(crate) struct Fit<'a> {
    trials: &'a Trials<'a>,
    plan: FitPlan,
    pub(crate) tags: TagMixture,
    /// For four topics each. The last may have some to spare.
    ties: Vec<Pooled>,
}

impl<'a> Fit<'a> {
    /// Fits the model to some of the corpus's items, from `start` or else from their tags alone.
    pub fn new(
        trials: &'a Trials<'a>,
        items: &[usize],
        start: Option<TagMixture>,
        plan: FitPlan,
        progress: &Progress,
    ) -> Result<Self> {
        let from_tags =
            || TagMixture::start(trials.corpus, items, plan.topics, plan.seed, progress);
        let tags = start.map_or_else(from_tags, Ok)?;
        let ties = vec![Pooled::new(trials); plan.topics.div_ceil(WIDTH)];
        let mut fit = Self { trials, plan, tags, ties };
        let stage =
            format!("Learning {}", crate::text::counted(plan.topics as u64, "topic", "topics"));
        let mut before = f64::NEG_INFINITY;
        for step in 0..plan.steps {
            progress.report(&stage, step as u64, plan.steps as u64)?;
            let now = fit.step(items);
            if (now - std::mem::replace(&mut before, now)).abs() < plan.tolerance * now.abs() {
                break;
            }
        }
        Ok(fit)
    }

    /// Returns the log-likelihood before the step.
    fn step(&mut self, items: &[usize]) -> f64 {
        let (trials, topics) = (self.trials, self.plan.topics);
        // One pass for each four topics keeps their factors in the cache.
        let of_cascades = |pooled: &Pooled| -> Vec<_> {
            items.iter().map(|&item| pooled.log_likelihood(trials, item)).collect()
        };
        let of_cascades: Vec<_> = self.ties.iter().map(of_cascades).collect();

        let (mut counts, mut log_likelihood) = (TagCounts::new(trials.corpus, topics), 0.0);
        let (mut shares, mut by_four) = (vec![0.0; topics], vec![Vec::new(); self.ties.len()]);
        for (place, &item) in items.iter().enumerate() {
            let tags = trials.corpus.tags.get(item);
            self.tags.score(tags, &mut shares);
            add_fours(&mut shares, of_cascades.iter().map(|scores| scores[place]));
            log_likelihood += to_shares(&mut shares);
            counts.add(tags, &shares);
            for (list, four) in by_four.iter_mut().zip(shares.chunks(WIDTH)) {
                if four.iter().any(|&share| share >= LEAST_SHARE) {
                    let narrow = |topic| four.get(topic).map_or(0.0, |&share| share as f32);
                    list.push((item, Four::from_array(std::array::from_fn(narrow))));
                }
            }
        }
        self.tags = self.tags.next(&counts);
        for (pooled, shares) in self.ties.iter_mut().zip(&by_four) {
            pooled.update(trials, shares, self.plan.senders_differ);
        }
        log_likelihood
    }

    /// ln p(tags) and ln p(cascade | tags) of an item.
    pub fn log_likelihoods(&self, item: usize) -> (f64, f64) {
        let mut scores = vec![0.0; self.plan.topics];
        self.tags.score(self.trials.corpus.tags.get(item), &mut scores);
        let of_tags = to_shares(&mut scores.clone());
        add_fours(
            &mut scores,
            self.ties.iter().map(|pooled| pooled.log_likelihood(self.trials, item)),
        );
        (of_tags, to_shares(&mut scores) - of_tags)
    }

    /// The model, with its commonest topic first.
    pub fn model(&self) -> TopicTables {
        let (topics, log_prior) = (self.plan.topics, &self.tags.log_prior);
        let mut order: Vec<_> = (0..topics).collect();
        sort::falling(&mut order, |&topic| log_prior[topic]);
        let sorted = |logs: &[f64]| -> Vec<f64> {
            logs.chunks(topics)
                .flat_map(|row| order.iter().map(move |&z| libm::exp(row[z])))
                .collect()
        };
        let unclamped = |chance| if chance <= LEAST_CHANCE { 0.0 } else { chance };
        let (mut edge_chances, mut chances) =
            (Vec::with_capacity(self.trials.ties.len() * topics), Vec::new());
        for tie in &self.trials.ties {
            chances.clear();
            chances.extend(self.ties.iter().map(|pooled| pooled.chances(tie).to_array()));
            edge_chances
                .extend(order.iter().map(|&topic| unclamped(chances.as_flattened()[topic])));
        }
        TopicTables {
            prior: sorted(log_prior),
            tags: self.trials.corpus.vocabulary.clone(),
            tag_chances: sorted(&self.tags.log_chances),
            edge_chances,
        }
    }
}

#[inline]
fn add_fours(scores: &mut [f64], fours: impl Iterator<Item = Four>) {
    for (scores, four) in scores.chunks_mut(WIDTH).zip(fours) {
        scores.iter_mut().zip(four.to_array()).for_each(|(score, more)| *score += f64::from(more));
    }
}
