//! Signs that a dataset, though it could be read, is not what its files meant.

use crate::data::Graph;
use crate::read::formats::cells::is_date;
use crate::read::notes::brief;
use crate::read::roles::looks::is_sentence;
use crate::text::{count, counted};
use crate::{Dataset, Notice, Remedy};

/// Smaller networks have any of these forms by chance.
const LEAST_TIES: usize = 6;

/// A log is too thin to judge with fewer actions that come after another's.
const LEAST_FOLLOWING: u64 = 50;

/// So many ids are looked at, and so many ties in the search for propagations.
const TRIAL_IDS: usize = 1000;
const TRIAL_TIES: usize = 2_000_000;
/// The search ends sooner once it has found so many.
const ENOUGH_PROPAGATED: u64 = 500;

pub fn all(
    dataset: &Dataset,
    has_tie_columns: bool,
    has_assumed_direction: bool,
) -> impl Iterator<Item = Notice> {
    let graph = &dataset.graph;
    let is_large_enough = graph.edge_count() >= LEAST_TIES;
    let apart = (is_large_enough && has_tie_columns).then(|| two_kinds(dataset)).flatten();
    let one_way = (is_large_enough && has_assumed_direction && apart.is_none())
        .then(|| one_way(graph))
        .flatten();
    [
        odd_ids(dataset),
        unbroken_ids(dataset),
        apart,
        complete(graph),
        one_way,
        little_propagation(dataset),
    ]
    .into_iter()
    .flatten()
}

fn is_message_id(id: &str) -> bool {
    let is_reddit = matches!(id.as_bytes(), [b't', b'1' | b'3', b'_', _, _, _, ..]);
    let is_email = id.starts_with('<')
        && id.ends_with('>')
        && id.contains('@')
        && id.contains(|letter: char| letter.is_ascii_digit());
    is_reddit
        || is_email
        || ["/status", "/comments/", ".feed.post/"].iter().any(|part| id.contains(part))
}

fn odd_ids(dataset: &Dataset) -> Option<Notice> {
    let ids = || dataset.people.iter().step_by(dataset.people.len().div_ceil(TRIAL_IDS).max(1));
    // A number within a village, such as 10-2001, is not meant as a month.
    let is_day = |id: &str| {
        id.len() >= "1/2/03".len()
            && id.matches(|letter: char| !letter.is_alphanumeric()).count() >= 2
            && is_date(id)
    };
    let tests = [is_day, is_sentence, is_message_id].into_iter().zip([
        "dates",
        "sentences",
        "the ids of messages",
    ]);
    tests.into_iter().find_map(|(test, what)| {
        let odd: Vec<_> = ids().filter(|id| test(id)).map(brief).collect();
        let message = format!("Many of the people look like {what}. Check which column is which.");
        let notice =
            Notice::new("odd_ids", odd.len() as u64, message).with_remedy(Remedy::AllColumns);
        (odd.len() * 3 >= ids().count()).then(|| notice.with_examples(odd))
    })
}

/// Text that is pasted from a web page may have no-break spaces where it seems to have plain ones.
fn unbroken_ids(dataset: &Dataset) -> Option<Notice> {
    let is_people = |id: &&str| {
        id.contains('\u{a0}') && id.split('\u{a0}').all(|part| dataset.people.find(part).is_some())
    };
    let odd: Vec<_> = dataset.people.iter().filter(is_people).map(brief).collect();
    let ids = counted(odd.len() as u64, "id looks", "ids look");
    let message = format!(
        "{ids} like several people, joined by no-break spaces. Replace those by plain spaces in the file."
    );
    (!odd.is_empty()).then(|| Notice::new("odd_ids", odd.len() as u64, message).with_examples(odd))
}

fn two_kinds(dataset: &Dataset) -> Option<Notice> {
    let graph = &dataset.graph;
    let sources = graph.people().filter(|&person| !graph.followers(person).is_empty());
    let is_apart = sources.clone().all(|person| graph.incoming(person).is_empty());
    let message = "The two columns of ties share nobody, so nothing can travel more than one step. \
                   If one holds groups or things, read the file as people and their groups.";
    let (source, target) = graph.ends(graph.edges().next()?);
    let notice = Notice::new("two_kinds", 1, message.into()).with_remedy(Remedy::AsGroups);
    let example = format!("{} → {}", brief(dataset.name(source)), brief(dataset.name(target)));
    (is_apart && sources.count() > 1).then(|| notice.with_examples([example]))
}

fn complete(graph: &Graph) -> Option<Notice> {
    let people = graph.people_count() as u64;
    let is_even =
        || graph.weights().is_none_or(|weights| weights.iter().all(|&weight| weight == weights[0]));
    (people >= 5 && graph.edge_count() as u64 == people * (people - 1) && is_even()).then(|| {
        let message = "Everyone is tied to everyone, so the network tells nobody apart. If the file lists \
                       pairs with no tie too, say which column tells them apart.";
        Notice::new("complete_network", people, message.into()).with_remedy(Remedy::TiedColumn)
    })
}

fn one_way(graph: &Graph) -> Option<Notice> {
    let is_one_way =
        !graph.edges().any(|edge| graph.time(edge).is_some() || graph.is_returned(edge));
    let message = "Each pair is listed once, and was read as running from the first person to the second \
                   only. If the ties are mutual, as friendships are, let them run both ways.";
    is_one_way.then(|| {
        Notice::new("one_way_ties", graph.edge_count() as u64, message.into())
            .with_remedy(Remedy::BothWays)
    })
}

/// Tells if under 1% of the actions that come after another's come after that of someone with a tie.
fn little_propagation(dataset: &Dataset) -> Option<Notice> {
    let (graph, log) = (&dataset.graph, &dataset.log);
    if graph.edge_count() == 0 || log.is_empty() {
        return None;
    }
    let (mut following, mut propagated, mut tried) = (0_u64, 0, 0);
    let mut acted = vec![None; graph.people_count()];
    for item in log.items() {
        let actions = log.first_actions(item);
        for action in actions {
            let friends = graph.incoming(action.person);
            let is_earlier = |(other, time)| other == item && time < action.time;
            following += u64::from(action.time > actions[0].time);
            propagated += u64::from(
                friends.iter().any(|(friend, _)| acted[friend.index()].is_some_and(is_earlier)),
            );
            acted[action.person.index()] = Some((item, action.time));
            tried += 1 + friends.len();
        }
        let is_clearly_more = propagated >= ENOUGH_PROPAGATED && propagated * 20 >= following;
        if tried > TRIAL_TIES || is_clearly_more {
            break;
        }
    }
    (following >= LEAST_FOLLOWING && propagated * 100 < following).then(|| {
        let (some, all) = (count(propagated), counted(following, "later action", "later actions"));
        let message = format!(
            "Nearly nothing travels along the ties: {some} of {all} looked at follow someone with a tie. \
             Check the ties' direction, and that the files belong together."
        );
        Notice::new("little_propagation", propagated, message).with_remedy(Remedy::Direction)
    })
}
