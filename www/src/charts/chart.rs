//! A chart with its axes' titles, its legend and its numbers.

use std::rc::Rc;

use yew::prelude::*;

use super::draw::draw;
use super::plot::{Plot, Series, Shape};
use crate::browser::use_size;
use crate::components::{Cell, Column, Table};
use crate::theme::{SERIES, use_palette};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the chart shows, for those who cannot see it.
    pub label: AttrValue,
    pub plot: Plot,
}

#[component]
pub fn Chart(Props { label, plot }: &Props) -> Html {
    let canvas = use_node_ref();
    let shows_numbers = use_state_eq(|| false);
    let drawn = (use_size(&canvas), use_palette(), plot.clone());
    let element = canvas.clone();
    use_effect_with(drawn, move |(size, palette, plot)| {
        if let Some(element) = element.cast().filter(|_| size.width > 0.0) {
            draw(element, *size, palette, plot);
        }
    });

    let named: Vec<_> = plot.series.iter().filter(|series| !series.name.is_empty()).collect();
    let (was_showing, setter) = (*shows_numbers, shows_numbers.setter());
    html! {
        <figure class="chart">
            <div class="y-title">{ &plot.y.title }</div>
            <canvas ref={canvas} role="img" aria-label={label} />
            <div class="x-title">{ &plot.x.title }</div>
            <figcaption>
                <ul class="legend">
                    if named.len() > 1 {
                        { for named.iter().map(|series| key(series)) }
                    }
                </ul>
                <button class="quiet" aria-expanded={was_showing.to_string()} onclick={move |_| setter.set(!was_showing)}>
                    { "Numbers" }
                </button>
            </figcaption>
            if was_showing {
                { numbers(label, plot, &named) }
            }
        </figure>
    }
}

fn key(series: &Series) -> Html {
    let colour = series.colour.map_or("muted".into(), |index| format!("series-{}", index % SERIES));
    let shape = match series.shape {
        Shape::Line | Shape::DottedLine => "line",
        Shape::Dashed => "dashed",
        Shape::Dots => "dot",
        Shape::Bars => "block",
    };
    html!(<li><i class={classes!("key", shape)} style={format!("color:var(--{colour})")} />{ &series.name }</li>)
}

fn numbers(label: &AttrValue, plot: &Plot, named: &[&Series]) -> Html {
    let (x, y) = (&plot.x.format, &plot.y.format);
    let rows = named.iter().flat_map(|series| {
        series.points.iter().map(|point| {
            let interval =
                point.interval.map(|(low, high)| format!("{} to {}", y.write(low), y.write(high)));
            vec![
                Cell::text(&series.name),
                Cell::value(point.x, x.write(point.x)),
                Cell::value(point.y, y.write(point.y)),
                Cell::text(interval.unwrap_or_default()),
            ]
        })
    });
    let columns = vec![
        Column::text("Series"),
        Column::number("Across"),
        Column::number("Up"),
        Column::text("Interval"),
    ];
    html!(<Table {label} {columns} rows={Rc::new(rows.collect::<Vec<_>>())} />)
}
