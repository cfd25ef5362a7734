use ripplescope::Engine;
use ripplescope::request::flows::{FlowsRequest, PruningRequest};

use crate::failure::Failure;
use crate::output::{Report, Table};
use crate::session::ask;

/// What trees of several sizes lose against the exact method, on first uses
#[derive(clap::Args)]
pub struct Pruning {
    /// The values of --max-paths to try
    #[arg(long, value_name = "N,N", value_delimiter = ',')]
    #[arg(default_values_t = PruningRequest::default().max_paths)]
    sizes: Vec<usize>,
    /// The values of --alpha to try with each
    #[arg(long, value_name = "PART,PART", value_delimiter = ',')]
    #[arg(default_values_t = PruningRequest::default().alphas)]
    alphas: Vec<f64>,
}

impl Pruning {
    pub fn report(self, engine: &Engine, flows: FlowsRequest) -> Result<Report, Failure> {
        let mut request = PruningRequest::default();
        (request.flows, request.max_paths, request.alphas) = (flows, self.sizes, self.alphas);
        let answer = ask(engine, &request)?;
        let columns = [
            "max_paths",
            "alpha",
            "flow_lost",
            "mean_keyword_loss",
            "share_error",
            "top_ten_kept",
            "paper_bound",
        ];
        let rows = answer.losses.iter().map(|loss| {
            [
                (loss.max_paths as u64).into(),
                loss.alpha.into(),
                loss.flow_lost.into(),
                loss.mean_keyword_loss.into(),
                loss.share_error.into(),
                loss.top_ten_kept.into(),
                loss.paper_bound.into(),
            ]
        });
        let table = Table::new("losses", columns, rows);
        Ok(Report::default().field("top_size", answer.top_size).table(table))
    }
}
