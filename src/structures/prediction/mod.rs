//! Whether patterns help to predict who acts, on items that the model has not seen.

mod attributes;
mod cases;

use rand::seq::SliceRandom;

use self::attributes::AttributeFeatures;
use self::cases::Case;

use super::intervals::Jackknife;
use super::patterns::COUNT;
use super::{Inactive, Job, exact};
use crate::data::TieRule;
use crate::random::Purpose;
use crate::stats::agreement::auc;
use crate::stats::interval::student;
use crate::stats::{Estimate, Logistic, Scatter};
use crate::{Dataset, Error, Progress, Result, Time, random, text};

/// The groups of features, in the order in which they are added.
pub(crate) const GROUPS: [&str; 5] = ["basic", "C1", "weak", "moderate", "strong"];
const C1: usize = 1;
const WEAK: usize = 2;

/// The odds, over C1's, from which a pattern is moderate and strong. StructInf's cut-offs of 0.1% and
/// 0.3% are these multiples of its C1.
const CUT_OFFS: [f64; 2] = [1.5, 4.5];
const HELD_OUT: f64 = 0.3;
const FEWEST_ITEMS: usize = 10;
const FEWEST_CASES: usize = 40;
/// Held-out items are left out in this many groups, for the intervals.
const FOLDS: usize = 30;

pub(crate) struct Study {
    /// Each pattern's index into [`GROUPS`].
    pub group_of: [usize; COUNT],
    /// F1 and AUC, as each group is added.
    pub scores: Vec<(f64, Estimate)>,
    /// The AUC with all groups, less that with `basic` and `C1`.
    pub gain: Estimate,
    /// For training and for testing.
    pub items: [usize; 2],
    pub cases: [usize; 2],
    /// The columns about people that are among the basic features.
    pub attributes: Vec<String>,
}

pub(crate) fn study(dataset: &Dataset, tau: Time, seed: u64, progress: &Progress) -> Result<Study> {
    let mut training =
        Job { ties: TieRule::BeforeExposure, ..Job::new(dataset, tau, Inactive::Once) };
    let count = training.items.len();
    if count < FEWEST_ITEMS {
        let has = text::counted(count as u64, "item", "items");
        return Err(Error::data(
            format!("Prediction is tested on items held out, and the log has only {has}"),
            format!("Give a log with {FEWEST_ITEMS} items or more"),
        ));
    }
    training.items.shuffle(&mut random::stream(seed, Purpose::PREDICTION_SPLIT, 0));
    let held_out = training.items.split_off(count - (count as f64 * HELD_OUT).round() as usize);
    let testing = Job { items: held_out, ..training.clone() };
    let (train, test) =
        (cases::balanced(&training, seed, progress)?, cases::balanced(&testing, seed, progress)?);
    let folds = folds(&test);
    if train.len().min(test.len()) < FEWEST_CASES || folds.iter().all(|&fold| fold < 2) {
        return Err(Error::data(
            "Too few exposures end in an action, or too few do not, to train and test a prediction",
            "Give a longer log or another tau",
        ));
    }

    let group_of = groups(&Jackknife::of_counts(&exact::count(&training, progress)?));
    let features = Features::new(&training, AttributeFeatures::new(dataset), group_of);
    let labels = |cases: &[Case]| cases.iter().map(|case| case.acts).collect::<Vec<_>>();
    let (train_labels, test_labels) = (labels(&train), labels(&test));
    let (mut f1s, mut aucs) = (Vec::new(), Vec::new());
    for group in 0..GROUPS.len() {
        progress.report("Fitting models", group as u64, GROUPS.len() as u64)?;
        let rows: Vec<_> = train.iter().map(|case| features.of(case, group, true)).collect();
        let model = Logistic::fit(&rows, &train_labels);
        let scores: Vec<_> =
            test.iter().map(|case| model.score(&features.of(case, group, false))).collect();
        f1s.push(f1(&scores, &test_labels));
        aucs.push(aucs_leaving_out(&scores, &test_labels, &folds));
    }
    let gains: Vec<_> = aucs[GROUPS.len() - 1].iter().zip(&aucs[C1]).map(|(a, b)| a - b).collect();
    Ok(Study {
        group_of,
        scores: f1s.into_iter().zip(aucs.iter().map(|aucs| estimate(aucs, 0.0))).collect(),
        gain: estimate(&gains, -1.0),
        items: [training.items.len(), testing.items.len()],
        cases: [train.len(), test.len()],
        attributes: features.attributes.columns(),
    })
}

