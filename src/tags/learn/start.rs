//! The tags' half of the mixture, and the starting point that it gives EM.

use rand::RngExt;

use super::Corpus;
use super::lanes::{Four, WIDTH, share_of_gap};
use crate::random::{self, Purpose, Random};
use crate::tags::leading;
use crate::tags::model::normalise;
use crate::{Progress, Result};

/// Each topic's tags are pulled toward the overall frequencies by this many uses.
const TAG_PRIOR: f64 = 10.0;
const STEPS: usize = 10;
/// Starts are fitted to a sample with at most so many items for each topic.
const ITEMS_PER_TOPIC: usize = 150;
/// Starts are tried until they have cost about this many multiplications.
const START_WORK: f64 = 5e6;
const MOST_STARTS: f64 = 10.0;
/// Each seed item is the best of this many draws.
const DRAWS: usize = 4;

/// ln p(topic) and ln p(tag | topic).
#[derive(Clone)]
pub(crate) struct TagMixture {
    pub(super) log_prior: Vec<f64>,
    /// By tag, then topic.
    pub(super) log_chances: Vec<f64>,
    frequencies: Vec<f64>,
}

/// The expected counts from which the next mixture is made.
pub(super) struct TagCounts {
    items: Vec<f64>,
    uses: Vec<f64>,
}

impl TagCounts {
    pub fn new(corpus: &Corpus, topics: usize) -> Self {
        Self { items: vec![0.0; topics], uses: vec![0.0; corpus.vocabulary.len() * topics] }
    }

    pub fn add(&mut self, tags: &[(u32, f64)], shares: &[f64]) {
        add_scaled(&mut self.items, shares, 1.0);
        for &(tag, uses) in tags {
            add_scaled(&mut self.uses[tag as usize * shares.len()..], shares, uses);
        }
    }
}

impl TagMixture {
    /// The best of several mixtures that were fitted to the tags alone.
    pub fn start(
        corpus: &Corpus,
        items: &[usize],
        topics: usize,
        seed: u64,
        progress: &Progress,
    ) -> Result<Self> {
        let mut frequencies = vec![1.0; corpus.vocabulary.len()];
        for &(tag, uses) in items.iter().flat_map(|&item| corpus.tags.get(item)) {
            frequencies[tag as usize] += uses;
        }
        normalise(&mut frequencies);
        let mut tagged: Vec<_> = (items.iter().map(|&item| corpus.tags.get(item)))
            .filter(|tags| !tags.is_empty())
            .collect();
        let step = tagged.len().div_ceil(ITEMS_PER_TOPIC * topics).max(1);
        tagged = tagged.into_iter().step_by(step).collect();
        let cells = (tagged.iter().map(|tags| tags.len()).sum::<usize>() * topics * STEPS) as f64;

        let starts = if topics == 1 { 1.0 } else { (START_WORK / cells).clamp(2.0, MOST_STARTS) };
        let mut tried = Vec::new();
        for start in 0..starts as u64 {
            progress.report("Grouping tags", start, starts as u64)?;
            let mut counts = TagCounts::new(corpus, topics);
            let mut rng = random::stream(seed, Purpose::TOPIC_SEEDS, start);
            let nearest = nearest_seeds(&tagged, frequencies.len(), topics, &mut rng);
            let mut shares = vec![0.0; topics];
            for (tags, topic) in tagged.iter().zip(nearest) {
                shares.fill(0.0);
                shares[topic] = 1.0;
                counts.add(tags, &shares);
            }
            let (mut mixture, mut score) = (Self::of(&counts, frequencies.clone()), 0.0);
            for _ in 0..STEPS {
                (counts, score) = (TagCounts::new(corpus, topics), mixture.penalty());
                for tags in &tagged {
                    mixture.score(tags, &mut shares);
                    score += to_shares(&mut shares);
                    counts.add(tags, &shares);
                }
                mixture = mixture.next(&counts);
            }
            tried.push((mixture, score));
        }
        let scores: Vec<_> = tried.iter().map(|(_, score)| *score).collect();
        Ok(tried.swap_remove(leading(&scores)).0)
    }

    pub(super) fn next(&self, counts: &TagCounts) -> Self {
        Self::of(counts, self.frequencies.clone())
    }

