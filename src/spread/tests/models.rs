//! The stepwise models, against a Markov chain written straight from their definitions.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::{members, network};
use crate::request::spread::{
    BlockRequest, Budget, CascadeRequest, Diffusion, Model, Need, SeedsAnswer, SeedsRequest,
    SpreadRequest, Weights,
};
use crate::testing::seeded;
use crate::{Engine, Person, Progress};

const PEOPLE: usize = 6;
const STEPS: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum State {
    Susceptible { was_reached: bool },
    Infectious { is_rival: bool },
    Done { is_rival: bool },
    Blocked,
}

#[derive(Clone, Debug)]
struct Setup {
    ties: Vec<(usize, usize)>,
    diffusion: Diffusion,
    chance: f64,
}

impl Setup {
    fn any(model: Model) -> impl Strategy<Value = Self> {
        let ties = prop::collection::btree_set((0..PEOPLE, 0..PEOPLE), 6..16);
        (ties, 0.1..0.9, 0.0..=1.0, 0..=10_u32).prop_map(move |(ties, chance, recovery, need)| {
            let need =
                if need < 4 { Need::Count(need) } else { Need::Share(f64::from(need - 4) / 6.0) };
            let weights = Some(Weights::Uniform(chance));
            let diffusion = Diffusion {
                model,
                weights,
                recovery,
                need,
                steps: Some(STEPS),
                ..Diffusion::default()
            };
            Self {
                ties: ties.into_iter().filter(|tie| tie.0 != tie.1).collect(),
                diffusion,
                chance,
            }
        })
    }

    fn engine(&self) -> Engine {
        Engine::new(network(PEOPLE, self.ties.iter().copied()).dataset())
    }

    /// The exact spreads of the seeds and of the rivals.
    fn exact(&self, seeds: &[Person], blocked: &[Person]) -> [f64; 2] {
        let start = (0..PEOPLE).map(Person::new).map(|person| match person {
            _ if blocked.contains(&person) => State::Blocked,
            _ if seeds.contains(&person) => State::Infectious { is_rival: false },
            _ if self.diffusion.rivals.contains(&person) => State::Infectious { is_rival: true },
            _ => State::Susceptible { was_reached: false },
        });
        let mut chances = BTreeMap::from([(start.collect::<Vec<_>>(), 1.0)]);
        for _ in 0..STEPS {
            for (states, chance) in std::mem::take(&mut chances) {
                let mut outcomes = vec![(Vec::new(), chance)];
                for person in 0..PEOPLE {
                    let moves = self.moves(&states, person);
                    let extend = |(so_far, chance): &(Vec<State>, f64)| {
                        let possible = moves.iter().filter(|next| next.1 > 0.0);
                        possible
                            .map(|&(next, share)| ([&so_far[..], &[next]].concat(), chance * share))
                            .collect::<Vec<_>>()
                    };
                    outcomes = outcomes.iter().flat_map(extend).collect();
                }
                outcomes
                    .into_iter()
                    .for_each(|(states, chance)| *chances.entry(states).or_default() += chance);
            }
        }
        [false, true].map(|side| {
            let is_reached = |state: &&State| match **state {
                State::Infectious { is_rival } | State::Done { is_rival } => is_rival == side,
                State::Susceptible { was_reached } => was_reached && !side,
                State::Blocked => false,
            };
            chances
                .iter()
                .map(|(states, chance)| chance * states.iter().filter(is_reached).count() as f64)
                .sum()
        })
    }

    /// What may become of one person in one step.
    fn moves(&self, states: &[State], person: usize) -> Vec<(State, f64)> {
        let (state, Diffusion { model, recovery, need, .. }) = (states[person], &self.diffusion);
        let friends = || self.ties.iter().filter(|tie| tie.1 == person).map(|tie| states[tie.0]);
        let [own, rival] = [false, true]
            .map(|is_rival| friends().filter(|&it| it == State::Infectious { is_rival }).count());
        let infectious = |is_rival| State::Infectious { is_rival };
        match (state, model) {
            (State::Susceptible { .. }, Model::Threshold) => {
                let is_enough = match *need {
                    Need::Share(share) => own as f64 / friends().count() as f64 >= share,
                    Need::Count(count) => own >= count as usize,
                    Need::Attribute(_) => unreachable!(),
                };
                vec![(if own > 0 && is_enough { infectious(false) } else { state }, 1.0)]
            }
            (State::Susceptible { .. }, _) => {
                // The ties are alike, so each sender is as likely as any other to be the one followed.
                let escapes = (0..own + rival).fold(1.0, |chance, _| chance * (1.0 - self.chance));
                let each = (1.0 - escapes) / (own + rival).max(1) as f64;
                vec![
                    (state, escapes),
                    (infectious(false), each * own as f64),
                    (infectious(true), each * rival as f64),
                ]
            }
            (State::Infectious { is_rival }, Model::Ic) => vec![(State::Done { is_rival }, 1.0)],
            (State::Infectious { is_rival }, Model::Sir) => {
                vec![(State::Done { is_rival }, *recovery), (state, 1.0 - recovery)]
            }
            (State::Infectious { .. }, Model::Sis) => {
                vec![(State::Susceptible { was_reached: true }, *recovery), (state, 1.0 - recovery)]
            }
            _ => vec![(state, 1.0)],
        }
    }
}

fn any_setup() -> impl Strategy<Value = Setup> {
    prop_oneof![
        Setup::any(Model::Ic),
        Setup::any(Model::Threshold),
        Setup::any(Model::Sir),
        Setup::any(Model::Sis)
    ]
}

