//! Bands from origins on the left to receivers on the right, as wide as their flow.

use std::rc::Rc;

use ripplescope::request::flows::PairFlow;
use ripplescope::text::percent;
use ripplescope::{Person, sort};
use yew::prelude::*;

use crate::components::{Entry, Symbol, legend, numbers_toggle};
use crate::export::{Picture, SavePicture, escape};
use crate::theme::{Colour, Palette, use_palette};
use crate::workspace::use_data;

/// The height of all bands together, in pixels.
const BANDS: f64 = 210.0;
const WIDEST_MEAN: f64 = 36.0;
const THINNEST: f64 = 1.5;
/// The height that a name needs.
const LABEL: f64 = 18.0;
const GAP: f64 = 5.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The strongest first.
    pub pairs: Rc<Vec<PairFlow>>,
    pub chosen: Option<usize>,
    /// The same pairs as numbers.
    pub table: Html,
    pub on_choose: Callback<usize>,
    pub on_light: Callback<Option<usize>>,
}

/// One side of the diagram.
struct Side {
    /// Each person, with the top and the height of their bar.
    bars: Vec<(Person, f64, f64)>,
    /// Where each pair's band meets its bar.
    tops: Vec<f64>,
    height: f64,
}

impl Side {
    /// Stacks the pairs in `order`, in which those that share a person stand together.
    fn stack(order: &[usize], person: impl Fn(usize) -> Person, widths: &[f64]) -> Self {
        let mut side = Self { bars: Vec::new(), tops: vec![0.0; order.len()], height: 0.0 };
        for pairs in order.chunk_by(|&a, &b| person(a) == person(b)) {
            let height: f64 = pairs.iter().map(|&pair| widths[pair]).sum();
            let mut top = side.height + (LABEL - height).max(0.0) / 2.0;
            side.bars.push((person(pairs[0]), top, height));
            for &pair in pairs {
                side.tops[pair] = top;
                top += widths[pair];
            }
            side.height += height.max(LABEL) + GAP;
        }
        side
    }
}

/// Origins stand by strength, and each receiver level with their origins, so that few bands cross.
fn arrange(pairs: &[PairFlow], widths: &[f64]) -> [Side; 2] {
    let all = 0..pairs.len();
    let origin_rank =
        |pair: usize| all.clone().position(|other| pairs[other].from == pairs[pair].from);
    let receiver_rank = |pair: usize| {
        let alike = all.clone().filter(|&other| pairs[other].to == pairs[pair].to);
        let pull = |other: usize| widths[other] * origin_rank(other).unwrap_or(0) as f64;
        let level =
            alike.clone().map(pull).sum::<f64>() / alike.clone().map(|o| widths[o]).sum::<f64>();
        ((level * 1000.0).round() as u32, alike.min())
    };
    let mut order: Vec<_> = all.clone().collect();
    sort::by_key(&mut order, |&pair| (origin_rank(pair), receiver_rank(pair)));
    let origins = Side::stack(&order, |pair| pairs[pair].from, widths);
    sort::by_key(&mut order, |&pair| (receiver_rank(pair), origin_rank(pair)));
    [origins, Side::stack(&order, |pair| pairs[pair].to, widths)]
}

