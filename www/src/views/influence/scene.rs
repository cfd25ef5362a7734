//! Influence on the network: ties by strength, and people by the sum of theirs.

use std::collections::BTreeMap;

use ripplescope::request::influence::InfluenceAnswer;
use ripplescope::text::{count, percent};

use crate::network::{Key, Link, Mark, Scene, Tone};

pub fn scene(answer: &InfluenceAnswer) -> Scene {
    let strongest = answer.edges.first().map_or(1.0, |edge| edge.probability);
    let links = answer.edges.iter().map(|edge| Link {
        source: edge.source,
        target: edge.target,
        strength: edge.probability / strongest,
        note: format!(
            "{}: followed {} of {}",
            percent(edge.probability),
            count(edge.propagated),
            count(edge.trials)
        ),
    });

    let mut sway = BTreeMap::<_, f64>::new();
    for edge in &answer.edges {
        *sway.entry(edge.source).or_default() += edge.probability;
    }
    let most = sway.values().copied().fold(0.0, f64::max);
    let marks = sway.into_iter().map(|(person, sum)| Mark {
        person,
        size: sum / most,
        tone: Tone::Accent,
        note: String::new(),
    });

    let (drawn, all) = (answer.edges.len() as u64, answer.edges_with_propagation);
    Scene {
        links: links.collect(),
        marks: marks.collect(),
        legend: vec![
            Key::Arrow(format!("Sways, up to {}", percent(strongest))),
            Key::Size(Tone::Accent, "Larger: sways more in all".into()),
        ],
        note: (drawn < all).then(|| {
            format!("Only the strongest {} of {} ties are shown.", count(drawn), count(all))
        }),
    }
}
