use ripplescope::Duration;
use ripplescope::request::flows::keywords::KeywordsRequest;
use ripplescope::request::flows::{FlowsMethod, FlowsRequest, KeywordSource, PersonFlow};

use crate::failure::Failure;
use crate::flags::{self, choice};
use crate::output::{Report, Table};
use crate::session::{Session, ask};

/// Where keywords travelled, and who sent them
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ripplescope flows --graph graph.csv --log log.csv --keywords jazz --half-life 2w"
)]
pub struct Flows {
    /// The keywords, separated by commas [default: all]
    #[arg(long, value_name = "WORDS")]
    keywords: Vec<String>,
    /// What counts as a keyword
    #[arg(long, value_name = "SOURCE", value_parser = choice::<KeywordSource>(), default_value_t)]
    keywords_from: KeywordSource,
    /// Only flows that start at these people
    #[arg(long, value_name = "PEOPLE")]
    from: Vec<String>,
    /// Only flows that end at these people
    #[arg(long, value_name = "PEOPLE")]
    to: Vec<String>,
    /// Only actions up to this time [default: the log's last]
    #[arg(long, value_name = "TIME", allow_negative_numbers = true)]
    at: Option<String>,
    /// The age at which a flow weighs half [default: flows do not fade]
    #[arg(long, value_name = "DURATION")]
    half_life: Option<Duration>,
    /// How flows are summed
    #[arg(long, value_parser = choice::<FlowsMethod>(), default_value_t)]
    method: FlowsMethod,
}

impl Flows {
    pub fn run(self, session: &Session) -> Result<(), Failure> {
        let engine = session.inputs.open()?;
        let dataset = engine.dataset();
        let is_keyword = |text: &str| {
            let search =
                KeywordsRequest { source: self.keywords_from, containing: text.into(), top: 1 };
            engine.ask(&search).is_ok_and(|found| found.iter().any(|keyword| keyword.name == text))
        };
        let mut request = FlowsRequest::default();
        request.keywords = flags::split(&self.keywords, is_keyword).map(String::from).collect();
        request.keywords_from = self.keywords_from;
        request.from = flags::people(dataset, &self.from)?;
        request.to = flags::people(dataset, &self.to)?;
        request.at = self.at.map(|time| dataset.clock().parse(&time)).transpose()?;
        request.half_life = self.half_life;
        request.tau = session.tau;
        request.method = self.method;
        let answer = ask(&engine, &request)?;

        let ranking = |name, flows: &[PersonFlow]| {
            let rows =
                flows.iter().map(|f| [dataset.id(f.person).into(), f.flow.into(), f.share.into()]);
            Table::new(name, ["person", "flow", "share"], rows)
        };
        let report = Report::default()
            .field("at", dataset.clock().format(answer.at))
            .field("total_flow", answer.total_flow)
            .field("log10_total_flow", answer.log10_total_flow)
            .table(ranking("influencers", &answer.influencers))
            .table(ranking("influenced", &answer.influenced));
        session.output.print(&report)
    }
}
