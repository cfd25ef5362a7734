use ripplescope::request::flows::{FlowsAnswer, FlowsRequest, PersonFlow};
use ripplescope::{Clock, Dataset};

use crate::output::{Cell, Report, Table, notify};

pub fn people(
    dataset: &Dataset,
    clock: Clock,
    flows: &FlowsRequest,
    answer: &FlowsAnswer,
) -> Report {
    let ranking = |name, flows: &[PersonFlow]| {
        let rows =
            flows.iter().map(|f| [Cell::person(dataset, f.person), f.flow.into(), f.share.into()]);
        Table::new(name, ["person", "flow", "share"], rows)
    };
    totals(clock, flows, answer)
        .table(ranking("influencers", &answer.influencers))
        .table(ranking("influenced", &answer.influenced))
}

pub fn keywords(clock: Clock, flows: &FlowsRequest, answer: &FlowsAnswer) -> Report {
    let rows =
        answer.keywords.iter().map(|k| [k.keyword.as_str().into(), k.flow.into(), k.share.into()]);
    totals(clock, flows, answer).table(Table::new("keywords", ["keyword", "flow", "share"], rows))
}

fn totals(clock: Clock, flows: &FlowsRequest, answer: &FlowsAnswer) -> Report {
    notify(&answer.notices);
    Report::default()
        .field("at", clock.format_exactly(answer.at))
        .field("half_life", flows.half_life.map(|length| length.to_string()))
        .field("discount", flows.discount)
        .field("total_flow", answer.total_flow)
        .field("log10_total_flow", answer.log10_total_flow)
}
