//! The commands that give this screen.

use ripplescope::request::flows::{FlowsRequest, TreeLimits};
use ripplescope::request::tags::Topics;

use super::settings::FlowsSettings;
use super::studies::Study;
use crate::reproduce::CommandLine;
use crate::views::tags::learning_flags;
use crate::workspace::Data;

pub fn commands(data: &Data, flows: &FlowsRequest, settings: &FlowsSettings) -> Vec<CommandLine> {
    let query = |line: CommandLine, flows: &FlowsRequest| {
        with_query(line, data, flows, settings.weights.is_none())
    };
    let mut timeless = flows.clone();
    timeless.at = None;
    let closer = match settings.study {
        Study::Diagram => query(CommandLine::new("flows pairs"), flows),
        Study::Links => query(CommandLine::new("flows links"), flows),
        Study::Curves => query(CommandLine::new("flows timeline"), &timeless),
        Study::Pruning => query(CommandLine::new("flows pruning"), flows),
        Study::Evaluation => {
            timeless.keywords.clear();
            query(CommandLine::new("flows evaluate"), &timeless)
                .switch("--every-tie", settings.every_tie)
                .optional("--truth", &settings.truth)
        }
    };
    vec![query(CommandLine::new("flows"), flows), closer]
}

fn with_query(
    line: CommandLine,
    data: &Data,
    flows: &FlowsRequest,
    is_preset: bool,
) -> CommandLine {
    let line = match is_preset {
        true => line.flag("--preset", "recent"),
        false => {
            line.optional("--half-life", flows.half_life).optional("--discount", flows.discount)
        }
    };
    let line = line
        .optional("--keywords", &flows.keywords)
        .choice("--keywords-from", flows.keywords_from)
        .people("--from", data, &flows.from)
        .people("--to", data, &flows.to)
        .optional("--at", flows.at.map(|time| data.overview.clock.format_exactly(time)))
        .optional("--max-hops", flows.max_hops)
        .optional("--tau", flows.tau)
        .choice("--method", flows.method)
        .unless_default("--max-paths", flows.tree.max_paths, TreeLimits::MAX_PATHS.default())
        .unless_default("--alpha", flows.tree.alpha, TreeLimits::ALPHA.default())
        .unless_default("--threshold", flows.tree.threshold, TreeLimits::THRESHOLD.default());
    let Some(topic) = &flows.topic else { return line };
    let line = line.optional("--topic", topic.chosen.iter().map(|topic| topic.saturating_add(1)));
    match &topic.topics {
        Topics::Learned(learning) => learning_flags(line, learning),
        _ => line,
    }
}
