//! The shuffle test's verdict and picture.

use ripplescope::request::influence::{ShuffleAnswer, Verdict};
use ripplescope::text::count;
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::Panel;

const BARS: u64 = 60;

pub fn panel(answer: &ShuffleAnswer) -> Html {
    let counts = answer.shuffled.iter().copied().chain([answer.real]);
    let (least, most) = (counts.clone().min().unwrap_or(0), counts.max().unwrap_or(0));
    let width = (most - least) / BARS + 1;
    let bars = (0..=(most - least) / width).map(|bar| {
        let start = least + bar * width;
        let shuffles =
            answer.shuffled.iter().filter(|count| (start..start + width).contains(count)).count();
        Point::new(start as f64 + (width - 1) as f64 / 2.0, shuffles as f64)
    });
    let plot = Plot {
        x: Axis::new("Times that someone followed a friend within tau", Format::Whole),
        y: Axis::new("Shuffles", Format::Whole).including(0.0),
        series: vec![Series::new("Shuffled", None, Shape::Bars, bars)],
        rules: vec![Rule { x: answer.real as f64, label: "Real".into() }],
    };
    let note = format!(
        "Each item's times were dealt out anew among its adopters, {} times over. That keeps who likes what, and breaks who came after whom. p = {:.3}.",
        count(answer.shuffled.len() as u64),
        answer.p_value,
    );
    html! {
        <Panel class="shuffle" title="Do friends act closer together than chance?">
            if matches!(answer.verdict, Verdict::Influence | Verdict::NoEvidence) {
                <Chart label="The real count beside the shuffled ones" {plot} />
                <p class="note">{ note }</p>
            }
            <p class="finding">{ answer.conclusion() }</p>
        </Panel>
    }
}
