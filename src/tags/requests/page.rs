//! Requests that only the page and the benchmarks make.

use serde::{Deserialize, Serialize};

use super::learning::Learned;
use super::{
    HeldOut, Learning, TagReachRequest, TagsMethod, TagsRequest, Topic, TopicModel, TopicsAnswer,
};
use crate::engine::{Request, Work};
use crate::random::Purpose;
use crate::tags::estimate::{OnlineSampler, Size, SpreadEstimator, Workload};
use crate::tags::{Chances, Mix, TopicTables};
use crate::{Error, Result, random};

/// Hands an engine the model that `learning` gave another, so that it need not learn it again.
pub struct Restore<'a> {
    pub learning: &'a Learning,
    /// Called only if the engine lacks the model.
    pub model: &'a dyn Fn() -> Option<TopicModel>,
}

impl Request for Restore<'_> {
    type Answer = TopicModel;

    fn answer(&self, work: Work<'_>) -> Result<TopicModel> {
        let lost = || Error::data("The browser has lost the topics", "Open the files again");
        let model =
            work.memo.get(Learned(self.learning.clone()), || (self.model)().ok_or_else(lost))?;
        Ok(TopicModel::clone(&model))
    }
}

/// Takes the ties' chances out of an answer, which leaves it small, and returns the whole model.
pub fn take_ties(answer: &mut TopicsAnswer) -> TopicModel {
    let TopicTables { prior, tags, tag_chances, .. } = &*answer.model.0;
    let small = TopicTables {
        prior: prior.clone(),
        tags: tags.clone(),
        tag_chances: tag_chances.clone(),
        edge_chances: Vec::new(),
    };
    std::mem::replace(&mut answer.model, TopicModel(small.into()))
}

/// Reads a saved model for the open network, with what its file says of how it was learned and tested.
pub struct OpenModel<'a> {
    pub name: &'a str,
    pub json: &'a [u8],
}

impl Request for OpenModel<'_> {
    type Answer = TopicsAnswer;

    fn answer(&self, work: Work<'_>) -> Result<TopicsAnswer> {
        #[derive(Default, Deserialize)]
        #[serde(default)]
        struct Notes {
            tau: String,
            held_out: Vec<HeldOut>,
        }

        let model = TopicModel::read_for(work.dataset, self.name, self.json)?;
        // A file from elsewhere may use these keys for something else.
        let Notes { tau, held_out } = serde_json::from_slice(self.json).unwrap_or_default();
        let topics = (0..model.0.topics()).map(|topic| Topic::of(&model.0, topic)).collect();
        Ok(TopicsAnswer {
            topics,
            tau: work.tau(tau.parse().ok())?,
            held_out,
            model,
            notices: Vec::new(),
        })
    }
}

/// Does the part of a request that serves every person: learning and indexing. Answers with the
/// index's bytes.
pub struct Prepare<'a>(pub &'a TagsRequest);

impl Request for Prepare<'_> {
    type Answer = u64;

    fn answer(&self, work: Work<'_>) -> Result<u64> {
        self.0.prepare(work).map(|(_, prepared)| prepared.bytes())
    }
}

/// A request's search without its final, so that methods can be timed. Answers with its estimates.
pub struct Shortlist<'a>(pub &'a TagsRequest);

impl Request for Shortlist<'_> {
    type Answer = u64;

    fn answer(&self, work: Work<'_>) -> Result<u64> {
        work.dataset.require_people(&[self.0.person])?;
        let (model, prepared) = self.0.prepare(work)?;
        let outcome = self.0.shortlist(work, &model, &prepared)?;
        Ok(outcome.estimated + outcome.bounded + model.0.topics() as u64)
    }
}

/// How the samplers' estimates of one set's spread settle as their samples grow.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ConvergenceRequest(pub TagReachRequest);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Convergence {
    /// The spread from many more cascades.
    pub reference: f64,
    /// For each sampler, numbers of samples and the estimate that they gave.
    pub curves: Vec<(TagsMethod, Vec<(u64, f64)>)>,
}

impl Request for ConvergenceRequest {
    type Answer = Convergence;

    fn answer(&self, work: Work<'_>) -> Result<Convergence> {
        const FIRST: u64 = 16;
        const DOUBLINGS: u64 = 10;
        let reference = self.0.answer(work)?.spread;
        let model = work.topic_model(&self.0.topics)?;
        let mut chances =
            Chances::new(&model.0, Mix::of_tags(&model.0, &model.find(&self.0.tags)?));
        let mut curves = Vec::new();
        let methods = [
            (TagsMethod::Mc, Purpose::MC_CONVERGENCE),
            (TagsMethod::Rr, Purpose::RR_CONVERGENCE),
            (TagsMethod::Lazy, Purpose::LAZY_CONVERGENCE),
        ];
        for (method, purpose) in methods {
            let Some(sampling) = method.sampling() else { continue };
            let (mut curve, mut samples, mut sum) = (Vec::new(), 0, 0.0);
            for doubling in 0..=DOUBLINGS {
                work.progress.report("Sampling", doubling, DOUBLINGS)?;
                let more = samples.max(FIRST);
                let rng = random::stream(self.0.seed, purpose, doubling);
                let graph = &work.dataset.graph;
                let mut sampler =
                    OnlineSampler::new(graph, self.0.person, sampling, Size::Fixed(more), rng);
                sum += more as f64 * sampler.estimate(&mut chances, &mut Workload::default());
                samples += more;
                curve.push((samples, sum / samples as f64));
            }
            curves.push((method, curve));
        }
        Ok(Convergence { reference, curves })
    }
}