fn pairs(among: u32) -> impl Iterator<Item = Vec<Person>> {
    (0..1 << PEOPLE)
        .filter(move |set: &u32| set.count_ones() == 2 && set & among == *set)
        .map(|set| members(set, PEOPLE))
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn each_model_matches_its_chain(mut setup in any_setup(), is_blocked: bool) {
        setup.diffusion.blocked = members(u32::from(is_blocked) << 3, PEOPLE);
        if setup.diffusion.model == Model::Ic {
            setup.diffusion.rivals = members(0b110000, PEOPLE);
        }
        let (seeds, diffusion) = (members(0b11, PEOPLE), setup.diffusion.clone());
        let [own, rival] = setup.exact(&seeds, &diffusion.blocked);
        let request = SpreadRequest { seeds: seeds.clone(), diffusion: diffusion.clone(), ..SpreadRequest::default() };
        let answer = setup.engine().ask(&request).unwrap();
        prop_assert!((answer.spread - own).abs() <= 4.5 * answer.standard_error + 1e-3, "{} against {own}", answer.spread);
        prop_assert!((answer.rival_spread.unwrap_or(0.0) - rival).abs() < 0.05);

        let cascade = setup.engine().ask(&CascadeRequest { seeds, diffusion, take: 0 }).unwrap();
        prop_assert!((cascade.course.last().unwrap().reached.mean - own).abs() < 0.2);
        for reached in cascade.reached.iter().filter(|reached| reached.step > 0) {
            prop_assert!(setup.ties.contains(&(reached.by.index(), reached.person.index())));
            let could_send = |sender: &crate::request::spread::Reached| {
                (sender.person, sender.is_rival) == (reached.by, reached.is_rival)
                    && (sender.step + 1..=sender.recovered.unwrap_or(STEPS)).contains(&reached.step)
            };
            prop_assert!(cascade.reached.iter().any(could_send));
        }
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn blocking_is_within_a_fiftieth_of_the_best(setup in any_setup()) {
        let mut request = BlockRequest { k: 2, effort: 0.02, ..BlockRequest::default() };
        (request.spread.seeds, request.spread.diffusion) = (members(1, PEOPLE), setup.diffusion.clone());
        let left = |blocked: &[Person]| setup.exact(&request.spread.seeds, blocked)[0];
        let best = pairs(!1).map(|blocked| left(&blocked)).fold(f64::INFINITY, f64::min);
        let blocked = setup.engine().ask(&request).unwrap().blocked;
        prop_assert!(blocked.len() == 2 && !blocked.contains(&Person::new(0)));
        prop_assert!(left(&blocked) <= 1.02 * best, "{} against {best}", left(&blocked));
    }

    #[test]
    fn seeds_are_near_the_best_and_certified_only_where_that_holds(setup in any_setup()) {
        let mut request = SeedsRequest { k: 2, diffusion: setup.diffusion.clone(), ..SeedsRequest::default() };
        request.sampling.effort = 0.05;
        let answer = setup.engine().ask(&request).unwrap();
        let best = pairs(!0).map(|seeds| setup.exact(&seeds, &[])[0]).fold(0.0, f64::max);
        let reached = setup.exact(&answer.seeds, &[])[0];
        prop_assert!(reached >= 0.98 * best, "{reached} against {best}");
        prop_assert_eq!(answer.reach.certificate.is_some(), matches!(setup.diffusion.model, Model::Ic | Model::Sir));
        if let Some(certificate) = answer.reach.certificate {
            prop_assert!(certificate.spread_at_least <= reached + 1e-9 && best <= certificate.optimum_at_most + 1e-9);
        }
    }

    #[test]
    fn a_budget_is_kept_and_well_spent(setup in any_setup(), total in 2..8_u32) {
        let cost = |seeds: &[Person]| {
            seeds.len() + setup.ties.iter().filter(|tie| seeds.contains(&Person::new(tie.0))).count()
        };
        let budget = Some(Budget { total: total.into(), costs: None });
        let mut request = SeedsRequest { budget, diffusion: setup.diffusion.clone(), ..SeedsRequest::default() };
        request.sampling.effort = 0.05;
        let seeds = setup.engine().ask(&request).unwrap().seeds;
        let affordable = (0..1 << PEOPLE).map(|set| members(set, PEOPLE)).filter(|set| cost(set) <= total as usize);
        let best = affordable.map(|set| setup.exact(&set, &[])[0]).fold(0.0, f64::max);
        prop_assert!(cost(&seeds) <= total as usize && setup.exact(&seeds, &[])[0] >= 0.97 * best);
    }
}

#[test]
fn a_slow_search_gives_a_draft_and_then_the_same_answer() {
    let ties = (0..1000).flat_map(|u| [1, 7].map(|step| (u, (u + step) % 1000)));
    let engine = Engine::new(network(1000, ties).dataset());
    let mut request = SeedsRequest { runs: 50, ..SeedsRequest::default() };
    (request.diffusion.model, request.diffusion.weights) =
        (Model::Sir, Some(Weights::Uniform(0.1)));
    request.sampling.effort = 0.02;
    let mut drafts = Vec::new();
    let draft = &mut |rough: &SeedsAnswer| drafts.push(rough.seeds.len());
    let answer = engine.ask_with_drafts(&request, &Progress::silent(), draft).unwrap();
    assert_eq!(drafts, [5]);
    assert_eq!(answer, engine.ask(&request).unwrap());
}
