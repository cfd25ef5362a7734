//! The commands that give this screen.

use ripplescope::request::tags::{Learning, SearchSettings, TagsRequest, Topics};

use crate::reproduce::CommandLine;
use crate::workspace::Data;

pub fn commands(data: &Data, request: &TagsRequest) -> Vec<CommandLine> {
    let Topics::Learned(learning) = &request.topics else { return Vec::new() };
    if learning.is_first_look {
        return Vec::new();
    }
    let search = &request.search;
    let main = CommandLine::new("tags")
        .people("--user", data, &[request.person])
        .flag("-k", request.k)
        .choice("--model", request.model)
        .choice("--method", search.method)
        .choice("--effort", search.effort)
        .optional("--epsilon", search.epsilon)
        .unless_default("--delta", search.delta, SearchSettings::DELTA.default())
        .flag("--memory", format!("{}MB", search.memory / 1_000_000))
        .switch("--uncertainty", true);
    [main, CommandLine::new("topics")]
        .map(|line| learning_flags(line, learning).optional("--tau", learning.tau))
        .into()
}

/// Adds the flags that say how topics are learned.
pub fn learning_flags(line: CommandLine, learning: &Learning) -> CommandLine {
    line.optional("--topics", learning.topics)
        .unless_default("--min-uses", learning.min_uses, Learning::MIN_USES.default())
        .unless_default("--max-tags", learning.max_tags, Learning::MAX_TAGS.default())
}
