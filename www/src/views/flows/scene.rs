//! Flows on the network: the ties that they cross, and the people at their two ends.

use ripplescope::request::flows::FlowsAnswer;
use ripplescope::text::percent;

use crate::network::{Key, Link, Mark, Scene, Tone};

/// `limit` is the most ties that the answer was asked for.
pub fn scene(answer: &FlowsAnswer, limit: usize) -> Scene {
    let busiest = answer.ties.first().map_or(1.0, |tie| tie.share);
    let links = answer.ties.iter().map(|tie| Link {
        source: tie.source,
        target: tie.target,
        strength: 0.25 + 0.75 * (tie.share / busiest).sqrt(),
        note: format!("Carries {} of the flow", percent(tie.share)),
    });
    let most = answer.influencers.first().map_or(1.0, |top| top.share);
    let receivers = answer.influenced.iter().map(|row| Mark {
        person: row.person,
        size: 0.0,
        tone: Tone::Accent,
        note: format!("Received {} of the flow", percent(row.share)),
    });
    let origins = answer.influencers.iter().map(|row| Mark {
        person: row.person,
        size: row.share / most,
        tone: Tone::Second,
        note: format!("Set off {} of the flow", percent(row.share)),
    });
    Scene {
        links: links.collect(),
        marks: receivers.chain(origins).collect(),
        legend: vec![
            Key::Size(Tone::Second, "Set flows off".into()),
            Key::Dot(Tone::Accent, "Only received".into()),
            Key::Arrow("Route, thicker for more flow".into()),
        ],
        note: (answer.ties.len() == limit)
            .then(|| format!("Only the busiest {limit} ties are shown.")),
    }
}
