//! A file's first rows, with a menu for each column's role.

use ripplescope::read::{Column, ColumnChoices, Preview, Shape};
use ripplescope::{Choice, sort};
use yew::prelude::*;

use super::guesses::Editor;
use crate::components::menu;

/// The roles that a shape's columns can have.
fn roles(shape: Shape) -> Vec<Column> {
    use Column::*;

    let own: &[_] = match shape {
        Shape::Ties => &[Source, Target, Weight, Type, Tied, Group],
        Shape::Survey => &[User, Named, Name, Group],
        Shape::Groups => return vec![User, Group],
        Shape::Actions => &[User, Item, Tags],
        Shape::Adoptions => &[User, Group],
        Shape::Messages => &[
            User, Name, Text, Tags, Mentions, Parent, Recipients, Links, Id, ParentId, Reshared,
            Thread,
        ],
        Shape::Names => return vec![Id, Name, Group],
        _ => return Vec::new(),
    };
    [own, &[Time, Clock, Year, Month, Day, Hour, Minute, Second]].concat()
}

pub fn first_rows(preview: &Preview, editor: &Editor) -> Html {
    let is_matrix = preview.shape == Some(Shape::Groups) && preview.columns.is_empty();
    let roles =
        preview.shape.filter(|_| preview.is_table && !is_matrix).map(roles).unwrap_or_default();
    let width = preview.rows.iter().chain([&preview.header]).map(Vec::len).max().unwrap_or(0);
    let role_of = |at| preview.columns.iter().find(|used| used.1 == at).map(|used| used.0);
    // Exports can have a hundred columns, so those in use come first, and of those the filled ones.
    let is_blank =
        |at: usize| preview.rows.iter().all(|row| row.get(at).is_none_or(String::is_empty));
    let mut order: Vec<_> = (0..width).collect();
    if width > 6 {
        sort::by_key(&mut order, |&at| (role_of(at).is_none(), is_blank(at)));
    }
    let heading = |&at: &usize| {
        let name = preview.header.get(at).filter(|name| !name.is_empty());
        let name = name.cloned().unwrap_or_else(|| format!("Column {}", at + 1));
        let (columns, shape, old) = (preview.columns.clone(), preview.shape, role_of(at));
        let choose = editor.edit(move |options, role| {
            (options.shape, options.columns) = (shape, reassigned(&columns, at, old, role));
        });
        let choices =
            roles.iter().map(|&role| (Some(role), role.about())).chain([(None, "Not used")]);
        html! {
            <th scope="col" class={(old.is_none() && !roles.is_empty()).then_some("unused")}>
                if !roles.is_empty() {
                    { menu(&format!("Role of {name}"), choices, old, choose) }
                }
                <span>{ name }</span>
            </th>
        }
    };
    let cell = |row: &[String], at: usize| {
        let class = (role_of(at).is_none() && !roles.is_empty()).then_some("unused");
        html!(<td {class}>{ row.get(at).cloned().unwrap_or_default() }</td>)
    };
    html! {
        <div class="first-rows" tabindex="0" role="group" aria-label="First rows">
            <table>
                if !roles.is_empty() || !preview.header.is_empty() {
                    <thead><tr>{ for order.iter().map(heading) }</tr></thead>
                }
                <tbody>
                    for row in &preview.rows {
                        <tr>{ for order.iter().map(|&at| cell(row, at)) }</tr>
                    }
                </tbody>
            </table>
        </div>
    }
}

/// Gives a column a new role. The column that had it gets the old one, so a swap is one click.
fn reassigned(
    columns: &[(Column, usize)],
    at: usize,
    old: Option<Column>,
    new: Option<Column>,
) -> ColumnChoices {
    let others = columns.iter().filter(|used| used.1 != at).filter_map(|&(role, other)| {
        let is_taken = Some(role) == new && ![Column::Parent, Column::Named].contains(&role);
        Some((if is_taken { old? } else { role }, other))
    });
    ColumnChoices::exactly(&others.chain(new.map(|role| (role, at))).collect::<Vec<_>>())
}
