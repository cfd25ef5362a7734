//! The sheet on which a network is drawn, by mouse, touch or keyboard.

use std::rc::Rc;

use ripplescope::text::counted;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::drawing::{Drawing, MOST_PEOPLE};

/// In percent of the sheet: what an arrow key moves, and what a press may wander before it is a drag.
const NUDGE: i32 = 3;

enum Edit {
    Add(i32, i32),
    /// Chooses someone, or ties the chosen person to them.
    Press(usize),
    /// The flag says whether this starts a move, and so is a step to undo.
    Move(usize, (i32, i32), bool),
    Rename(usize, String),
    Remove(usize),
    SetOneWay(bool),
    Clear,
    Undo,
}

#[derive(Clone, PartialEq)]
struct Sheet {
    drawing: Drawing,
    earlier: Vec<Drawing>,
    chosen: Option<usize>,
    problem: Option<String>,
}

impl Reducible for Sheet {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        let Self { mut drawing, mut earlier, mut chosen, .. } = (*self).clone();
        let (mut problem, mut is_step) = (None, true);
        match edit {
            Edit::Add(..) if drawing.people.len() == MOST_PEOPLE => {
                problem = Some(format!(
                    "A drawing holds up to {MOST_PEOPLE} people. For more, open a file."
                ));
            }
            Edit::Add(x, y) => {
                drawing.add(x, y);
                chosen = None;
            }
            Edit::Press(person) => match chosen.take() {
                Some(source) if source != person => drawing.toggle_tie(source, person),
                Some(_) => {}
                None => chosen = Some(person),
            },
            Edit::Move(person, (x, y), is_start) => {
                drawing.place(person, x, y);
                is_step = is_start;
            }
            Edit::Rename(person, name) => {
                problem = (!drawing.rename(person, &name))
                    .then(|| "Give a name that nobody else has.".into());
            }
            Edit::Remove(person) => {
                drawing.remove(person);
                chosen = None;
            }
            Edit::SetOneWay(one_way) => drawing.one_way = one_way,
            Edit::Clear => (drawing.people, drawing.ties, chosen) = (Vec::new(), Vec::new(), None),
            Edit::Undo => {
                (drawing, chosen, is_step) = (earlier.pop().unwrap_or(drawing), None, false)
            }
        }
        if is_step && drawing != self.drawing {
            earlier.push(self.drawing.clone());
        }
        Rc::new(Self { drawing, earlier, chosen, problem })
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Drawing,
    /// Told of every drawing that has a tie.
    pub on_change: Callback<Drawing>,
    pub on_done: Callback<()>,
}

#[component]
pub fn Editor(Props { drawing, on_change, on_done }: &Props) -> Html {
    let sheet = use_reducer(|| Sheet {
        drawing: drawing.clone(),
        earlier: Vec::new(),
        chosen: None,
        problem: None,
    });
    let (paper, drag) = (use_node_ref(), use_mut_ref(Drag::default));
    let edit = Callback::from({
        let sheet = sheet.dispatcher();
        move |edit| sheet.dispatch(edit)
    });
    let (Sheet { drawing, earlier, chosen, problem }, on_change) = (&*sheet, on_change.clone());
    use_effect_with(drawing.clone(), move |drawing| {
        if !drawing.ties.is_empty() {
            on_change.emit(drawing.clone());
        }
    });

    let hands = Hands { paper: paper.clone(), drag, edit: edit.clone() };
    let people = (0..drawing.people.len()).map(|person| hands.person(drawing, person, *chosen));
    let add_here = edit.reform({
        let paper = paper.clone();
        move |event: MouseEvent| {
            let (x, y) = spot(&paper, &event);
            Edit::Add(x, y)
        }
    });
    let count = drawing.people.len() as i32;
    // Those added by the button land on a spread-out pattern, and not on one another.
    let add_anywhere = edit.reform(move |_| Edit::Add(10 + count * 37 % 81, 10 + count * 53 % 79));
    let undo_by_key = edit.filter_reform(|event: KeyboardEvent| {
        ((event.ctrl_key() || event.meta_key()) && event.key() == "z").then_some(Edit::Undo)
    });
    let one_way = drawing.one_way;
    let (picked, name) =
        (*chosen, chosen.map(|person| drawing.people[person].0.clone()).unwrap_or_default());
    let (on_rename, on_remove) = (edit.clone(), edit.clone());
    let rename = move |event: Event| {
        let name = event.target_unchecked_into::<HtmlInputElement>().value();
        if let Some(person) = picked {
            on_rename.emit(Edit::Rename(person, name));
        }
    };
    let remove =
        move |_| picked.into_iter().for_each(|person| on_remove.emit(Edit::Remove(person)));
    html! {
        <div class="editor" onkeydown={move |event| { undo_by_key.emit(event); }}>
            <p class="note">{ "Press the empty sheet to add someone. Press two people in turn to tie or untie them. Drag someone, or use the arrow keys, to move them." }</p>
            <div class="sheet" ref={paper} onclick={add_here} role="group" aria-label="The sheet">
                <svg aria-hidden="true">{ for drawing.ties.iter().map(|&tie| line(drawing, tie)) }</svg>
                { for people }
            </div>
            <div class="row">
                <button onclick={add_anywhere}>{ "Add a person" }</button>
                <button disabled={earlier.is_empty()} onclick={edit.reform(|_| Edit::Undo)}>{ "Undo" }</button>
                <button onclick={edit.reform(|_| Edit::Clear)}>{ "Clear" }</button>
                <label><input type="checkbox" checked={one_way} onchange={edit.reform(move |_| Edit::SetOneWay(!one_way))} />{ " Ties run one way" }</label>
            </div>
            // It is always there, or the sheet would move between the two presses that make a tie.
            <div class="row">
                <label>{ "Name " }<input type="text" disabled={chosen.is_none()} placeholder="Press someone" value={name} onchange={rename} /></label>
                <button disabled={chosen.is_none()} onclick={remove}>{ "Remove" }</button>
            </div>
            <div class="row">
                <button class="primary" disabled={drawing.ties.is_empty()} onclick={on_done.reform(|_| ())}>{ "Use this network" }</button>
                <span class="note" role="status">{ problem.clone().unwrap_or_else(|| summary(drawing)) }</span>
            </div>
        </div>
    }
}