/// Odds are compared and not probabilities, so that a pattern can be strong however high C1 is.
fn groups(training: &Jackknife) -> [usize; COUNT] {
    let odds = |pattern| training.probability(pattern).map(|p| p.value / (1.0 - p.value));
    std::array::from_fn(|pattern| match (odds(pattern), odds(0)) {
        _ if pattern == 0 => C1,
        (Some(odds), Some(base)) if training.has_enough_data(pattern) => {
            WEAK + CUT_OFFS.iter().filter(|&&cut_off| odds >= cut_off * base).count()
        }
        _ => WEAK,
    })
}

struct Features<'a> {
    training: &'a Job<'a>,
    /// How many training items each person acted on.
    activity: Vec<u32>,
    attributes: AttributeFeatures<'a>,
    group_of: [usize; COUNT],
}

impl<'a> Features<'a> {
    fn new(training: &'a Job, attributes: AttributeFeatures<'a>, group_of: [usize; COUNT]) -> Self {
        let mut activity = vec![0; training.graph.people_count()];
        let actions = training.items.iter().flat_map(|&item| training.log.first_actions(item));
        actions.for_each(|action| activity[action.person.index()] += 1);
        Self { training, activity, attributes, group_of }
    }

    /// The features of the groups up to `last`. Counts are given as logarithms.
    fn of(&self, case: &Case, last: usize, is_training: bool) -> Vec<f64> {
        let graph = self.training.graph;
        // The case's own item would tell its label.
        let own = is_training && case.ever_acts;
        let basic = [
            graph.followers(case.person).len() as f64,
            graph.incoming(case.person).len() as f64,
            f64::from(self.activity[case.person.index()] - u32::from(own)),
            f64::from(case.adopters),
        ];
        let patterns = (0..COUNT).filter(|&pattern| self.group_of[pattern] <= last);
        let counts = basic.into_iter().chain(patterns.map(|pattern| case.instances[pattern]));
        let mut features: Vec<_> =
            counts.map(libm::log1p).chain(self.attributes.of(case.person)).collect();
        if last >= C1 {
            // Pairs and triples grow with the number of friends. With these, they gain nothing by that.
            let friends = case.instances[0];
            let pairs = friends * (friends - 1.0) / 2.0;
            features.extend([pairs, pairs * (friends - 2.0) / 3.0].map(libm::log1p));
        }
        features
    }
}

/// Each case's fold. The items that have cases are dealt to the folds in turn.
fn folds(cases: &[Case]) -> Vec<usize> {
    let mut items: Vec<_> = cases.iter().map(|case| case.item).collect();
    items.sort_unstable();
    items.dedup();
    cases.iter().map(|case| items.partition_point(|&item| item < case.item) % FOLDS).collect()
}

/// The AUC of all cases, and then of all but each fold.
fn aucs_leaving_out(scores: &[f64], labels: &[bool], folds: &[usize]) -> Vec<f64> {
    let without = |fold: Option<usize>| {
        let kept = (0..scores.len()).filter(|&case| Some(folds[case]) != fold);
        let (scores, labels): (Vec<_>, Vec<_>) =
            kept.map(|case| (scores[case], labels[case])).unzip();
        auc(&scores, &labels).unwrap_or(0.5)
    };
    let used = (0..FOLDS).filter(|fold| folds.contains(fold));
    std::iter::once(None).chain(used.map(Some)).map(without).collect()
}

fn estimate(values: &[f64], least: f64) -> Estimate {
    let (value, left_out) = (values[0], &values[1..]);
    let margin = student(left_out.len() as f64 - 1.0)
        * Scatter::of(left_out.iter().copied()).jackknife_variance().sqrt();
    Estimate { value, low: (value - margin).max(least), high: (value + margin).min(1.0) }
}

fn f1(scores: &[f64], labels: &[bool]) -> f64 {
    let hits = scores.iter().zip(labels).filter(|&(&score, &label)| score > 0.0 && label).count();
    let predicted = scores.iter().filter(|&&score| score > 0.0).count();
    2.0 * hits as f64 / (predicted + labels.iter().filter(|&&label| label).count()) as f64
}
