//! One line on each term of art.

use yew::prelude::*;

use crate::workspace::Data;

/// The view that uses a term, or nothing if all do; the term; and what it means.
const TERMS: &[(&str, &str, &str)] = &[
    ("replay", "Adopter", "Someone who has acted on the item. Only their first time counts."),
    (
        "replay",
        "Source",
        "Whom an adopter reshared or answered, or else the friend whom they most often follow.",
    ),
    ("replay", "Cascade", "All adoptions of one item, each joined to its source."),
    ("replay", "Exposure", "The share of someone's friends who have adopted."),
    ("replay", "Threshold", "Someone's exposure at the moment when they adopt."),
    ("replay", "Hazard", "The share of those left who adopt in one period."),
    (
        "replay",
        "Bass model",
        "A curve in which some adopt unprompted (p), and more as others have (q).",
    ),
    (
        "influence",
        "Trial",
        "An item on which one acted first, so that the other had a chance to follow.",
    ),
    ("influence", "Strength", "The estimated chance that one friend alone gets the other to act."),
    ("influence", "Credit", "A friend's share in an action that came soon after several friends'."),
    (
        "influence",
        "EM",
        "Expectation-maximization: it shares out credit and estimates strengths, in turn.",
    ),
    (
        "influence",
        "Prior",
        "Imagined trials at the network's usual rate, which steady a tie that has few real ones.",
    ),
    (
        "influence",
        "Confounder",
        "Something that makes friends act alike with no influence, such as shared tastes or shared news.",
    ),
    (
        "influence",
        "Shuffle test",
        "It deals out each item's times anew, to see whether friends act closer together than chance.",
    ),
    (
        "influence",
        "Race test",
        "It asks whether, among those who adopt sooner or later, those whose friend has just acted go first.",
    ),
    ("influence", "Window", "The stretch of time whose actions are counted."),
    (
        "influence",
        "Sketch",
        "A small sample that stands in for a log too large to hold. STRIP is the method.",
    ),
    (
        "structures",
        "Pattern",
        "A way in which up to three earlier adopters are tied to a person and to each other: C1 to C20.",
    ),
    (
        "structures",
        "Instance",
        "One real case of a pattern. It is active if the person then acted.",
    ),
    ("structures", "StructInf", "The method that counts the patterns, exactly or by sampling."),
    (
        "flows",
        "Flow",
        "A chain of friends who used a keyword one after another. QUIS is the method that sums them.",
    ),
    ("flows", "Hop", "One step of such a chain."),
    ("flows", "Half-life", "The age at which a flow counts half."),
    ("spread", "Seed", "Someone who is told first."),
    ("spread", "Cascade", "One simulated run, in which each who hears may pass it on."),
    ("spread", "Weight", "The chance, in the model, that a tie passes it on."),
    ("spread", "Reach", "How many have heard by the end, seeds included."),
    (
        "spread",
        "Certificate",
        "A guarantee, within the model, of how close these seeds come to the best ones.",
    ),
    (
        "spread",
        "Local DAG",
        "The few routes, with no loops, by which a person is likeliest to hear. LDAG chooses seeds by them.",
    ),
    (
        "spread",
        "Simple, complex contagion",
        "One active friend can pass on a simple contagion. A complex one takes several.",
    ),
    (
        "spread",
        "Threshold",
        "The number or share of their friends who must act before someone does.",
    ),
    (
        "spread",
        "Cluster",
        "A group so close that none of them has enough friends outside it to be tipped.",
    ),
    (
        "spread",
        "Tipping point",
        "A setting at which a small change turns a few reached into nearly all.",
    ),
    (
        "spread",
        "Small world",
        "A network of close neighbours, in which a few rewired ties are shortcuts.",
    ),
    ("spread", "Hub", "Someone with very many ties. A scale-free network has a few."),
    (
        "spread",
        "SIR, SIS",
        "Epidemics of the susceptible and the infectious. Under SIR the recovered are immune, and under SIS they are susceptible again.",
    ),
    (
        "spread",
        "Reproduction number",
        "How many others one early case infects. Above 1, an outbreak can take off.",
    ),
    ("spread", "Blocked", "Someone who never acts or passes anything on, as if immunised."),
    ("spread", "Rival", "A second cascade. Everyone keeps to whichever reaches them first."),
    ("tags", "Tag", "A word that describes an item."),
    ("tags", "Topic", "A family of tags that go together, learned from the log."),
    ("tags", "Reach", "How many have heard by the end of a simulated run."),
    ("tags", "PITEX", "The method that searches for the tags with the largest reach."),
    ("", "Tie", "A link along which one person can see what another does."),
    ("", "Friend, follower", "A tie leads from a friend to their follower."),
    ("", "Item", "Whatever spreads: a post, a habit, a law."),
    ("", "Tau", "The longest delay after a friend that still counts as following them."),
    ("", "95% interval", "A range, worked out so that it holds the true value 19 times in 20."),
    ("", "Community", "A group with more ties inside than chance would give."),
];

pub fn glossary(data: &Data, view: &str) -> Html {
    html! {
        <dl class="terms">
            for (_, term, meaning) in TERMS.iter().filter(|term| term.0.is_empty() || term.0 == view) {
                <dt>{ data.say(term) }</dt><dd>{ data.say(meaning) }</dd>
            }
        </dl>
    }
}
