//! What the tree's pruning loses, measured against the exact method.

use serde::{Deserialize, Serialize};

use super::{FlowsRequest, TreeLimits};
use crate::Result;
use crate::engine::{Request, Work};
use crate::flows::{FlowSearch, Sums};

/// Asks how trees of several sizes differ from the exact method. Both hear first uses only.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PruningRequest {
    /// The flows to sum. Of its method and tree limits, only the threshold is used.
    pub flows: FlowsRequest,
    /// The values of [`TreeLimits::max_paths`] to try.
    pub max_paths: Vec<usize>,
    /// The values of [`TreeLimits::alpha`] to try with each.
    pub alphas: Vec<f64>,
}

impl Default for PruningRequest {
    fn default() -> Self {
        Self {
            flows: FlowsRequest::default(),
            max_paths: vec![10, 30, 100, 300, 1000, 3000, 10_000],
            alphas: vec![0.25, 0.5, 0.75, 0.95],
        }
    }
}

/// What each tree loses.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PruningAnswer {
    /// How many influencers the exact top ten holds: fewer than ten where fewer have any flow.
    pub top_size: u64,
    /// One row for each number of paths and each alpha, in the request's order.
    pub losses: Vec<PruningLoss>,
}

/// How one tree differs from the exact method.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PruningLoss {
    /// QUIS's N.
    pub max_paths: usize,
    /// The part of N that a pruning leaves.
    pub alpha: f64,
    /// The part of the total flow that is lost.
    pub flow_lost: f64,
    /// QUIS's Theorem 1: the most that one pruning loses, if the paths' weights follow Zipf's law.
    pub paper_bound: f64,
    /// The part of a keyword's flow that is lost, on average over the keywords that flow.
    pub mean_keyword_loss: f64,
    /// The part of the influencers' shares that goes to the wrong people.
    pub share_error: f64,
    /// How many of the exact top ten influencers are in the tree's.
    pub top_ten_kept: u64,
}

impl Request for PruningRequest {
    type Answer = PruningAnswer;

    fn answer(&self, work: Work<'_>) -> Result<PruningAnswer> {
        self.flows.search(work, |search| {
            let exact = FlowSearch { limits: None, ..search }.sums()?;
            let mut losses = Vec::new();
            for &max_paths in &self.max_paths {
                for &alpha in &self.alphas {
                    let limits = TreeLimits { max_paths, alpha, ..self.flows.tree };
                    let tree =
                        FlowSearch { limits: Some(limits.checked()?), repeats: false, ..search };
                    losses.push(PruningLoss::new(limits, &tree.sums()?, &exact));
                }
            }
            Ok(PruningAnswer { top_size: top_ten(&exact).len() as u64, losses })
        })
    }
}

impl PruningLoss {
    fn new(limits: TreeLimits, tree: &Sums, exact: &Sums) -> Self {
        let (kept, total) = (tree.total(), exact.total());
        // Sums in different orders differ in their last digits, which is no loss.
        let tidy = |loss: f64| if loss < 1e-12 || total.is_zero() { 0.0 } else { loss };
        let keyword_losses: Vec<_> = (tree.keywords.iter().zip(&exact.keywords))
            .filter(|(_, whole)| !whole.is_zero())
            .map(|(part, &whole)| 1.0 - part.share_of(whole))
            .collect();
        let shortfalls = exact.sent.entries().iter().map(|&(person, flow)| {
            (flow.share_of(total) - tree.sent.get(person).share_of(kept)).max(0.0)
        });
        let trees_top = top_ten(tree);
        Self {
            max_paths: limits.max_paths,
            alpha: limits.alpha,
            flow_lost: tidy(1.0 - kept.share_of(total)),
            paper_bound: match limits.max_paths {
                0 => 0.0,
                paths => (libm::log(1.0 / limits.alpha) / libm::log(paths as f64)).min(1.0),
            },
            mean_keyword_loss: tidy(
                keyword_losses.iter().sum::<f64>() / keyword_losses.len() as f64,
            ),
            share_error: tidy(shortfalls.sum()),
            top_ten_kept: top_ten(exact).iter().filter(|p| trees_top.contains(p)).count() as u64,
        }
    }
}

fn top_ten(sums: &Sums) -> Vec<usize> {
    sums.sent.ranking(10).into_iter().map(|(person, _)| person).collect()
}
