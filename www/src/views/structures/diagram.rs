//! A pattern as a small picture.

use yew::prelude::*;

const RADIUS: f64 = 7.5;
const HEAD: f64 = 7.0;

/// The target is at the bottom, and those who acted are above it.
pub fn diagram(edges: &[(char, char)], is_lettered: bool) -> Html {
    let members =
        ['a', 'b', 'c'].into_iter().filter(|&letter| edges.iter().any(|edge| edge.0 == letter));
    let place = |letter: char| match (members.clone().count(), letter) {
        (_, 't') => (44.0, 78.0),
        (1, _) => (44.0, 22.0),
        (2, 'a') => (16.0, 26.0),
        (2, _) => (72.0, 26.0),
        (_, 'a') => (10.0, 44.0),
        (_, 'b') => (44.0, 10.0),
        _ => (78.0, 44.0),
    };
    let arrow = |&(from, to): &(char, char)| {
        let ((x1, y1), (x2, y2)) = (place(from), place(to));
        let length = f64::hypot(x2 - x1, y2 - y1);
        let (dx, dy) = ((x2 - x1) / length, (y2 - y1) / length);
        let at = |back: f64, aside: f64| {
            format!("{:.1} {:.1}", x2 - dx * back - dy * aside, y2 - dy * back + dx * aside)
        };
        let (tip, base) = (RADIUS + 2.0, RADIUS + 2.0 + HEAD);
        let path = format!(
            "M{x1} {y1}L{}M{}L{}L{}Z",
            at(base, 0.0),
            at(tip + 1.0, 0.0),
            at(base, 2.8),
            at(base, -2.8)
        );
        html!(<path d={path} />)
    };
    let dot = |letter: char| {
        let (x, y) = place(letter);
        html! {
            <g class={(letter == 't').then_some("target")} transform={format!("translate({x} {y})")}>
                <circle r={RADIUS.to_string()} />
                if is_lettered {
                    <text y="3.4">{ letter }</text>
                }
            </g>
        }
    };
    let words: Vec<_> = edges.iter().map(|(from, to)| format!("{from} to {to}")).collect();
    html! {
        <svg class="diagram" viewBox="0 0 88 88" role="img" aria-label={words.join(", ")}>
            { for edges.iter().map(arrow) }
            { for members.clone().chain(['t']).map(dot) }
        </svg>
    }
}