    fn of(counts: &TagCounts, frequencies: Vec<f64>) -> Self {
        let topics = counts.items.len();
        let all_items = counts.items.iter().sum::<f64>() + topics as f64;
        let log_prior = counts.items.iter().map(|n| libm::log((n + 1.0) / all_items)).collect();
        let mut totals = vec![TAG_PRIOR; topics];
        counts.uses.chunks(topics).for_each(|uses| add_scaled(&mut totals, uses, 1.0));
        let log_chance = |(cell, uses): (usize, &f64)| {
            libm::log((uses + TAG_PRIOR * frequencies[cell / topics]) / totals[cell % topics])
        };
        let log_chances = counts.uses.iter().enumerate().map(log_chance).collect();
        Self { log_prior, log_chances, frequencies }
    }

    /// Sets `scores` to ln p(topic, tags).
    pub fn score(&self, tags: &[(u32, f64)], scores: &mut [f64]) {
        scores.copy_from_slice(&self.log_prior);
        for &(tag, uses) in tags {
            add_scaled(scores, &self.log_chances[tag as usize * scores.len()..], uses);
        }
    }

    /// The priors' part of the objective.
    pub fn penalty(&self) -> f64 {
        let by_tag = self.log_chances.chunks(self.log_prior.len()).zip(&self.frequencies);
        let tags: f64 = by_tag.map(|(logs, frequency)| frequency * logs.iter().sum::<f64>()).sum();
        TAG_PRIOR * tags + self.log_prior.iter().sum::<f64>()
    }
}

/// Picks `topics` items with unlike tags, as greedy k-means++ does. Returns each item's nearest.
fn nearest_seeds(
    items: &[&[(u32, f64)]],
    vocabulary: usize,
    topics: usize,
    rng: &mut Random,
) -> Vec<usize> {
    let sizes: Vec<f64> = items.iter().map(|tags| tags.iter().map(|tag| tag.1).sum()).collect();
    let lengths: Vec<_> =
        items.iter().map(|tags| tags.iter().map(|tag| tag.1 * tag.1).sum::<f64>().sqrt()).collect();
    let distances_to = |seed: usize| -> Vec<f64> {
        let mut direction = vec![0.0; vocabulary];
        items[seed].iter().for_each(|&(tag, uses)| direction[tag as usize] = uses / lengths[seed]);
        let along = |tags: &[(u32, f64)]| -> f64 {
            tags.iter().map(|&(tag, uses)| uses * direction[tag as usize]).sum()
        };
        let each = items.iter().zip(&lengths).zip(&sizes);
        each.map(|((tags, length), size)| size * (1.0 - along(tags) / length).max(0.0)).collect()
    };

    let mut nearest: Vec<_> = items.iter().map(|_| rng.random_range(0..topics)).collect();
    let mut distances = sizes.clone();
    for topic in (0..topics).filter(|_| !items.is_empty()) {
        let total: f64 = distances.iter().sum();
        let mut drawn = Vec::new();
        for _ in 0..DRAWS {
            let mut left = rng.random::<f64>() * total;
            let seed = distances.iter().position(|distance| {
                left -= distance;
                left < 0.0
            });
            drawn.push(distances_to(seed.unwrap_or(0)));
        }
        let gain = |new: &Vec<f64>| distances.iter().zip(new).map(|(a, b)| (a - b).max(0.0)).sum();
        let gains: Vec<f64> = drawn.iter().map(gain).collect();
        for (item, &distance) in drawn[leading(&gains)].iter().enumerate() {
            if distance < distances[item] {
                (distances[item], nearest[item]) = (distance, topic);
            }
        }
    }
    nearest
}

/// Turns logarithms into shares that sum to 1, and returns the logarithm of their sum.
pub(super) fn to_shares(scores: &mut [f64]) -> f64 {
    let top =
        scores.iter().fold(f64::NEG_INFINITY, |top, &score| if score > top { score } else { top });
    let mut sum = 0.0;
    for four in scores.chunks_mut(WIDTH) {
        let gap = |topic| four.get(topic).map_or(f32::MIN, |score| (score - top) as f32);
        let shares = share_of_gap(Four::from_array(std::array::from_fn(gap))).to_array();
        for (score, share) in four.iter_mut().zip(shares) {
            *score = share.into();
            sum += *score;
        }
    }
    let scale = 1.0 / sum;
    scores.iter_mut().for_each(|share| *share *= scale);
    top + libm::log(sum)
}

/// Adds `scale` times `values` to `sums`, as far as the shorter goes.
#[inline]
fn add_scaled(sums: &mut [f64], values: &[f64], scale: f64) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += scale * value);
}
