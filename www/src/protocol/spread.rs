//! The Spread view's jobs.

use js_sys::Date;
use ripplescope::Engine;
use ripplescope::generate::{Recipe, World};
use ripplescope::request::spread::CostRequest;
use ripplescope::request::spread::contest::{
    ChooseRequest, JudgeRequest, StrengthsRequest, TeamsRequest,
};
use ripplescope::request::spread::local_dag::LocalDagRequest;

use ripplescope::request::spread::{
    BlockAnswer, BlockRequest, CascadeRequest, CurvePoint, ReachRangeRequest, SeedsRequest,
    SpreadAnswer, SpreadRequest,
};
use serde::{Deserialize, Serialize};

use crate::{Desk, Job};

crate::job::jobs!(
    // The engine drafts only what will be slow, and a slider should not wait for it.
    SeedsRequest { const FIRST_DRAFT_MS: u64 = 0; },
    JudgeRequest, CostRequest, LocalDagRequest, CascadeRequest, ReachRangeRequest, StrengthsRequest, TeamsRequest;
    Contest, Sweep, Blockings
);

/// Times some ways of choosing seeds, and judges each by the same simulations.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Contest(pub Vec<SeedsRequest>);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// For choosing alone.
    pub milliseconds: f64,
    /// Or why the method gave no seeds, which does not stop the others.
    pub curve: Result<Vec<CurvePoint>, String>,
}

impl Job for Contest {
    const NAME: &'static str = "spread::Contest";
    /// One for each request that is done, in order.
    type Answer = Vec<Entry>;

    fn run(&self, desk: &Desk, draft: &mut dyn FnMut(&Vec<Entry>)) -> Result<Vec<Entry>, String> {
        let engine = desk.engine()?;
        let mut entries = Vec::new();
        for request in &self.0 {
            let judge = |seeds| {
                let judge = JudgeRequest { seeds, settings: request.clone() };
                engine.ask_with_progress(&judge, desk.progress).map(|answer| answer.curve)
            };
            if entries.is_empty() {
                // Learns the weights, so that the first method is not charged for them.
                judge(Vec::new()).map_err(crate::explain)?;
            }
            let started = Date::now();
            let seeds = engine.ask_with_progress(&ChooseRequest(request.clone()), desk.progress);
            let milliseconds = Date::now() - started;
            let curve = seeds.and_then(judge).map_err(crate::explain);
            entries.push(Entry { milliseconds, curve });
            draft(&entries);
        }
        Ok(entries)
    }
}

/// Measures one spread after another: on the open network, or on the one that a recipe makes.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Sweep(pub Vec<(f64, Option<Recipe>, SpreadRequest)>);

impl Job for Sweep {
    const NAME: &'static str = "spread::Sweep";
    type Answer = Vec<SpreadAnswer>;

    fn run(
        &self,
        desk: &Desk,
        draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer, String> {
        in_turn(&self.0, draft, |(_, recipe, request)| {
            let answer = match recipe {
                Some(recipe) => World::new(recipe)
                    .and_then(|world| world.dataset(false, desk.progress))
                    .and_then(|made| Engine::new(made).ask_with_progress(request, desk.progress)),
                None => desk.engine()?.ask_with_progress(request, desk.progress),
            };
            answer.map_err(crate::explain)
        })
    }
}

/// Tries one way of blocking after another.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Blockings(pub Vec<BlockRequest>);

impl Job for Blockings {
    const NAME: &'static str = "spread::Blockings";
    type Answer = Vec<BlockAnswer>;

    fn run(
        &self,
        desk: &Desk,
        draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer, String> {
        in_turn(&self.0, draft, |request| {
            desk.engine()?.ask_with_progress(request, desk.progress).map_err(crate::explain)
        })
    }
}

/// Hands out the answers so far after each.
fn in_turn<T, A>(
    tasks: &[T],
    draft: &mut dyn FnMut(&Vec<A>),
    answer: impl Fn(&T) -> Result<A, String>,
) -> Result<Vec<A>, String> {
    let mut answers = Vec::new();
    for task in tasks {
        answers.push(answer(task)?);
        draft(&answers);
    }
    Ok(answers)
}
