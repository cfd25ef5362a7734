//! The Flows view's jobs.

use crate::streams::{Meter, Pass, Sink, Source};
use crate::{Desk, Handler, Job, explain};
use ripplescope::read::Options;
use ripplescope::request::flows::keywords::KeywordsRequest;
use ripplescope::request::flows::suggestions::{StopsRequest, TrendingRequest};
use ripplescope::request::flows::{
    EvaluationRequest, FlowStream, FlowsAnswer, FlowsRequest, PairsRequest, PresetRequest,
    PruningRequest, RoutesRequest, TimelineRequest,
};
use ripplescope::{Error, Parameter, Time};
use serde::{Deserialize, Serialize};

crate::job::jobs!(
    EvaluationRequest,
    FlowsRequest,
    KeywordsRequest,
    // It starts unasked, and on a large log would keep a core from the next view for minutes.
    PairsRequest { const OUTLIVES_VIEW: bool = false; },
    PruningRequest,
    RoutesRequest,
    StopsRequest,
    TimelineRequest,
    TrendingRequest,
    PresetRequest,
);

pub(crate) const STREAMING_JOBS: &[Handler] = &[Handler::of::<LiveFlows>()];

/// Ranks people while a log streams through the flow-path trees.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LiveFlows {
    pub flows: FlowsRequest,
    pub source: Source,
    /// How the files are to be read.
    pub options: Options,
}

impl Job for LiveFlows {
    const NAME: &'static str = "LiveFlows";
    type Answer = (FlowsAnswer, Meter);

    fn run(
        &self,
        desk: &Desk,
        draft: &mut dyn FnMut(&Self::Answer),
    ) -> Result<Self::Answer, String> {
        let network = desk.engine()?.dataset();
        let pass = Pass {
            source: self.source,
            options: &self.options,
            network,
            desk,
            tau: None,
            seed: Parameter::SEED.default(),
        };
        let start = |clock, _| FlowStream::with_clock(network, &self.flows, clock);
        let passed =
            pass.run(start, &mut |answer: &FlowsAnswer, meter| draft(&(answer.clone(), meter)));
        passed.and_then(|(stream, meter)| Ok((stream.finish()?, meter))).map_err(explain)
    }
}

impl Sink for FlowStream<'_> {
    type Answer = FlowsAnswer;

    fn push(&mut self, person: &str, item: &str, time: Time) -> Result<(), Error> {
        self.push_named(person, item, time)
    }

    fn answer_so_far(&mut self) -> Result<FlowsAnswer, Error> {
        Ok(self.answer())
    }

    fn memory(&self) -> u64 {
        FlowStream::memory(self)
    }
}
