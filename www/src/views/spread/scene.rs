//! What the network shows: chances, one cascade, one local DAG, or the ties to pick by.

use std::collections::BTreeMap;

use ripplescope::Person;
use ripplescope::request::spread::contest::Strengths;
use ripplescope::request::spread::local_dag::LocalDagAnswer;
use ripplescope::request::spread::{
    CascadeAnswer, Cluster, Diffusion, Model, Reached, SeedsAnswer,
};
use ripplescope::text::{count, number, percent};

use super::course::is_active;
use crate::network::{Key, Link, Mark, Scene, Tone};
use crate::workspace::Data;

const BLOCKED: Tone = Tone::Group(7);
const CLUSTER: Tone = Tone::Group(4);
const RIVALS: Tone = Tone::Group(3);
const RIVAL: &str = "Chosen by the other side";

fn seed(person: Person) -> Mark {
    Mark { person, size: 0.7, tone: Tone::Second, note: "Told first".into() }
}

/// Everyone's chance of being reached. In a duel, `rivals` are the other side's seeds.
pub fn chances(answer: &SeedsAnswer, rivals: &[Person]) -> Scene {
    let SeedsAnswer { seeds, reach, .. } = answer;
    let rival = |&person: &Person| Mark { tone: RIVALS, note: RIVAL.into(), ..seed(person) };
    let rival_key = (!rivals.is_empty()).then(|| Key::Dot(RIVALS, RIVAL.into()));
    let shared = rivals.iter().filter(|person| seeds.contains(person)).count() as u64;
    let note =
        (shared > 0).then(|| format!("Both sides chose {} of those told first.", count(shared)));
    let rivals = rivals.iter().filter(|person| !seeds.contains(person)).map(rival);
    let marks = seeds.iter().copied().map(seed).chain(rivals).collect();
    let legend =
        [Key::Dot(Tone::Second, "Told first".into())].into_iter().chain(rival_key).collect();
    Scene { marks, legend, note, ..Scene::default() }
        .with_chances(&reach.chances, reach.runs.into())
}

pub fn local_dag(data: &Data, root: Person, dag: &LocalDagAnswer) -> Scene {
    let name = data.mention(root);
    let most = dag.members.first().map_or(1.0, |member| member.1);
    let members = dag.members.iter().map(|&(person, influence)| Mark {
        person,
        size: 0.4 * influence / most,
        tone: Tone::Accent,
        note: format!("Alone reaches {name} {} of the time, in the model", percent(influence)),
    });
    let links = dag.links.iter().map(|&(source, target, influence)| Link {
        source,
        target,
        strength: (influence / most).sqrt(),
        is_guess: false,
        note: format!("Carries an influence of {} on {name}", percent(influence)),
    });
    let root = Mark { note: "The root of this local DAG".into(), ..seed(root) };
    let is_cut =
        dag.link_count > dag.links.len() as u64 || dag.member_count > dag.members.len() as u64;
    Scene {
        links: links.collect(),
        marks: [root].into_iter().chain(members).collect(),
        legend: vec![
            Key::Dot(Tone::Second, name.clone()),
            Key::Size(Tone::Accent, "Influence on them".into()),
            Key::Arrow("Link of the DAG".into()),
        ],
        note: is_cut.then(|| {
            let (members, links) = (count(dag.members.len() as u64), count(dag.links.len() as u64));
            format!("The strongest {members} members and {links} links are drawn.")
        }),
    }
}

/// The ties and their senders by strength, for someone who is picking `own` seeds.
pub fn playing_field(strengths: &Strengths, own: &[Person]) -> Scene {
    let strongest = strengths.ties.first().map_or(1.0, |tie| tie.2);
    let links = strengths.ties.iter().map(|&(source, target, weight)| Link {
        source,
        target,
        strength: 0.6 * weight / strongest,
        is_guess: false,
        note: format!("A weight of {}", percent(weight)),
    });
    let largest = strengths.senders.first().map_or(1.0, |sender| sender.1);
    let others =
        strengths.senders.iter().filter(|sender| !own.contains(&sender.0)).map(|&(person, sum)| {
            Mark {
                person,
                size: 0.5 * sum / largest,
                tone: Tone::Accent,
                note: format!("The weights of their ties sum to {}", number(sum)),
            }
        });
    Scene {
        links: links.collect(),
        marks: own.iter().copied().map(seed).chain(others).collect(),
        legend: vec![
            Key::Dot(Tone::Second, "Your picks".into()),
            Key::Size(Tone::Accent, "Larger: more and stronger ties".into()),
            Key::Arrow("A tie's strength".into()),
        ],
        note: None,
    }
}

