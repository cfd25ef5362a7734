//! Who sways whom?

mod card;
mod commands;
mod controls;

mod export;
mod player;
mod scene;
pub(super) mod settings;
mod stream;
mod studies;
mod tables;
mod words;

use protocol::influence::Outcome;
use ripplescope::Person;
use ripplescope::request::influence::timeline::TimelineRequest;

use yew::prelude::*;

use crate::components::View;
use crate::evidence::{Voice, use_voice};
use crate::learn::{Reading, use_reading};
use crate::network::{Network, Spotlight};
use crate::workers::{Answered, Optional, Status, use_answer, use_job};
use crate::workspace::{set, use_data, use_settings, use_shared};
use card::TieCard;
use export::ExportButtons;
use player::WindowSlider;
use settings::{ChosenTie, InfluenceSettings, OpenStudy, ShownList};
pub use stream::{readings, use_stream};
use studies::Studies;
use tables::Rankings;

type Answer = Answered<protocol::influence::InfluenceJob>;
type Tie = (Person, Person);

#[component]
pub fn InfluenceView() -> Html {
    let (data, shared) = (use_data(), use_shared());
    let (choices, selection) = (
        use_settings("influence", InfluenceSettings::default),
        use_settings("influence", ChosenTie::default),
    );
    let lit = use_state_eq(|| None::<Spotlight>);
    let stream = use_stream();

    let (has_log, is_stream) = (data.overview.size.actions > 0, stream.log.is_some());
    let files = stream.log.as_ref().map(|log| log.files.clone()).unwrap_or_default();
    let queue = if is_stream { &data.stream_queue } else { &data.quick_queue };
    let asked = use_job(
        queue,
        (has_log || is_stream).then(|| choices.job(&shared, stream.log.as_ref())),
        &files,
    );
    let timeline = use_answer(has_log.then_some(TimelineRequest)).answer;
    let answer = asked.answer;
    let estimates = answer.as_deref().and_then(Outcome::estimates);
    use_reading(Reading::StrongestTie, estimates.and_then(|all| all.edges.first()?.probability));
    // The verdict is about the open log, and says nothing of a stream.
    let verdict_voice = use_voice();
    let voice = if is_stream { Voice::Observed } else { verdict_voice };
    let scene = use_memo((answer.clone(), voice), |_| {
        estimates.map(|estimates| scene::scene(estimates, voice)).unwrap_or_default()
    });
    let (shown, opened) = (
        use_settings("influence", ShownList::default),
        use_settings("influence", OpenStudy::default),
    );
    if !has_log && !is_stream {
        return stream.lacking_log("Influence");
    }

    let choose_tie = selection.edit(|chosen, tie| chosen.tie = tie);
    let chosen = selection.tie.filter(|&tie| {
        estimates.is_some_and(|all| all.edges.iter().any(|edge| (edge.source, edge.target) == tie))
    });
    let spotlight =
        (*lit).clone().or(chosen.map(|(source, target)| Spotlight::tie(source, target)));
    let is_settled = asked.work.status == Status::Settled;
    let controls = controls::controls(&choices, &stream, estimates, timeline.as_deref());
    html! {
        <View question="Who sways whom?" methods="Expectation-maximization (EM), and the STRIP sketches" work={asked.work.clone()} {controls} rests_on_log={!is_stream}
            commands={answer.as_ref().map(|answer| commands::commands(&data, answer.job(), shown.ranking, opened.check)).unwrap_or_default()}
            headline={estimates.map(|estimates| words::headline(&data, estimates, voice))}
            detail={estimates.map(|estimates| words::detail(&data, estimates))}>
            if is_stream {
                { stream.panel(&choices, answer.as_deref(), &asked.work.status) }
            } else if let Some((timeline, window)) = timeline.zip(choices.window) {
                <WindowSlider {timeline} {window} until={choices.until} {is_settled}
                    on_change={choices.edit(|choices, until| choices.until = Some(until))} />
            }
            <div class="split">
                <Network label="The network, with its ties drawn by strength" {scene} named={estimates.map(words::named).unwrap_or_default()}
                    on_link={choose_tie.clone()} lit={spotlight.unwrap_or_default()} />
                if let Some(answer) = answer.filter(|answer| answer.estimates().is_some()) {
                    <div class="side influence-side">
                        if let Some(tie) = chosen {
                            <TieCard key={format!("{tie:?}")} answer={answer.clone()} {tie} on_close={choose_tie.reform(|()| None)} />
                        }
                        <Rankings answer={answer.clone()} {voice} list={shown.ranking} on_list={shown.put(|s| &mut s.ranking)} {chosen} on_choose={choose_tie.reform(Some)} on_light={set(&lit)} />
                        <ExportButtons estimate={answer.job().clone()} queue={queue.clone()} {files} is_ready={is_settled} />
                    </div>
                }
            </div>
            if !is_stream {
                <Optional>
                    <Studies study={opened.check} on_study={opened.put(|s| &mut s.check)} window={choices.window} generated={stream.generated_button()} />
                </Optional>
            }
        </View>
    }
}
