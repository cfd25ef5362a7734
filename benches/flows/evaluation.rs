//! Flows against the baselines, and the grid from which the page's defaults are chosen.

use ripplescope::request::flows::{EvaluationRequest, FlowsRequest, RankerScore};
use ripplescope::{Duration, Engine};

use crate::{as_in_the_page, engines};

const DISCOUNTS: [f64; 4] = [1.0, 0.5, 0.25, 0.1];
/// As multiples of the page's half-life.
const HALF_LIVES: [Option<f64>; 6] = [None, Some(10.0), Some(3.0), Some(1.0), Some(0.3), Some(0.1)];

pub fn print() {
    for (name, engine) in engines() {
        let (plain, page) = (FlowsRequest::default(), as_in_the_page(&engine));
        let answer = engine.ask(&EvaluationRequest::default()).unwrap();
        let half_life = page.half_life.unwrap();
        println!(
            "\n{name}: {} relevant, tau {}, chance {:.3}, the page's half-life {half_life}",
            answer.relevant, answer.tau, answer.chance
        );
        println!("  area ± standard error (right in the top ten)");
        println!("  flows, all alike: {}", describe(&scores(&engine, &plain, false)[0]));
        for (shared, every) in
            scores(&engine, &page, false).iter().zip(scores(&engine, &page, true))
        {
            println!("  {}: {}; with every tie {:.3}", shared.ranker, describe(shared), every.area);
        }
        grid(&engine, half_life);
    }
}

fn scores(engine: &Engine, flows: &FlowsRequest, every_tie: bool) -> Vec<RankerScore> {
    let mut request = EvaluationRequest::default();
    (request.flows, request.every_tie) = (flows.clone(), every_tie);
    engine.ask(&request).unwrap().scores
}

fn describe(score: &RankerScore) -> String {
    format!(
        "{:.3} ± {:.3} ({:.0})",
        score.area,
        score.standard_error,
        score.precision_at_ten * 10.0
    )
}

fn grid(engine: &Engine, half_life: Duration) {
    println!("  area of flows, by multiple of that half-life (rows) and discount {DISCOUNTS:?}");
    let seconds = engine.dataset().clock().ticks(half_life) as f64;
    let mut flows = FlowsRequest::default();
    for multiple in HALF_LIVES {
        flows.half_life = multiple.map(|times| format!("{}s", times * seconds).parse().unwrap());
        let areas = DISCOUNTS.map(|discount| {
            flows.discount = Some(discount);
            format!("{:.3}", scores(engine, &flows, false)[0].area)
        });
        println!("  {:>4} {}", multiple.map_or("none".into(), |m| m.to_string()), areas.join(" "));
    }
}
