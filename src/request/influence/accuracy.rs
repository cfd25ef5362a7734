//! A sketch's values against the exact ones.

use serde::{Deserialize, Serialize};

use super::scope::Scope;
use super::{SketchAnswer, SketchRequest};
use crate::data::Graph;
use crate::influence::agreement;
use crate::request::{Request, Work};
use crate::{Duration, Person, Result};

/// The paper measures its error on the ties that are at least this strong.
const WEAKEST_MEASURED: f64 = 0.05;
const SIZES: [u32; 9] = [4, 8, 16, 32, 64, 128, 256, 512, 1024];

/// Asks what a sketch gets wrong about this dataset, at its own size and at others.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AccuracyRequest {
    /// The sketch. Its `top` bounds the ties that are compared one by one, to an even sample.
    pub sketch: SketchRequest,
    /// The other sizes. By default they double from 4 to 1,024, or until nothing overflows.
    pub sizes: Option<Vec<u32>>,
}

/// A sketch's error, on the ties whose exact `jaccard` is 0.05 or more.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AccuracyAnswer {
    /// The tau that was used.
    pub tau: Duration,
    /// How many such ties there are.
    pub edges: u64,
    /// The error with the settings that were given.
    pub chosen: Accuracy,
    /// The ties that it could estimate, each beside its exact value.
    pub comparisons: Vec<Comparison>,
    /// The error at the other sizes.
    pub curve: Vec<Accuracy>,
}

/// The error at one size. A measure that too few known ties cannot give is `None`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Accuracy {
    /// The size.
    pub size: u32,
    /// The bytes that the sketch took.
    pub memory: u64,
    /// How many of the ties it could not estimate. The measures leave them out.
    pub unknown: u64,
    /// The mean of |estimate - exact| / exact.
    pub relative_error: Option<f64>,
    /// Pearson's correlation of the estimates with the exact values.
    pub pearson: Option<f64>,
    /// Spearman's rank correlation.
    pub spearman: Option<f64>,
    /// Of the estimates that are not exact, the share whose 95% interval holds the exact value.
    pub coverage: Option<f64>,
}

/// One tie's exact value and its estimate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// Who sways.
    pub source: Person,
    /// Who is swayed.
    pub target: Person,
    /// The exact `jaccard`.
    pub exact: f64,
    /// The sketch's.
    pub estimate: f64,
}

impl Request for AccuracyRequest {
    type Answer = AccuracyAnswer;

    fn answer(&self, work: Work<'_>) -> Result<AccuracyAnswer> {
        work.dataset.require_graph_and_log()?;
        let graph = &work.dataset.graph;
        let settings = SketchRequest { top: None, ..self.sketch.clone() };
        let tau = work.tau(settings.tau)?;
        let scope = Scope::new(work.dataset, tau, settings.window, settings.until);
        let exact = work.counts(scope)?.jaccard();
        let (chosen, comparisons) = measure(graph, &exact, &settings.answer(work)?);

        let mut curve = Vec::new();
        for &size in self.sizes.as_deref().unwrap_or(&SIZES) {
            let sized = SketchRequest { size: Some(size), memory: None, ..settings.clone() };
            let answer = sized.answer(work)?;
            curve.push(measure(graph, &exact, &answer).0);
            if answer.overflowed == 0 && self.sizes.is_none() {
                break;
            }
        }
        let stride = self.sketch.top.map_or(1, |top| comparisons.len().div_ceil(top.max(1)).max(1));
        Ok(AccuracyAnswer {
            tau,
            edges: comparisons.len() as u64 + chosen.unknown,
            chosen,
            comparisons: comparisons.into_iter().step_by(stride).collect(),
            curve,
        })
    }
}

fn measure(graph: &Graph, exact: &[f64], answer: &SketchAnswer) -> (Accuracy, Vec<Comparison>) {
    let mut listed = vec![None; graph.edge_count()];
    for sketched in &answer.edges {
        if let Some(edge) = graph.edge(sketched.source, sketched.target) {
            listed[edge.index()] = Some(sketched);
        }
    }
    let (mut comparisons, mut unknown, mut inexact, mut covered) = (Vec::new(), 0, 0_u64, 0_u64);
    for edge in graph.edges().filter(|edge| exact[edge.index()] >= WEAKEST_MEASURED) {
        let ((source, target), exact) = (graph.ends(edge), exact[edge.index()]);
        let sketched = listed[edge.index()];
        let Some(estimate) = sketched.map_or(Some(0.0), |sketched| sketched.probability) else {
            unknown += 1;
            continue;
        };
        comparisons.push(Comparison { source, target, exact, estimate });
        if let Some(sketched) = sketched.filter(|sketched| sketched.sampled.is_some()) {
            inexact += 1;
            covered += u64::from((sketched.low..=sketched.high).contains(&exact));
        }
    }
    let pairs: Vec<_> = comparisons.iter().map(|tie| (tie.exact, tie.estimate)).collect();
    let errors = pairs.iter().map(|(exact, estimate)| (estimate - exact).abs() / exact);
    let accuracy = Accuracy {
        size: answer.size,
        memory: answer.memory,
        unknown,
        relative_error: (!pairs.is_empty()).then(|| errors.sum::<f64>() / pairs.len() as f64),
        pearson: agreement::pearson(&pairs),
        spearman: agreement::spearman(&pairs),
        coverage: (inexact > 0).then(|| covered as f64 / inexact as f64),
    };
    (accuracy, comparisons)
}
