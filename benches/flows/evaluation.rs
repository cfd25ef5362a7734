//! Flows against the baselines, and the grid from which the page's defaults are chosen.

use ripplescope::Engine;
use ripplescope::request::flows::{EvaluationRequest, RankerScore};

use crate::{RESEARCH, research, support};

const DISCOUNTS: [f64; 5] = [1.0, 0.5, 0.25, 0.1, 0.02];
/// As parts of the time in which the middle 98% of the actions lie.
const HALF_LIVES: [Option<f64>; 7] =
    [None, Some(0.2), Some(0.05), Some(0.02), Some(0.01), Some(0.005), Some(0.001)];

pub fn print() {
    for (name, files) in RESEARCH.into_iter().filter_map(|name| Some((name, research(name)?))) {
        let engine = support::engine(&files);
        for every_tie in [false, true] {
            let mut request = EvaluationRequest::default();
            request.every_tie = every_tie;
            let answer = engine.ask(&request).unwrap();
            println!(
                "\n{name}: {} relevant, tau {}, chance {:.3}, every tie: {every_tie}",
                answer.relevant, answer.tau, answer.chance
            );
            for RankerScore { ranker, area, standard_error, .. } in answer.scores {
                println!("  {ranker}: {area:.3} +- {standard_error:.3}");
            }
            if !every_tie {
                grid(&engine, request, busy_span(&files.1));
            }
        }
    }
}

fn grid(engine: &Engine, mut request: EvaluationRequest, span: f64) {
    println!("  flows, by half-life (rows) and discount {DISCOUNTS:?}");
    for part in HALF_LIVES {
        request.flows.half_life = part.map(|part| (part * span).to_string().parse().unwrap());
        let areas = DISCOUNTS.map(|discount| {
            request.flows.discount = Some(discount);
            format!("{:.3}", engine.ask(&request).unwrap().scores[0].area)
        });
        println!(
            "  {:>5} {}",
            part.map_or("none".into(), |part| part.to_string()),
            areas.join(" ")
        );
    }
}

fn busy_span(log: &[u8]) -> f64 {
    let rows = std::str::from_utf8(log).unwrap().lines().skip(1);
    let mut times: Vec<i64> =
        rows.map(|row| row.split(',').nth(2).unwrap().parse().unwrap()).collect();
    times.sort_unstable();
    (times[times.len() - 1 - times.len() / 100] - times[times.len() / 100]) as f64
}
