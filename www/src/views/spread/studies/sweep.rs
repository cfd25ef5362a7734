//! Reach against one setting, so that a tipping point shows as a curve.

use protocol::spread::Sweep;
use ripplescope::generate::{Recipe, Topology};
use ripplescope::request::spread::{Model, Need, SpreadRequest, Weights};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::super::settings::SpreadSettings;
use super::experiments::Props;
use super::point;
use crate::charts::{Axis, Chart, Format, Plot, Point, Rule, Series, Shape};
use crate::components::margin::{about, interval};
use crate::components::{Panel, Segments, WorkStatus};
use crate::examples::Example;
use crate::sharing::use_address;
use crate::workers::use_study;
use crate::workspace::use_data;

const MOST_SEEDS: usize = 20;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Swept {
    Chance,
    Threshold,
    Recovery,
    Rewiring,
    Seeds,
}

impl Swept {
    fn name(self) -> &'static str {
        match self {
            Self::Chance => "Each tie's weight",
            Self::Threshold => "Threshold",
            Self::Recovery => "Chance of recovering",
            Self::Rewiring => "Ties rewired",
            Self::Seeds => "Number of seeds",
        }
    }

    fn applies(self, settings: &SpreadSettings, is_small_world: bool) -> bool {
        match self {
            Self::Chance => settings.model != Model::Threshold,
            Self::Threshold => settings.model == Model::Threshold,
            Self::Recovery => settings.is_epidemic(),
            Self::Rewiring => is_small_world,
            Self::Seeds => true,
        }
    }

    fn is_count(self, need: &Need) -> bool {
        self == Self::Seeds || (self == Self::Threshold && matches!(need, Need::Count(_)))
    }

    /// `base` at each value of the setting.
    fn points(self, base: &SpreadRequest, recipe: Option<&Recipe>) -> Sweep {
        let is_count = self.is_count(&base.diffusion.need);
        // Shares lie closer together near 0, where most tipping points are.
        let shares =
            [0, 1, 2, 4, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100];
        let values: Vec<f64> = match is_count {
            true => (1..=10).map(f64::from).collect(),
            false => shares.map(|percent| f64::from(percent) / 100.0).into(),
        };
        let at = |value: f64| {
            let (mut request, mut network) = (base.clone(), None);
            let diffusion = &mut request.diffusion;
            match self {
                Self::Chance => {
                    (diffusion.weights, diffusion.tags) = (Some(Weights::Uniform(value)), None)
                }
                Self::Threshold if is_count => diffusion.need = Need::Count(value as u32),
                Self::Threshold => diffusion.need = Need::Share(value),
                Self::Recovery => diffusion.recovery = value,
                Self::Rewiring | Self::Seeds => network = recipe.cloned(),
            }
            network.iter_mut().for_each(|recipe| recipe.rewiring = value);
            (value, network, request)
        };
        Sweep(values.into_iter().map(at).collect())
    }

    /// Where the setting stands now, if it is one number.
    fn current(
        self,
        settings: &SpreadSettings,
        recipe: Option<&Recipe>,
        seeds: usize,
    ) -> Option<f64> {
        match (self, settings.weights, &settings.need) {
            (Self::Chance, Some(Weights::Uniform(chance)), _) => Some(chance),
            (Self::Threshold, _, Need::Share(share)) => Some(*share),
            (Self::Threshold, _, Need::Count(count)) => Some((*count).into()),
            (Self::Recovery, ..) => Some(settings.recovery),
            (Self::Rewiring, ..) => recipe.map(|recipe| recipe.rewiring),
            (Self::Seeds, ..) => Some(seeds as f64),
            _ => None,
        }
    }
}

#[component]
pub fn SweepStudy(props: &Props) -> Html {
    let (data, address, settings) = (use_data(), use_address(), &props.settings);
    let recipe = Example::at(&address.choices()).generated_by();
    let recipe = recipe
        .filter(|recipe| !address.is_private() && recipe.topology == Some(Topology::SmallWorld));
    let all = [Swept::Chance, Swept::Threshold, Swept::Recovery, Swept::Rewiring, Swept::Seeds];
    let open: Vec<_> =
        all.into_iter().filter(|swept| swept.applies(settings, recipe.is_some())).collect();
    let swept = settings.swept.filter(|swept| open.contains(swept)).unwrap_or(open[0]);

    let sweep = use_study(
        (swept != Swept::Seeds).then(|| swept.points(&props.spread(&data), recipe.as_ref())),
    );
    let chosen = use_study((swept == Swept::Seeds).then(|| {
        let mut request = props.request.clone();
        (request.k, request.budget, request.certify, request.details) =
            (request.k.max(MOST_SEEDS), None, false, false);
        request
    }));
    let measured =
        sweep.answer.iter().flat_map(|answers| answers.job().0.iter().zip(answers.iter())).map(
            |(job, reach)| {
                let (low, high) = interval(reach.spread, reach.standard_error);
                Point::new(job.0, reach.spread).between(low, high)
            },
        );
    let by_seeds = chosen
        .answer
        .iter()
        .flat_map(|answer| answer.curve.iter().zip(1..))
        .map(|(at, k)| point(k.into(), at));
    let points: Vec<_> = measured.chain(by_seeds).collect();

    let format = if swept.is_count(&settings.need) { Format::Whole } else { Format::Percent };
    let finding = finding(&points, &format);
    let now = swept.current(settings, recipe.as_ref(), props.seeds.len());
    let plot = Plot {
        x: Axis::new(swept.name(), format),
        y: Axis::new("People reached", Format::Number).including(0.0),
        rules: now.map(|x| Rule { x, label: "now".into() }).into_iter().collect(),
        series: vec![Series::new("Mean reach", Some(0), Shape::DottedLine, points)],
    };
    let note = match swept {
        Swept::Seeds => {
            "The method chooses the seeds, which are added one by one. All else stays as above."
        }
        Swept::Rewiring => {
            "The seeds and all else stay as above. To see speed rather than final reach, set a last step under Method."
        }
        _ => "The seeds and all else stay as above.",
    };
    let options: Vec<_> = open.iter().map(|&swept| (swept, swept.name())).collect();
    html! {
        <Panel title="Reach against one setting" {note}>
            <Segments<Swept> label="Vary" {options} value={swept} on_change={settings.edit(|settings, swept| settings.swept = Some(swept))} />
            <WorkStatus work={sweep.work.then(&chosen.work)} />
            if let Some(finding) = finding {
                <Chart label="Reach against the setting" {plot} />
                <p class="finding">{ finding }</p>
            }
        </Panel>
    }
}

/// Where the curve is steepest.
fn finding(points: &[Point], format: &Format) -> Option<String> {
    let slope = |pair: &&[Point]| ((pair[1].y - pair[0].y) / (pair[1].x - pair[0].x)).abs();
    let pair = points.windows(2).max_by(|one, other| slope(one).total_cmp(&slope(other)))?;
    let noise = |point: &Point| point.interval.map_or(0.0, |(low, high)| high - low);
    let (least, most) = points
        .iter()
        .fold((f64::INFINITY, 0.0_f64), |(least, most), at| (least.min(at.y), most.max(at.y)));
    if most - least <= 2.0 * points.iter().map(noise).fold(0.0, f64::max) {
        return Some("This setting makes no clear difference here.".into());
    }
    let ([from, to], [before, after]) =
        ([0, 1].map(|at| format.write(pair[at].x)), [0, 1].map(|at| about(pair[at].y)));
    Some(format!(
        "The reach changes fastest between {from} and {to}, where it goes from about {before} to {after}."
    ))
}
