//! All that a view needs around it.

use yew::prelude::*;

use super::Data;
use super::settings::SharedProvider;
use crate::network::LayoutProvider;
use crate::sharing::use_address;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub data: Data,
    pub children: Html,
}

/// Its children start afresh with each dataset, and with each move of the address.
#[component]
pub fn Workspace(Props { data, children }: &Props) -> Html {
    let address = use_address();
    html! {
        <ContextProvider<Data> key={data.key()} context={data.clone()}>
            <LayoutProvider>
                <SharedProvider key={address.key()}>{ children.clone() }</SharedProvider>
            </LayoutProvider>
        </ContextProvider<Data>>
    }
}
