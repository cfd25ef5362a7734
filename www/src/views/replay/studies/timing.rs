//! Adoption against time alone.

use ripplescope::Choice;
use ripplescope::request::replay::{Category, Period, ReplayAnswer};
use ripplescope::text::{count, number, percent};

use super::Finding;
use crate::charts::{Axis, Format, Plot, Point, Series, Shape};
use crate::views::replay::curve::time_axis;
use crate::workspace::Data;

/// A Bass curve that explains less of a rising curve than this has missed its shape.
const GOOD_FIT: f64 = 0.95;

pub fn hazard(data: &Data, answer: &ReplayAnswer) -> Finding {
    // By the interval's low end, so that the last one left, adopting, is no peak.
    let peak = answer.periods.iter().max_by(|a, b| a.hazard.low.total_cmp(&b.hazard.low));
    let reading = peak.filter(|_| answer.periods.len() > 1).map(|peak| {
        let (new, left) = (count(peak.new.into()), count(peak.at_risk.into()));
        let overlaps = |it: &&Period| it.start != peak.start && it.hazard.high >= peak.hazard.low;
        let doubt = match answer.periods.iter().find(overlaps) {
            Some(_) => ", though other periods are within its margin",
            None => "",
        };
        format!("The clearest peak is in the period from {}, when {new} of the {left} left adopted{doubt}.", data.time(peak.start))
    });
    let point = |it: &Period| {
        Point::new(it.start as f64, it.hazard.value).between(it.hazard.low, it.hazard.high)
    };
    Finding {
        title: "The hazard",
        about: format!(
            "The share of those who had not adopted yet who did so, in each period of {}. The band is a 95% interval.",
            data.delay(answer.period_length)
        ),
        plot: reading.is_some().then(|| Plot {
            x: time_axis(data),
            y: Axis::new("Hazard", Format::Percent).including(0.0),
            series: vec![Series::new(
                "Hazard",
                Some(0),
                Shape::Line,
                answer.periods.iter().map(point),
            )],
            rules: Vec::new(),
        }),
        reading: reading
            .unwrap_or_else(|| "All adopted at one time, so there is no course to draw.".into()),
    }
}

pub fn categories(_: &Data, answer: &ReplayAnswer) -> Finding {
    let share = |category: Category| {
        answer.adopters.iter().filter(|it| it.category == category).count() as f64
            / answer.adopters.len() as f64
    };
    let bars = |height: &dyn Fn(Category) -> f64| -> Vec<_> {
        (0..).zip(Category::ALL).map(|(at, &it)| Point::new(at.into(), height(it))).collect()
    };
    let early = percent(share(Category::Innovator) + share(Category::EarlyAdopter));
    let has_course = answer.curve.len() > 1;
    Finding {
        title: "Rogers's adopter categories",
        about: "From early to late: innovators, early adopters, the early and the late majority, and laggards. They are cut at the mean time of adoption, and at standard deviations from it.".into(),
        reading: match has_course {
            true => format!("{early} were innovators or early adopters and {} laggards, where a bell curve has 16% of each.", percent(share(Category::Laggard))),
            false => "All adopted at one time, so nobody was early or late.".into(),
        },
        plot: has_course.then(|| Plot {
            x: Axis::new("", Format::Names(["Innovators", "Early adopters", "Early majority", "Late majority", "Laggards"].map(String::from).into())),
            y: Axis::new("Share of adopters", Format::Percent).including(0.0),
            series: vec![
                Series::new("This item", Some(0), Shape::Bars, bars(&share)),
                Series::new("A bell curve", None, Shape::Bars, bars(&Category::expected_share)),
            ],
            rules: Vec::new(),
        }),
    }
}

pub fn bass(data: &Data, answer: &ReplayAnswer) -> Finding {
    let title = "The Bass model";
    let about = format!(
        "In this model, those who are left adopt at the rate p + q × (the share who have), in each period of {}: p is called innovation, and q imitation.",
        data.delay(answer.period_length)
    );
    let Some(fit) = &answer.bass else {
        let reading = "Too little data: a fit needs 10 adopters, in 5 periods or more.".into();
        return Finding { title, about, reading, plot: None };
    };
    let verdict = match (fit.r_squared >= GOOD_FIT, fit.q > fit.p) {
        (false, _) => "it fits poorly, so they say little",
        (true, true) => {
            "an S, which word of mouth gives, but so do mere differences in how soon each is ready"
        }
        (true, false) => "fastest at the start, with no take-off",
    };
    let [p, q] =
        [fit.p, fit.q].map(|rate| if rate < 1e-4 { "about 0".into() } else { number(rate) });
    let everyone = answer.periods[0].at_risk;
    let seen = answer
        .periods
        .iter()
        .map(|it| Point::new(it.start as f64, (everyone - it.at_risk + it.new).into()));
    let fitted = answer
        .periods
        .iter()
        .zip(&fit.fitted)
        .map(|(it, &fitted)| Point::new(it.start as f64, fitted));
    Finding {
        title,
        about,
        reading: format!("The closest curve has p = {p} and q = {q}: {verdict}."),
        plot: Some(Plot {
            x: time_axis(data),
            y: Axis::new("Adopters by the end of each period", Format::Whole).including(0.0),
            series: vec![
                Series::new("Seen", Some(0), Shape::Dots, seen),
                Series::new("Fitted", Some(1), Shape::Line, fitted),
            ],
            rules: Vec::new(),
        }),
    }
}