#[component]
pub fn Sankey(Props { pairs, chosen, on_choose, on_light, table }: &Props) -> Html {
    let shows_numbers = use_state_eq(|| false);
    let (data, palette) = (use_data(), use_palette());
    let bands = BANDS.min(WIDEST_MEAN * pairs.len() as f64);
    let shown: f64 = pairs.iter().map(|pair| pair.share).sum();
    let widths: Vec<_> =
        pairs.iter().map(|pair| (bands * pair.share / shown).max(THINNEST)).collect();
    let [origins, receivers] = arrange(pairs, &widths);
    let height = origins.height.max(receivers.height);
    let margin = |side: &Side| (height - side.height) / 2.0;

    let outlines: Vec<_> = (widths.iter().enumerate())
        .map(|(index, width)| {
            let (left, right) =
                (origins.tops[index] + margin(&origins), receivers.tops[index] + margin(&receivers));
            let (low_left, low_right) = (left + width, right + width);
            format!(
                "M0 {left:.1}C50 {left:.1} 50 {right:.1} 100 {right:.1}V{low_right:.1}C50 {low_right:.1} 50 {low_left:.1} 0 {low_left:.1}Z"
            )
        })
        .collect();
    let keys = keys(&palette);
    let save = {
        let named = |side: &Side| -> Vec<_> {
            let middle = |top: f64, height: f64| top + margin(side) + height / 2.0;
            side.bars
                .iter()
                .map(|&(person, top, height)| (data.name(person).to_owned(), middle(top, height)))
                .collect()
        };
        let colour = |pair: &PairFlow| keys[usize::from(!pair.is_tied)].colour;
        let bands: Vec<_> = outlines.iter().cloned().zip(pairs.iter().map(colour)).collect();
        let names = [named(&origins), named(&receivers)];
        Callback::from(move |()| picture(&bands, &names, height, &palette))
    };

    let band = |(index, pair): (usize, &PairFlow)| {
        let label = format!(
            "{} to {}: {} of the flow",
            data.name(pair.from),
            data.name(pair.to),
            percent(pair.share)
        );
        let choose = on_choose.clone();
        let onkeydown = move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                choose.emit(index);
            }
        };
        html! {
            <path d={outlines[index].clone()} class={classes!((!pair.is_tied).then_some("untied"))} role="button" tabindex="0"
                aria-label={label.clone()} aria-pressed={(*chosen == Some(index)).to_string()}
                onclick={on_choose.reform(move |_| index)} {onkeydown}
                onmouseenter={on_light.reform(move |_| Some(index))} onmouseleave={on_light.reform(|_| None)}
                onfocus={on_light.reform(move |_| Some(index))} onblur={on_light.reform(|_| None)}>
                <title>{ label }</title>
            </path>
        }
    };
    let names = |side: &Side, class: &'static str| {
        html! {
            <div {class} aria-hidden="true">
                for &(person, top, height) in &side.bars {
                    <div style={format!("top:{:.1}px;height:{height:.1}px", top + margin(side))}>
                        <span>{ data.name(person) }</span>
                    </div>
                }
            </div>
        }
    };
    html! {
        <figure class="sankey">
            <div style={format!("height:{height:.1}px")}>
                { names(&origins, "origins") }
                <svg viewBox={format!("0 0 100 {height:.1}")} preserveAspectRatio="none" role="group" aria-label="Strongest pairs">
                    { for pairs.iter().enumerate().map(band) }
                </svg>
                { names(&receivers, "receivers") }
            </div>
            <figcaption>
                { legend(&keys) }
                <div class="exports">{ numbers_toggle(&shows_numbers) }<SavePicture name="Strongest pairs" draw={save} /></div>
            </figcaption>
            if *shows_numbers {
                { table.clone() }
            }
        </figure>
    }
}

fn keys(palette: &Palette) -> [Entry; 2] {
    let keys = [
        (palette.series[0], "The receiver follows the origin"),
        (palette.series[4], "Reached only through others"),
    ];
    keys.map(|(colour, text)| Entry {
        symbol: Symbol::Block,
        colour: palette.surface.toward(colour, 0.6),
        text: text.into(),
    })
}

/// `bands` are outlines 100 wide, and `names` have the height of their middle.
fn picture(
    bands: &[(String, Colour)],
    names: &[Vec<(String, f64)>; 2],
    height: f64,
    palette: &Rc<Palette>,
) -> Picture {
    let band = |(outline, colour): &(String, Colour)| {
        format!(
            r#"<path transform="translate(150) scale(3.4 1)" d="{outline}" fill="{}" opacity="0.8"/>"#,
            colour.css()
        )
    };
    let mut elements: String = bands.iter().map(band).collect();
    for (side, (x, anchor)) in names.iter().zip([(144, "end"), (496, "start")]) {
        for (name, middle) in side {
            let (y, ink, name) = (middle + 4.0, palette.ink.css(), escape(name));
            elements += &format!(
                r#"<text x="{x}" y="{y:.1}" text-anchor="{anchor}" fill="{ink}">{name}</text>"#
            );
        }
    }
    let mut picture = Picture::new(640.0, palette);
    picture.add_drawing(&elements, height);
    picture.add_legend(&keys(palette));
    picture
}
