//! A sortable table whose rows light up their marks and can be chosen.

use std::cmp::Ordering;
use std::rc::Rc;

use ripplescope::{sort, text};
use yew::prelude::*;

use super::cell::{Cell, Column, add_attributes, to_csv};
use crate::browser::download;
use crate::export::{file_name, use_is_report};
use crate::workspace::Data;

const ROWS_AT_A_TIME: usize = 50;
/// On paper a table cannot scroll. A short one is given whole, and a long one only begins.
const WHOLE_IN_A_REPORT: usize = 20;
const ROWS_IN_A_REPORT: usize = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub columns: Vec<Column>,
    pub rows: Rc<Vec<Vec<Cell>>>,
    /// Callbacks and `chosen` count rows in the order of `rows`, however the table is sorted.
    #[prop_or_default]
    pub on_light: Option<Callback<Option<usize>>>,
    #[prop_or_default]
    pub on_choose: Option<Callback<usize>>,
    #[prop_or_default]
    pub chosen: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
struct Sort {
    column: usize,
    descending: bool,
}

#[component]
pub fn Table(props: &Props) -> Html {
    let data = use_context::<Data>();
    let columns: Vec<_> = props.columns.iter().map(|it| it.reworded(data.as_ref())).collect();
    let sort = use_state_eq(|| None::<Sort>);
    let is_cut = use_is_report() && props.rows.len() > WHOLE_IN_A_REPORT;
    let shown = use_state_eq(|| ROWS_AT_A_TIME);
    let order = use_memo((props.rows.clone(), *sort), |(rows, sort)| {
        let mut order: Vec<_> = (0..rows.len()).collect();
        if let &Some(Sort { column, descending }) = sort {
            sort::by(&mut order, |&a, &b| {
                let (a, b) = if descending { (b, a) } else { (a, b) };
                rows[a]
                    .get(column)
                    .zip(rows[b].get(column))
                    .map_or(Ordering::Equal, |(a, b)| a.compare(b))
            });
        }
        order
    });
    // A row that goes away under the pointer gets no word that the pointer left.
    let on_light = props.on_light.clone().unwrap_or_default();
    let put_out = on_light.clone();
    use_effect_with(props.rows.clone(), move |_| move || put_out.emit(None));
    // A row that can be chosen has a button to take the focus.
    let tabindex = (props.on_light.is_some() && props.on_choose.is_none()).then_some("0");

    let heading = |(index, column): (usize, &Column)| {
        let current = sort.filter(|sort| sort.column == index);
        let next = Sort {
            column: index,
            descending: current.map_or(column.is_numeric, |sort| !sort.descending),
        };
        let direction =
            current.map(|sort| if sort.descending { "descending" } else { "ascending" });
        let setter = sort.setter();
        html! {
            <th scope="col" class={column.is_numeric.then_some("number")} aria-sort={direction}>
                <button onclick={move |_| setter.set(Some(next))}>{ &column.name }</button>
            </th>
        }
    };
    let row = |&index: &usize| {
        let light = |row: Option<usize>| on_light.reform(move |()| row);
        let cell = |(position, (cell, column)): (usize, (&Cell, &Column))| {
            html! {
                <td class={column.is_numeric.then_some("number")}>
                    if position == 0 && props.on_choose.is_some() {
                        <button aria-pressed={(props.chosen == Some(index)).to_string()}>{ cell.content() }</button>
                    } else {
                        { cell.content() }
                    }
                </td>
            }
        };
        html! {
            <tr class={classes!(props.on_choose.is_some().then_some("choosable"), (props.chosen == Some(index)).then_some("chosen"))}
                {tabindex} onclick={props.on_choose.as_ref().map(|choose| choose.reform(move |_| index))}
                onpointerenter={light(Some(index)).reform(|_| ())} onpointerleave={light(None).reform(|_| ())}
                onfocusin={light(Some(index)).reform(|_| ())} onfocusout={light(None).reform(|_| ())}>
                { for props.rows[index].iter().zip(&props.columns).enumerate().map(cell) }
            </tr>
        }
    };

    let save = {
        let (name, columns, rows, order) =
            (file_name(&props.label, "csv"), columns.clone(), props.rows.clone(), order.clone());
        move |_| {
            let mut columns = columns.clone();
            let mut rows: Vec<_> = order.iter().map(|&index| rows[index].clone()).collect();
            if let Some(data) = &data {
                add_attributes(&data.overview.attributes, &mut columns, &mut rows);
            }
            download(&name, &to_csv(&columns, rows.iter().map(Vec::as_slice)));
        }
    };
    let (limit, setter) = (if is_cut { ROWS_IN_A_REPORT } else { *shown }, shown.setter());
    html! {
        <div class="tabular">
            <div class="table" tabindex="0" role="group" aria-label={&props.label}>
                <table aria-label={&props.label}>
                    <thead><tr>{ for columns.iter().enumerate().map(heading) }</tr></thead>
                    <tbody>{ for order.iter().take(limit).map(row) }</tbody>
                </table>
                if order.len() > limit {
                    <p class="row more">
                        <small>{ format!("The first {limit} of {} rows.", text::count(order.len() as u64)) }</small>
                        <button onclick={move |_| setter.set(limit + ROWS_AT_A_TIME)}>{ "Show more" }</button>
                    </p>
                }
            </div>
            <div class="exports">
                <button class="quiet" aria-label={format!("Save as CSV: {}", props.label)} onclick={save}>{ "CSV" }</button>
            </div>
        </div>
    }
}

/// The button that shows and hides a picture's table.
pub fn numbers_toggle(is_shown: &UseStateHandle<bool>) -> Html {
    let (was_shown, setter) = (**is_shown, is_shown.setter());
    html!(<button class="quiet" aria-expanded={was_shown.to_string()} onclick={move |_| setter.set(!was_shown)}>{ "Numbers" }</button>)
}
