use ripplescope::request::tags::{
    Effort, Rival, SearchReport, SearchSettings, TagsAnswer, TagsMethod, TagsRequest,
};

use super::model::ModelFlags;
use crate::failure::Failure;
use crate::flags::{bytes, choice};
use crate::output::{Cell, Report, Table, notify};
use crate::session::{Session, ask};

/// What one person should post about: the tags that carry them furthest
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ripplescope tags --topic-model model.json --user ann -k 3")]
pub struct Tags {
    /// Who posts
    #[arg(long, value_name = "PERSON")]
    user: String,
    /// How many tags to choose
    #[arg(short, value_name = "N", default_value_t = TagsRequest::default().k)]
    k: usize,
    /// How the finalists are found
    #[arg(long, value_parser = choice::<TagsMethod>(), default_value_t)]
    method: TagsMethod,
    /// How much work the answer may take
    #[arg(long, value_parser = choice::<Effort>(), default_value_t)]
    effort: Effort,
    /// The relative error of the search's estimates [default: 0.7; 0.2 with up to 100 people]
    #[arg(long)]
    epsilon: Option<f64>,
    /// The chance of a larger error. The paper's 1000 also means 0.001
    #[arg(long, default_value_t = SearchSettings::default().delta)]
    delta: f64,
    /// The memory that a stored index may take
    #[arg(long, value_name = "SIZE", value_parser = bytes, default_value = "1GB")]
    memory: u64,
    /// How many fresh cascades measure the answer [default: as many as the effort allows]
    #[arg(long, value_name = "N")]
    runs: Option<u64>,
    /// How many trials the pull toward a topic's mean rate is worth [default: 10]
    #[arg(long, value_name = "TRIALS", conflicts_with = "topic_model")]
    prior: Option<f64>,
    #[command(flatten)]
    model: ModelFlags,
}

impl Tags {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let (engine, topics) = self.model.open(session, self.prior)?;
        let mut request = TagsRequest::default();
        request.person = engine.dataset().person(&self.user)?;
        request.k = self.k;
        request.topics = topics;
        request.search.method = self.method;
        request.search.effort = self.effort;
        request.search.epsilon = self.epsilon;
        request.search.delta = self.delta;
        request.search.memory = self.memory;
        request.runs = self.runs;
        request.seed = session.seed;
        let answer = ask(&engine, &request)?;
        notify(&answer.notices);
        let report = match session.output.is_json() {
            true => report(&answer).field("search", search(&answer.search)),
            false => report(&answer).field("method", answer.search.method.to_string()),
        };
        session.output.print(&report)
    }
}

fn report(answer: &TagsAnswer) -> Report {
    let row = |(kind, rival): (&str, &Rival)| {
        [
            kind.into(),
            rival.tags.join(";").into(),
            rival.spread.into(),
            rival.standard_error.into(),
            rival.behind.into(),
            rival.behind_error.into(),
            rival.standing.to_string().into(),
        ]
    };
    let rivals = (answer.runners_up.iter().map(|rival| ("runner-up", rival)))
        .chain([("popular", &answer.popular)])
        .chain(answer.habitual.iter().map(|rival| ("habitual", rival)));
    let columns = ["kind", "tags", "spread", "standard_error", "behind", "behind_error", "verdict"];
    let tags = answer.best.tags.iter().map(|tag| [tag.as_str().into()]);
    Report::default()
        .field("spread", answer.best.spread)
        .field("standard_error", answer.best.standard_error)
        .field("runs", answer.runs)
        .field("tau", answer.tau.map(|tau| tau.to_string()))
        .table(Table::new("tags", ["tag"], tags).json_as_list())
        .table(Table::new("rivals", columns, rivals.map(row)))
}

fn search(search: &SearchReport) -> Cell {
    Cell::Group(vec![
        ("method", search.method.to_string().into()),
        ("epsilon", search.epsilon.into()),
        ("delta", search.delta.into()),
        ("ended", if search.is_complete { "complete" } else { "budget" }.into()),
        ("sets", search.sets.into()),
        ("estimated", search.estimated.into()),
        ("ruled_out", search.ruled_out.into()),
        ("samples", search.samples.into()),
        ("skipped", search.skipped.into()),
        ("probes", search.probes.into()),
        ("index_bytes", search.index_bytes.into()),
        ("finalists", search.finalists.into()),
    ])
}
