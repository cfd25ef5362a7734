//! Spread against the number of seeds, for every method.

use std::rc::Rc;

use protocol::spread::Contest;
use ripplescope::request::spread::{CurvePoint, SeedsMethod, SeedsRequest};
use ripplescope::{Choice, sort};
use yew::prelude::*;

use super::super::settings::is_slow;
use super::super::tables::spread_bar;
use super::super::words::{duration, rough_duration};
use super::{Started, is_behind, last, point, use_contest, with_method};
use crate::charts::{Axis, Chart, Format, Plot, Series, Shape};
use crate::components::margin::about;
use crate::components::{Cell, Column, Panel, Table};
use crate::workers::use_study;
use crate::workspace::set;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub base: SeedsRequest,
    /// Starts the quick methods, until that has been done.
    pub start: Option<Callback<MouseEvent>>,
    pub slow_seconds: Option<f64>,
}

#[component]
pub fn Methods(Props { base, start, slow_seconds }: &Props) -> Html {
    let contest = |slow: bool| {
        let methods = SeedsMethod::ALL.iter().filter(|&&method| is_slow(method) == slow);
        Contest(methods.map(|&method| with_method(base, method)).collect())
    };
    let quick =
        Started { asked: use_study(start.is_none().then(|| contest(false))), start: start.clone() };
    let slow = use_contest(contest(true));
    let lit = use_state_eq(|| None::<SeedsMethod>);

    let entries = quick.entries().chain(slow.entries());
    let (mut done, mut failures) = (Vec::new(), Vec::new());
    for (request, entry) in entries {
        match &entry.curve {
            Ok(curve) => {
                done.extend(last(entry).map(|end| (request.method, curve, end, entry.milliseconds)))
            }
            Err(message) => failures.push(format!("{}: {message}", request.method)),
        }
    }
    sort::falling(&mut done, |result| result.2.spread);

    let series = done.iter().map(|&(method, curve, ..)| {
        let (colour, shape) = match *lit {
            Some(lit) if lit == method => (style(method).0.or(Some(0)), Shape::DottedLine),
            Some(_) => (None, Shape::Dashed),
            None => style(method),
        };
        Series::new(
            method.name(),
            colour,
            shape,
            curve.iter().zip(1..).map(|(at, k)| point(k.into(), at)),
        )
    });
    let plot = Plot {
        x: Axis::new("Seeds", Format::Whole),
        y: Axis::new("People reached", Format::Number).including(0.0),
        series: series.collect(),
        rules: Vec::new(),
    };
    let most = done.first().map_or(0.0, |best| best.2.spread);
    let rows = done.iter().map(|&(method, _, end, milliseconds)| {
        let time = Cell::value(milliseconds, duration(milliseconds / 1e3));
        vec![Cell::text(method.name()), spread_bar(end.spread, end.standard_error, most), time]
    });
    let columns = vec![
        Column::text("Chosen by"),
        Column::number("Reaches"),
        Column::number("Time to choose"),
    ];
    let methods: Vec<_> = done.iter().map(|done| done.0).collect();
    let finding = finding(&done.iter().map(|done| (done.0, done.2)).collect::<Vec<_>>());
    let note = format!(
        "Each method chooses {} seeds, and fresh simulations judge them. Bands and ± are 95% intervals.",
        base.k
    );
    html! {
        <Panel title="The methods side by side" {note}>
            { quick.control("Compare the methods", None) }
            if !done.is_empty() {
                <Chart label="Spread against the number of seeds, for each method" {plot} />
                <Table label="Methods" {columns} rows={Rc::new(rows.collect::<Vec<_>>())}
                    on_light={set(&lit).reform(move |row: Option<usize>| row.map(|row| methods[row]))} />
                { slow.control("Add greedy and SPIN", slow_seconds.map(rough_duration)) }
            }
            for failure in failures {
                <p class="note">{ failure }</p>
            }
            if let Some(finding) = finding {
                <p class="finding">{ finding }</p>
            }
        </Panel>
    }
}

/// `ranked` has the method that reaches the most first.
fn finding(ranked: &[(SeedsMethod, &CurvePoint)]) -> Option<String> {
    let [(first, best), others @ ..] = ranked else { return None };
    let (last, worst) = others.last()?;
    let (most, least) = (about(best.spread), about(worst.spread));
    Some(match others.iter().filter(|other| !is_behind(other.1, best)).count() {
        _ if !is_behind(worst, best) => {
            format!("No method is clearly ahead: all reach about {most}.")
        }
        0 => format!(
            "The seeds of {first} reach the most, about {most}, and those of {last} the fewest, about {least}."
        ),
        level => format!(
            "The seeds of {first} and {} reach about {most}, too close to tell apart, and those of {last} the fewest, about {least}.",
            ripplescope::text::counted(level as u64, "other method", "other methods"),
        ),
    })
}

/// There are more methods than colours, so some are dashed: a variant in its original's colour.
fn style(method: SeedsMethod) -> (Option<usize>, Shape) {
    match method {
        SeedsMethod::Certified => (Some(0), Shape::Line),
        SeedsMethod::Ldag => (Some(1), Shape::Line),
        SeedsMethod::LdagRandom => (Some(1), Shape::Dashed),
        SeedsMethod::Pmia => (Some(2), Shape::Line),
        SeedsMethod::Greedy => (Some(3), Shape::Line),
        SeedsMethod::Spin => (Some(4), Shape::Line),
        SeedsMethod::Pagerank => (Some(5), Shape::Line),
        SeedsMethod::Degree => (Some(6), Shape::Line),
        SeedsMethod::WeightedDegree => (Some(6), Shape::Dashed),
        SeedsMethod::DegreeDiscount => (Some(7), Shape::Line),
        SeedsMethod::Betweenness => (Some(5), Shape::Dashed),
        SeedsMethod::Closeness => (Some(4), Shape::Dashed),
        SeedsMethod::Core => (Some(3), Shape::Dashed),
        SeedsMethod::Communities => (Some(2), Shape::Dashed),
        SeedsMethod::Marginal => (Some(7), Shape::Dashed),
        _ => (None, Shape::Dashed),
    }
}
