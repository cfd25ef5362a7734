//! Whom to tell first, and how far it will go: influence maximization.
//!
//! The paper is LDAG: Chen, Yuan and Zhang, "Scalable Influence Maximization in Social Networks
//! under the Linear Threshold Model" (2010). The default method is reverse influence sampling with
//! OPIM's bounds (Tang, Tang, Xiao and Yuan, 2018).
//!
//! | The literature | Here |
//! |---|---|
//! | Seed set S, influence spread sigma(S) | `seeds`, `spread` |
//! | Reverse-reachable (RR) set | `RrSets` |
//! | Approximation guarantee | Certificate |
//! | Threshold theta of a local DAG | `threshold` |
//! | Targeted influence maximization | `audience` |
//!
//! | File | Holds |
//! |---|---|
//! | `certified/` | RR sets, greedy maximum coverage and OPIM's bounds |
//! | `ldag/`, `pmia` | LDAG, and PMIA for the independent cascade model |
//! | `greedy`, `spin`, `cost` | CELF, SPIN, and how long they would take |
//! | `baselines` | Degree, DegreeDiscount, PageRank and random seeds |
//! | `measure`, `course` | Monte Carlo estimates of spread, in all and step by step |
//! | `acyclic` | The exact spread under LT, on a DAG |
//! | `scenario` | The same for any model, with rivals and blocked people |
//! | `search/`, `immunisation` | Whom to seed or to block where nothing is submodular, and rules for blocking |
//! | `reproduction`, `cluster` | Why an epidemic takes off, and why a cascade of thresholds stops |
//! | `uncertainty` | How far a spread may be off, where weights are learned |
//! | `goal`, `weights` | Constraints on seeds, and weights that are not learned |
//! | `requests/` | The public questions |

mod acyclic;
pub(crate) mod baselines;
pub(crate) mod certified;
mod cluster;
pub(crate) mod cost;
mod course;
mod goal;
pub(crate) mod greedy;
mod immunisation;
pub(crate) mod ldag;
pub(crate) mod measure;
pub(crate) mod pmia;
mod reproduction;
mod scenario;
mod search;

pub mod requests;
pub(crate) mod spin;
#[cfg(test)]
mod tests;

mod uncertainty;
pub(crate) mod weights;

pub(crate) use goal::Goal;

/// The least influence that LDAG and PMIA take into account, as in their papers.
pub(crate) const DEFAULT_THRESHOLD: f64 = 1.0 / 320.0;
