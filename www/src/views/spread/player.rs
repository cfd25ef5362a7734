//! Plays one cascade step by step, beside the usual course of many.

use ripplescope::request::spread::playback::PlaybackRequest;
use yew::prelude::*;

use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::{Panel, Slider, use_ticker};
use crate::link::Answered;

const STEP_MS: u32 = 700;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Answered<PlaybackRequest>,
    /// `None` is the end.
    pub step: Option<usize>,
    pub on_step: Callback<Option<usize>>,
    /// Asks for another cascade from the same seeds.
    pub on_again: Callback<()>,
}

#[component]
pub fn Player(Props { playback, step, on_step, on_again }: &Props) -> Html {
    let is_playing = use_state_eq(|| false);
    let last = playback.reached.last().map_or(0, |reached| reached.step as usize);
    let step = step.map_or(last, |step| step.min(last));
    let setter = is_playing.setter();
    let advance = on_step.reform(move |()| {
        setter.set(step < last);
        (step < last).then_some(step + 1)
    });
    use_ticker(*is_playing, step, STEP_MS, advance);
    let (was_playing, setter) = (*is_playing, is_playing.setter());
    let play = on_step.reform(move |_| {
        setter.set(!was_playing);
        Some(if step == last && !was_playing { 0 } else { step })
    });
    let go_to = |step: usize| {
        let setter = is_playing.setter();
        on_step.reform(move |_| {
            setter.set(false);
            Some(step)
        })
    };

    let by_step =
        |step: usize| playback.reached.partition_point(|reached| reached.step as usize <= step);
    let usual = playback.usual.iter().take(2 * last + 6).zip(0..);
    let usual = usual.map(|(usual, at)| {
        Point::new(at.into(), usual.mean).between(usual.low.into(), usual.high.into())
    });
    let this = (0..=step).map(|step| Point::new(step as f64, by_step(step) as f64));
    let plot = Plot {
        x: Axis::new("Step", Format::Whole).including(0.0),
        y: Axis::new("People reached", Format::Whole)
            .including(0.0)
            .including(playback.reached.len() as f64),
        series: vec![
            Series::new("Mean, and nine cascades in ten", None, Shape::Line, usual),
            Series::new("This cascade", Some(0), Shape::DottedLine, this),
        ],
        rules: vec![Rule { x: step as f64, label: format!("{} reached", by_step(step)) }],
    };
    html! {
        <Panel title="One cascade, step by step">
            <div class="player">
                <button class="primary" onclick={play}>{ if was_playing { "Pause" } else { "Play" } }</button>
                <button aria-label="One step back" disabled={step == 0} onclick={go_to(step.saturating_sub(1))}>{ "‹" }</button>
                <button aria-label="One step on" disabled={step == last} onclick={go_to(step + 1)}>{ "›" }</button>
                <button onclick={on_again.reform(|_| ())}>{ "Another" }</button>
                <Slider label="Step" max={last} value={step} shown={format!("{step} of {last}")} on_change={on_step.reform(Some)} />
            </div>
            <Chart label="People reached by each step" {plot} />
        </Panel>
    }
}
