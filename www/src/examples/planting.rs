//! The generator's panel: a student decides what is true.

use protocol::project::Recover;
use ripplescope::generate::{Confound, Recipe};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::catalogue::PLANTED;
use super::recovery::recovery;
use crate::components::{Field, Slider, WorkStatus, menu};

use crate::sharing::{Choices, use_address};
use crate::workers::{Queue, Status, use_job};
use crate::workspace::set;
use ripplescope::Choice;

const SEEDS: usize = 5;
const CONFOUNDER: &str = "What mimics influence";
const BONUS: &str = "Bonus when friends know each other";

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Planted {
    people: usize,
    items: usize,
    /// In percent.
    influence: usize,
    bonus: usize,
    starters: usize,
    confound: Option<Confound>,
}

const DEFAULT: Planted =
    Planted { people: 100, items: 400, influence: 12, bonus: 0, starters: 2, confound: None };

/// A slider: its label, its ends, its unit and its setting.
struct Dial(&'static str, usize, usize, &'static str, fn(&mut Planted) -> &mut usize);

const DIALS: [Dial; 5] = [
    Dial("People", 10, 500, "", |planted| &mut planted.people),
    Dial("Items in the log", 10, 3000, "", |planted| &mut planted.items),
    Dial("Mean chance of following a friend", 0, 30, "%", |planted| &mut planted.influence),
    Dial(BONUS, 0, 60, "%", |planted| &mut planted.bonus),
    Dial("Take each item up on their own", 1, 40, "", |planted| &mut planted.starters),
];

impl Planted {
    /// The settings in a link, kept within the sliders' ends.
    pub fn at(choices: &Choices) -> Self {
        let mut planted = choices.read(PLANTED, DEFAULT);
        for Dial(_, least, most, _, setting) in DIALS {
            *setting(&mut planted) = (*setting(&mut planted)).clamp(least, most);
        }
        planted
    }

    /// Where a confounder starts: its usual world, with no influence.
    fn with(confound: Option<Confound>) -> Self {
        let Some(usual) = confound.map(Recipe::confounded) else { return DEFAULT };
        Self {
            people: usual.people,
            items: usual.items,
            influence: 0,
            bonus: 0,
            starters: usual.starters as usize,
            confound,
        }
    }

    pub fn recipe(&self) -> Recipe {
        let mut recipe = self.confound.map(Recipe::confounded).unwrap_or_default();
        (recipe.people, recipe.items, recipe.starters) =
            (self.people, self.items, self.starters as f64);
        (recipe.probability, recipe.connected_bonus) =
            (self.influence as f64 / 100.0, self.bonus as f64 / 100.0);
        if self.confound.is_some() {
            recipe.connected_bonus = 0.0;
            return recipe;
        }
        recipe.communities = self.people.div_ceil(30);
        // One topic gives tags, and leaves each tie a single true chance.
        recipe.topics = 1;
        recipe
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_open: Callback<Choices>,
}

#[component]
pub fn Planting(Props { on_open }: &Props) -> Html {
    let address = use_address();
    let planted = use_state_eq(|| Planted::at(&address.choices()));
    let queue = use_memo((), |()| Queue::new(None));
    let asked = use_job(&queue, Some(Recover { recipe: planted.recipe(), seeds: SEEDS }), &[]);

    let slider = |Dial(label, min, max, unit, setting): Dial| {
        let (value, planted) = (*setting(&mut (*planted).clone()), planted.clone());
        let on_change = move |value| {
            let mut changed = (*planted).clone();
            *setting(&mut changed) = value;
            planted.set(changed);
        };
        html!(<Slider {label} {min} {max} {value} shown={format!("{value}{unit}")} {on_change} />)
    };
    let kinds = Confound::ALL.iter().map(|&kind| (Some(kind), kind.about()));
    let kinds = [(None, "Nothing but a shared neighbourhood")].into_iter().chain(kinds);
    let confounders =
        menu(CONFOUNDER, kinds, planted.confound, set(&planted).reform(Planted::with));
    let dials = DIALS.into_iter().filter(|dial| planted.confound.is_none() || dial.0 != BONUS);
    let mut choices = Choices::default();
    choices.set("example", Some(PLANTED));
    choices.write(PLANTED, &*planted, &DEFAULT);
    let is_busy = matches!(asked.work.status, Status::Working(_));
    html! {
        <>
            <p class="note">{ "The methods see only the ties and the log that these settings generate, never the true chances." }</p>
            <Field label={CONFOUNDER}>{ confounders }</Field>
            <div class="method">{ for dials.map(slider) }</div>
            <div class="row">
                <button class="primary" onclick={on_open.reform(move |_| choices.clone())}>{ "Explore this world" }</button>
                <WorkStatus work={asked.work} />
            </div>
            <div class="recovery" aria-busy={is_busy.to_string()}>
                { asked.answer.map(|answer| recovery(&answer, answer.job())) }
            </div>
        </>
    }
}
