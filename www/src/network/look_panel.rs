//! Choosing the colours, the sizes, the filter and the word for the nodes.

use ripplescope::request::people::traits::{COMMUNITY, MEASURES};

use yew::prelude::*;

use super::styling::{Look, Styling};
use crate::components::{Field, ParsedField, menu};
use crate::sharing::Address;
use crate::workspace::{Data, NODES, Settings};

/// A menu of more values than this is of no use, and slow.
const MOST_OPTIONS: usize = 300;

pub fn panel(data: &Data, address: &Address, look: &Settings<Look>, styling: &Styling) -> Html {
    let set_filter = look.edit(|look, filter| (look.filter, look.only) = (filter, None));
    let going = address.clone();
    // Every sentence changes, so the view starts afresh.
    let rename =
        Callback::from(move |word: Option<String>| going.go(|choices| choices.set(NODES, word)));
    html! {
        <div class="method look" role="group" aria-label="Colour, size and filter">
            { name_field("Colour by", Some("the answer"), &traits(data, false), &look.colour, look.put(|it| &mut it.colour)) }
            { name_field("Size by", Some("the answer"), &traits(data, true), &look.size, look.put(|it| &mut it.size)) }
            { name_field("Filter by", Some("nothing"), &traits(data, false), &look.filter, set_filter) }
            if let Some(classes) = &styling.filter {
                { name_field("Show only", Some("all"), &classes.names, &look.only, look.put(|it| &mut it.only)) }
            }
            <ParsedField<String> label="The dots are" placeholder="people" hint="A plural, such as states, or mouse/mice"
                value={address.get::<String>(NODES)} on_change={rename} />
        </div>
    }
}

/// The attributes, and then what any network gives.
pub fn traits(data: &Data, only_amounts: bool) -> Vec<String> {
    let attributes = &data.overview.attributes;
    let own = attributes.iter().filter(|it| it.is_numeric() || !only_amounts).map(|it| it.name());
    let general = (!only_amounts).then_some(COMMUNITY).into_iter().chain(MEASURES);
    let unshadowed =
        general.filter(|name| attributes.iter().all(|it| !it.name().eq_ignore_ascii_case(name)));
    own.chain(unshadowed).map(String::from).collect()
}

/// `none` is what choosing no option is called, if that can be done.
pub fn name_field(
    label: &'static str,
    none: Option<&'static str>,
    options: &[String],
    value: &Option<String>,
    on_change: Callback<Option<String>>,
) -> Html {
    let named = options.iter().take(MOST_OPTIONS).map(|name| (Some(name.clone()), name.clone()));
    let choices = none.map(|words| (None, words.into())).into_iter().chain(named);
    // A link may name something that this dataset lacks.
    let chosen = value.clone().filter(|name| options.contains(name));
    html!(<Field {label}>{ menu(label, choices, chosen, on_change) }</Field>)
}