/// A cascade as far as it has come. `step` is the last one to show, or `None` for all.
pub fn cascade(data: &Data, cascade: &CascadeAnswer, model: Model, step: Option<usize>) -> Scene {
    let now = step.map_or(cascade.steps, |step| cascade.steps.min(step as u32));
    let is_epidemic = model.is_epidemic();
    let is_shown = |reached: &&Reached| {
        if model == Model::Sis { is_active(reached, now) } else { reached.step <= now }
    };
    let so_far = cascade.reached.iter().filter(is_shown);
    let is_new = |reached: &Reached| step == Some(reached.step as usize);
    let links = so_far.clone().rev().filter(|reached| reached.step > 0).map(|reached| Link {
        source: reached.by,
        target: reached.person,
        strength: if is_new(reached) { 0.9 } else { 0.55 },
        is_guess: false,
        note: format!("Step {}", reached.step),
    });
    let mark = |reached: &Reached| {
        let is_ill = is_epidemic && is_active(reached, now);
        let tone = if reached.is_rival {
            RIVALS
        } else if is_ill {
            Tone::Second
        } else {
            Tone::Accent
        };
        match reached.step {
            0 if is_epidemic => Mark { tone, ..seed(reached.person) },
            0 => seed(reached.person),
            step => Mark {
                person: reached.person,
                size: if is_new(reached) || is_ill { 0.15 } else { 0.06 },
                tone,
                note: format!("Reached at step {step} by {}", data.mention(reached.by)),
            },
        }
    };
    let keys = match model {
        Model::Sir => vec![(Tone::Second, "Infectious"), (Tone::Accent, "Recovered")],
        Model::Sis => vec![(Tone::Second, "Infectious")],
        _ => vec![(Tone::Second, "Told first"), (Tone::Accent, "Reached")],
    };
    let dots = keys.into_iter().map(|(tone, words)| Key::Dot(tone, words.into()));
    let mut scene = Scene {
        links: links.collect(),
        marks: so_far.map(mark).collect(),
        legend: dots.chain([Key::Arrow("Who reached whom".into())]).collect(),
        note: None,
    };
    if let Some(cluster) = cascade.cluster.as_ref().filter(|_| now == cascade.steps) {
        add_cluster(&mut scene, cluster);
    }
    scene
}

fn add_cluster(scene: &mut Scene, cluster: &Cluster) {
    let notes: BTreeMap<_, _> = (cluster.holdouts.iter())
        .map(|it| {
            (it.person, format!("Has {} of the {} active friends needed", it.active, it.needed))
        })
        .collect();
    let mark = |&person: &Person| match notes.get(&person) {
        Some(note) => Mark { person, size: 0.3, tone: CLUSTER, note: note.clone() },
        None => Mark { person, size: 0.02, tone: CLUSTER, note: "Has no active friend".into() },
    };
    scene.marks.extend(cluster.members.iter().map(mark));
    scene.legend.push(Key::Size(CLUSTER, "The cluster that stopped it; larger: holds out".into()));
}

/// Marks those who are blocked, and the rival's seeds.
pub fn with_obstacles(mut scene: Scene, diffusion: &Diffusion, people: usize) -> Scene {
    for (list, tone, words) in
        [(&diffusion.blocked, BLOCKED, "Blocked"), (&diffusion.rivals, RIVALS, "The rival's")]
    {
        let known = list.iter().filter(|person| person.index() < people);
        scene.marks.retain(|mark| !list.contains(&mark.person));
        scene.marks.extend(known.map(|&person| Mark {
            person,
            size: 0.5,
            tone,
            note: words.into(),
        }));
        scene.legend.extend((!list.is_empty()).then(|| Key::Dot(tone, words.into())));
    }
    scene
}
