//! The classes, with their lessons to choose from.

use yew::prelude::*;

use super::classes::CLASSES;
use crate::sharing::{Address, PLAN};

pub fn class_menu(address: &Address, on_chosen: &Callback<()>) -> Html {
    html! {
        for (class, number) in CLASSES.iter().zip(1..) {
            <h3>{ format!("Class {number}: {}", class.title) }</h3>
            <p class="note">
                { format!("About {} minutes with a teacher. ", class.minutes()) }
                <a href={format!("#{PLAN}={}", class.id)} target="_blank" aria-label={format!("Teacher's plan: {}", class.title)}>{ "Teacher's plan" }</a>
            </p>
            <ul class="menu lessons">
                for &lesson in class.lessons {
                    <li>
                        <button onclick={on_chosen.reform({ let address = address.clone(); move |_| lesson.open(&address, 0) })}>
                            <strong>{ lesson.title }</strong><small>{ lesson.about }</small>
                        </button>
                    </li>
                }
            </ul>
        }
    }
}
