//! What the tree loses against the exact method.

use ripplescope::Engine;
use ripplescope::request::flows::{FlowsMethod, FlowsRequest, PruningRequest};

use crate::{as_in_the_page, engines};

const TREES: [(usize, f64); 6] =
    [(10, 0.5), (100, 0.5), (1000, 0.5), (10_000, 0.5), (1000, 0.25), (1000, 0.95)];

pub fn print() {
    println!("flow lost / mean loss of a keyword, for each N and alpha of {TREES:?}");
    for (name, engine) in engines() {
        for (weights, flows) in
            [("none", FlowsRequest::default()), ("page", as_in_the_page(&engine))]
        {
            let losses = TREES.map(|(max_paths, alpha)| {
                let mut request = PruningRequest::default();
                (request.flows, request.max_paths, request.alphas) =
                    (flows.clone(), vec![max_paths], vec![alpha]);
                let loss = &engine.ask(&request).unwrap().losses[0];
                format!("{:.1} / {:.1}", 100.0 * loss.flow_lost, 100.0 * loss.mean_keyword_loss)
            });
            println!(
                "| {name} | {weights} | {} | {} |",
                losses.join(" | "),
                top_ten_kept(&engine, flows)
            );
        }
    }
    println!("The last column is how many of the exact top ten are in the default tree's.");
}

fn top_ten_kept(engine: &Engine, mut flows: FlowsRequest) -> usize {
    let [exact, tree] = [FlowsMethod::Exact, FlowsMethod::Tree].map(|method| {
        (flows.method, flows.top) = (method, Some(10));
        Vec::from_iter(engine.ask(&flows).unwrap().influencers.iter().map(|row| row.person))
    });
    exact.iter().filter(|person| tree.contains(person)).count()
}
