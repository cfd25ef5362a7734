use ripplescope::request::tags::{
    Effort, Rival, SearchReport, SearchSettings, Swept, TagsAnswer, TagsMethod, TagsRequest,
    TagsSweepRequest, Topics, TopicsRequest,
};

use super::model::ModelFlags;
use crate::commands::spread::range;
use crate::failure::Failure;
use crate::flags::{self, bytes, choice};
use crate::output::{Cell, Report, Table, notify};
use crate::session::{Session, ask};
use ripplescope::request::influence::Prior;
use ripplescope::request::spread::Model;

/// What one person should post about: the tags that carry them furthest
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ripplescope tags --topic-model model.json --user ann -k 3")]
pub struct Tags {
    /// Who posts
    #[arg(long, value_name = "PERSON")]
    user: String,
    #[arg(short, value_name = "N", default_value_t = TagsRequest::default().k)]
    #[arg(help = flags::about(TagsRequest::K))]
    k: usize,
    /// How things spread: ic, or lt with the ties' chances as weights
    #[arg(long = "model", value_name = "MODEL", value_parser = choice::<Model>(), default_value_t, hide_possible_values = true)]
    contagion: Model,
    /// Answers again for each value of one setting, and lists the spread and the work
    #[arg(long, value_name = "SETTING", value_parser = choice::<Swept>(), conflicts_with = "uncertainty")]
    sweep: Option<Swept>,
    /// How the finalists are found
    #[arg(long, value_parser = choice::<TagsMethod>(), default_value_t)]
    method: TagsMethod,
    /// How much work the answer may take
    #[arg(long, value_parser = choice::<Effort>(), default_value_t)]
    effort: Effort,
    #[arg(long)]
    #[arg(help = flags::help(SearchSettings::EPSILON))]
    epsilon: Option<f64>,
    #[arg(long, default_value_t = SearchSettings::default().delta)]
    #[arg(help = flags::about(SearchSettings::DELTA))]
    delta: f64,
    #[arg(long, value_name = "SIZE", value_parser = bytes)]
    #[arg(help = format!("{} [default: {}]", SearchSettings::MEMORY.about(), ripplescope::text::bytes(SearchSettings::MEMORY.default())))]
    memory: Option<u64>,
    /// How many fresh cascades measure the answer [default: as many as the effort allows]
    #[arg(long, value_name = "N")]
    runs: Option<u64>,
    #[arg(long, value_name = "TRIALS", conflicts_with = "topic_model")]
    #[arg(help = flags::prior_help())]
    prior: Option<Prior>,
    /// Also gives the range in which the true mean reach may lie, given how the model was learned
    #[arg(long)]
    uncertainty: bool,
    #[command(flatten)]
    model: ModelFlags,
}

impl Tags {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let (engine, topics) = self.model.open(session, self.prior.and_then(Prior::given))?;
        let mut request = TagsRequest::default();
        request.person = engine.dataset().person(&self.user)?;
        request.k = self.k;
        request.topics = topics;
        request.search.method = self.method;
        request.search.effort = self.effort;
        request.search.epsilon = self.epsilon;
        request.search.delta = self.delta;
        request.search.memory = self.memory.unwrap_or(request.search.memory);
        request.runs = self.runs;
        request.seed = session.seed;
        request.model = self.contagion;
        if let Some(setting) = self.sweep {
            let mut sweep = TagsSweepRequest::default();
            (sweep.tags, sweep.setting) = (request, setting);
            return session.output.print(&swept(&ask(&engine, &sweep)?));
        }
        let answer = ask(&engine, &request)?;
        notify(&answer.notices);
        let mut report = match session.output.is_json() {
            true => report(&answer).field("search", search(&answer.search)),
            false => report(&answer).field("method", answer.search.method.to_string()),
        };
        if let Topics::Learned(learning) = &request.topics {
            let mut wanted = TopicsRequest::default();
            wanted.learning = learning.clone();
            let topics = ask(&engine, &wanted)?;
            notify(Vec::from_iter(topics.caution().cloned()).as_slice());
        }
        if self.uncertainty {
            report =
                report.field("range", range(&engine, &request.reach_range(&answer.best.tags))?);
        }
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
        .field(
            "usual",
            Cell::Group(vec![
                ("low", u64::from(answer.best.usual.0).into()),
                ("high", u64::from(answer.best.usual.1).into()),
            ]),
        )
        .field("runs", answer.runs)
        .field("tau", answer.tau.map(|tau| tau.to_string()))
        .table(Table::new("tags", ["tag"], tags).json_as_list())
        .table(Table::new("rivals", columns, rivals.map(row)))
}

fn swept(answers: &[TagsAnswer]) -> Report {
    let rows = answers.iter().map(|TagsAnswer { best, search, .. }| {
        [
            (best.tags.len() as u64).into(),
            search.epsilon.into(),
            best.tags.join(";").into(),
            best.spread.into(),
            best.standard_error.into(),
            search.method.to_string().into(),
            search.estimated.into(),
            search.samples.into(),
            search.probes.into(),
        ]
    });
    let columns = [
        "k",
        "epsilon",
        "tags",
        "spread",
        "standard_error",
        "method",
        "estimated",
        "samples",
        "probes",
    ];
    Report::default().table(Table::new("sweep", columns, rows))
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