fn summary(drawing: &Drawing) -> String {
    let people = counted(drawing.people.len() as u64, "person", "people");
    match drawing.ties.len() as u64 {
        0 => format!("{people}. A network needs at least one tie."),
        ties => format!("{people} and {}.", counted(ties, "tie", "ties")),
    }
}

/// A one-way tie has a dot near its target.
fn line(drawing: &Drawing, (source, target): (usize, usize)) -> Html {
    let ((_, x1, y1), (_, x2, y2)) = (&drawing.people[source], &drawing.people[target]);
    let near_end = |from: u8, to: u8| format!("{}%", 0.25 * f64::from(from) + 0.75 * f64::from(to));
    html! {
        <>
            <line x1={format!("{x1}%")} y1={format!("{y1}%")} x2={format!("{x2}%")} y2={format!("{y2}%")} />
            if drawing.one_way {
                <circle cx={near_end(*x1, *x2)} cy={near_end(*y1, *y2)} r="4" />
            }
        </>
    }
}

/// Where on the sheet the pointer is, in percent.
fn spot(paper: &NodeRef, event: &MouseEvent) -> (i32, i32) {
    let Some(frame) = paper.cast::<Element>().map(|paper| paper.get_bounding_client_rect()) else {
        return (50, 50);
    };
    let x = (f64::from(event.client_x()) - frame.left()) / frame.width();
    let y = (f64::from(event.client_y()) - frame.top()) / frame.height();
    ((100.0 * x).round() as i32, (100.0 * y).round() as i32)
}

#[derive(Default)]
struct Drag {
    /// Where the pointer went down, while it is down.
    start: Option<(i32, i32)>,
    has_moved: bool,
}

/// Turns what is done to a person into edits.
struct Hands {
    paper: NodeRef,
    drag: Rc<std::cell::RefCell<Drag>>,
    edit: Callback<Edit>,
}

impl Hands {
    fn person(&self, drawing: &Drawing, person: usize, chosen: Option<usize>) -> Html {
        let (name, x, y) = drawing.people[person].clone();
        let (paper, drag) = (self.paper.clone(), self.drag.clone());
        let onpointerdown = move |event: PointerEvent| {
            drag.replace(Drag { start: Some(spot(&paper, &event)), has_moved: false });
            let _ =
                event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
        };
        let (paper, drag, edit) = (self.paper.clone(), self.drag.clone(), self.edit.clone());
        let onpointermove = move |event: PointerEvent| {
            let (here, Drag { start, has_moved }) = (spot(&paper, &event), drag.take());
            let is_drag = start.is_some_and(|(x, y)| {
                has_moved || (here.0 - x).abs().max((here.1 - y).abs()) >= NUDGE
            });
            drag.replace(Drag { start, has_moved: is_drag });
            if is_drag {
                edit.emit(Edit::Move(person, here, !has_moved));
            }
        };
        let drag = self.drag.clone();
        let onlostpointercapture = move |_| drag.borrow_mut().start = None;
        let (drag, edit) = (self.drag.clone(), self.edit.clone());
        let onclick = move |event: MouseEvent| {
            event.stop_propagation();
            // A click from the keyboard has no count, and ends no drag.
            if !drag.take().has_moved || event.detail() == 0 {
                edit.emit(Edit::Press(person));
            }
        };
        let edit = self.edit.clone();
        let onkeydown = move |event: KeyboardEvent| {
            let nudge = |right: i32, down: i32| {
                Edit::Move(
                    person,
                    (i32::from(x) + right * NUDGE, i32::from(y) + down * NUDGE),
                    true,
                )
            };
            edit.emit(match &*event.key() {
                "ArrowLeft" => nudge(-1, 0),
                "ArrowRight" => nudge(1, 0),
                "ArrowUp" => nudge(0, -1),
                "ArrowDown" => nudge(0, 1),
                "Delete" | "Backspace" => Edit::Remove(person),
                _ => return,
            });
            event.prevent_default();
        };
        let followers = (0..drawing.people.len()).filter(|&other| drawing.has_tie(person, other));
        let followers: Vec<_> = followers.map(|other| &*drawing.people[other].0).collect();
        let title = if followers.is_empty() {
            "No ties".into()
        } else {
            format!("Tied to {}", followers.join(", "))
        };
        html! {
            <button style={format!("left:{x}%;top:{y}%")} aria-pressed={(chosen == Some(person)).to_string()} {title}
                {onpointerdown} {onpointermove} {onlostpointercapture} {onclick} {onkeydown}>{ name }</button>
        }
    }
}
